// The `rename` groups: what was renamed, moved or wrapped. The same step in many records is one group.
// A pair is given by its removed half.

import { SIDES, type Place } from '../../compare/place';
import { Kind } from '../../parse/node-table';
import { keyOf } from '../../report/paths';
import { plural } from '../../text/counts';
import { concatenated, distinct, groupBy, sample, selected, splitBy } from '../collections';
import { ANY_KEY, type Field } from '../fields/field';
import { looksLikeId } from '../fields/maps';
import type { Survey } from '../fields/survey';
import type { Facing, Finding } from '../group';
import { halvesIn, visitSolePairs, type PairVisitor } from '../halves';
import { say, type Sentence } from '../sentence';
import { isMember, isOwn } from '../values';
import { faceMoved } from './moves';
import { sayMoved, sayRekeyed, sayRenamed, sayWrapped } from './relocation-words';
import { byNewKeys, findRenames, recurringKeys } from './renames';
import { Wraps } from './wraps';

/** This many renamed keys of one map, all like ids, were given out anew. */
const FEWEST_REKEYED = 6;
const RECORDS_SAMPLED = 100;
/** An object with more changed members is a map, and no record that has the step of the next. */
const MOST_IN_A_RECORD = 64;

type Words = (survey: Survey, alike: Place[]) => Sentence;

/** Takes what it finds. `disguised`: the pairs that were faced to look for noise between them. */
export function findRelocations(survey: Survey, disguised: Place[]): Finding[] {
  const { comparison, facings } = survey;
  const { removed, added, type } = comparison.counts;
  if (type === 0 && (removed === 0 || added === 0)) return [];
  // Keys in another style that are still free hold an edit.
  const renames = survey.freePairs(disguised).filter((pair) => isOwn(comparison, pair) && isMember(comparison, pair));
  survey.takePairs(renames);
  const rename: PairVisitor = (removed, added) => {
    facings.facePair(removed, added);
    survey.takePair(removed, added);
    renames.push(removed);
  };
  const wraps = new Wraps(survey);
  const objects = faceInRecords(survey, survey.mixed(Kind.Object), wraps, rename);
  for (const halves of findRenames(survey, survey.freeHalves(objects), rename)) wraps.faceGathered(halves, false);
  const places = selected(survey.freeDifferences(), (place) => place.kind !== 'changed');
  for (let at = 0; at < places.length; at++) if (places[at].kind === 'type') wraps.faceWrapped(places[at]);
  const moves = faceMoved(survey, places);
  survey.takePairs(moves);
  return [
    ...renamings(survey, renames),
    ...SIDES.flatMap((side) =>
      [...wraps.alike[side].values()].flatMap((pairs) =>
        findingsOf(survey, pairs, (_, alike) => sayWrapped(survey, alike, side)),
      ),
    ),
    ...findingsOf(survey, moves, sayMoved),
  ];
}

/** The steps that thousands of records can share, made in one pass. Returns the objects that are left. */
function faceInRecords(survey: Survey, objects: Place[], wraps: Wraps, rename: PairVisitor): Place[] {
  const { comparison, isFree } = survey;
  const isRecord = ({ changed }: Place): boolean => changed!.length <= MOST_IN_A_RECORD;
  const some = objects.length > RECORDS_SAMPLED ? sample(objects, RECORDS_SAMPLED).filter(isRecord) : [];
  const newKeys = recurringKeys(comparison, survey.freeHalves(some));
  const byNewKey = byNewKeys(comparison, newKeys);
  return objects.filter((object) => {
    if (!isRecord(object)) return true;
    const halves = halvesIn(object, isFree);
    if (!halves) return false;
    if (newKeys.size > 0) visitSolePairs(halves, byNewKey, rename);
    wraps.faceGathered(halves, true);
    return halves.added.some(isFree);
  });
}

function renamings(survey: Survey, renames: Place[]): Finding[] {
  const { comparison, facings } = survey;
  const { left, right } = comparison;
  return [...groupBy(renames, (removed) => mapWithIds(survey, removed) ?? null)].flatMap(([map, pairs]) => {
    if (!map || pairs.length < FEWEST_REKEYED) {
      return splitBy(
        [pairs],
        [(removed) => left.key[removed.left], (removed) => right.key[facings.addedFor(removed).right]],
      ).flatMap((alike) => findingsOf(survey, alike, sayRenamed));
    }
    return byEdits(survey, pairs).map((alike) => ({
      ...findingOf(survey, alike, sayRekeyed),
      kind: alike.length > 1 ? 'renumbered' : 'rename',
    }));
  });
}

/** The field of a map's values, if both keys are like ids. */
function mapWithIds(survey: Survey, removed: Place): Field | undefined {
  const { left, right } = survey.comparison;
  const field = survey.fieldOf(removed);
  if (field.wildcard !== ANY_KEY || !looksLikeId(left.name(removed.left))) return undefined;
  return looksLikeId(right.name(survey.facings.addedFor(removed).right)) ? field : undefined;
}

/** Pairs with one step share a sentence if they agree in their fields, and in where their edits are. */
function findingsOf(survey: Survey, pairs: Place[], words: Words): Finding[] {
  const { facings } = survey;
  const fields = [
    (removed: Place) => survey.fieldOf(removed),
    (removed: Place) => survey.fieldOf(facings.addedFor(removed)),
  ];
  return splitBy(byEdits(survey, pairs), fields).map((alike) => findingOf(survey, alike, words));
}

function findingOf(survey: Survey, alike: Place[], words: Words): Finding {
  const { facings } = survey;
  const edits = facings.editsOf(alike[0]).length === 0 ? [] : concatenated(alike, (pair) => facings.editsOf(pair));
  return {
    kind: 'rename',
    members: facings.halvesOf(alike),
    hasFacings: true,
    edits,
    sentence: say`${words(survey, alike)}${edits.length > 0 ? `, with ${plural(edits.length, 'edit')}` : ''}`,
  };
}

/** By where the edits are within the value, so that a record with an edit of its own gets a line of its own. */
function byEdits({ comparison, facings }: Survey, pairs: Place[]): Place[][] {
  if (facings.edited.length === 0) return [pairs];
  const partsOf = ({ place: top, edits }: Facing): string => {
    const partOf = (place: Place): string =>
      place === top ? '' : `${partOf(place.parent!)}/${keyOf(comparison, place) ?? ''}`;
    return distinct(edits.map((edit) => `${edit.kind}${partOf(edit)}`)).join();
  };
  return splitBy([pairs], [(removed) => (facings.editsOf(removed).length > 0 ? partsOf(facings.of(removed)!) : '')]);
}
