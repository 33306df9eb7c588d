// Starts git.

import { Blobs, GitError, type Git } from '../../core';
import { errorCode } from '../blocking';

// Loaded only when needed, as it slows every start.
const processes = (): Promise<typeof import('node:child_process')> => import('node:child_process');

export function gitIn(folder: string): Git {
  return async (args) => {
    const { spawnSync } = await processes();
    const { error, status, stdout, stderr } = spawnSync('git', ['-C', folder, ...args], {
      encoding: 'utf8',
      maxBuffer: Infinity,
    });
    if (!error) return { succeeded: status === 0, output: stdout, errors: stderr };
    const code = errorCode(error);
    throw new GitError(
      code === 'ENOENT' ? 'git is not installed, or not on the PATH.' : `git cannot be run (${code}).`,
    );
  };
}

export async function openBlobs(folder: string): Promise<{ blobs: Blobs; close(): void }> {
  const { spawn } = await processes();
  const child = spawn('git', ['-C', folder, ...Blobs.ARGUMENTS], { stdio: ['pipe', 'pipe', 'ignore'] });
  // Whatever stops git ends its output too, which is where it is noticed.
  child.on('error', () => {}).stdin.on('error', () => {});
  return {
    blobs: new Blobs((text) => child.stdin.write(text), child.stdout[Symbol.asyncIterator]()),
    close: () => [child.stdin, child.stdout].forEach((stream) => stream.destroy()),
  };
}
