// Which files differ between a revision and another, the index or the working tree.

import type { Side } from '../../parse/side';
import { fieldsOf, type Git, type StoredFile } from './git';

const NO_FILE = '000000';
const SUBMODULE = '160000';

/** The user's settings must not change what is listed. */
const DIFF = [
  ...['-c', 'diff.relative=false', '-c', 'diff.autoRefreshIndex=true', 'diff'],
  ...['--raw', '-z', '--no-abbrev', '--find-renames', '--no-ext-diff', '--ignore-submodules'],
];
const UNTRACKED = ['ls-files', '-z', '--others', '--exclude-standard', '--full-name'];

/** A side is missing where the file is. In the working tree, only a file's path means anything. */
export type GitChange = Partial<Record<Side, StoredFile>>;

/** Between a tree and another, or the index. `pathspecs` are read as git reads them in its folder. */
export async function storedChanges(
  git: Git,
  from: string,
  to?: string,
  pathspecs: string[] = [],
): Promise<GitChange[]> {
  const ends = to === undefined ? ['--cached', from] : [from, to];
  return parseRaw(await fieldsOf(git, [...DIFF, ...ends, '--', ...pathspecs]));
}

/** Between a tree, or else the index, and the working tree with its untracked files. */
export async function workingChanges(git: Git, from?: string, pathspecs: string[] = []): Promise<GitChange[]> {
  const changes = parseRaw(await fieldsOf(git, [...DIFF, ...(from ? [from] : []), '--', ...pathspecs]));
  const untracked = await fieldsOf(git, [...UNTRACKED, '--', ...(pathspecs.length > 0 ? pathspecs : [':/'])]);
  // A file that was only taken out of the index is listed as both deleted and untracked.
  const deleted = new Map(changes.filter(({ right }) => !right).map((change) => [change.left?.path, change]));
  for (const path of untracked.filter((each) => !each.endsWith('/'))) {
    const right = { path, mode: '', id: '' };
    if (deleted.has(path)) deleted.get(path)!.right = right;
    else changes.push({ right });
  }
  return changes;
}

/** Each change is `:MODE MODE ID ID STATUS` and then a path, or two for a rename. */
function parseRaw(fields: string[]): GitChange[] {
  const changes: GitChange[] = [];
  const file = (path: string, mode: string, id: string): StoredFile | undefined =>
    mode === NO_FILE || mode === SUBMODULE ? undefined : { path, mode, id };
  for (let at = 0; at < fields.length;) {
    const [leftMode, rightMode, leftId, rightId, status] = fields[at++].slice(1).split(' ');
    const leftPath = fields[at++];
    const rightPath = status.startsWith('R') ? fields[at++] : leftPath;
    changes.push({ left: file(leftPath, leftMode, leftId), right: file(rightPath, rightMode, rightId) });
  }
  return changes.filter(({ left, right }) => left ?? right);
}
