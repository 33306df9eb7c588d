// Starts git, for what the git extension's API cannot do in bulk.

import { execFile, spawn } from 'node:child_process';
import { Blobs, GitError, rangeNamed, revisionNamed, type Git, type StoredFile } from '../../core';
import type { Checkout } from './extension';

/** Looking must not lock the index against the user's own commands. */
const environment = (): NodeJS.ProcessEnv => ({ ...process.env, GIT_OPTIONAL_LOCKS: '0' });

export function gitIn({ program, root }: Checkout): Git {
  return (args) =>
    new Promise((resolve, reject) => {
      const options = { cwd: root.fsPath, env: environment(), maxBuffer: Infinity, windowsHide: true };
      const child = execFile(program, args, options, (error, output, errors) => {
        if (typeof error?.code === 'string') {
          reject(new GitError(`git cannot be run in ${root.fsPath} (${error.code}).`));
        } else resolve({ succeeded: !error, output, errors });
      });
      child.stdin?.on('error', () => undefined).end();
    });
}

/** The tree of a revision. Before the first commit, that of HEAD is empty, and `fault` says so. */
export async function treeAt(checkout: Checkout, ref: string): Promise<{ tree: string; fault?: string }> {
  if (ref !== 'HEAD') return revisionNamed(gitIn(checkout), ref);
  const { from, fault } = await rangeNamed(gitIn(checkout), ref);
  return { tree: from.tree, fault };
}

/** Reads stored files through one git for each repository, until it is disposed. */
export class BlobReader {
  private readonly byRoot = new Map<string, { blobs: Blobs; close(): void }>();

  read({ program, root }: Checkout, file: StoredFile, tree?: string): Promise<Uint8Array> {
    if (!this.byRoot.has(root.fsPath)) {
      const child = spawn(program, Blobs.ARGUMENTS, {
        cwd: root.fsPath,
        stdio: ['pipe', 'pipe', 'ignore'],
        windowsHide: true,
      });
      // Whatever stops git also ends its output, and the reading then fails.
      child.on('error', () => undefined).stdin.on('error', () => undefined);
      this.byRoot.set(root.fsPath, {
        blobs: new Blobs((text) => child.stdin.write(text), child.stdout[Symbol.asyncIterator]()),
        close: () => child.kill(),
      });
    }
    return this.byRoot.get(root.fsPath)!.blobs.read(file, tree);
  }

  dispose(): void {
    for (const { close } of this.byRoot.values()) close();
    this.byRoot.clear();
  }
}

export async function readBlob(checkout: Checkout, file: StoredFile, tree?: string): Promise<Uint8Array> {
  const reader = new BlobReader();
  return reader.read(checkout, file, tree).finally(() => reader.dispose());
}
