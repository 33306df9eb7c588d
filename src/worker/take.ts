// Which differences a Take covers, and the edits for them.

import { differencesToTake, embeddingOf, keyOf, takeEdits, type Comparison, type Place } from '../core';
import type { Params, Result } from '../protocol/worker-messages';
import { differenceBehind, type Places } from './places';
import { Filter } from './view/filter';

const UNFILTERED = { hiddenKinds: [], query: '', showHidden: false };

interface Choice {
  place: Place;
  /** Undefined for all at and beneath the place. */
  taken: Set<Place> | undefined;
  /** How many the person pointed at. */
  meant: number;
}

export function take(places: Places, params: Params<'take'>): Result<'take'> {
  const { target } = params;
  const { place, taken, meant } = choose(places, params);
  const edits = takeEdits(places.comparison, place, target, taken);
  return {
    edits: edits.map((edit) => ({ range: places.toRange(target, edit), text: edit.text })),
    taken: taken?.size ?? meant,
    left: Math.max(0, meant - (taken?.size ?? meant)),
  };
}

function choose(places: Places, { ref, target, view, cause, missingMembers }: Params<'take'>): Choice {
  const { comparison, explanation } = places;
  const within = (place: Place, shows: (difference: Place) => boolean): Set<Place> =>
    differencesToTake(comparison, place, target, shows);
  const pointedAt = differenceBehind(comparison, places.resolve(ref));
  const rename = explanation.renameAround(pointedAt);
  if (missingMembers) {
    const taken = within(comparison.root, (difference) => isMissingMember(comparison, difference));
    return { place: comparison.root, taken, meant: taken.size };
  }
  // A string of embedded JSON is replaced whole, whatever was renamed in it.
  if (rename && embeddingOf(comparison, rename.place.parent!, target)) {
    const taken = within(rename.removed, () => true);
    return { place: rename.removed, taken, meant: taken.size };
  }
  if (rename?.place === pointedAt) {
    return { place: pointedAt.parent!, taken: new Set([rename.removed, rename.added]), meant: 2 };
  }
  // An edit inside a renamed member is taken under the name that the member has there.
  if (rename) return { place: pointedAt, taken: undefined, meant: pointedAt.count };
  const filter = new Filter(places, { ...UNFILTERED, ...view, ...(cause !== undefined && { cause }) });
  const taken = within(pointedAt, (difference) => filter.ordinal(difference) !== undefined);
  return {
    place: pointedAt,
    taken,
    meant: cause === undefined ? pointedAt.count : explanation.membersOf(cause).length,
  };
}

/** A member that only the left side has. */
export function isMissingMember(comparison: Comparison, difference: Place): boolean {
  return difference.kind === 'removed' && keyOf(comparison, difference) !== undefined;
}
