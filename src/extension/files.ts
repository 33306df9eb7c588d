// Every call of `workspace.fs` first waits for the window, which is busy just when a view opens or the user types.
// So a local file is asked of Node. Whatever goes wrong there is left to VS Code, whose errors the callers know.

import { lstat, readFile, stat } from 'node:fs/promises';
import * as vscode from 'vscode';
import { hasFileSystem } from './uris';

/** A link that leads nowhere exists too. */
export async function exists(uri: vscode.Uri): Promise<boolean> {
  const asking: Thenable<unknown> = uri.scheme === 'file' ? lstat(uri.fsPath) : vscode.workspace.fs.stat(uri);
  return asking.then(Boolean, () => false);
}

export async function isFolder(uri: vscode.Uri): Promise<boolean> {
  const status = hasFileSystem(uri) ? await statusOf(uri).catch(() => undefined) : undefined;
  return status !== undefined && (status.type & vscode.FileType.Directory) !== 0;
}

export async function statusOf(uri: vscode.Uri): Promise<Pick<vscode.FileStat, 'type' | 'size' | 'permissions'>> {
  const local = uri.scheme === 'file' ? await stat(uri.fsPath).catch(() => undefined) : undefined;
  if (local?.isDirectory()) return { type: vscode.FileType.Directory, size: 0 };
  return local?.isFile() ? { type: vscode.FileType.File, size: local.size } : vscode.workspace.fs.stat(uri);
}

export async function bytesOf(uri: vscode.Uri): Promise<Uint8Array> {
  const local = uri.scheme === 'file' ? await readFile(uri.fsPath).catch(() => undefined) : undefined;
  return local ?? vscode.workspace.fs.readFile(uri);
}
