import { statSync } from 'node:fs';
import { relative, sep } from 'node:path';

export function withSlashes(path: string): string {
  return sep === '/' ? path : path.replaceAll(sep, '/');
}

/** From the current folder. */
export function shownPath(path: string): string {
  return withSlashes(relative('', path)) || '.';
}

/** What to call the left version of a file that git copied to a temporary place. */
export function oldVersionOf(path: string): string {
  return `old:${path}`;
}

export function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}
