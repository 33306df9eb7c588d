// From what a user calls a revision to its tree. Only ids go on to other commands, so no name is taken for an option.

import { answerOf, fieldsOf, GitError, outputOf, type Git, type StoredFile } from './git';

const SHORT_ID = 7;

export interface Revision {
  label: string;
  tree: string;
}

export interface RevisionRange {
  from: Revision;
  /** Undefined for the working tree. */
  to?: Revision;
  /** There is no commit yet, so `from` is the empty tree. */
  fault?: string;
}

const NO_COMMIT = 'The repository has no commit yet, so HEAD names nothing.';

export async function revisionNamed(git: Git, label: string): Promise<Revision> {
  const tree = await treeOf(git, label);
  if (tree) return { label, tree };
  if (!(await treeOf(git, 'HEAD')) && /^(HEAD|@)([~^]|$)/.test(label)) throw new GitError(NO_COMMIT);
  const isShallow = (await answerOf(git, ['rev-parse', '--is-shallow-repository'])) === 'true';
  const advice = isShallow ? ' The clone is shallow: fetch that revision first.' : '';
  throw new GitError(`git does not know the revision "${label}".${advice}`);
}

/** As `git diff` reads it: `A...B` starts where the two parted, and an end that is left out is HEAD. */
export async function rangeNamed(git: Git, range: string): Promise<RevisionRange> {
  if (range === 'HEAD' && !(await treeOf(git, range))) {
    const emptyTree = await outputOf(git, ['hash-object', '-t', 'tree', '--stdin']);
    return { from: { label: range, tree: emptyTree.trim() }, fault: NO_COMMIT };
  }
  const ends = /^(.*?)(\.\.\.?)(.*)$/s.exec(range);
  if (!ends) return { from: await revisionNamed(git, range) };
  const [from, to] = [await revisionNamed(git, ends[1] || 'HEAD'), await revisionNamed(git, ends[3] || 'HEAD')];
  if (ends[2] === '..') return { from, to };
  const base = await answerOf(git, ['merge-base', from.label, to.label]);
  if (!base) throw new GitError(`"${from.label}" and "${to.label}" share no commit. A shallow clone may lack it.`);
  return { from: { ...(await revisionNamed(git, base)), label: base.slice(0, SHORT_ID) }, to };
}

/** By path from the top of the repository. `paths` start at git's folder; with none, `git` must run at the top. */
export async function filesIn(git: Git, tree: string, paths: string[] = []): Promise<Map<string, StoredFile>> {
  const lines = await fieldsOf(git, ['ls-tree', '-r', '-z', '--full-name', tree, '--', ...paths]);
  return new Map(
    lines.map((line) => {
      const [, mode, id, path] = /^(\d+) \w+ (\w+)\t(.*)$/s.exec(line)!;
      return [path, { path, mode, id }];
    }),
  );
}

async function treeOf(git: Git, name: string): Promise<string | undefined> {
  const verify = (object: string): Promise<string | undefined> =>
    answerOf(git, ['rev-parse', '--verify', '--quiet', object]);
  // In two steps, since a name such as `:/fix` takes in whatever follows it.
  const id = /^[-^]|\0/.test(name) ? undefined : await verify(name);
  return id && verify(`${id}^{tree}`);
}
