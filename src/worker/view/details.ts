import { namedPath, type Comparison, type Place } from '../../core';
import type { Details } from '../../protocol/rows';
import { valuesAt } from './tokens';

const LONGEST_SHOWN = 2000;

/** Much more of a long value than its row can hold. */
export function detailsOf(comparison: Comparison, place: Place): Details {
  const { tokens, rest } = valuesAt(comparison, place, LONGEST_SHOWN);
  return { path: namedPath(comparison, place) + (rest && ` (${rest})`), values: tokens };
}
