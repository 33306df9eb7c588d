// Groups what is not noise. An exact sentence wins where it covers a fair part of a field; else the field has one
// line, not dozens; and what is left after that is grouped wherever it can be.

import type { Place } from '../../compare/place';
import { Kind } from '../../parse/node-table';
import { countOf, groupBy } from '../collections';
import type { Field } from '../fields/field';
import type { Survey } from '../fields/survey';
import type { Finding } from '../group';
import { changedKind } from '../values';
import { findFieldEdits, findScatteredEdits } from './field-edits';
import { findRelocations } from './relocations';
import { findRepeats } from './repeats';
import { replacementGroup, replacementsAmong } from './replacements';

const FEWEST = 2;
const FAIR_SHARE = 0.2;
/** That a member was removed or added says more than its values do, unless they are nearly all the same. */
const FAIR_SHARE_OF_MEMBERS = 0.8;
/** A key that changed in more fields than this gets one line for them all, after the edits that recur this often. */
const MOST_FIELDS_APART = 6;
const FEWEST_AMONG_SCATTERED = 10;

export function editGroups(survey: Survey, disguised: Place[]): Finding[] {
  const { comparison, isFree } = survey;
  if (!survey.hasFree) return [];
  const findings = findRelocations(survey, disguised);
  const keep = (found: Finding[]): void => {
    for (const finding of found) {
      survey.take(finding.members);
      findings.push(finding);
    }
  };

  const open = survey.freeDifferences();
  const hasStrings = survey.fields.some(({ strings }) => strings.length > 0);
  const strings = hasStrings ? open.filter((place) => changedKind(comparison, place) === Kind.String) : [];
  const replacements = replacementsAmong(comparison, strings);
  const keepReplacements = (places: Place[], fewest: number): void => {
    groupBy(places, (place) => (isFree(place) ? replacements[place.first] : undefined)).forEach(
      (alike, replacement) => {
        if (alike.length < fewest) return;
        const members = replacement.places.filter(isFree);
        const [repeat] = findRepeats(survey, members, members.length);
        keep([repeat ?? replacementGroup(survey, replacement, members)]);
      },
    );
  };
  const keepExact = (places: Place[], fewest: number): void => {
    if (places[0].kind === 'changed' && replacements.length > 0) keepReplacements(places, fewest);
    keep(findRepeats(survey, survey.free(places), fewest));
  };

  const columns = columnsOf(survey, open);
  for (const places of columns) {
    const isMembers = places[0].kind === 'added' || places[0].kind === 'removed';
    keepExact(places, Math.max(FEWEST, places.length * (isMembers ? FAIR_SHARE_OF_MEMBERS : FAIR_SHARE)));
  }
  for (const places of columns) {
    const byField = groupBy(survey.free(places), (place) => survey.homeOf(place), MOST_FIELDS_APART);
    if (byField.size <= MOST_FIELDS_APART) {
      byField.forEach((ofField, field) => keep(findFieldEdits(survey, field, ofField)));
    } else {
      keepExact(places, FEWEST_AMONG_SCATTERED);
      keep(findScatteredEdits(survey, places.filter(isFree)));
    }
  }
  keepReplacements(strings, FEWEST);
  for (const places of survey.hasFree ? columns : []) if (countOf(places, isFree) >= FEWEST) keepExact(places, FEWEST);
  return findings;
}

/** The differences of one kind under one key, wherever that key stands. */
function columnsOf(survey: Survey, places: Place[]): Place[][] {
  const keyOf = (place: Place): Field | string => {
    const field = survey.homeOf(place);
    return field.owner.name === undefined ? field : field.ending;
  };
  return [...groupBy(places, keyOf).values()].flatMap((ofKey) =>
    ofKey.length < FEWEST ? [] : [...groupBy(ofKey, (place) => place.kind).values()],
  );
}
