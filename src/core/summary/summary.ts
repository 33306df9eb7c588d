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
  const findings = comparison.equal ? [] : findCauses(comparison, facings);
  findings.sort((a, b) => b.members.length - a.members.length || a.members[0].first - b.members[0].first);
  const groupOf = new Int32Array(differences.length).fill(NONE);
  // Listing the members anew is quicker than sorting them.
  const unsorted = findings.map(({ members }, index) => (enrol(members, index, groupOf) ? undefined : ([] as Place[])));
  if (unsorted.some(Boolean)) {
    for (let at = 0; at < groupOf.length; at++) if (groupOf[at] !== NONE) unsorted[groupOf[at]]?.push(differences[at]);
  }
  const groups = asGroups(
    findings.map((finding, index) => ({ ...finding, members: unsorted[index] ?? finding.members })),
  );
  const others: Place[] = [];
  for (let at = groupOf.indexOf(NONE); at >= 0; at = groupOf.indexOf(NONE, at + 1)) others.push(differences[at]);
  return {
    comparison,
    groups,
    groupOf,
    others,
    reordered: reorderedArrays(comparison),
    facingOf: (place) => (groups[groupOf[place.first]]?.facings ? facings.of(place) : undefined),
  };
}

function findCauses(comparison: Comparison, facings: Facings): Finding[] {
  faceDisguised(comparison, facings);
  const survey = new Survey(comparison, facings);
  return [...findRenumbered(survey), ...noiseGroups(survey), ...editGroups(survey)];
}

/** Notes the members' group, and returns whether they are in the order of the differences. */
function enrol(members: Place[], group: number, groupOf: Int32Array): boolean {
  let isSorted = true;
  for (let at = 0, last = NONE; at < members.length; last = members[at++].first) {
    groupOf[members[at].first] = group;
    if (members[at].first < last) isSorted = false;
  }
  return isSorted;
}

function asGroups(findings: Finding[]): Group[] {
  const uses = new Map<string, number>();
  return findings.map((finding) => {
    const { kind, sentence } = finding;
    const stem = [kind, ...sentence.flatMap((part) => (typeof part === 'string' ? [] : part.code))].join(' ');
    uses.set(stem, (uses.get(stem) ?? 0) + 1);
    return { ...finding, title: sentenceText(sentence), key: `${uses.get(stem)} ${stem}` };
  });
}
