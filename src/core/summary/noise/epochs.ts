// Times written as numbers: seconds, milliseconds and so on since 1970. No mask reaches a number, so they get a tolerance.

import { Kind } from '../../parse/node-table';
import { numberAt } from '../amounts/movement';
import { bulkOf } from '../amounts/tiers';
import { countOf, sample } from '../collections';
import type { Field } from '../fields/field';
import { isChosen, isVolatile, namesATime } from '../fields/names';
import type { Survey } from '../fields/survey';
import { toleranceNoise } from './drift';
import { isMost, judge, MANY, type Cause, type Noise } from './noise';

/** In seconds, the years 2001 to 2096. */
const EARLIEST = 1e9;
const LATEST = 4e9;
const UNITS = [
  { name: 's', perSecond: 1 },
  { name: 'ms', perSecond: 1e3 },
  { name: 'µs', perSecond: 1e6 },
  { name: 'ns', perSecond: 1e9 },
].map(({ name, perSecond }) => {
  const cause: Cause = {
    kind: 'time',
    nouns: ['epoch time', 'epoch times'],
    predicate: (_, amount) => `moved by at most ${amount} ${name}`,
  };
  return { cause, holds: (value: number): boolean => value >= EARLIEST * perSecond && value < LATEST * perSecond };
});
/** Without a name to go by, times are told from other large numbers by lying within a few years of each other. */
const WIDEST_SHARE = 0.05;
const SAMPLED = 16;

export function isEpoch(value: number): boolean {
  return UNITS.some((unit) => unit.holds(value));
}

export function findEpochs(survey: Survey, field: Field): Noise | undefined {
  const { comparison } = survey;
  const values = sample(field.numbers, SAMPLED).map((place) => numberAt(comparison.left, place.left));
  const unit = UNITS.find(({ holds }) => 2 * countOf(values, holds) > values.length);
  if (!unit) return undefined;
  const times = values.filter(unit.holds);
  const isClustered = times.length >= MANY && Math.min(...times) > (1 - WIDEST_SHARE) * Math.max(...times);
  if (!isClustered && !namesATime(field.key) && !isVolatile(field.key)) return undefined;
  const places = survey.free(field.numbers);
  const movement = survey.movementOf(places);
  const amounts = movement
    .amounts(false)
    .map((amount, at) => (unit.holds(movement.from[at]) && unit.holds(movement.to[at]) ? amount : Infinity));
  const population = survey.census.count(field, Kind.Number, (node) => unit.holds(numberAt(comparison.left, node)));
  const bulk = bulkOf(amounts, ({ count, bound }) => bound < Infinity && isMost(count, population));
  if (!bulk) return undefined;
  const { bound } = bulk;
  const verdict = judge(field, bulk.count, population);
  const isPutOff = isChosen(field.key) && amounts.every((amount) => amount >= bound);
  if (!verdict || isPutOff) return undefined;
  const noise = toleranceNoise(
    survey,
    field,
    unit.cause,
    { movement, amounts, bound, isRelative: false },
    population.all,
  );
  return noise && { ...noise, isDoubtful: verdict === 'doubtful' };
}
