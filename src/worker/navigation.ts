// From a position in a file to a difference.

import { keyOf, keySpan, NONE, type Place, type Side } from '../core';
import type { Places } from './places';

/** The innermost difference whose text, key included, holds the offset. */
export function differenceAt({ comparison }: Places, side: Side, offset: number): Place | undefined {
  const document = comparison[side];
  let found: Place | undefined;
  for (let place: Place | undefined = comparison.root; place;) {
    if (place.kind) found = place;
    let nearest: Place | undefined;
    for (const child of place.changed ?? []) {
      if (
        child[side] !== NONE &&
        document.writtenOffset(document.end[child[side]]) >= offset &&
        (!nearest || child[side] < nearest[side])
      ) {
        nearest = child;
      }
    }
    const start =
      nearest &&
      (keyOf(comparison, nearest) === undefined
        ? document.start[nearest[side]]
        : keySpan(document, nearest[side]).start);
    place = start !== undefined && document.writtenOffset(start) <= offset ? nearest : undefined;
  }
  return found;
}

/** The next or previous difference in one file's own order, wrapping round. */
export function neighbour(places: Places, side: Side, offset: number, direction: 1 | -1): Place | undefined {
  const lap = places.comparison[side].text.length + 1;
  let nearest: Place | undefined;
  let shortest = Infinity;
  for (const place of places.comparison.differences) {
    const ahead = (places.comparison[side].writtenOffset(places.spanOf(place, side).start) - offset) * direction;
    const distance = ahead > 0 ? ahead : ahead + lap;
    if (distance < shortest) [nearest, shortest] = [place, distance];
  }
  return nearest;
}
