// Which differences a Take covers, and the edits for them.

import { differencesToTake, keyOf, takeEdits, type Comparison, type Place } from '../core';
import type { Params, Result } from '../protocol/worker-messages';
import { differenceBehind, type Places } from './places';
import { Filter } from './view/filter';

export function take(places: Places, { ref, target, view, missingMembers }: Params<'take'>): Result<'take'> {
  const { comparison } = places;
  const place = missingMembers ? comparison.root : differenceBehind(comparison, places.resolve(ref));
  const filter = view && new Filter(comparison, view);
  const taken = differencesToTake(comparison, place, target, (each) =>
    missingMembers ? isMissingMember(comparison, each) : !filter || filter.ordinal(each) !== undefined,
  );
  const edits = takeEdits(comparison, place, target, taken);
  return {
    edits: edits.map((edit) => ({ range: places.toRange(target, edit), text: edit.text })),
    taken: taken.size,
    left: missingMembers ? 0 : Math.max(0, place.count - taken.size),
  };
}

/** A member that only the left side has. */
export function isMissingMember(comparison: Comparison, difference: Place): boolean {
  return difference.kind === 'removed' && keyOf(comparison, difference) !== undefined;
}
