// The same values, written another way: numbers as strings, empty members left out, another letter case.

import type { Comparison } from '../../compare/comparison';
import type { DifferenceKind, Place, Side } from '../../compare/place';
import { evenlySpaced } from '../../compare/reading/string-steps';
import { canonicalNumber, spellsNumber } from '../../compare/values/decimal';
import { instantOf } from '../../compare/values/timestamps';
import type { JsonDocument } from '../../parse/document';
import { Kind } from '../../parse/node-table';
import { caseless } from '../../rules/letter-case';
import type { ValueRules } from '../../rules/rules';
import { isMember, stringsAt } from '../values';
import { holdSameJson } from './embedded';
import type { Cause } from './noise';

export interface Form {
  cause: Cause;
  rule: ValueRules;
  /** Which of a field's differences it may explain. */
  among: 'strings' | DifferenceKind;
  fits(comparison: Comparison, place: Place): boolean;
  /** Whether a few members are all that the field has of their sort. By default, most of its values of that type. */
  isOfSort?(document: JsonDocument, node: number): boolean;
}

function cause(one: string, many: string, predicate: string, ofOne = predicate): Cause {
  return { kind: 'form', nouns: [one, many], predicate: (isOne) => (isOne ? ofOne : predicate), isShared: true };
}

function retyped(numberSide: Side, stringSide: Side): Form['fits'] {
  return (comparison, place) => {
    const numbers = comparison[numberSide];
    const strings = comparison[stringSide];
    if (numbers.kind[place[numberSide]] !== Kind.Number) return false;
    if (strings.kind[place[stringSide]] !== Kind.String) return false;
    const [number, text] = [numbers.source(place[numberSide]), strings.string(place[stringSide])];
    return spellsNumber(text) && (number === text || canonicalNumber(number) === canonicalNumber(text));
  };
}

/** `""`, `[]`, `{}`, or an object of nothing else. */
export function isEmpty(document: JsonDocument, node: number): boolean {
  const { kind, next } = document;
  if (kind[node] === Kind.String) return document.end[node] - document.start[node] === 2;
  if (kind[node] !== Kind.Object) return kind[node] === Kind.Array && next[node] === node + 1;
  for (let member = node + 1; member < next[node]; member = next[member]) if (!isEmpty(document, member)) return false;
  return true;
}

function absences(adjective: string, rule: ValueRules, isOfSort: NonNullable<Form['isOfSort']>): Form[] {
  return (['removed', 'added'] as const).map((kind) => {
    const side = kind === 'removed' ? 'left' : 'right';
    const verb = kind === 'removed' ? 'dropped' : 'added';
    return {
      cause: cause(`${adjective} member`, `${adjective} members`, `were ${verb}`, `was ${verb}`),
      rule,
      among: kind,
      fits: (comparison, place) => isOfSort(comparison[side], place[side]) && isMember(comparison, place),
      isOfSort,
    };
  });
}

function respelled(noun: string, how: string, rule: ValueRules, areSame: (a: string, b: string) => boolean): Form {
  return {
    cause: cause(noun, `${noun}s`, `differ only in ${how}`, `differs only in ${how}`),
    rule,
    among: 'strings',
    fits: (comparison, place) => areSame(...stringsAt(comparison, place)),
  };
}

function isSameInstant(a: string, b: string): boolean {
  const mine = instantOf(a);
  const theirs = mine && instantOf(b);
  return !!theirs && canonicalNumber(mine) === canonicalNumber(theirs);
}

const NUMERIC = { rule: { numericStrings: true }, among: 'type' } as const;

export const FORMS: Form[] = [
  {
    ...NUMERIC,
    cause: cause('number', 'numbers', 'became strings', 'became a string'),
    fits: retyped('left', 'right'),
  },
  {
    ...NUMERIC,
    cause: cause('string', 'strings', 'became numbers', 'became a number'),
    fits: retyped('right', 'left'),
  },
  ...absences('empty', { emptyEqualsMissing: true }, isEmpty),
  ...absences('null', { nullEqualsMissing: true }, (document, node) => document.kind[node] === Kind.Null),
  respelled('timestamp', 'zone or spelling', { timeTolerance: 0 }, isSameInstant),
  respelled('string', 'the layout of the JSON inside', { embeddedJson: true }, holdSameJson),
  respelled(
    'string',
    'letter case',
    { ignoreCase: true },
    (a, b) => a.length === b.length && caseless(a) === caseless(b),
  ),
  respelled('string', 'white space', { ignoreWhitespace: true }, (a, b) => evenlySpaced(a) === evenlySpaced(b)),
];
