// What an output format must be able to write.

import type { Comparison, FileCounts, Notice, Side, Totals, Write } from '../../core';
import type { Trouble } from '../trouble';

export type FormatName = 'text' | 'json' | 'patch' | 'markdown' | 'github' | 'rules';

/** The same for every pair of a run. */
export interface Presentation {
  format: FormatName;
  colour: boolean;
  summary: boolean;
  showHidden: boolean;
}

/** A pair as a file of a set. */
export interface Entry {
  path: string;
  /** From the current folder, where `path` is not. */
  file?: string;
  renamedFrom?: string;
  /** The file was picked because its text changed, so it is news that it is equal. */
  isChanged?: boolean;
}

export interface ReportOptions extends Presentation {
  /** The file that a lone pair is two versions of. */
  subject?: string;
  entry?: Entry;
}

export interface PairOptions extends ReportOptions {
  names: Record<Side, string>;
}

export type EntryOptions = PairOptions & { entry: Entry };

/** Joins the entries of a set into one report. */
export interface SetReport {
  /** Takes the text of the next entry, in pieces. Either `compared` or `failed` follows. */
  write: Write;
  compared(entry: Entry, counts: FileCounts): void;
  failed(entry: Entry, trouble: Trouble): void;
  /** `notices` are about the set as a whole. */
  end(totals: Totals, notices: string[]): void;
}

export interface Format {
  pair(comparison: Comparison, write: Write, options: PairOptions): void;
  /** Left out by a format that describes one pair only. */
  set?: {
    entry(comparison: Comparison, write: Write, options: EntryOptions): void;
    begin(write: Write, presentation: Presentation): SetReport;
  };
}

/** A rule need not apply to something in every file of a set, so those notices wait for the end. */
export function ownNotices({ notices }: Comparison, { entry }: ReportOptions): Notice[] {
  return entry ? notices.filter(({ code }) => code !== 'unused-pattern' && code !== 'unused-identity') : notices;
}
