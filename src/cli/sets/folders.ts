// LEFT_DIR RIGHT_DIR: the files pair by their paths within the folders.

import { join } from 'node:path';
import { pairByPath, SIDES, type PathPair, type Side } from '../../core';
import { oldVersionOf, withSlashes } from '../paths';
import { fileSource, isNullDevice, type Source } from '../sources';
import { takes, type Failure, type FileSet, type Member, type Surroundings } from './file-set';
import { emptyListing, walk } from './walk';

export function folderSet({ options, finder }: Surroundings): FileSet {
  const [left, right] = options.operands;
  const prefixes = { left: prefixOf(left), right: prefixOf(right) };
  const home = options.path;
  const homes =
    home === undefined ? [right, left].filter((folder) => !isNullDevice(folder)).map(prefixOf) : [prefixOf(home)];
  const wanted = (path: string): boolean => homes.some((folder) => takes(path, folder + path, finder));
  const [inLeft, inRight] = [left, right].map((folder) =>
    isNullDevice(folder) ? emptyListing() : walk(folder, wanted),
  );
  const unreadable = new Map([...inLeft.unreadableFolders, ...inRight.unreadableFolders]);
  // Under git difftool the folders are copies, whose names mean nothing to the user.
  const areCopies = home !== undefined && process.env.GIT_DIFFTOOL_DIRDIFF !== undefined;

  const toMember = (pair: PathPair): Member | Failure => {
    const { path } = pair;
    const fileOn = (side: Side): string => prefixes[side] + (pair[side] ?? path);
    const file = areCopies ? homes[0] + path : fileOn(pair.right === undefined ? 'left' : 'right');
    const trouble = inLeft.files.get(pair.left ?? path) ?? inRight.files.get(path);
    if (trouble) return { path, file, trouble };
    const open = (side: Side): Source => {
      const name = !areCopies ? fileOn(side) : side === 'left' ? oldVersionOf(file) : file;
      return pair[side] === undefined ? { name } : fileSource(fileOn(side), name, side);
    };
    const present = SIDES.filter((side) => pair[side] !== undefined).reverse();
    const subjects = home === undefined ? present.map(fileOn) : [homes[0] + path];
    return { path, file, isChanged: areCopies, subjects, open: () => ({ left: open('left'), right: open('right') }) };
  };

  // Nobody knows what an unreadable folder holds, so the other side's files there are neither added nor removed.
  const isKnown = ({ path }: PathPair): boolean =>
    ![...unreadable.keys()].some((folder) => folder === '.' || path.startsWith(`${folder}/`));
  const pairs = pairByPath([...inLeft.files.keys()], [...inRight.files.keys()]).filter(isKnown);
  return {
    members: [...pairs.map(toMember), ...[...unreadable].map(([path, trouble]) => ({ path, trouble }))],
    notices: [...inLeft.notices, ...inRight.notices],
  };
}

/** What goes before a path within the folder. */
function prefixOf(folder: string): string {
  return withSlashes(join(folder, '.', '/')).replace(/^\.\/$/, '');
}
