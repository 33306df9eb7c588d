// --git REV: the files that differ between a revision and the working tree, or between two revisions.

import { existsSync, realpathSync } from 'node:fs';
import { join, relative } from 'node:path';
import { filesIn, rangeNamed, storedChanges, workingChanges } from '../../core';
import type { GitChange, Revision, StoredFile } from '../../core';
import { gitIn } from '../git/run';
import { isFolder, shownPath, withSlashes } from '../paths';
import { fileSource, type Source } from '../sources';
import { Trouble } from '../trouble';
import { takes, type FileSet, type Member, type Surroundings } from './file-set';

const git = gitIn('.');

export async function changeSet({ options, finder, repositories }: Surroundings): Promise<FileSet> {
  const { operands: pathspecs } = options;
  const repository = await repositories.holding('.');
  const { from, to, fault } = await rangeNamed(git, options.revision!);
  const here = realpathSync.native('.');
  const fileOf = ({ path }: StoredFile): string => withSlashes(relative(here, join(repository.top, path)));
  const named = new Set(pathspecs.map(shownPath));
  const isWanted = (file?: StoredFile): boolean =>
    file !== undefined && (named.has(fileOf(file)) || takes(file.path, fileOf(file), finder));
  const isLinkToFolder = (file?: StoredFile): boolean => !to && file !== undefined && isFolder(fileOf(file));

  const toMember = ({ left, right }: GitChange): Member => {
    const [path, oldPath] = [fileOf((right ?? left)!), fileOf((left ?? right)!)];
    const open = async (file: StoredFile | undefined, shown: string, at?: Revision): Promise<Source> => {
      const name = at ? `${at.label}:${shown}` : shown;
      return !file ? { name } : at ? repository.read(file, at.tree, name) : fileSource(shown, name, 'right');
    };
    return {
      path,
      renamedFrom: oldPath === path ? undefined : oldPath,
      isChanged: true,
      subjects: [path, oldPath],
      open: async () => ({ left: await open(left, oldPath, from), right: await open(right, path, to) }),
    };
  };

  const changes = await (to
    ? storedChanges(git, from.tree, to.tree, pathspecs)
    : workingChanges(git, from.tree, pathspecs));
  return {
    members: changes
      .filter(({ left, right }) => (isWanted(right) || isWanted(left)) && !isLinkToFolder(right))
      .map(toMember),
    trouble: fault ? new Trouble(fault) : await unknownPath(pathspecs, to ? [from, to] : [from]),
  };
}

/** A mistyped path would otherwise pass as one without changes. */
async function unknownPath(pathspecs: string[], revisions: Revision[]): Promise<Trouble | undefined> {
  for (const path of pathspecs.filter((spec) => !/^:|[*?[]/.test(spec) && !existsSync(spec))) {
    const listings = await Promise.all(revisions.map(({ tree }) => filesIn(git, tree, [path])));
    if (listings.every(({ size }) => size === 0)) return Trouble.at(path, undefined, 'Neither side has this path.');
  }
  return undefined;
}
