// The summary of a result, as the view and the tree show it.

import type { GroupKind, Sentence } from '../core';
import type { Ref } from './results';

/** The key of the line that stands for the differences in no group. */
export const OTHERS = 'others';

export interface Cause {
  /** Stays the same from one result to the next. */
  key: string;
  kind: GroupKind;
  sentence: Sentence;
  count: number;
  /** It looks like noise, and a check will tell whether a rule hides it. */
  mayBeNoise: boolean;
}

/** The arrays at one path that differ in order only. */
export interface Reordering {
  path: string;
  count: number;
  /** The first of them. */
  ref: Ref;
}

export interface Causes {
  version: string;
  /** The root, which is where a whole cause is taken. */
  ref: Ref;
  /** The largest ones, and how many there are in all. */
  causes: Cause[];
  causeCount: number;
  others: number;
  reorderings: Reordering[];
  reorderingCount: number;
  /** Some rows look different now that the summary is known. */
  changesRows: boolean;
  /** Comparing again takes long enough that a person should ask for it. */
  isCostly: boolean;
}

export interface Hiding {
  /** The rules in words. */
  lines: string[];
  /** The same without their paths, which the cause names already. */
  brief: string;
  hides: number;
  leaves: number;
}

export type NoiseCheck =
  { isDone: false; share: number } | { isDone: true; byCause: Record<string, Hiding>; together: Hiding | undefined };

export interface CauseRequests {
  causes(params: object): Causes;
  /** Takes one step of checking which causes a rule hides, so that other requests can come between. Ask until it is done. */
  checkNoise(params: { version: string }): NoiseCheck;
}
