// Why a file that could be written must not be edited now.

import { stat } from 'node:fs/promises';
import * as vscode from 'vscode';
import { tabsOf } from '../tabs';
import { isNamedBy, nameOf, openDocument, openNotebook } from '../uris';

const OWNER_MAY_WRITE = 0o200;

/** The settings that `lockOn` reads. */
export const LOCK_SETTINGS = ['files.readonlyInclude', 'files.readonlyExclude', 'files.readonlyFromPermissions'];

export async function lockOn(uri: vscode.Uri): Promise<string | undefined> {
  const name = nameOf(uri);
  if (hasUnsavedElsewhere(uri)) return `${name} has unsaved changes in another kind of editor. Save it first.`;
  if (isNamedBy('files.readonlyInclude', uri)) {
    return isNamedBy('files.readonlyExclude', uri) ? undefined : `${name} is read-only, by files.readonlyInclude.`;
  }
  const heedsPermissions = vscode.workspace.getConfiguration('files').get('readonlyFromPermissions');
  // VS Code's own `stat` keeps this from extensions.
  const status = heedsPermissions && uri.scheme === 'file' ? await stat(uri.fsPath).catch(() => undefined) : undefined;
  return status && !(status.mode & OWNER_MAY_WRITE) ? `${name} is read-only, by its permissions.` : undefined;
}

/** A notebook or a custom editor has a model of its own, and saving that would overwrite an edit to the text. */
export function hasUnsavedElsewhere(uri: vscode.Uri): boolean {
  if (openNotebook(uri)?.isDirty) return true;
  // Some custom editors edit the text document itself.
  const isCustom = (tab: vscode.Tab): boolean => tab.input instanceof vscode.TabInputCustom;
  return !openDocument(uri)?.isDirty && tabsOf(uri).some((tab) => isCustom(tab) && tab.isDirty);
}
