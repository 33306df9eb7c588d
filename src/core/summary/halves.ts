// Removals and additions that may be the two halves of one change.

import type { Place, Side } from '../compare/place';
import { HashChains } from '../compare/search/candidates/hash-chains';
import { NONE } from '../parse/node-table';

export interface Halves {
  removed: Place[];
  added: Place[];
}

/** Up to this many on a side, looking through them is quicker than an index. */
const MOST_SEARCHED = 16;

/** Visits the open removals and additions of each container at or beneath `top` that has both. */
export function visitHalves(top: Place, isOpen: (place: Place) => boolean, visit: (halves: Halves) => void): void {
  const { changed } = top;
  if (!changed) return;
  let removed: Place[] | undefined;
  let added: Place[] | undefined;
  let isDeeper = false;
  for (let at = 0; at < changed.length; at++) {
    const place = changed[at];
    if (place.changed) isDeeper = true;
    else if (place.kind === 'removed' && isOpen(place)) (removed ??= []).push(place);
    else if (place.kind === 'added' && isOpen(place)) (added ??= []).push(place);
  }
  if (removed && added) visit({ removed, added });
  for (let at = 0; isDeeper && at < changed.length; at++) visitHalves(changed[at], isOpen, visit);
}

export type KeyOf = (place: Place, side: Side) => unknown;
export type PairVisitor = (removed: Place, added: Place) => void;

/** Visits the pairs whose key no other removal or addition has. A key that is a number must fit in 32 bits. */
export function visitSolePairs({ removed, added }: Halves, keyOf: KeyOf, visit: PairVisitor): void {
  const lefts = keysOf(removed, 'left', keyOf);
  if (lefts.every((key) => key === undefined)) return;
  const soleRight = soleFinder(keysOf(added, 'right', keyOf));
  let soleLeft: typeof soleRight | undefined;
  for (let at = 0; at < lefts.length; at++) {
    const partner = lefts[at] === undefined ? NONE : soleRight(lefts[at]);
    if (partner !== NONE && (soleLeft ??= soleFinder(lefts))(lefts[at]) === at) visit(removed[at], added[partner]);
  }
}

function keysOf(places: Place[], side: Side, keyOf: KeyOf): unknown[] {
  const keys = new Array<unknown>(places.length);
  for (let at = 0; at < places.length; at++) keys[at] = keyOf(places[at], side);
  return keys;
}

/** Gives the position of a key that occurs exactly once, and NONE for any other. */
function soleFinder(keys: unknown[]): (key: unknown) => number {
  if (keys.length <= MOST_SEARCHED) {
    return (key) => {
      const at = keys.indexOf(key);
      return keys.indexOf(key, at + 1) === NONE ? at : NONE;
    };
  }
  if (keys.every((key) => typeof key === 'number')) {
    const chains = new HashChains(new Int32Array(keys));
    return (key) => {
      const at = typeof key === 'number' ? chains.first(key) : NONE;
      return at !== NONE && chains.next(at) === NONE ? at : NONE;
    };
  }
  const positions = new Map<unknown, number>();
  keys.forEach((key, at) => positions.set(key, positions.has(key) ? NONE : at));
  return (key) => positions.get(key) ?? NONE;
}

/** As many pairs with equal keys as there are, first with first. */
export function pairsInTurn({ removed, added }: Halves, keyOf: KeyOf): [Place, Place][] {
  const waiting = new Map<unknown, Place[]>();
  for (const place of added.toReversed()) {
    const key = keyOf(place, 'right');
    if (key !== undefined) (waiting.get(key) ?? waiting.set(key, []).get(key)!).push(place);
  }
  const pairs: [Place, Place][] = [];
  for (const place of waiting.size > 0 ? removed : []) {
    const partner = waiting.get(keyOf(place, 'left'))?.pop();
    if (partner) pairs.push([place, partner]);
  }
  return pairs;
}
