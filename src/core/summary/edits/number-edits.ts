// What can be said of a field's changed numbers: all but the odd ones rose by 7, or by about 2%.

import type { Place } from '../../compare/place';
import { sample } from '../collections';
import type { Movement } from '../amounts/movement';
import { bulkOf, roundUp, spell } from '../amounts/tiers';

/** What fewer than the rest of this share of a field do is odd. */
export const NEARLY_ALL = 0.9;
/** Moves that differ by a smaller share of the numbers' size are the same. */
const LAST_DIGITS = 1e-14;
const SAMPLED = 99;
const ABOUT = 0.02;
const WIDEST_RANGE = 3;

interface Described {
  members: Place[];
  predicate: string;
}

export function describeNumbers(places: Place[], movement: Movement): Described {
  const { from, to } = movement;
  const isNearlyAll = (count: number): boolean => count >= NEARLY_ALL * places.length;
  const found = (positions: Int32Array, predicate: string): Described => ({
    members: movement.placesAt(positions),
    predicate,
  });
  let positions = kept(
    everyPosition(from.length),
    (at) => movement.distance(at) > 1e3 * LAST_DIGITS * movement.size(at),
  );
  if (!isNearlyAll(positions.length)) return { members: places, predicate: 'changed' };

  const usual = Number(median(sample(positions, SAMPLED).map((at) => to[at] - from[at])).toPrecision(9));
  const alike = kept(positions, (at) => Math.abs(to[at] - from[at] - usual) <= LAST_DIGITS * movement.size(at));
  const verb = usual > 0 ? 'rose' : 'fell';
  if (isNearlyAll(alike.length)) return found(alike, `${verb} by ${Math.abs(usual)}`);

  const amounts = movement.amounts(movement.scale().isRelative);
  const { bound } = bulkOf(amounts, ({ count }) => isNearlyAll(count))!;
  positions = kept(positions, (at) => amounts[at] <= bound);
  const oneWay = kept(positions, (at) => to[at] > from[at] === usual > 0);
  if (isNearlyAll(oneWay.length)) {
    const byShare = rangeOf(oneWay, (at) => (100 * movement.distance(at)) / Math.abs(from[at]));
    const byAmount = rangeOf(oneWay, (at) => movement.distance(at));
    const unit = byShare[1] / byShare[0] < byAmount[1] / byAmount[0] ? '%' : '';
    const [least, most] = unit ? byShare : byAmount;
    const about = Number(((least + most) / 2).toPrecision(2));
    const [isNear, isExact] = [ABOUT, 1e-9].map((share) => least >= (1 - share) * about && most <= (1 + share) * about);
    if (isNear) return found(oneWay, `${verb} by ${isExact ? '' : 'about '}${about}${unit}`);
    if (most <= WIDEST_RANGE * least) {
      const [low, high] = [twoDigits(least, Math.floor) + unit, twoDigits(most, Math.ceil) + unit];
      return found(oneWay, `${verb} by between ${low} and ${high}`);
    }
    positions = oneWay;
  }
  const [, furthest] = rangeOf(positions, (at) => movement.distance(at));
  return found(positions, `${positions === oneWay ? verb : 'changed'} by at most ${roundUp(furthest * (1 + 1e-3))}`);
}

function everyPosition(count: number): Int32Array {
  const positions = new Int32Array(count);
  for (let at = 0; at < count; at++) positions[at] = at;
  return positions;
}

/** As `filter`, which collects a typed array's items in a growing list first. */
function kept(positions: Int32Array, test: (at: number) => boolean): Int32Array {
  const passing = new Int32Array(positions.length);
  let count = 0;
  for (let n = 0; n < positions.length; n++) if (test(positions[n])) passing[count++] = positions[n];
  return passing.subarray(0, count);
}

function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

function rangeOf(positions: Int32Array, valueAt: (at: number) => number): [number, number] {
  let least = Infinity;
  let most = -Infinity;
  for (let n = 0; n < positions.length; n++) {
    const value = valueAt(positions[n]);
    least = Math.min(least, value);
    most = Math.max(most, value);
  }
  return [least, most];
}

function twoDigits(value: number, round: (value: number) => number): string {
  const unit = 10 ** (Math.floor(Math.log10(value)) - 1);
  return spell(round(Number(spell(value / unit))) * unit);
}
