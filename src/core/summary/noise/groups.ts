// Turns noise into groups. Noise between a disguised removal and addition has those two as its members, and since a
// difference is in one group only, all the causes that share such a pair share a group.

import type { Place } from '../../compare/place';
import { plural } from '../../text/counts';
import { concatenated, distinct, groupBy, selected } from '../collections';
import type { Survey } from '../fields/survey';
import type { Finding } from '../group';
import { joined, say, type Sentence } from '../sentence';
import { isOwn } from '../values';
import { findNoise } from './find';
import { keyStyleSentence } from './key-styles';
import type { Noise } from './noise';
import { membersOf, pools, poolSentence, proposalsOf } from './pools';
import { combine } from './proposals';
import { explainedByNoise, type Disguise } from './behind-disguises';

/** `disguised`: the removed halves of the pairs that were faced to look for noise between them. */
export function noiseGroups(survey: Survey, disguised: Place[]): Finding[] {
  const { comparison, facings } = survey;
  const isReal = (place: Place): boolean => isOwn(comparison, place);
  const open = survey.freePairs(disguised);
  // An empty member whose key changed its style was not dropped.
  const noises = survey.without(open, () => findNoise(survey));
  if (disguised.length === 0) return pools(noises).map(poolGroup);

  const disguises = explainedByNoise(survey, facings.edited.length > 0 ? selected(open, isReal) : open);
  const disguiseOf = new Map<Place, Disguise>();
  for (const disguise of disguises) for (const place of disguise.noisy) disguiseOf.set(place, disguise);
  const all = pools(realOnly(noises, (place) => isReal(place) || disguiseOf.has(place)));

  // Sets of pools, with one more for the style of keys, joined wherever a disguise has several.
  const keyStyle = all.length;
  const leaders = [...all.keys(), keyStyle];
  const leaderOf = (at: number): number => (leaders[at] === at ? at : (leaders[at] = leaderOf(leaders[at])));
  const setOf = new Map(disguises.filter(({ restyled }) => restyled > 0).map((disguise) => [disguise, keyStyle]));
  all.forEach((pool, at) => {
    for (const place of membersOf(pool)) {
      const disguise = disguiseOf.get(place);
      if (disguise) leaders[leaderOf(at)] = leaderOf(setOf.get(disguise) ?? setOf.set(disguise, at).get(disguise)!);
    }
  });
  const poolsBySet = groupBy([...all.keys()], leaderOf);
  const disguisesBySet = groupBy(disguises, (disguise) => leaderOf(setOf.get(disguise)!));
  return [...new Set([...poolsBySet.keys(), ...disguisesBySet.keys()])].map((set) => {
    const together = (poolsBySet.get(set) ?? []).map((at) => all[at]);
    const behind = disguisesBySet.get(set);
    return behind ? disguisedGroup(survey, together, behind, isReal) : poolGroup(together[0]);
  });
}

function realOnly(noises: Noise[], counts: (place: Place) => boolean): Noise[] {
  return noises
    .map((noise) => (noise.members.every(counts) ? noise : { ...noise, members: noise.members.filter(counts) }))
    .filter(({ members }) => members.length > 0);
}

function poolGroup(pool: Noise[]): Finding {
  return {
    kind: pool[0].cause.kind,
    sentence: poolSentence(pool),
    members: membersOf(pool),
    proposal: combine(proposalsOf(pool)),
  };
}

function disguisedGroup(
  survey: Survey,
  together: Noise[][],
  disguises: Disguise[],
  isReal: (place: Place) => boolean,
): Finding {
  const halves = survey.facings.halvesOf(concatenated(disguises, (disguise) => disguise.pairs));
  survey.take(halves);
  const restyled = disguises.reduce((sum, disguise) => sum + disguise.restyled, 0);
  const edits = disguises.flatMap((disguise) => disguise.edits);
  const clauses: Sentence[] = together.map(poolSentence);
  const proposals = together.flatMap(proposalsOf);
  if (restyled > 0) {
    const changes = distinct(concatenated(disguises, (disguise) => [...disguise.changes]));
    clauses.unshift(keyStyleSentence(restyled, changes));
    proposals.unshift({ ignoreKeyCase: true });
  }
  if (edits.length > 0) clauses.push(say`${plural(edits.length, 'other edit')} inside`);
  return {
    kind: restyled > 0 ? 'form' : together[0][0].cause.kind,
    sentence: joined(clauses, '; '),
    members: together.length === 0 ? halves : concatenated(together, membersOf).filter(isReal).concat(halves),
    hasFacings: true,
    edits,
    proposal: combine(proposals),
  };
}
