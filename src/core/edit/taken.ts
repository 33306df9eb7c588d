// Which differences a Take covers.

import type { Comparison } from '../compare/comparison';
import { otherSide, type Place, type Side } from '../compare/place';
import { Kind, NONE } from '../parse/node-table';
import { embeddingOf } from '../report/paths';

/** The differences at and beneath a place that are shown. A single one that was asked for by itself always counts as shown. */
export function differencesToTake(
  comparison: Comparison,
  place: Place,
  target: Side,
  shows: (difference: Place) => boolean,
): Set<Place> {
  const isShown = (difference: Place): boolean => (difference === place && !place.changed) || shows(difference);
  const taken = new Set(comparison.differences.slice(place.first, place.first + place.count).filter(isShown));
  for (const parent of new Set([...taken].map((difference) => difference.parent))) {
    if (!parent || comparison.left.kind[parent.left] !== Kind.Array || parent.scope.arrays !== 'positional') continue;
    const lackedBy = (side: Side): Place[] => parent.changed!.filter((child) => child[side] === NONE);
    closeGaps(lackedBy(target), taken, isShown);
    closeGaps(lackedBy(otherSide(target)).reverse(), taken, isShown);
  }
  for (const string of new Set([...taken].map((difference) => embeddingOf(comparison, difference, target)))) {
    if (!string?.changed) continue;
    // The string is replaced whole: when a place inside it was asked for, or when all that differs in it is shown.
    const inside = comparison.differences.slice(string.first + (string.kind ? 1 : 0), string.first + string.count);
    const isTaken = (string !== place && embeddingOf(comparison, place, target) === string) || inside.every(isShown);
    for (const difference of inside) {
      if (isTaken) taken.add(difference);
      else taken.delete(difference);
    }
  }
  return taken;
}

/** In a positional array each of these needs all before it. They come along if they are shown; otherwise it stays. */
function closeGaps(run: Place[], taken: Set<Place>, isShown: (difference: Place) => boolean): void {
  const firstHidden = run.findIndex((difference) => !isShown(difference));
  const last = run.findLastIndex((difference, at) => (firstHidden < 0 || at < firstHidden) && taken.has(difference));
  run.forEach((difference, at) => (at <= last ? taken.add(difference) : taken.delete(difference)));
}
