// The noise of several fields as one line, where it has one cause and a line for each would bury the rest.

import type { Place } from '../../compare/place';
import type { Rules } from '../../rules/rules';
import { concatenated, distinct, groupBy } from '../collections';
import { describeFields, labelOf, type Field } from '../fields/field';
import { named, say, type Sentence } from '../sentence';
import type { Noise } from './noise';

const MOST_APART = 6;
/** Nobody could keep more, so the rule is then tried on what holds them all. */
const MOST_OVERRIDES = 200;
const MOST_NAMED = 3;

export function pools(noises: Noise[]): Noise[][] {
  return [...groupBy(noises, (noise) => noise.cause).values()].flatMap((alike) =>
    alike[0].cause.isShared || alike.length > MOST_APART ? [alike] : alike.map((noise) => [noise]),
  );
}

export function membersOf(pool: Noise[]): Place[] {
  return concatenated(pool, (noise) => noise.members);
}

export function proposalsOf(pool: Noise[]): Rules[] {
  if (pool.length <= MOST_OVERRIDES) return pool.map((noise) => noise.proposal);
  let above = pool[0].field;
  const isWithin = (field: Field | undefined): boolean =>
    field !== undefined && (field === above || isWithin(field.parent));
  for (const { field } of pool) while (!isWithin(field)) above = above.parent!;
  const path = above.pattern;
  return pool.map(({ proposal }) => ({ overrides: [{ ...proposal.overrides![0], path }] }));
}

/** `orders[*].etag`: 299 of 300 hashes differ */
export function poolSentence(pool: Noise[]): Sentence {
  const [{ cause }] = pool;
  const count = pool.reduce((sum, { members }) => sum + members.length, 0);
  const all = pool.reduce((sum, { of = NaN }) => sum + of, 0);
  const amount = pool.reduce((most, noise) => Math.max(most, noise.amount ?? 0), 0);
  const [one, many] = cause.nouns;
  const counted =
    all === 1 ? say`the ${one}` : all > 1 ? say`${count} of ${all} ${many}` : say`${count} ${count === 1 ? one : many}`;
  const fields = distinct(pool.map(({ field }) => field.owner));
  // Fields that are not noise may have the same key, so a few are spelled out.
  const where = fields.length <= MOST_NAMED ? named(fields.map(labelOf)) : describeFields(fields);
  return say`${where}: ${counted} ${cause.predicate(count === 1, amount)}`;
}
