// What a summary is made of. It is a layer over the differences, which stay as they are.

import type { Comparison } from '../compare/comparison';
import type { Place } from '../compare/place';
import type { Rules } from '../rules/rules';
import type { Sentence } from './sentence';

export type GroupKind =
  'repeat' | 'replace' | 'rename' | 'renumbered' | 'field' | 'drift' | 'time' | 'generated' | 'form';

/** A key in its old style and its new one. */
export interface KeyChange {
  from: string;
  to: string;
}

/** A removed value and the added one that it became. */
export interface Facing {
  /** Differences of the comparison. A value that was wrapped where it stands is both. */
  removed: Place;
  added: Place;
  /** Where members were gathered into an object, or spread: those after the first. */
  more: Place[];
  /** The two values as one place, with `changed`, `count` and children as in a comparison. It is no part of that. */
  place: Place;
  /** What differs at and beneath `place`. They are numbered on from the comparison's last difference. */
  edits: Place[];
  /** Set for two elements that differ in nothing else. They are not looked into, and have no edits. */
  restyled: KeyChange[] | undefined;
}

/** Differences with one cause, and a sentence that is true of each. */
export interface Finding {
  kind: GroupKind;
  sentence: Sentence;
  members: Place[];
  /** Some members are the two halves of one change. */
  hasFacings?: boolean;
  /** The edits inside those that the sentence only counts. */
  edits?: Place[];
  /** Set for noise: rules that should hide it, on top of those in force. Offer only what `checkProposals` passes. */
  proposal?: Rules;
}

export interface Group extends Finding {
  /** The sentence on one line, with text from the documents in backticks. */
  title: string;
  /** Unique in the summary, and without counts, so that the group is known again after an edit. */
  key: string;
}

/** The arrays at one path that differ in order only. */
export interface Reordered {
  /** As `displayPath` gives it, or with `[*]` and `*` if there are several arrays. */
  path: string;
  places: Place[];
  /** Makes their order matter. */
  rules: Rules;
}

export interface Summary {
  comparison: Comparison;
  /** The largest first. Members are in the order of the differences. */
  groups: Group[];
  /** By the number of a difference (`place.first`): the index of its group, or NONE. */
  groupOf: Int32Array;
  /** The differences in no group. */
  others: Place[];
  reordered: Reordered[];
  /** For either half of something that was renamed, moved or wrapped. */
  facingOf(place: Place): Facing | undefined;
}
