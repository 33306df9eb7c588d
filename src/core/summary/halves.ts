// Removals and additions that may be the two halves of one change.

import type { Comparison } from '../compare/comparison';
import type { DifferenceKind, Place, Side } from '../compare/place';
import { HashChains } from '../compare/search/candidates/hash-chains';
import { NONE } from '../parse/node-table';
import { addTo } from './collections';

export interface Halves {
  removed: Place[];
  added: Place[];
}

/** Up to this many on a side, looking through them is quicker than an index. */
const MOST_SEARCHED = 16;

/** Visits the open removals and additions of each container at or beneath `top` that has both. */
export function visitHalves(top: Place, isOpen: (place: Place) => boolean, visit: (halves: Halves) => void): void {
  const changed = top.changed ?? [];
  let removals = 0;
  let additions = 0;
  for (let at = 0; at < changed.length; at++) {
    const { kind } = changed[at];
    if (kind === 'removed') removals++;
    else if (kind === 'added') additions++;
  }
  if (removals > 0 && additions > 0) {
    const removed = openAmong(changed, 'removed', removals, isOpen);
    const added = openAmong(changed, 'added', additions, isOpen);
    if (removed.length > 0 && added.length > 0) visit({ removed, added });
  }
  if (removals + additions === changed.length) return;
  for (let at = 0; at < changed.length; at++) if (changed[at].changed) visitHalves(changed[at], isOpen, visit);
}

/** A list that grows takes several times the memory. */
function openAmong(places: Place[], kind: DifferenceKind, most: number, isOpen: (place: Place) => boolean): Place[] {
  const open = new Array<Place>(most);
  let count = 0;
  for (let at = 0; at < places.length; at++) {
    if (places[at].kind === kind && isOpen(places[at])) open[count++] = places[at];
  }
  if (count < most) open.length = count;
  return open;
}

/** A whole number of 32 bits. */
export type KeyOf = (place: Place, side: Side) => number;
export type PairVisitor = (removed: Place, added: Place) => void;

export function byContent({ left, right }: Comparison): KeyOf {
  return (place, side) => (side === 'left' ? left.hash[place.left] : right.hash[place.right]);
}

/** Visits the pairs whose key no other removal or addition has. */
export function visitSolePairs({ removed, added }: Halves, keyOf: KeyOf, visit: PairVisitor): void {
  const lefts = new SoleKeys(removed, 'left', keyOf);
  const rights = new SoleKeys(added, 'right', keyOf);
  for (let at = 0; at < removed.length; at++) {
    const partner = rights.find(lefts.keys[at]);
    if (partner !== NONE && lefts.find(lefts.keys[at]) === at) visit(removed[at], added[partner]);
  }
}

class SoleKeys {
  /** A short list is quicker to make than a typed array. */
  readonly keys: number[] | Int32Array;
  private chains: HashChains | undefined = undefined;

  constructor(places: Place[], side: Side, keyOf: KeyOf) {
    const { length } = places;
    const keys = (this.keys = length <= MOST_SEARCHED ? new Array<number>(length) : new Int32Array(length));
    for (let at = 0; at < length; at++) keys[at] = keyOf(places[at], side);
  }

  /** The position of a key that occurs exactly once, and NONE for any other. */
  find(key: number): number {
    const { keys } = this;
    if (Array.isArray(keys)) {
      const at = keys.indexOf(key);
      return keys.indexOf(key, at + 1) === NONE ? at : NONE;
    }
    const chains = (this.chains ??= new HashChains(keys));
    const at = chains.first(key);
    return at !== NONE && chains.next(at) === NONE ? at : NONE;
  }
}

/** As many pairs with equal keys as there are, first with first. */
export function pairsInTurn(
  { removed, added }: Halves,
  keyOf: (place: Place, side: Side) => unknown,
): [Place, Place][] {
  const waiting = new Map<unknown, Place[]>();
  for (const place of added.toReversed()) {
    addTo(waiting, keyOf(place, 'right'), place);
  }
  const pairs: [Place, Place][] = [];
  for (const place of removed) {
    const partner = waiting.get(keyOf(place, 'left'))?.pop();
    if (partner) pairs.push([place, partner]);
  }
  return pairs;
}
