import { posix } from 'node:path';
import * as vscode from 'vscode';
import { parentPath } from './paths';

export const JSON_LANGUAGES = ['json', 'jsonc', 'jsonl', 'snippets'];

export function nameOf(uri: vscode.Uri): string {
  return posix.basename(uri.path);
}

export function folderOf(uri: vscode.Uri): vscode.Uri {
  return uri.with({ path: parentPath(uri), query: '', fragment: '' });
}

export function sameUri(a: vscode.Uri, b: vscode.Uri): boolean {
  return a.toString() === b.toString();
}

export function hasFileSystem(uri: vscode.Uri): boolean {
  return vscode.workspace.fs.isWritableFileSystem(uri.scheme) !== undefined;
}

export function openDocument(uri: vscode.Uri): vscode.TextDocument | undefined {
  const key = uri.toString();
  return vscode.workspace.textDocuments.find((document) => document.uri.toString() === key);
}

export function openNotebook(uri: vscode.Uri): vscode.NotebookDocument | undefined {
  return vscode.workspace.notebookDocuments.find((notebook) => sameUri(notebook.uri, uri));
}

/** Whether a setting of globs, such as `files.readonlyInclude`, names a file. VS Code's own matcher decides. */
export function isNamedBy(setting: string, uri: vscode.Uri, suffix = ''): boolean {
  const globs = vscode.workspace.getConfiguration(undefined, uri).get<Record<string, unknown>>(setting, {});
  const folder = vscode.workspace.getWorkspaceFolder(uri);
  const patterns = Object.keys(globs)
    .filter((glob) => globs[glob] === true)
    .map((glob) => glob.replace(/\/$/, '').replace(/^[A-Z]:/, (drive) => drive.toLowerCase()) + suffix)
    .flatMap((glob) => (folder && /^(?!\/|[a-z]:)/.test(glob) ? new vscode.RelativePattern(folder, glob) : glob));
  // A pattern is matched against the URI alone, so no document need be open.
  const document = { uri, languageId: '' } as vscode.TextDocument;
  return patterns.some((pattern) => vscode.languages.match({ pattern }, document) > 0);
}
