// Explains the differences of a comparison by their causes. Each finder sees what those before it left.

import type { Comparison } from '../compare/comparison';
import type { Place } from '../compare/place';
import { NONE } from '../parse/node-table';
import { editGroups } from './edits/find';
import { findRenumbered } from './edits/renumbered';
import { Facings } from './facing';
import { Survey } from './fields/survey';
import type { Finding, Group, Summary } from './group';
import { faceDisguised } from './noise/disguises';
import { noiseGroups } from './noise/groups';
import { reorderedArrays } from './reordered';
import { sentenceText } from './sentence';

export function summarize(comparison: Comparison): Summary {
  const { differences } = comparison;
  const facings = new Facings(comparison);
  const groups = asGroups(comparison.equal ? [] : findCauses(comparison, facings));
  const groupOf = new Int32Array(differences.length).fill(NONE);
  groups.forEach(({ members }, index) => {
    for (const member of members) groupOf[member.first] = index;
  });
  return {
    comparison,
    groups,
    groupOf,
    others: differences.filter((place) => groupOf[place.first] === NONE),
    reordered: reorderedArrays(comparison),
    facingOf(place) {
      const facing = facings.of(place);
      return facing && groups[groupOf[place.first]]?.facings ? facing : undefined;
    },
  };
}

function asGroups(findings: Finding[]): Group[] {
  for (const finding of findings) finding.members = inOrder(finding.members);
  findings.sort((a, b) => b.members.length - a.members.length || a.members[0].first - b.members[0].first);
  const uses = new Map<string, number>();
  return findings.map((finding) => {
    const { kind, sentence } = finding;
    const stem = sentence.reduce<string>(
      (text, part) => (typeof part === 'string' ? text : `${text} ${part.code}`),
      kind,
    );
    uses.set(stem, (uses.get(stem) ?? 0) + 1);
    return { ...finding, title: sentenceText(sentence), key: `${uses.get(stem)} ${stem}` };
  });
}

function findCauses(comparison: Comparison, facings: Facings): Finding[] {
  faceDisguised(comparison, facings);
  const survey = new Survey(comparison, facings);
  const renumbered = findRenumbered(survey);
  const noise = noiseGroups(survey);
  for (const { members } of noise) survey.take(members);
  return [...renumbered, ...noise, ...editGroups(survey)];
}

function inOrder(places: Place[]): Place[] {
  const isSorted = places.every((place, at) => at === 0 || places[at - 1].first < place.first);
  return isSorted ? places : places.toSorted((a, b) => a.first - b.first);
}
