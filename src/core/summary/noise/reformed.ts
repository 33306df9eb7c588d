// Finds the fields whose values took another form.

import type { Comparison } from '../../compare/comparison';
import { otherSide, type Place } from '../../compare/place';
import { spellsNumber } from '../../compare/values/decimal';
import { Kind } from '../../parse/node-table';
import { addTo, sample } from '../collections';
import type { Survey } from '../fields/survey';
import { FORMS, type Form } from './forms';
import { isMost, MANY, type Noise } from './noise';
import { proposalFor } from './proposals';

const FEWEST = 3;
const MOST_REMAINING = 0.25;
const SAMPLED = 6;
/** If fewer of the members that came or went are empty, it was the field that came or went. */
const LEAST_EMPTY_SHARE = 0.75;

/** Takes what it finds, since several forms may fit one difference. */
export function findForms(survey: Survey): Noise[] {
  const [large, small] = [new Map<Form['among'], Place[][]>(), new Map<Form['among'], Place[][]>()];
  const enter = (among: Form['among'], places: Place[]): void =>
    addTo(places.length >= FEWEST ? large : small, among, places);
  for (const { strings, others } of survey.fields) {
    if (strings.length > 0) enter('strings', strings);
    for (let at = 0; at < others.length; at++) enter(others[at][0].kind!, others[at]);
  }
  return FORMS.flatMap((form) => {
    const search = (columns: Place[][] = []): Noise[] =>
      columns.filter((places) => mayFit(survey, places, form)).flatMap((places) => formIn(survey, places, form) ?? []);
    let noises = search(large.get(form.among));
    // Reading every changed string is costly, and one here and there is no noise.
    if (noises.length > 0 || form.among !== 'strings') noises = noises.concat(search(small.get(form.among)));
    if (!isWidespread(survey.comparison, form, noises)) return [];
    for (const { members } of noises) survey.take(members);
    return noises;
  });
}

function mayFit(survey: Survey, places: Place[], form: Form): boolean {
  const some = sample(places, SAMPLED);
  for (let at = 0; at < some.length; at++) {
    if (survey.isFree(some[at]) && form.fits(survey.comparison, some[at])) return true;
  }
  return false;
}

function formIn(survey: Survey, places: Place[], form: Form): Noise | undefined {
  const { comparison, census } = survey;
  const { left } = comparison;
  const members = places.filter((place) => survey.isFree(place) && form.fits(comparison, place));
  const [first] = members;
  const field = survey.fieldOf(first);
  let isNoise: boolean;
  if (form.isOfSort) {
    const staying =
      census.valuesAt(field).filter((node) => form.isOfSort!(left, node)).length -
      (first.kind === 'added' ? 0 : members.length);
    isNoise = members.length >= LEAST_EMPTY_SHARE * places.length && staying < members.length;
  } else {
    isNoise = members.length >= 2 * MANY || isMost(members.length, census.count(field, left.kind[first.left]));
  }
  return isNoise ? { cause: form.cause, field, members, proposal: proposalFor(field, first, form.rule) } : undefined;
}

/** One member here and one there are edits, unless the other side has hardly any of their sort left. */
function isWidespread(comparison: Comparison, { isOfSort }: Form, noises: Noise[]): boolean {
  if (noises.some(({ members }) => members.length >= FEWEST)) return true;
  const count = noises.reduce((sum, { members }) => sum + members.length, 0);
  if (count < FEWEST || noises[0].members[0].kind === 'changed') return false;
  const [first] = noises[0].members;
  const side = first.kind === 'added' ? 'right' : 'left';
  const [sort, other] = [comparison[side].kind[first[side]], comparison[otherSide(side)]];
  let remaining = 0;
  for (let node = other.root; node < other.nodeCount && remaining <= MOST_REMAINING * count; node++) {
    if (
      isOfSort
        ? isOfSort(other, node)
        : other.kind[node] === sort && (sort === Kind.Number || spellsNumber(other.string(node)))
    ) {
      remaining++;
    }
  }
  return remaining <= MOST_REMAINING * count;
}
