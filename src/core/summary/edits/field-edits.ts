// Many edits of one field that have nothing more in common: `price` changed in 40 of 300 products.

import type { Place } from '../../compare/place';
import { Kind, KIND_NAMES } from '../../parse/node-table';
import { groupBy, longest, sample } from '../collections';
import { labelOf, type Field } from '../fields/field';
import type { Survey } from '../fields/survey';
import type { Finding } from '../group';
import { code, say, type Sentence } from '../sentence';
import { describeNumbers, NEARLY_ALL } from './number-edits';

const FEWEST = 5;
/** Members that came or went. */
const FEWEST_MEMBERS = 3;
/** The elements of an array and the values of a map have less in common, so it takes more to be worth hiding them. */
const FEWEST_UNNAMED = 20;
const SAMPLED = 20;

export function findFieldEdits(survey: Survey, field: Field, isOpen: (place: Place) => boolean): Finding[] {
  const { comparison, census } = survey;
  const { left, right } = comparison;
  const fewest = field.name === undefined ? FEWEST_UNNAMED : FEWEST;
  const findings: Finding[] = [];
  const add = (members: Place[], predicate: Sentence, at = field): void => {
    findings.push({ kind: 'field', members, sentence: say`${code(labelOf(at))}: ${predicate}` });
  };
  const open = (places: Place[]): Place[] => (places.length < FEWEST_MEMBERS ? [] : places.filter(isOpen));

  const numbers = open(field.numbers);
  if (numbers.length >= fewest) {
    const { members, predicate } = describeNumbers(comparison, numbers);
    add(members, say`${members.length} of ${census.count(field, Kind.Number).all} numbers ${predicate}`, field.owner);
  }
  // Changed lines or translations are each their own edit.
  const strings = field.name === undefined ? [] : open(field.strings);
  if (strings.length >= fewest) {
    const members = ofUsualLook(strings, (place) => right.string(place.right));
    const how = strings.length < field.strings.length ? ' in other ways' : '';
    add(members, say`${members.length} of ${census.count(field, Kind.String).all} strings changed${how}`);
  }
  const typeAt = (place: Place): string =>
    place.kind === 'added'
      ? KIND_NAMES[right.kind[place.right]]
      : place.kind === 'type'
        ? `${KIND_NAMES[left.kind[place.left]]} to ${KIND_NAMES[right.kind[place.right]]}`
        : KIND_NAMES[left.kind[place.left]];
  for (const members of groupBy(open(field.others), (place) => `${place.kind} ${typeAt(place)}`).values()) {
    const [first] = members;
    const cameOrWent = field.name !== undefined && (first.kind === 'added' || first.kind === 'removed');
    if (members.length < (cameOrWent ? FEWEST_MEMBERS : fewest)) continue;
    if (first.kind === 'type') add(members, say`${members.length} values changed from ${typeAt(first)}`);
    else if (first.kind === 'added') add(members, say`${members.length} ${typeAt(first)}s were added`);
    else {
      const { all } = census.count(field, left.kind[first.left]);
      const verb = first.kind === 'removed' ? 'were removed' : first.kind;
      const isExact = left.kind[first.left] !== Kind.Number || field.owner === field;
      add(members, say`${members.length}${isExact ? say` of ${all}` : ''} ${typeAt(first)}s ${verb!}`);
    }
  }
  return findings;
}

/** Where nearly all new strings look alike, as dates or addresses do, the others are left to stand out. */
function ofUsualLook(places: Place[], textOf: (place: Place) => string): Place[] {
  const lookOf = (place: Place): string => {
    const text = textOf(place);
    return text === '' ? 'empty' : `${/\d/.test(text)} ${/[@/]/.test(text)}`;
  };
  const some = sample(places, SAMPLED);
  const alike = longest(groupBy(some, lookOf).values());
  if (alike.length < NEARLY_ALL * some.length) return places;
  const look = lookOf(alike[0]);
  const usual = places.filter((place) => lookOf(place) === look);
  return usual.length >= NEARLY_ALL * places.length ? usual : places;
}
