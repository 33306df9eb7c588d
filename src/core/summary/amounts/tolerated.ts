// The least round tolerance that covers some numbers, decided as the rule itself decides it.

import type { Comparison } from '../../compare/comparison';
import type { Place } from '../../compare/place';
import { QUICK_ERROR, within } from '../../compare/values/tolerance';
import type { Tolerance } from '../../rules/rules';
import type { Movement } from './movement';
import { roundUp } from './tiers';

/** Below this share of a number, doubles cannot tell whether a tolerance is met. */
const FINEST = 2 * QUICK_ERROR;

/** The numbers whose `amounts` are at most `bound`. */
export interface Selection {
  movement: Movement;
  amounts: Float64Array;
  bound: number;
  isRelative: boolean;
}

export interface Tolerated {
  members: Place[];
  amount: number;
  tolerance: Tolerance;
}

export function tolerated({ left, right }: Comparison, selection: Selection): Tolerated | undefined {
  const { movement, amounts, bound, isRelative } = selection;
  const { members, largest } = selected(selection);
  const error = FINEST * (isRelative ? 1 : largest);
  // Doubles are a little off, so 0.00005 may be met though it seems exceeded.
  for (const needed of [Math.max(bound - error, error), bound + 2 * error]) {
    const amount = needed < Number.MAX_VALUE / 2 ? roundUp(needed || Number.MIN_VALUE) : undefined;
    if (amount === undefined) return undefined;
    const tolerance = isRelative ? { relative: amount } : { absolute: amount };
    const limits = { absolute: 0, relative: 0, ...tolerance };
    const isMet = (place: Place, at: number): boolean =>
      amounts[at] > bound ||
      amounts[at] + error <= amount ||
      within(left.source(place.left), right.source(place.right), limits);
    if (bound + error <= amount || movement.places.every(isMet)) return { members, amount, tolerance };
  }
  return undefined;
}

function selected({ movement, amounts, bound }: Selection): { members: Place[]; largest: number } {
  const { places, from } = movement;
  let [count, largest] = [0, 0];
  for (let at = 0; at < amounts.length; at++) {
    if (amounts[at] > bound) continue;
    count++;
    if (Math.abs(from[at]) > largest) largest = Math.abs(from[at]);
  }
  const members = count === places.length ? places : places.filter((_, at) => amounts[at] <= bound);
  return { members, largest: largest + bound };
}
