// Numbers that each run measures or draws anew, such as a latency. No tolerance fits them, so only their type is kept.

import { Kind } from '../../parse/node-table';
import type { Field } from '../fields/field';
import { namesAReading } from '../fields/names';
import type { Survey } from '../fields/survey';
import { isMost, MANY, type Cause, type Noise } from './noise';
import { proposalFor } from './proposals';

const NEW_EACH_TIME: Cause = {
  kind: 'generated',
  nouns: ['number', 'numbers'],
  predicate: (isOne) => (isOne ? 'differs' : 'differ'),
};

/** The values alone cannot tell these from edits, so the name must. */
export function findReadings(survey: Survey, field: Field): Noise | undefined {
  const members = field.numbers;
  if (!namesAReading(field.key, members.length >= MANY) || !members.every(survey.isFree)) return undefined;
  const population = survey.census.count(field, Kind.Number);
  if (!isMost(members.length, population)) return undefined;
  const proposal = proposalFor(field, members[0], { ignoreValues: true });
  return { cause: NEW_EACH_TIME, field, members, of: population.all, proposal, isDoubtful: members.length < MANY };
}
