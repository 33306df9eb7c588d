// Keys that got another name: a removed and an added member of one object that hold the same, or nearly.

import type { Comparison } from '../../compare/comparison';
import type { Place } from '../../compare/place';
import type { JsonDocument } from '../../parse/document';
import { Kind, NONE } from '../../parse/node-table';
import { concatenated, countOf, groupBy, selected } from '../collections';
import type { Facings } from '../facing';
import { byContent, visitSolePairs, type Halves, type KeyOf, type PairVisitor } from '../halves';
import { isSame, sizeOf } from '../values';
import { alikePairs } from './likeness';

/** As written, with a string's quotes. Shorter values are often equal by chance. */
const SHORTEST_TELLING = { [Kind.Number]: 4, [Kind.String]: 7 } as Partial<Record<Kind, number>>;
const SHORTEST_SHARED_NAME = 4;
/** Two names that keep the value this often, and in this share of their meetings, are one key wherever they meet. */
const FEWEST_RECURRING = 3;
const AGREEING_SHARE = 0.8;

/** Whether finding this value again is more than chance. */
export function isTelling(document: JsonDocument, node: number): boolean {
  if (document.isContainer(node)) return sizeOf(document, node) > 1;
  return document.end[node] - document.start[node] >= (SHORTEST_TELLING[document.kind[node] as Kind] ?? Infinity);
}

/** Returns the removed halves, with those that were faced already. */
export function faceRenamed(comparison: Comparison, facings: Facings, objects: Halves[]): Place[] {
  const { left, right } = comparison;
  const isOpen = (place: Place): boolean => !facings.has(place);
  const face: PairVisitor = (removed, added) => {
    if (isOpen(removed) && isOpen(added)) facings.facePair(removed, added);
  };
  const content = byContent(comparison);
  const faceIfEvident: PairVisitor = (removed, added) => {
    if (isTelling(left, removed.left) || areAkin(left.name(removed.left), right.name(added.right))) {
      face(removed, added);
    }
  };
  // Names that recur go first. With too few objects for that, the pairs need not be kept.
  const equalPairs: [Place, Place][] = [];
  const mayRecur = objects.length >= FEWEST_RECURRING;
  const meet: PairVisitor = (removed, added) => {
    if (!isSame(left, removed.left, right, added.right)) return;
    if (mayRecur) equalPairs.push([removed, added]);
    else faceIfEvident(removed, added);
  };
  for (const halves of objects) visitSolePairs(halves, content, meet);
  for (const pair of recurringPairs(comparison, objects, equalPairs)) face(pair[0], pair[1]);
  for (const pair of equalPairs) faceIfEvident(pair[0], pair[1]);
  return concatenated(objects, ({ removed, added }) => {
    if (!removed.some(isOpen)) return removed;
    alikePairs(comparison, selected(removed, isOpen), selected(added, isOpen)).forEach((pair) => face(...pair));
    return removed.filter((place) => facings.has(place));
  });
}

/** The members with two names that keep the value in object after object, also where they do not. */
function recurringPairs(
  { left, right }: Comparison,
  objects: Halves[],
  equalPairs: [Place, Place][],
): [Place, Place][] {
  const oldName = (pair: [Place, Place]): string => left.name(pair[0].left);
  /** By an old name, the key id of the new one. */
  const newKeys = new Map<string, number>();
  for (const [old, pairs] of groupBy(equalPairs, oldName)) {
    for (const [key, agreeing] of groupBy(pairs, (pair) => right.key[pair[1].right])) {
      if (agreeing.length >= FEWEST_RECURRING && 2 * agreeing.length > pairs.length) newKeys.set(old, key);
    }
  }
  const newKeyOf: KeyOf = (place, side) =>
    side === 'left' ? (newKeys.get(left.name(place.left)) ?? NONE) : right.key[place.right];
  const meetings: [Place, Place][] = [];
  for (const halves of newKeys.size > 0 ? objects : []) {
    visitSolePairs(halves, newKeyOf, (removed, added) => meetings.push([removed, added]));
  }
  return concatenated([...groupBy(meetings, oldName).values()], (pairs) => {
    const agreeing = countOf(pairs, (pair) => left.hash[pair[0].left] === right.hash[pair[1].right]);
    return agreeing >= AGREEING_SHARE * pairs.length ? pairs : [];
  });
}

/** `enable` and `enabled`, `timeout` and `requestTimeout`. */
function areAkin(one: string, other: string): boolean {
  const [short, long] = [one.toLowerCase(), other.toLowerCase()].sort((a, b) => a.length - b.length);
  return short.length >= SHORTEST_SHARED_NAME && long.includes(short);
}
