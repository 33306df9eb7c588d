import { displayPath, NONE, SIDES, type Comparison, type Place } from '../../core';
import type { Details } from '../../protocol/rows';
import { excerptStart, marksOf, valueTokens } from './tokens';

const LONGEST_SHOWN = 2000;
const LEAD_IN = 400;

/** Much more of a long value than its row can hold. */
export function detailsOf(comparison: Comparison, place: Place): Details {
  const marks = place.kind === 'changed' ? marksOf(comparison, place) : undefined;
  const start = marks ? excerptStart(marks, LEAD_IN) : 0;
  const details: Details = { path: displayPath(comparison, place), values: {} };
  for (const side of SIDES) {
    if (place[side] !== NONE) {
      details.values[side] = valueTokens(comparison[side], place[side], LONGEST_SHOWN, start, marks?.[side]);
    }
  }
  return details;
}
