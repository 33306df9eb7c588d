// Unpacks published npm packages into an ignored cache, without making them dependencies or running their scripts.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url)).replace(/[\\/]$/, '');
export const CACHE = join(ROOT, '.cache');

export function npm(args, cwd) {
  const options = { cwd, encoding: 'utf8', shell: process.platform === 'win32', stdio: ['ignore', 'pipe', 'inherit'] };
  return execFileSync('npm', [...args, '--loglevel=error'], options).trim();
}

/** The folder of `name@version`. `prepare` runs once; the folder appears only when it has succeeded. */
export function unpacked(spec, prepare = () => {}) {
  const folder = join(CACHE, 'packages', spec.replaceAll('/', '+'));
  if (existsSync(folder)) return folder;
  console.error(`Fetching ${spec}…`);
  const partial = `${folder}.partial`;
  rmSync(partial, { recursive: true, force: true });
  mkdirSync(partial, { recursive: true });
  execFileSync('tar', ['xzf', npm(['pack', spec], partial).split('\n').at(-1)], { cwd: partial });
  prepare(join(partial, 'package'));
  renameSync(join(partial, 'package'), folder);
  rmSync(partial, { recursive: true });
  return folder;
}
