// Changes a document so that the change is visible, can be undone and can be saved; or refuses, with the reason.

import { createHash } from 'node:crypto';
import { setImmediate as pause } from 'node:timers/promises';
import * as vscode from 'vscode';
import { UserError } from '../messages';
import { textInPieces } from '../sources/pieces';
import { isTextTab, openAsText, tabsOf } from '../tabs';
import { nameOf } from '../uris';
import type { Step } from './history';
import { lockOn } from './locks';

/** `edits` are in order and apart from each other, and were made for this version of the document. */
export async function editUndoably(
  document: vscode.TextDocument,
  version: number,
  edits: vscode.TextEdit[],
): Promise<Step> {
  const { uri } = document;
  await giveTextTab(uri);
  const before = await digestOf(document);
  let inverse = await edit(document, version, edits);
  const after = await digestOf(document);
  const from = (expected: string) => async (): Promise<void> => {
    const current = await vscode.workspace.openTextDocument(uri);
    const { version: checked } = current;
    if ((await digestOf(current)) !== expected) {
      throw new UserError(`${nameOf(uri)} has been edited since, so this can be undone or redone only in its editor.`);
    }
    await giveTextTab(uri);
    inverse = await edit(current, checked, inverse);
  };
  return { of: 'text', undo: from(after), redo: from(before) };
}

/** Returns the edits that take the change back. */
export async function edit(
  document: vscode.TextDocument,
  version: number,
  edits: vscode.TextEdit[],
): Promise<vscode.TextEdit[]> {
  const name = nameOf(document.uri);
  const lock = await lockOn(document.uri);
  if (lock) throw new UserError(lock);
  if (document.version !== version) throw new UserError(`${name} has just changed, so nothing was edited. Try again.`);
  const invert = inverseOf(document, edits);
  let wasDirty = false;
  const listener = vscode.workspace.onDidChangeTextDocument(() => (wasDirty ||= document.isDirty));
  const isApplied = await apply(document, edits).finally(() => listener.dispose());
  if (!isApplied) throw new UserError(`${name} could not be edited.`);
  if (wasDirty || document.isDirty || document.isUntitled || document.version === version) return invert();
  // Nothing else tells of a file that is read-only for this session: its text changes, but can never be saved.
  await apply(document, invert());
  throw new UserError(`${name} is read-only, so nothing was edited.`);
}

/** VS Code would show an edited notebook in the notebook editor, which neither sees nor saves the text. */
async function giveTextTab(uri: vscode.Uri): Promise<void> {
  if (!tabsOf(uri).some(isTextTab)) await openAsText(uri, { background: true, preserveFocus: true, preview: false });
}

async function apply({ uri }: vscode.TextDocument, edits: vscode.TextEdit[]): Promise<boolean> {
  const workspaceEdit = new vscode.WorkspaceEdit();
  workspaceEdit.set(uri, edits);
  return vscode.workspace.applyEdit(workspaceEdit);
}

/** Call this before the edits are made, and what it returns after. */
function inverseOf(document: vscode.TextDocument, edits: vscode.TextEdit[]): () => vscode.TextEdit[] {
  // Inserted text gets the document's line ends.
  const lineBreak = document.eol === vscode.EndOfLine.CRLF ? '\r\n' : '\n';
  let shift = 0;
  const spans = edits.map(({ range, newText }) => {
    const text = document.getText(range);
    const start = document.offsetAt(range.start) + shift;
    const { length } = newText.replace(/\r\n?|\n/g, lineBreak);
    shift += length - text.length;
    return { start, end: start + length, text };
  });
  return () =>
    spans.map(({ start, end, text }) =>
      vscode.TextEdit.replace(new vscode.Range(document.positionAt(start), document.positionAt(end)), text),
    );
}

async function digestOf(document: vscode.TextDocument): Promise<string> {
  const hash = createHash('sha256');
  for (const piece of await textInPieces(document)) await pause(hash.update(piece, 'utf16le'));
  return hash.digest('hex');
}
