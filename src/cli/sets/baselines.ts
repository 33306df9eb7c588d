// --check: every file that has a baseline, with it.

import { lstatSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { baselineOf, type Baseline } from '../../core';
import { isFolder, shownPath } from '../paths';
import { fileSource, troubleReading, type Source } from '../sources';
import { asTrouble, Trouble } from '../trouble';
import type { Failure, FileSet, Member, Surroundings } from './file-set';
import { walk } from './walk';

export function baselineSet({ options, finder, repositories }: Surroundings): FileSet {
  const members = new Map<string, Member | Failure>();
  const notices: string[] = [];
  const fail = (path: string, trouble: Trouble): void => void members.set(path, { path, trouble });

  const openBaseline = async (baseline: Baseline, path: string): Promise<Source> =>
    baseline.type === 'file'
      ? openFileBaseline(baseline.path, path)
      : (await repositories.holding(dirname(path))).versionOf(path, baseline.revision);

  /** Adds a file if it has a baseline. */
  const consider = (file: string): boolean => {
    const path = shownPath(file);
    try {
      const governed = finder.governing(file);
      const baseline = governed && baselineOf(governed);
      if (!baseline) return false;
      if (baseline.type === 'file') {
        baseline.path = resolve(governed.folder, baseline.path);
        if (relative(baseline.path, file) === '') return false;
      }
      const subjects = baseline.type === 'file' ? [file, baseline.path] : [file];
      const open: Member['open'] = async () => ({
        left: await openBaseline(baseline, path),
        right: fileSource(file, path, 'right'),
      });
      members.set(path, { path, subjects, open });
      return true;
    } catch (error) {
      const trouble = asTrouble(error);
      fail(trouble.location?.file ?? path, trouble);
      return false;
    }
  };

  const tops = options.operands.length > 0 ? options.operands : ['.'];
  for (const top of tops) {
    if (isFolder(top)) {
      const listing = walk(top, (path) => consider(join(top, path)));
      for (const [path, trouble] of [...listing.files, ...listing.unreadableFolders]) {
        if (trouble) fail(shownPath(join(top, path)), trouble);
      }
      notices.push(...listing.notices);
      continue;
    }
    try {
      lstatSync(top);
      if (!consider(top)) notices.push(`${shownPath(top)}: This file has no baseline.`);
    } catch (error) {
      fail(shownPath(top), asTrouble(troubleReading(top, error)));
    }
  }
  if (members.size === 0) {
    throw new Trouble(
      `No file has a baseline in ${tops.join(', ')} (a "files" entry of .structuraldiff.json gives one).`,
    );
  }
  return { members: [...members.values()], notices };
}

function openFileBaseline(baseline: string, path: string): Source {
  try {
    return fileSource(baseline, shownPath(baseline), 'left');
  } catch (error) {
    throw Trouble.at(path, undefined, `Its baseline cannot be read: ${asTrouble(error).message}`);
  }
}
