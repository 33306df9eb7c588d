// Lists the files beneath a folder. It follows links to files, but not to folders.

import type { Dirent, Stats } from 'node:fs';
import { readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import * as vscode from 'vscode';
import { isSkippedFolder, type Governed } from '../../core';
import { messageOf, UserError } from '../messages';
import { relativePath } from '../paths';
import type { RulesFiles } from '../rules/rules-files';
import { folderOf } from '../uris';

/** Paths start at the folder. */
export interface Walked {
  files: string[];
  unreadableFolders: Map<string, UserError>;
  notes: string[];
}

export type Wanted = (path: string, governed: () => Governed | undefined) => boolean;

export async function walk(
  top: vscode.Uri,
  rulesFiles: RulesFiles,
  wanted: Wanted,
  stillCounts: () => boolean,
): Promise<Walked> {
  const { Directory, SymbolicLink, Unknown } = vscode.FileType;
  const walked: Walked = { files: [], unreadableFolders: new Map(), notes: [] };
  for (const pending = ['']; pending.length > 0 && stillCounts();) {
    const path = pending.pop()!;
    const folder = vscode.Uri.joinPath(top, path);
    const children = await childrenOf(folder).catch((error: unknown) => {
      const problem = new UserError(`The folder ${shown(folder)} cannot be read: ${messageOf(error)}`);
      if (path === '') throw problem;
      walked.unreadableFolders.set(path, problem);
      return [];
    });
    const governing = await governingIn(folder, rulesFiles);
    for (const [name, type] of children) {
      const child = path ? `${path}/${name}` : name;
      // Something like a named pipe would never finish being read.
      if (isSkippedFolder(name) || type === Unknown) continue;
      if (type === Directory) pending.push(child);
      else if (type === (Directory | SymbolicLink)) {
        walked.notes.push(`${shown(vscode.Uri.joinPath(folder, name))} is a link to a folder, and was not followed.`);
      } else if (wanted(child, () => governing(name))) walked.files.push(child);
    }
  }
  return walked;
}

/** By the name of a file in the folder. */
export async function governingIn(
  folder: vscode.Uri,
  rulesFiles: RulesFiles,
): Promise<(name: string) => Governed | undefined> {
  const loaded = await rulesFiles.nearest(folder);
  if (!loaded?.file) return () => undefined;
  const [rulesFile, start] = [loaded.file, relativePath(folderOf(loaded.uri), folder)];
  return (name) => ({ rulesFile, path: start ? `${start}/${name}` : name });
}

async function childrenOf(folder: vscode.Uri): Promise<[string, vscode.FileType][]> {
  if (folder.scheme !== 'file') return vscode.workspace.fs.readDirectory(folder);
  // VS Code's own listing silently leaves out a link that loops.
  const { Directory, File, SymbolicLink, Unknown } = vscode.FileType;
  const typeOf = (entry: Stats | Dirent): vscode.FileType =>
    entry.isDirectory() ? Directory : entry.isFile() ? File : Unknown;
  const typeOfLink = (name: string): Promise<vscode.FileType> =>
    stat(join(folder.fsPath, name)).then(
      (target) => typeOf(target) && typeOf(target) | SymbolicLink,
      () => SymbolicLink,
    );
  const entries = await readdir(folder.fsPath, { withFileTypes: true });
  return Promise.all(
    entries.map(async (entry) => [entry.name, entry.isSymbolicLink() ? await typeOfLink(entry.name) : typeOf(entry)]),
  );
}

function shown(uri: vscode.Uri): string {
  return vscode.workspace.asRelativePath(uri);
}
