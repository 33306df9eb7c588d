import { belongsInSet, type Side } from '../../core';
import type { Options } from '../arguments';
import type { Entry } from '../formats/format';
import type { Repositories } from '../git/repository';
import type { RulesFinder } from '../rules';
import type { Source } from '../sources';
import { Trouble } from '../trouble';

/** A pair that is not read until its turn comes. */
export interface Member extends Entry {
  /** Where its rules are looked for: the right file, then the left. */
  subjects: string[];
  open(): Record<Side, Source> | Promise<Record<Side, Source>>;
}

export interface Failure extends Entry {
  trouble: Trouble;
}

export interface FileSet {
  members: (Member | Failure)[];
  /** What was passed over, without being a fault. */
  notices?: string[];
  /** A fault that still leaves files to compare. */
  trouble?: Trouble;
}

export interface Surroundings {
  options: Options;
  finder: RulesFinder;
  repositories: Repositories;
}

/** A rules file with a fault names no files. Its fault is reported for the JSON files that it governs. */
export function takes(path: string, file: string, finder: RulesFinder): boolean {
  return belongsInSet(path, () => {
    try {
      return finder.governing(file);
    } catch (error) {
      if (error instanceof Trouble) return undefined;
      throw error;
    }
  });
}
