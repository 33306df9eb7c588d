import { lstat } from 'node:fs/promises';
import * as vscode from 'vscode';
import { hasFileSystem } from './uris';

/**
 * A link that leads nowhere exists too. Node is asked for a local file: `workspace.fs` first waits for the window,
 * which is busy just when a view opens or the user types.
 */
export async function exists(uri: vscode.Uri): Promise<boolean> {
  const asking: Thenable<unknown> = uri.scheme === 'file' ? lstat(uri.fsPath) : vscode.workspace.fs.stat(uri);
  return asking.then(Boolean, () => false);
}

export async function isFolder(uri: vscode.Uri): Promise<boolean> {
  const status = hasFileSystem(uri) ? await vscode.workspace.fs.stat(uri).then(undefined, () => undefined) : undefined;
  return status !== undefined && (status.type & vscode.FileType.Directory) !== 0;
}
