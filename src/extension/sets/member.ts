// What a set is made of.

import type * as vscode from 'vscode';
import type { FileCounts, Side, StoredFile } from '../../core';
import type { FileTally } from '../../protocol/results';
import type { Checkout } from '../git/extension';
import type { UserError } from '../messages';
import type { SourceSpec } from '../sources/source';

/** Which files. It is stored for a reload, so a shape, once released, must stay readable. */
export type SetSpec =
  | { type: 'folders'; left: string; right: string }
  | { type: 'baselines' }
  | ({ type: 'git'; root: string; paths?: string[] } & GitScope);

/** A revision against the working tree, HEAD against the index, or the index against the working tree. */
export type GitScope = { scope: 'revision'; ref: string } | { scope: 'staged' | 'unstaged' };

/** One side of a member. */
export interface Version {
  /** The file that it is, or is a version of. */
  file: vscode.Uri;
  /** What the view opens. */
  spec: SourceSpec;
  isAbsent?: boolean;
  /** Set if it is in git, not on disk. */
  stored?: { checkout: Checkout; file: StoredFile; tree?: string };
}

export interface Member {
  /** As it is shown, with `/` between the names. It is unique in its set. */
  path: string;
  renamedFrom?: string;
  /** Missing for what is not a pair of files, such as a folder that cannot be listed. */
  sides?: Record<Side, Version>;
  /** Known without comparing. */
  problem?: UserError;
}

export interface Listing {
  members: Member[];
  /** What was passed over, or needs saying about the whole. */
  notes: string[];
  /** The repositories whose commits and staging change the listing. */
  checkouts: Checkout[];
}

/** All that is kept of a file that is not open. */
export type Tally = FileCounts & Partial<FileTally> & { problem?: UserError };

/** Which member a set's comparison shows. It is stored for a reload. */
export interface InSet {
  id: string;
  path: string;
  /** The user came to this file backwards. */
  startsAtEnd?: boolean;
}
