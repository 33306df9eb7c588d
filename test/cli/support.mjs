// Runs the built command in a scratch folder that each test gets for itself.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT } from '../../scripts/npm-packages.mjs';
import { writeFiles } from '../../scripts/vscode/workbench.mjs';

export const CLI = join(ROOT, 'dist/cli.js');
export let folder;

export function inScratchFolder() {
  beforeEach(() => (folder = realpathSync(mkdtempSync(join(tmpdir(), 'сравнение ')))));
  afterEach(() => rmSync(folder, { recursive: true }));
}

/** Writes `files` first. */
export function run(args, files = {}, { cli = CLI, ...options } = {}) {
  writeFiles(folder, files);
  const words = typeof args === 'string' ? args.split(' ') : args;
  return spawnSync(process.execPath, [cli, ...words], {
    cwd: folder,
    encoding: 'utf8',
    maxBuffer: 1 << 28,
    ...options,
  });
}

export const pair = (left, right) => ({ 'a.json': left, 'b.json': right });

export const withHeap = (megabytes) => ({ env: { ...process.env, NODE_OPTIONS: `--max-old-space-size=${megabytes}` } });

/** What a shell command shows on a terminal. Only util-linux's `script` takes these arguments. */
export function onTerminal(command, env = {}) {
  return spawnSync('script', ['-qec', command, '/dev/null'], {
    cwd: folder,
    encoding: 'utf8',
    env: { ...process.env, TERM: 'xterm', NO_COLOR: '', ...env },
  }).stdout;
}

/** The files of a set, as "PATH STATUS". */
export function statuses(args, options) {
  return JSON.parse(run(`--format json ${args}`, {}, options).stdout).files.map(
    ({ path, status, renamedFrom }) => `${path} ${status}${renamedFrom ? ` from ${renamedFrom}` : ''}`,
  );
}
