// What the worker says about a result.

import type {
  DifferenceKind,
  FileCounts,
  FittingRule,
  InputErrorCode,
  Notice,
  Position,
  Side,
  Suggestion,
  ValueRules,
} from '../core';

export interface Range {
  start: Position;
  end: Position;
}

/** Names a place in one result. Only the worker reads it, and refuses one from an earlier result. */
export type Ref = string;

/** What can be done at a place. The menus' `when` clauses test for these words. */
export type Action = Suggestion | `fit.${FittingRule}` | 'hasLeft' | 'hasRight' | 'editLeft' | 'editRight';

export interface Summary {
  /** Differs between any two results. */
  version: string;
  total: number;
  counts: Record<DifferenceKind, number>;
  /** `3 reordered, 12 within tolerance`, or empty. */
  hidden: string;
  notices: Notice[];
  /** Members that only the left side has. */
  missingMembers: number;
}

export interface ReadFailure {
  side: Side;
  code: InputErrorCode;
  message: string;
  position?: Position;
  /** It is at a merge conflict marker. */
  isConflict: boolean;
}

/** What a set keeps of a pair. */
export interface FileTally extends FileCounts {
  kinds: Record<DifferenceKind, number>;
  /** `3 reordered, 12 within tolerance`, or empty. */
  hiddenText: string;
  /** The two texts are the same. */
  isIdentical: boolean;
}

/** A difference as one file shows it. */
export interface Marker {
  ref: Ref;
  kind: DifferenceKind;
  path: string;
  message: string;
  range: Range;
  /** In the other file: the value, or the container that lacks it. */
  otherRange: Range;
  actions: Action[];
}

export interface Markers {
  first: Marker[];
  total: number;
}

export const MOST_MARKERS = 200;

export interface PlaceInfo {
  ref: Ref;
  kind: DifferenceKind | undefined;
  path: string;
  /** Undefined on a side that lacks the value. */
  pointers: Record<Side, string | undefined>;
  /** On a side that lacks the value, the container. */
  ranges: Record<Side, Range>;
}

export interface RulesAt {
  /** A pattern. */
  path: string;
  rules: ValueRules;
}

export type TreeList = { of: 'cause'; key: string } | { of: 'reordered'; index: number } | { of: 'hidden' };

export interface TreeEntry {
  ref: Ref;
  /** Stays the same from one result to the next, and is unique among its siblings. */
  key: string;
  label: string;
  description: string;
  tooltip: string;
  icon:
    DifferenceKind | 'object' | 'array' | 'group' | 'renamed' | 'hidden' | 'reordered' | 'cause' | 'noise' | 'others';
  hasChildren: boolean;
  /** The differences at and beneath it. */
  count: number;
  /** Its children are these, and not those of its place. */
  list?: TreeList;
  /** A group holds this part of the children. */
  group?: { from: number; to: number };
  actions: Action[];
}
