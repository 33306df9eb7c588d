// Groups what is not noise. An exact sentence wins where it covers a fair part of a field; else the field has one
// line, not dozens; and what is left after that is grouped wherever it can be.

import type { Place } from '../../compare/place';
import { addTo, groupBy } from '../collections';
import { ANY_ELEMENT } from '../fields/field';
import type { Survey } from '../fields/survey';
import type { Finding } from '../group';
import { findFieldEdits } from './field-edits';
import { findRelocations } from './relocations';
import { findRepeats } from './repeats';
import { replacementGroup, Replacements } from './replacements';

const FEWEST = 2;
const FAIR_SHARE = 0.2;
/** That a member was removed or added says more than its values do, unless they are nearly all the same. */
const FAIR_SHARE_OF_MEMBERS = 0.8;

export function editGroups(survey: Survey): Finding[] {
  const { comparison } = survey;
  const findings: Finding[] = [];
  const keep = (found: Finding[]): void => {
    for (const finding of found) {
      survey.take(finding.members);
      findings.push(finding);
    }
  };
  const isOpen = (place: Place): boolean => place.first < comparison.differences.length && survey.isFree(place);
  keep(
    findRelocations(
      survey,
      comparison.differences.filter((place) => place.kind !== 'changed' && isOpen(place)),
    ),
  );

  const columns = columnsOf(survey, isOpen);
  const replacements = new Replacements(comparison);
  const findExact = (places: Place[], isStrings: boolean, share: number): void => {
    const fewest = Math.max(FEWEST, share * places.length);
    const open = places.filter(isOpen);
    if (!isStrings) return keep(findRepeats(survey, open, fewest));
    for (const [replacement, alike] of groupBy(open, (place) => replacements.of.get(place))) {
      if (alike.length < fewest) continue;
      const members = replacement.places.filter(isOpen);
      const [repeat] = findRepeats(survey, members, members.length);
      keep([repeat ?? replacementGroup(survey, replacement, members)]);
    }
    keep(findRepeats(survey, open.filter(isOpen), fewest));
  };
  for (const { places, isStrings } of columns) if (isStrings) replacements.add(places);
  for (const { places, isStrings } of columns) {
    const isMembers = places[0].kind === 'added' || places[0].kind === 'removed';
    if (places.length >= FEWEST) findExact(places, isStrings, isMembers ? FAIR_SHARE_OF_MEMBERS : FAIR_SHARE);
  }
  for (const field of survey.fields) keep(findFieldEdits(survey, field, isOpen));
  findExact([...replacements.of.keys()], true, 0);
  for (const { places } of columns) if (places.length >= FEWEST) findExact(places, false, 0);
  return findings;
}

/** The differences of one kind under one key, wherever that key stands. */
function columnsOf(survey: Survey, isOpen: (place: Place) => boolean): { places: Place[]; isStrings: boolean }[] {
  const columns = new Map<string, Place[]>();
  survey.fields.forEach((field, at) => {
    const name = `${field.wildcard === ANY_ELEMENT} ${field.owner.name === undefined ? at : `.${field.owner.name}`}`;
    for (const type of ['strings', 'numbers'] as const) {
      const key = `${type} ${name}`;
      for (const place of field[type]) if (isOpen(place)) addTo(columns, key, place);
    }
    for (const place of field.others) if (isOpen(place)) addTo(columns, `${place.kind} ${name}`, place);
  });
  return [...columns].map(([key, places]) => ({ places, isStrings: key.startsWith('strings') }));
}
