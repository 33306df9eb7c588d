// The first differences as one file shows them, for its diagnostics.

import { describeDifference, displayPath, otherSide, type Side } from '../core';
import { MOST_MARKERS, type Marker, type Markers } from '../protocol/results';
import type { Places } from './places';

const WHOLE_FILE: Record<Side, string> = {
  left: 'This file is gone: the other side does not exist.',
  right: 'This file is new: the other side does not exist.',
};

/** The right file has all the differences, and the left the removals. */
export function markersOf(places: Places, side: Side): Markers {
  const { comparison } = places;
  const differences = comparison.differences.filter((place) => side === 'right' || place.kind === 'removed');
  const first = differences.slice(0, MOST_MARKERS).map((place): Marker => {
    const marker = {
      ref: places.refOf(place),
      kind: place.kind!,
      path: displayPath(comparison, place),
      message: describeDifference(comparison, place),
      range: places.rangeOf(place, side),
      otherRange: places.rangeOf(place, otherSide(side)),
      actions: places.quickActionsAt(place),
    };
    if (!comparison[otherSide(side)].isAbsent) return marker;
    // A line under every character would make the file hard to read.
    const { start } = marker.range;
    return { ...marker, message: WHOLE_FILE[side], range: { start, end: { ...start, column: start.column + 1 } } };
  });
  return { first, total: differences.length };
}
