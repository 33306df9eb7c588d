// Turns noise into groups. Noise between a disguised removal and addition has those two as its members, and since a
// difference is in one group only, all the causes that share such a pair share a group.

import type { Place } from '../../compare/place';
import { plural } from '../../text/counts';
import { groupBy } from '../collections';
import type { Survey } from '../fields/survey';
import type { Facing, Finding } from '../group';
import { joined, say, type Sentence } from '../sentence';
import { isMember } from '../values';
import { findNoise } from './find';
import { keyStyleSentence } from './key-styles';
import type { Noise } from './noise';
import { membersOf, pools, poolSentence, proposalsOf } from './pools';
import { combine } from './proposals';

/** One key in another style is a rename. */
const FEWEST_RESTYLED = 2;

/** What lies between a removal and an addition of the comparison. */
interface Disguise {
  facing: Facing;
  /** The keys at and beneath it that changed their style. */
  restyled: Facing[];
  noisy: Place[];
  edits: Place[];
}

export function noiseGroups(survey: Survey): Finding[] {
  const { comparison, facings } = survey;
  const isReal = (place: Place): boolean => place.first < comparison.differences.length;
  const open = facings.all.filter(({ removed, added }) => survey.isFree(removed[0]) && survey.isFree(added[0]));
  const halves = open.flatMap(({ removed, added }) => [removed[0], added[0]]);
  // An empty member whose key changed its style was not dropped.
  survey.take(halves);
  const noises = findNoise(survey);
  survey.release(halves);
  const outer = open.filter(({ removed }) => isReal(removed[0]));
  if (outer.length === 0) return pools(realOnly(noises, isReal)).map(poolGroup);

  const disguises = explained(outer.map((facing) => look(survey, facing)));
  const disguiseOf = new Map<Place, Disguise>();
  for (const disguise of disguises) for (const place of disguise.noisy) disguiseOf.set(place, disguise);
  const all = pools(realOnly(noises, (place) => isReal(place) || disguiseOf.has(place)));

  // Sets of pools, with one more for the style of keys, joined wherever a disguise has several.
  const keyStyle = all.length;
  const leaders = [...all.keys(), keyStyle];
  const leaderOf = (at: number): number => (leaders[at] === at ? at : (leaders[at] = leaderOf(leaders[at])));
  const setOf = new Map(
    disguises.filter(({ restyled }) => restyled.length > 0).map((disguise) => [disguise, keyStyle]),
  );
  all.forEach((pool, at) => {
    for (const place of membersOf(pool)) {
      const disguise = disguiseOf.get(place);
      if (disguise) leaders[leaderOf(at)] = leaderOf(setOf.get(disguise) ?? setOf.set(disguise, at).get(disguise)!);
    }
  });
  const poolsBySet = groupBy(all.keys(), leaderOf);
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

function look(survey: Survey, facing: Facing): Disguise {
  const isKey = isMember(survey.comparison, facing.removed[0]);
  const disguise: Disguise = { facing, restyled: isKey ? [facing] : [], noisy: [], edits: [] };
  for (const edit of facing.edits) {
    const inner = survey.facings.of(edit);
    if (!inner) (survey.isFree(edit) ? disguise.edits : disguise.noisy).push(edit);
    else if (edit.kind === 'removed') {
      const within = look(survey, inner);
      if (within.restyled[0] !== inner && !isAllNoise(within)) disguise.edits.push(edit, inner.added[0]);
      else {
        for (const list of ['restyled', 'noisy', 'edits'] as const) {
          for (const item of within[list]) (disguise[list] as unknown[]).push(item);
        }
      }
    }
  }
  return disguise;
}

function isAllNoise({ restyled, noisy, edits }: Disguise): boolean {
  return edits.length === 0 && restyled.length + noisy.length > 0;
}

/**
 * Those with an edit are left to stand out. A restyled key with more of them beneath it cannot be: it may be all
 * there is to see of the whole document.
 */
function explained(disguises: Disguise[]): Disguise[] {
  const kept = disguises.filter(
    (disguise) => isAllNoise(disguise) || (disguise.restyled[0] === disguise.facing && disguise.restyled.length > 1),
  );
  const keys = kept.reduce((count, { restyled }) => count + restyled.length, 0);
  return keys >= FEWEST_RESTYLED ? kept : kept.filter(({ restyled }) => restyled.length === 0);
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
  const facings = disguises.map(({ facing }) => facing);
  const restyled = disguises.flatMap((disguise) => disguise.restyled);
  const edits = disguises.flatMap((disguise) => disguise.edits);
  const clauses: Sentence[] = together.map(poolSentence);
  const proposals = together.flatMap(proposalsOf);
  if (restyled.length > 0) {
    clauses.unshift(keyStyleSentence(survey.comparison, restyled));
    proposals.unshift({ ignoreKeyCase: true });
  }
  if (edits.length > 0) clauses.push(say`${plural(edits.length, 'other edit')} inside`);
  return {
    kind: restyled.length > 0 ? 'form' : together[0][0].cause.kind,
    sentence: joined(clauses, '; '),
    members: [
      ...together.flatMap(membersOf).filter(isReal),
      ...facings.flatMap(({ removed, added }) => [removed[0], added[0]]),
    ],
    facings,
    edits,
    proposal: combine(proposals),
  };
}
