// Numbers that moved a little: another rounding, another order of summing, another measurement.

import type { Comparison } from '../../compare/comparison';
import { within, withinByDoubles, QUICK_ERROR } from '../../compare/values/tolerance';
import { Kind } from '../../parse/node-table';
import { Movement } from '../amounts/movement';
import { bulkOf, roundUp, spell, type Bulk } from '../amounts/tiers';
import type { Field } from '../fields/field';
import { namesAnId } from '../fields/names';
import type { Survey } from '../fields/survey';
import { isMost, MANY, type Cause, type Noise } from './noise';
import { proposalFor } from './proposals';

/** Shares of a number's size: what doubles lose, what is tiny, what is slight, and the most that drift can be. */
const LAST_DIGITS = 1e-12;
const ROUNDING = 1e-9;
const TINY = 1e-4;
const SLIGHT = 1e-3;
const WIDEST = 0.1;
/** A cent is an edit, whatever the price. */
const LESS_THAN_A_CENT = 0.005;
const FEWEST = 3;
const FEWEST_TINY = 20;
/** Unless it is slight, drift goes both ways. A rise in every price does not. */
const LEAST_SHARE_EACH_WAY = 0.15;
/** Below this share of a number, doubles cannot tell whether a tolerance is met. */
const FINEST = 2 * QUICK_ERROR;

const NUMBERS: [string, string] = ['number', 'numbers'];
const BY_AMOUNT: Cause = { kind: 'drift', nouns: NUMBERS, predicate: (_, amount) => `moved by at most ${amount}` };
const BY_SHARE: Cause = {
  kind: 'drift',
  nouns: NUMBERS,
  predicate: (_, amount) => `moved by at most ${spell(100 * amount)}%`,
};
const SCATTERED: Cause = { ...BY_AMOUNT, isShared: true };

export function findDrift(survey: Survey): Noise[] {
  const movements = new Map<Field, Movement>();
  for (const field of survey.fields) {
    const places = field.numbers.filter(survey.isFree);
    if (places.length > 0) movements.set(field, new Movement(survey.comparison, places));
  }
  const noises: Noise[] = [];
  const search = (known: number): void => {
    for (const [field, movement] of movements) {
      const noise = movement.places.length >= FEWEST && driftIn(survey, field, movement, known);
      if (!noise) continue;
      noises.push(noise);
      movements.delete(field);
    }
  };
  search(0);
  // Numbers around zero have no size to be measured by, but may move just as their neighbours do.
  const known = noises.reduce((most, { cause, amount }) => Math.max(most, cause === BY_AMOUNT ? amount! : 0), 0);
  if (known > 0) search(known);
  const scattered = [...movements].flatMap(([field, movement]) => scatteredIn(survey, field, movement) ?? []);
  const count = scattered.reduce((sum, { members }) => sum + members.length, 0);
  return count >= FEWEST || noises.length > 0 ? [...noises, ...scattered] : noises;
}

function driftIn(survey: Survey, field: Field, movement: Movement, known: number): Noise | undefined {
  const scale = movement.scale();
  const isRelative = scale.isRelative && known === 0;
  const unit = isRelative ? 1 : scale.size;
  const amounts = movement.amounts(isRelative);
  const population = survey.census.count(field, Kind.Number);
  const isDrift = ({ count, bound }: Bulk): boolean => {
    const share = bound / unit;
    const touchesMost = isMost(count, population);
    if (count < FEWEST || share > (touchesMost ? WIDEST : TINY)) {
      if (!touchesMost || count < MANY || bound > Math.max(known, ROUNDING)) return false;
    }
    const { rises, integers, least, most } = tally(movement, amounts, bound);
    if (integers < count) {
      if (share <= ROUNDING || (touchesMost && most <= ROUNDING)) return true;
      if (share <= TINY && most < LESS_THAN_A_CENT && (touchesMost || count >= FEWEST_TINY)) return true;
      if (share <= SLIGHT && touchesMost && count >= MANY && most > 2 * least) return true;
    }
    const goesBothWays = Math.min(rises, count - rises) >= LEAST_SHARE_EACH_WAY * count;
    return touchesMost && count >= MANY && goesBothWays && !namesAnId(field.key);
  };
  const bulk = bulkOf(amounts, isDrift, LAST_DIGITS * unit);
  if (!bulk) return undefined;
  const positions = positionsUpTo(amounts, bulk.bound);
  const noise = tolerated(survey.comparison, field, movement, positions, isRelative);
  return noise && { ...noise, cause: isRelative ? BY_SHARE : BY_AMOUNT, of: population.all };
}

function tally(
  movement: Movement,
  amounts: Float64Array,
  bound: number,
): Record<'rises' | 'integers' | 'least' | 'most', number> {
  const { from, to } = movement;
  const found = { rises: 0, integers: 0, least: Infinity, most: 0 };
  for (let at = 0; at < amounts.length; at++) {
    if (amounts[at] > bound) continue;
    const distance = movement.distance(at);
    if (to[at] > from[at]) found.rises++;
    if (Number.isInteger(from[at]) && Number.isInteger(to[at])) found.integers++;
    if (distance < found.least) found.least = distance;
    if (distance > found.most) found.most = distance;
  }
  return found;
}

/** In a field with a number or two, a tiny move is drift if other fields have the like. */
function scatteredIn(survey: Survey, field: Field, movement: Movement): Noise | undefined {
  if (movement.places.length >= FEWEST) return undefined;
  const positions = [...movement.places.keys()].filter((at) => {
    const share = movement.distance(at) / movement.size(at);
    if (!(share <= TINY) || (Number.isInteger(movement.from[at]) && Number.isInteger(movement.to[at]))) return false;
    if (share <= LAST_DIGITS) return true;
    const isAll = movement.places.length === survey.census.count(field, Kind.Number).compared;
    return isAll && movement.distance(at) < LESS_THAN_A_CENT;
  });
  const noise = positions.length > 0 ? tolerated(survey.comparison, field, movement, positions, false) : undefined;
  return noise && { ...noise, cause: SCATTERED };
}

export function positionsUpTo(amounts: Float64Array, bound: number): number[] {
  const positions: number[] = [];
  for (let at = 0; at < amounts.length; at++) if (amounts[at] <= bound) positions.push(at);
  return positions;
}

/** The least round tolerance that covers some numbers, decided as the rule decides it. */
export function tolerated(
  { left, right }: Comparison,
  field: Field,
  movement: Movement,
  positions: number[],
  isRelative: boolean,
): Omit<Noise, 'cause'> | undefined {
  const { places, from, to } = movement;
  let bound = Number.MIN_VALUE;
  for (const at of positions) {
    const size = movement.size(at);
    bound = Math.max(bound, Math.max(movement.distance(at), FINEST * size) / ((isRelative && size) || 1));
  }
  // The distances are a little off, so 0.00005 may be met though it seems exceeded.
  for (const amount of [roundUp(0.99 * bound), roundUp(1.01 * bound), roundUp(2 * bound)]) {
    const limits = isRelative ? { absolute: 0, relative: amount } : { absolute: amount, relative: 0 };
    const isWithin = (at: number): boolean =>
      withinByDoubles(from[at], to[at], limits, QUICK_ERROR) ??
      within(left.source(places[at].left), right.source(places[at].right), limits);
    if (!Number.isFinite(amount) || !positions.every(isWithin)) continue;
    const members = positions.map((at) => places[at]);
    const tolerance = isRelative ? { relative: amount } : { absolute: amount };
    return { field, members, amount, proposal: proposalFor(field, members[0], { tolerance }) };
  }
  return undefined;
}
