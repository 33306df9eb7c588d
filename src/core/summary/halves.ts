// Removals and additions that may be the two halves of one change.

import type { Place, Side } from '../compare/place';

export interface Halves {
  removed: Place[];
  added: Place[];
}

/** The removals and additions by their container, for the containers that have both. */
export function halvesByParent(places: Iterable<Place>): Halves[] {
  const byParent = new Map<Place, Halves>();
  for (const place of places) {
    const { kind, parent } = place;
    if (!parent || (kind !== 'removed' && kind !== 'added')) continue;
    let halves = byParent.get(parent);
    if (!halves) byParent.set(parent, (halves = { removed: [], added: [] }));
    halves[kind].push(place);
  }
  return [...byParent.values()].filter(({ removed, added }) => removed.length > 0 && added.length > 0);
}

export type KeyOf = (place: Place, side: Side) => unknown;

/** The pairs whose key no other removal or addition has. */
export function onlyPairs({ removed, added }: Halves, keyOf: KeyOf): [Place, Place][] {
  const index = (places: Place[], side: Side): Map<unknown, Place | undefined> => {
    const byKey = new Map<unknown, Place | undefined>();
    for (const place of places) {
      const key = keyOf(place, side);
      if (key !== undefined) byKey.set(key, byKey.has(key) ? undefined : place);
    }
    return byKey;
  };
  const lefts = index(removed, 'left');
  if (lefts.size === 0) return [];
  const rights = index(added, 'right');
  const pairs: [Place, Place][] = [];
  for (const [key, place] of lefts) {
    const partner = rights.get(key);
    if (place && partner) pairs.push([place, partner]);
  }
  return pairs;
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
