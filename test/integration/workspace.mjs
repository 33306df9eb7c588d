import { execFileSync } from 'node:child_process';
import { mkdtempSync, realpathSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { QUIET_SETTINGS, writeFiles } from '../../scripts/vscode/workbench.mjs';

export function git(folder, ...args) {
  const identity = ['-c', 'user.name=Test', '-c', 'user.email=test@example.invalid', '-c', 'commit.gpgSign=false'];
  return execFileSync('git', [...identity, ...args], { cwd: folder, encoding: 'utf8' });
}

export function commitAll(folder, message) {
  git(folder, 'add', '--all');
  git(folder, 'commit', '--quiet', '--message', message);
}

/** A scratch folder with the git repository that the host suite runs in, at `workspace`. */
export function createScratch() {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'structural-diff-')));
  const workspace = join(scratch, 'workspace');
  writeFiles(workspace, { '.vscode/settings.json': QUIET_SETTINGS });
  git(workspace, 'init', '--quiet', '--initial-branch=main');
  commitAll(workspace, 'Start');
  return { scratch, workspace };
}
