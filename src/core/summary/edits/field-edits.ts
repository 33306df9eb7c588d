// Many edits of one field that have nothing more in common: `price` changed in 40 of 300 products.

import type { Place, Side } from '../../compare/place';
import { Kind, KIND_NAMES, NONE } from '../../parse/node-table';
import { groupBy, longest, sample } from '../collections';
import { labelOf, type Field } from '../fields/field';
import type { Survey } from '../fields/survey';
import type { Finding } from '../group';
import { code, say } from '../sentence';
import { changedKind } from '../values';
import { describeNumbers, NEARLY_ALL } from './number-edits';

const FEWEST = 5;
/** Members that came or went. */
const FEWEST_MEMBERS = 3;
/** The elements of an array and the values of a map have less in common, so it takes more to be worth hiding them. */
const FEWEST_UNNAMED = 20;
const SAMPLED = 20;

/** `places` are of one kind of difference. */
export function findFieldEdits(survey: Survey, field: Field, places: Place[]): Finding[] {
  const { kind } = places[0];
  const cameOrWent = kind === 'added' || kind === 'removed';
  return editsByType(
    survey,
    places,
    field.name === undefined ? FEWEST_UNNAMED : cameOrWent ? FEWEST_MEMBERS : FEWEST,
    field,
  );
}

/** The same for one key in many fields, which have no number of values to be counted among. */
export function findScatteredEdits(survey: Survey, places: Place[]): Finding[] {
  return editsByType(survey, places, FEWEST);
}

function editsByType(survey: Survey, places: Place[], fewest: number, field?: Field): Finding[] {
  if (places.length < fewest) return [];
  const { comparison, census } = survey;
  const typeOf = (place: Place, side: Side): Kind | undefined =>
    place.node(side) === NONE ? undefined : comparison[side].kind[place[side]];
  const findings: Finding[] = [];
  for (const alike of groupBy(
    places,
    (place) => KIND_NAMES.length * (typeOf(place, 'left') ?? 0) + (typeOf(place, 'right') ?? 0),
  ).values()) {
    if (alike.length < fewest) continue;
    const [first] = alike;
    const [from, to] = [typeOf(first, 'left'), typeOf(first, 'right')];
    const changed = changedKind(comparison, first);
    // Changed lines or translations are each their own edit.
    if (changed === Kind.String && survey.fieldOf(first).name === undefined) continue;
    let members = alike;
    let predicate = first.kind === 'added' || first.kind === 'removed' ? `were ${first.kind}` : first.kind!;
    if (changed === Kind.Number) ({ members, predicate } = describeNumbers(alike, survey.movementOf(alike)));
    if (changed === Kind.String) {
      members = ofUsualLook(alike, (place) => comparison.right.string(place.right));
      if (field && alike.length < field.strings.length) predicate = 'changed in other ways';
    }
    // The census counts the numbers of nested arrays together, which fits only those that changed.
    const isCounted =
      field && from !== undefined && (from !== Kind.Number || changed === from || field.owner === field);
    const of = isCounted ? say` of ${census.countAll(field, from)}` : '';
    const what =
      from !== undefined && to !== undefined && from !== to
        ? say`${members.length} values changed from ${KIND_NAMES[from]} to ${KIND_NAMES[to]}`
        : say`${members.length}${of} ${KIND_NAMES[from ?? to!]}s ${predicate}`;
    const where = field && changed === Kind.Number ? code(labelOf(field.owner)) : survey.label(members);
    findings.push({ kind: 'field', members, sentence: say`${where}: ${what}` });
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
