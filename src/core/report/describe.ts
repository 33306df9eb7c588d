// The words for a result, shared by every report and view.

import type { Comparison } from '../compare/comparison';
import { byExcuse, EXCUSE_WORDS } from '../compare/excuses';
import type { Notice } from '../parse/notice';
import { DIFFERENCE_KINDS, type DifferenceKind, type Excuse, type Place, type Side } from '../compare/place';
import { KIND_NAMES, NONE } from '../parse/node-table';
import { displayPath, presentSide } from './paths';
import { printable } from '../text/printable';
import { formatCount, plural } from '../text/counts';
import { loneValue, oldAndNew } from './one-line';

const LONGEST_VALUE = 80;

/** What a difference's line starts with in a text report. */
export const KIND_MARKS: Record<DifferenceKind, string> = {
  added: '+',
  removed: '-',
  changed: '~',
  type: '!',
  moved: '>',
};

export const EXCUSE_PHRASES = byExcuse((excuse) => EXCUSE_WORDS[excuse].phrase);

/** `30 → 31`, `added "x"`, `moved from index 0 to 2` */
export function describeChange(comparison: Comparison, place: Place, limit = LONGEST_VALUE): string {
  const { left, right } = comparison;
  switch (place.kind) {
    case 'added':
      return `added ${loneValue(comparison, place, limit)}`;
    case 'removed':
      return `removed ${loneValue(comparison, place, limit)}`;
    case 'moved':
      return `moved from index ${place.leftIndex} to ${place.rightIndex}`;
    case 'type':
      return `${oldAndNew(comparison, place, limit)} (${KIND_NAMES[left.kind[place.left]]} to ${KIND_NAMES[right.kind[place.right]]})`;
    default:
      return oldAndNew(comparison, place, limit);
  }
}

/** `users[id=42].age: 30 → 31` */
export function describeDifference(comparison: Comparison, place: Place): string {
  return `${displayPath(comparison, place)}: ${describeChange(comparison, place)}`;
}

/** `price: 1.0 → 1.001 (within tolerance)` */
export function describeHidden(comparison: Comparison, place: Place): string {
  return `${displayPath(comparison, place)}: ${describeExcused(comparison, place)}`;
}

/** `1.0 → 1.001 (within tolerance)` */
export function describeExcused(comparison: Comparison, place: Place, limit = LONGEST_VALUE): string {
  const phrase = EXCUSE_PHRASES[place.excuse!];
  if (place.descends) return phrase;
  const onBothSides = place.left !== NONE && place.right !== NONE;
  const values = onBothSides
    ? oldAndNew(comparison, place, limit)
    : `${loneValue(comparison, place, limit)} on the ${presentSide(place)}`;
  return `${values} (${phrase})`;
}

/** `3 differences: 1 added, 2 changed` */
export function describeCounts(counts: Record<DifferenceKind, number>): string {
  const kinds = DIFFERENCE_KINDS.filter((kind) => counts[kind] > 0);
  const total = kinds.reduce((sum, kind) => sum + counts[kind], 0);
  const parts = kinds.map((kind) => `${formatCount(counts[kind])} ${kind === 'type' ? 'changed type' : kind}`);
  return total === 0 ? 'No differences' : `${plural(total, 'difference')}: ${parts.join(', ')}`;
}

/** `3 reordered, 12 within tolerance`; empty if the rules hid nothing. */
export function describeHiddenCounts(hidden: Record<Excuse, number>): string {
  const excuses = (Object.keys(EXCUSE_PHRASES) as Excuse[]).filter((excuse) => hidden[excuse] > 0);
  return excuses.map((excuse) => `${formatCount(hidden[excuse])} ${EXCUSE_PHRASES[excuse]}`).join(', ');
}

/** `left.json:3:5: The key "a" appears again…` */
export function describeNotice({ side, line, column, message }: Notice, names: Record<Side, string>): string {
  const position = line === undefined ? '' : `:${line}:${column}`;
  return printable(side ? `${names[side]}${position}: ${message}` : message);
}
