// Numbers that moved a little: another rounding, another order of summing, another measurement.

import { Kind } from '../../parse/node-table';
import type { Movement } from '../amounts/movement';
import { spell } from '../amounts/tiers';
import { tolerated, type Selection } from '../amounts/tolerated';
import type { Field } from '../fields/field';
import { namesAnId } from '../fields/names';
import type { Survey } from '../fields/survey';
import { driftAmong, FEWEST, LAST_DIGITS, LESS_THAN_A_CENT, TINY } from './drift-bounds';
import { MANY, type Cause, type Noise } from './noise';
import { proposalFor } from './proposals';

/** The most that a lone number may move, as a share of its size, and still be like the drift beside it. */
const SMALL = 1e-2;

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
    const places = survey.free(field.numbers);
    if (places.length > 0) movements.set(field, survey.movementOf(places));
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
  const scattered = [...movements].flatMap(([field, movement]) => scatteredIn(survey, field, movement, known) ?? []);
  const count = scattered.reduce((sum, { members }) => sum + members.length, 0);
  return count >= FEWEST || noises.length > 0 ? [...noises, ...scattered] : noises;
}

function driftIn(survey: Survey, field: Field, movement: Movement, known: number): Noise | undefined {
  const population = survey.census.count(field, Kind.Number);
  const selection = driftAmong(movement, { population, known, areIds: namesAnId(field.key) });
  return (
    selection && toleranceNoise(survey, field, selection.isRelative ? BY_SHARE : BY_AMOUNT, selection, population.all)
  );
}

/** In a field with few numbers, a tiny move is drift if other fields have the like. `known` is how far those moved. */
function scatteredIn(survey: Survey, field: Field, movement: Movement, known: number): Noise | undefined {
  const { places, from, to } = movement;
  if (places.length >= MANY) return undefined;
  const isAll = (): boolean => places.length === survey.census.count(field, Kind.Number).compared;
  const isTiny = (at: number): boolean => {
    const distance = movement.distance(at);
    const share = distance / movement.size(at);
    if (Number.isInteger(from[at]) && Number.isInteger(to[at])) return false;
    if (share <= LAST_DIGITS) return true;
    return (share <= TINY && distance < LESS_THAN_A_CENT) || (share <= SMALL && distance < known) ? isAll() : false;
  };
  const amounts = movement.amounts(false).map((amount, at) => (isTiny(at) ? amount : Infinity));
  const bound = Math.max(...amounts.filter(Number.isFinite));
  return bound >= 0
    ? toleranceNoise(survey, field, SCATTERED, { movement, amounts, bound, isRelative: false })
    : undefined;
}

export function toleranceNoise(
  { comparison }: Survey,
  field: Field,
  cause: Cause,
  selection: Selection,
  of?: number,
): Noise | undefined {
  const found = tolerated(comparison, selection);
  if (!found) return undefined;
  const { members, amount, tolerance } = found;
  return { cause, field, members, of, amount, proposal: proposalFor(field, members[0], { tolerance }) };
}
