// The little that is needed of the built-in git extension's API, which may be missing or switched off.

import * as vscode from 'vscode';
import { UserError } from '../messages';
import { relativePath } from '../paths';
import { nameOf } from '../uris';

export const enum RefType {
  Branch,
  RemoteBranch,
  Tag,
}

/** Of a file in Source Control. */
export const enum ResourceGroup {
  Merge,
  Index,
  WorkingTree,
  Untracked,
}

export interface Repository {
  rootUri: vscode.Uri;
  state: { onDidChange: vscode.Event<void>; mergeChanges: { uri: vscode.Uri }[] };
  getRefs(query: { sort: 'committerdate' }): Promise<{ type: RefType; name?: string; commit?: string }[]>;
  log(options: { maxEntries: number; path?: string }): Promise<{ hash: string; message: string }[]>;
}

export interface Git {
  git: { path: string };
  repositories: Repository[];
  state: 'uninitialized' | 'initialized';
  onDidChangeState: vscode.Event<unknown>;
  onDidOpenRepository: vscode.Event<unknown>;
  getRepository(uri: vscode.Uri): Repository | null;
  toGitUri(uri: vscode.Uri, ref: string): vscode.Uri;
}

/** A repository, and what it takes to run git in it. */
export interface Checkout {
  repository: Repository;
  root: vscode.Uri;
  program: string;
}

export async function loadGit(): Promise<Git> {
  const extension = await vscode.extensions
    .getExtension<{ enabled: boolean; getAPI(version: 1): Git }>('vscode.git')
    ?.activate();
  if (!extension?.enabled) {
    throw new UserError(
      vscode.workspace.isTrusted
        ? 'Git is not available: it is not installed, or is switched off.'
        : 'Git is off in Restricted Mode.',
    );
  }
  const git = extension.getAPI(1);
  if (git.state !== 'initialized') {
    await new Promise<void>((resolve) => {
      const listener = git.onDidChangeState(() => resolve(void listener.dispose()));
    });
  }
  return git;
}

export function checkoutOf(git: Git, file: vscode.Uri): Checkout {
  const repository = git.getRepository(file);
  if (!repository) throw new UserError(`${nameOf(file)} is not in an open git repository.`);
  return { repository, root: repository.rootUri, program: git.git.path };
}

/** As git names a file. */
export function pathIn({ root }: Checkout, file: vscode.Uri): string {
  return relativePath(root, file) ?? file.fsPath;
}

export function uriIn({ root }: Checkout, path: string): vscode.Uri {
  return vscode.Uri.joinPath(root, path);
}

export function shortRef(ref: string): string {
  return /^[\da-f]{40,}$/.test(ref) ? ref.slice(0, 7) : ref;
}

/** For a URI that the git extension made. The refs `~` and `` are the index. */
export function parseGitUri(uri: vscode.Uri): { file: vscode.Uri; ref: string } | undefined {
  if (uri.scheme !== 'git') return undefined;
  try {
    const { path, ref } = JSON.parse(uri.query) as { path: string; ref: string };
    return { file: vscode.Uri.file(path), ref };
  } catch {
    return undefined;
  }
}
