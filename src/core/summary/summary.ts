// Explains the differences of a comparison by their causes. Each finder sees what those before it left.

import type { Comparison } from '../compare/comparison';
import type { Place } from '../compare/place';
import { NONE } from '../parse/node-table';
import { editGroups } from './edits/find';
import { findRenumbered } from './edits/renumbered';
import { Facings } from './facing';
import { Survey } from './fields/survey';
import type { Finding, Group, Summary } from './group';
import { mixedContainers } from './halves';
import { faceDisguised } from './noise/disguises';
import { noiseGroups } from './noise/groups';
import { reorderedArrays } from './reordered';
import { sentenceText } from './sentence';

export function summarize(comparison: Comparison): Summary {
  const { differences } = comparison;
  const facings = new Facings(comparison);
  const findings = comparison.equal ? [] : findCauses(comparison, facings);
  findings.sort((a, b) => b.members.length - a.members.length || a.members[0].first - b.members[0].first);
  const groupOf = enrol(findings, differences);
  const groups = asGroups(findings);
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
  const { counts, root } = comparison;
  const mixed = counts.removed > 0 && counts.added > 0 ? mixedContainers(root) : [];
  const disguised = faceDisguised(comparison, facings, mixed);
  const survey = new Survey(comparison, facings, mixed);
  return [...findRenumbered(survey), ...noiseGroups(survey, disguised), ...editGroups(survey, disguised)];
}

/** Notes each member's group, and puts the members in the order of the differences. */
function enrol(findings: Finding[], differences: Place[]): Int32Array {
  const groupOf = new Int32Array(differences.length).fill(NONE);
  // Picking the members out in one pass is quicker than sorting. A list that is out of order is not the comparison's,
  // so it can be written over.
  const picked = findings.map(({ members }, group) => (mark(members, group, groupOf) ? undefined : members));
  if (!picked.some(Boolean)) return groupOf;
  const counts = new Int32Array(findings.length);
  for (let at = 0; at < groupOf.length; at++) {
    const group = groupOf[at];
    const members = group === NONE ? undefined : picked[group];
    if (members) members[counts[group]++] = differences[at];
  }
  return groupOf;
}

/** Returns whether they are in order. */
function mark(members: Place[], group: number, groupOf: Int32Array): boolean {
  let isInOrder = true;
  for (let at = 0, last = NONE; at < members.length; at++) {
    const { first } = members[at];
    groupOf[first] = group;
    if (first < last) isInOrder = false;
    last = first;
  }
  return isInOrder;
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
