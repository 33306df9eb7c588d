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

/** Members with this many differences around each are sorted, and not picked out. */
const SPARSE = 16;

export function summarize(comparison: Comparison): Summary {
  const { differences } = comparison;
  const facings = new Facings(comparison);
  const findings = comparison.equal ? [] : findCauses(comparison, facings);
  findings.sort((a, b) => b.members.length - a.members.length || a.members[0].first - b.members[0].first);
  const groupOf = new Int32Array(differences.length).fill(NONE);
  const groups = asGroups(
    findings.map((finding, index) => ({ ...finding, members: enrol(finding.members, index, groupOf, differences) })),
  );
  const others: Place[] = [];
  for (let at = groupOf.indexOf(NONE); at >= 0; at = groupOf.indexOf(NONE, at + 1)) others.push(differences[at]);
  return {
    comparison,
    groups,
    groupOf,
    others,
    reordered: reorderedArrays(comparison),
    facingOf: (place) => (groups[groupOf[place.first]]?.hasFacings ? facings.of(place) : undefined),
  };
}

function findCauses(comparison: Comparison, facings: Facings): Finding[] {
  const disguised = faceDisguised(comparison, facings);
  const survey = new Survey(comparison, facings);
  return [...findRenumbered(survey), ...noiseGroups(survey, disguised), ...editGroups(survey)];
}

/** Notes the members' group, and returns them in the order of the differences. */
function enrol(members: Place[], group: number, groupOf: Int32Array, differences: Place[]): Place[] {
  let [least, most] = [Infinity, NONE];
  let isSorted = true;
  for (let at = 0; at < members.length; at++) {
    const { first } = members[at];
    groupOf[first] = group;
    if (first < least) least = first;
    if (first < most) isSorted = false;
    else most = first;
  }
  if (isSorted) return members;
  if (members.length === differences.length) return differences;
  // Picking them from the stretch that they lie in is quicker than sorting them, unless they are few in it.
  if (most - least + 1 === members.length) return differences.slice(least, most + 1);
  if (most - least > SPARSE * members.length) return members.toSorted((a, b) => a.first - b.first);
  return differences.slice(least, most + 1).filter((_, at) => groupOf[least + at] === group);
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
