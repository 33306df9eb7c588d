import { posix } from 'node:path';
import * as vscode from 'vscode';

export const JSON_LANGUAGES = ['json', 'jsonc', 'jsonl', 'snippets'];

export function nameOf(uri: vscode.Uri): string {
  return posix.basename(uri.path);
}

export function folderOf(uri: vscode.Uri): vscode.Uri {
  return uri.with({ path: posix.dirname(uri.path), query: '', fragment: '' });
}

export function sameUri(a: vscode.Uri, b: vscode.Uri): boolean {
  return a.toString() === b.toString();
}

/** With `/` between the names. It starts with `..` if `uri` is outside the folder. */
export function relativePath(folder: vscode.Uri, uri: vscode.Uri): string {
  // Windows drive letters come in either case.
  const pathOf = ({ path }: vscode.Uri): string => path.replace(/^\/[A-Z]:/, (drive) => drive.toLowerCase());
  return posix.relative(pathOf(folder), pathOf(uri));
}

export function isAtOrBelow(folder: vscode.Uri, uri: vscode.Uri): boolean {
  return (
    folder.scheme === uri.scheme && folder.authority === uri.authority && !/^\.\.(\/|$)/.test(relativePath(folder, uri))
  );
}

export function hasFileSystem(uri: vscode.Uri): boolean {
  return vscode.workspace.fs.isWritableFileSystem(uri.scheme) !== undefined;
}

export function openDocument(uri: vscode.Uri): vscode.TextDocument | undefined {
  const key = uri.toString();
  return vscode.workspace.textDocuments.find((document) => document.uri.toString() === key);
}

export function allTabs(): vscode.Tab[] {
  return vscode.window.tabGroups.all.flatMap((group) => group.tabs);
}

/** The file that a tab edits. */
export function uriOfTab({ input }: vscode.Tab): vscode.Uri | undefined {
  if (input instanceof vscode.TabInputTextDiff) return input.modified;
  return input instanceof vscode.TabInputText ? input.uri : undefined;
}

/** Reports any change to one file. It watches the folder, since a name may hold characters that globs treat specially. */
export function watchFile(uri: vscode.Uri, onChange: () => void): vscode.Disposable {
  const watcher = vscode.workspace.createFileSystemWatcher(new vscode.RelativePattern(folderOf(uri), '*'));
  // An event's path may be in another case than the one on disk. A needless reading costs little.
  const lower = (each: vscode.Uri): vscode.Uri => each.with({ path: each.path.toLowerCase() });
  const check = (changed: vscode.Uri): void => void (isAtOrBelow(lower(changed), lower(uri)) && onChange());
  return vscode.Disposable.from(
    watcher,
    watcher.onDidChange(check),
    watcher.onDidCreate(check),
    watcher.onDidDelete(check),
  );
}
