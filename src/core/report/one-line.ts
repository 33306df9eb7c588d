// The values of a difference on one line, such that what differs can be seen.

import type { Comparison } from '../compare/comparison';
import type { Place } from '../compare/place';
import type { JsonDocument } from '../parse/document';
import { Kind } from '../parse/node-table';
import { contrast, type Contrast, type Room } from '../text/contrast';
import { plural } from '../text/counts';
import type { Hunk } from '../text/hunks';
import { textOf } from '../text/pieces';
import { isPlain } from '../text/unicode';
import { mayDeceive } from '../text/printable';
import { cutToWidth, fitsIn } from '../text/width';
import { wordDiff } from '../text/word-diff';
import { withDistinction } from './look-alikes';
import { presentSide } from './paths';
import { preview } from './preview';

/** A line may grow to this many times its limit to show edits whole. */
const STRETCH = 4;
/** The edits of strings this long are kept, since a diagnostic, the tree and a row each ask for them. */
const SHORTEST_KEPT = 10_000;

const knownEdits = new WeakMap<Place, Hunk[]>();

/** `30 → 31`, or `…old… → …new… (2 more edits)` */
export function oldAndNew(comparison: Comparison, place: Place, limit: number): string {
  const { left, right } = comparison;
  const isScalarPair = left.kind[place.left] === right.kind[place.right] && !left.isContainer(place.left);
  if (isScalarPair) {
    const [a, b] = [left.source(place.left), right.source(place.right)];
    if (readsAsWritten(a, limit) && readsAsWritten(b, limit)) return `${a} → ${b}`;
  } else {
    const [a, b] = [shortValue(left, place.left, limit), shortValue(right, place.right, limit)];
    if (a !== b) return `${a} → ${b}`;
  }
  const room = { whole: limit, most: STRETCH * limit, leastContext: limit >> 3, mostContext: limit >> 2 };
  const shown = contrastAt(comparison, place, room);
  const rest = describeRest(shown);
  return `${textOf(shown.left)} → ${textOf(shown.right)}${rest && ` (${rest})`}`;
}

function readsAsWritten(source: string, limit: number): boolean {
  if (source.length > limit || source.includes('\\u')) return false;
  return isPlain(source) || (!mayDeceive(source) && fitsIn(source, limit));
}

/** Strings are shown by their content, so that another way to escape a character is no edit. */
export function contrastAt({ left, right }: Comparison, place: Place, room: Room): Contrast {
  if (left.kind[place.left] === Kind.String && right.kind[place.right] === Kind.String) {
    const [a, b] = [left.string(place.left), right.string(place.right)];
    if (a.length + b.length >= SHORTEST_KEPT && !knownEdits.has(place)) knownEdits.set(place, wordDiff(a, b));
    return contrast(a, b, room, true, knownEdits.get(place));
  }
  return contrast(preview(left, place.left, Infinity), preview(right, place.right, Infinity), room, false);
}

/** `2 more edits`; empty if every edit is shown whole. */
export function describeRest({ moreCharacters, moreEdits }: Contrast): string {
  const characters = moreCharacters > 0 && plural(moreCharacters, 'more edited character');
  return [characters, moreEdits > 0 && plural(moreEdits, 'more edit')].filter(Boolean).join(', ');
}

/** A value that only one side has. */
export function loneValue(comparison: Comparison, place: Place, limit: number): string {
  // An added value may face a `null` that counts as absent.
  const side = place.kind === 'added' ? 'right' : presentSide(place);
  return withDistinction(comparison, place, shortValue(comparison[side], place[side], limit), limit);
}

export function shortValue(document: JsonDocument, node: number, columns: number): string {
  const text = preview(document, node, columns);
  return isPlain(text.slice(0, -1)) ? text : cutToWidth(text, columns + 1);
}
