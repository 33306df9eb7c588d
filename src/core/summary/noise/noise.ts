// Noise is what differs without anyone having edited it. It touches most values of a field, or many by a tiny amount.

import type { Place } from '../../compare/place';
import type { Rules } from '../../rules/rules';
import type { Population } from '../fields/census';
import type { Field } from '../fields/field';
import { isChosen, isVolatile } from '../fields/names';
import type { GroupKind } from '../group';

export interface Cause {
  kind: GroupKind;
  /** What is counted, in the singular and the plural. */
  nouns: [string, string];
  /** What is said of them. For several fields, `amount` is the largest. */
  predicate(isOne: boolean, amount: number): string;
  /** Whether it is one line for all its fields, however few they are. */
  isShared?: boolean;
}

/** The noise in one field. */
export interface Noise {
  cause: Cause;
  field: Field;
  members: Place[];
  /** How many such values the field has, where the sentence tells. */
  of?: number;
  amount?: number;
  proposal: Rules;
  /** Too few values to tell: it counts only beside other noise. */
  isDoubtful?: boolean;
}

/** This many values are evidence by themselves. */
export const MANY = 8;
export const SEVERAL = 4;

export function isMost(count: number, { compared }: Population): boolean {
  return 2 * count > compared;
}

/** Whether new times or ids in a field are noise. A few edited dates or foreign keys are not. */
export function judge(field: Field, count: number, population: Population): 'noise' | 'doubtful' | undefined {
  if (!isMost(count, population)) return undefined;
  if (count >= MANY || isVolatile(field.key)) return 'noise';
  if (isChosen(field.key)) return undefined;
  if (count < population.compared) return count >= SEVERAL ? 'doubtful' : undefined;
  return count >= SEVERAL ? 'noise' : 'doubtful';
}
