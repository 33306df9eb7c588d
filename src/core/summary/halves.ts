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

/** The removals and additions by their container, for the containers that have both. */
export function halvesByParent(places: Place[]): Halves[] {
  const byParent = new Map<Place, Halves>();
  let last: Place | undefined;
  let halves: Halves | undefined;
  for (let at = 0; at < places.length; at++) {
    const { kind, parent } = places[at];
    if (!parent || (kind !== 'removed' && kind !== 'added')) continue;
    if (parent !== last) halves = byParent.get((last = parent));
    if (!halves) byParent.set(parent, (halves = { removed: [], added: [] }));
    (kind === 'removed' ? halves.removed : halves.added).push(places[at]);
  }
  return [...byParent.values()].filter(({ removed, added }) => removed.length > 0 && added.length > 0);
}

export type KeyOf = (place: Place, side: Side) => unknown;

/** The pairs whose key no other removal or addition has. A key that is a number must fit in 32 bits. */
export function onlyPairs({ removed, added }: Halves, keyOf: KeyOf): [Place, Place][] {
  const lefts = removed.map((place) => keyOf(place, 'left'));
  if (lefts.every((key) => key === undefined)) return [];
  const rights = added.map((place) => keyOf(place, 'right'));
  const [soleLeft, soleRight] = [soleFinder(lefts), soleFinder(rights)];
  const pairs: [Place, Place][] = [];
  for (let at = 0; at < lefts.length; at++) {
    const partner = lefts[at] === undefined ? NONE : soleRight(lefts[at]);
    if (partner !== NONE && soleLeft(lefts[at]) === at) pairs.push([removed[at], added[partner]]);
  }
  return pairs;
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
