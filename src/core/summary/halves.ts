// Removals and additions that may be the two halves of one change.

import type { Comparison } from '../compare/comparison';
import type { Place, Side } from '../compare/place';
import { HashChains } from '../compare/search/candidates/hash-chains';
import { NONE } from '../parse/node-table';
import { addTo } from './collections';

export interface Halves {
  removed: Place[];
  added: Place[];
}

/** Up to this many, looking through them is quicker than an index. */
const MOST_SEARCHED = 32;

type IsOpen = (place: Place) => boolean;

/** The containers at or beneath `top` that have both a removal and an addition. */
export function mixedContainers(top: Place, found: Place[] = []): Place[] {
  const { changed } = top;
  if (!changed) return found;
  let removals = 0;
  let additions = 0;
  for (let at = 0; at < changed.length; at++) {
    const { kind } = changed[at];
    if (kind === 'removed') removals++;
    else if (kind === 'added') additions++;
  }
  if (removals > 0 && additions > 0) found.push(top);
  if (removals + additions === changed.length) return found;
  for (let at = 0; at < changed.length; at++) if (changed[at].count > 1) mixedContainers(changed[at], found);
  return found;
}

/** A container's open removals and additions, if it has both. There can be many thousands, so few should be kept. */
export function halvesIn(container: Place, isOpen?: IsOpen): Halves | undefined {
  const changed = container.changed!;
  let removals = 0;
  let additions = 0;
  for (let at = 0; at < changed.length; at++) {
    const place = changed[at];
    if (place.kind === 'removed' && (!isOpen || isOpen(place))) removals++;
    else if (place.kind === 'added' && (!isOpen || isOpen(place))) additions++;
  }
  if (removals === 0 || additions === 0) return undefined;
  // A list that grows takes several times the memory.
  const halves = { removed: new Array<Place>(removals), added: new Array<Place>(additions) };
  fillWithOpen(halves, changed, removals + additions < changed.length ? isOpen : undefined);
  return halves;
}

function fillWithOpen({ removed, added }: Halves, places: Place[], isOpen: IsOpen | undefined): void {
  let removals = 0;
  let additions = 0;
  for (let at = 0; at < places.length; at++) {
    const place = places[at];
    if (place.kind === 'removed' && (!isOpen || isOpen(place))) removed[removals++] = place;
    else if (place.kind === 'added' && (!isOpen || isOpen(place))) added[additions++] = place;
  }
}

/** A whole number of 32 bits. */
export type KeyOf = (place: Place, side: Side) => number;
export type PairVisitor = (removed: Place, added: Place) => void;

export function byContent({ left, right }: Comparison): KeyOf {
  return (place, side) => (side === 'left' ? left.hash[place.left] : right.hash[place.right]);
}

/** Visits the pairs whose key no other removal or addition has. */
export function visitSolePairs(halves: Halves, keyOf: KeyOf, visit: PairVisitor): void {
  const { removed, added } = halves;
  if (removed.length + added.length > MOST_SEARCHED) return visitByIndex(halves, keyOf, visit);
  const keys = new Array<number>(removed.length + added.length);
  for (let at = 0; at < removed.length; at++) keys[at] = keyOf(removed[at], 'left');
  for (let at = 0; at < added.length; at++) keys[removed.length + at] = keyOf(added[at], 'right');
  for (let at = 0; at < removed.length; at++) {
    const next = keys.indexOf(keys[at], at + 1);
    const isSole = next >= removed.length && keys.indexOf(keys[at]) === at && !keys.includes(keys[at], next + 1);
    if (isSole) visit(removed[at], added[next - removed.length]);
  }
}

function visitByIndex({ removed, added }: Halves, keyOf: KeyOf, visit: PairVisitor): void {
  const chains = new HashChains(keysOf(added, 'right', keyOf));
  const partners = keysOf(removed, 'left', keyOf);
  const claims = new Int32Array(added.length);
  for (let at = 0; at < removed.length; at++) {
    const partner = (partners[at] = chains.first(partners[at]));
    if (partner !== NONE && chains.next(partner) === NONE) claims[partner]++;
  }
  for (let at = 0; at < removed.length; at++) {
    if (partners[at] !== NONE && claims[partners[at]] === 1) visit(removed[at], added[partners[at]]);
  }
}

function keysOf(places: Place[], side: Side, keyOf: KeyOf): Int32Array {
  const keys = new Int32Array(places.length);
  for (let at = 0; at < places.length; at++) keys[at] = keyOf(places[at], side);
  return keys;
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
