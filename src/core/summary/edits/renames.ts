// Keys that got another name: a removed and an added member of one object that hold the same, or nearly.

import type { Comparison } from '../../compare/comparison';
import type { Place } from '../../compare/place';
import type { JsonDocument } from '../../parse/document';
import { Kind, NONE } from '../../parse/node-table';
import { addTo, countOf, groupBy } from '../collections';
import type { Survey } from '../fields/survey';
import { byContent, visitSolePairs, type Halves, type KeyOf, type PairVisitor } from '../halves';
import { isSame, sizeOf } from '../values';
import { alikePairs } from './likeness';

/** As written, with a string's quotes. Shorter values are often equal by chance. */
const SHORTEST_TELLING = { [Kind.Number]: 4, [Kind.String]: 7 } as Partial<Record<Kind, number>>;
const SHORTEST_SHARED_NAME = 4;
/** Two names that keep the value this often, and in this share of their meetings, are one key wherever they meet. */
const FEWEST_RECURRING = 3;
const AGREEING_SHARE = 0.8;

/** By the id of an old key, that of the new one. */
type NewKeys = Map<number, number>;
type Pair = [removed: Place, added: Place];

/** Whether finding this value again is more than chance. */
export function isTelling(document: JsonDocument, node: number): boolean {
  if (document.isContainer(node)) return sizeOf(document, node) > 1;
  return document.end[node] - document.start[node] >= (SHORTEST_TELLING[document.kind[node] as Kind] ?? Infinity);
}

/** `take` must take each pair. Returns the halves that no equal value was found for. */
export function findRenames({ comparison, isFree }: Survey, objects: Halves[], take: PairVisitor): Halves[] {
  const { left, right } = comparison;
  const takeIfEvident: PairVisitor = (removed, added) => {
    if (!isFree(removed) || !isFree(added) || !isSame(left, removed.left, right, added.right)) return;
    if (isTelling(left, removed.left) || areAkin(left.name(removed.left), right.name(added.right))) {
      take(removed, added);
    }
  };
  const newKeys = recurringKeys(comparison, objects);
  const [byNewKey, content] = [byNewKeys(comparison, newKeys), byContent(comparison)];
  return objects.flatMap((halves) => {
    if (newKeys.size > 0) visitSolePairs(halves, byNewKey, take);
    visitSolePairs(halves, content, takeIfEvident);
    const removed = halves.removed.filter(isFree);
    if (removed.length === 0) return [];
    const added = halves.added.filter(isFree);
    for (const pair of alikePairs(comparison, removed, added)) take(...pair);
    return { removed, added };
  });
}

/** Two keys that keep the value in object after object are one, also where they do not keep it. */
export function recurringKeys(comparison: Comparison, objects: Halves[]): NewKeys {
  const { left, right } = comparison;
  const newKeys: NewKeys = new Map();
  if (objects.length < FEWEST_RECURRING) return newKeys;
  const isEqual = ([removed, added]: Pair): boolean => isSame(left, removed.left, right, added.right);
  for (const [old, all] of pairsByOldKey(comparison, objects, byContent(comparison))) {
    if (all.length < FEWEST_RECURRING) continue;
    const pairs = all.filter(isEqual);
    for (const [key, agreeing] of groupBy(pairs, ([, added]) => right.key[added.right])) {
      if (agreeing.length >= FEWEST_RECURRING && 2 * agreeing.length > pairs.length) newKeys.set(old, key);
    }
  }
  if (newKeys.size === 0) return newKeys;
  for (const [old, pairs] of pairsByOldKey(comparison, objects, byNewKeys(comparison, newKeys))) {
    const agreeing = countOf(pairs, ([removed, added]) => left.hash[removed.left] === right.hash[added.right]);
    if (agreeing < AGREEING_SHARE * pairs.length) newKeys.delete(old);
  }
  return newKeys;
}

export function byNewKeys({ left, right }: Comparison, newKeys: NewKeys): KeyOf {
  return (place, side) => (side === 'left' ? (newKeys.get(left.key[place.left]) ?? NONE) : right.key[place.right]);
}

function pairsByOldKey({ left }: Comparison, objects: Halves[], keyOf: KeyOf): Map<number, Pair[]> {
  const pairs = new Map<number, Pair[]>();
  const add: PairVisitor = (removed, added) => addTo(pairs, left.key[removed.left], [removed, added]);
  for (const halves of objects) visitSolePairs(halves, keyOf, add);
  return pairs;
}

/** `enable` and `enabled`, `timeout` and `requestTimeout`. */
function areAkin(one: string, other: string): boolean {
  const [short, long] = [one.toLowerCase(), other.toLowerCase()].sort((a, b) => a.length - b.length);
  return short.length >= SHORTEST_SHARED_NAME && long.includes(short);
}
