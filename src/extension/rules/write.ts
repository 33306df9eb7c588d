import * as vscode from 'vscode';
import { parseRulesFile, RULES_FILE_NAME, type RulesFile } from '../../core';
import { edit } from '../editing/edits';
import { lockOn } from '../editing/locks';
import { exists } from '../files';
import { UserError } from '../messages';
import { folderOf, openDocument } from '../uris';
import { faultIn, rulesFileFor } from './layers';
import type { RulesFiles } from './rules-files';

/** The rules file that applies to these files, or where one should be made: at the top of their workspace folder. */
export async function rulesUriFor(files: vscode.Uri[], rulesFiles: RulesFiles): Promise<vscode.Uri> {
  const existing = await rulesFileFor(files, rulesFiles);
  if (existing) return existing.uri;
  const roots =
    files.length > 0
      ? files.map((file) => vscode.workspace.getWorkspaceFolder(file))
      : (vscode.workspace.workspaceFolders ?? []);
  const folder = roots.find(Boolean)?.uri ?? (files[0] && folderOf(files[0]));
  if (!folder) {
    throw new UserError('There is no folder to keep a rules file in. Open a folder, or save one of the two documents.');
  }
  return vscode.Uri.joinPath(folder, RULES_FILE_NAME);
}

/** Makes a rules file, or changes it through its document, so that the change can be undone, and saves it. */
export async function rewriteRulesFile(
  uri: vscode.Uri,
  rulesFiles: RulesFiles,
  rewrite: (text: string, file: RulesFile) => string,
): Promise<void> {
  const lock = await lockOn(uri);
  if (lock) throw new UserError(lock);
  const isThere = openDocument(uri)?.isDirty || (await exists(uri));
  try {
    if (isThere) await rewriteDocument(await vscode.workspace.openTextDocument(uri), rewrite);
    else await create(uri, rewrite('', { rules: {}, files: [] }));
  } finally {
    rulesFiles.forget(uri);
  }
}

/** Whole, since an empty rules file left by a failure would hide the one above it. */
async function create(uri: vscode.Uri, text: string): Promise<void> {
  const setting = vscode.workspace.getConfiguration('files', { uri, languageId: 'jsonc' }).get('eol', 'auto');
  const lineBreak = setting !== 'auto' ? setting : process.platform === 'win32' ? '\r\n' : '\n';
  await vscode.workspace.fs.writeFile(uri, Buffer.from(text.replaceAll('\n', lineBreak)));
}

async function rewriteDocument(
  document: vscode.TextDocument,
  rewrite: (text: string, file: RulesFile) => string,
): Promise<void> {
  const { uri, version } = document;
  const text = document.getText();
  const { file, faults } = parseRulesFile(text);
  if (!file) throw faultIn({ uri, faults });
  const rewritten = rewrite(text, file);
  const whole = new vscode.Range(document.positionAt(0), document.positionAt(text.length));
  if (rewritten !== text) await edit(document, version, [vscode.TextEdit.replace(whole, rewritten)]);
  if (document.isDirty && !(await document.save())) {
    throw new UserError(`${vscode.workspace.asRelativePath(uri)} could not be saved.`);
  }
}
