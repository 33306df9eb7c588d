// Strings that differ only in parts which a machine makes anew: ids, hashes, tokens and times.

import type { Place } from '../../compare/place';
import type { JsonDocument } from '../../parse/document';
import { Kind } from '../../parse/node-table';
import { distinct, sample } from '../collections';
import type { Field } from '../fields/field';
import { isChosen } from '../fields/names';
import type { Survey } from '../fields/survey';
import { narrowedInTime } from './instants';
import { learnMask, masked, maskerFor } from './masking';
import { judge, MANY, type Cause, type Noise } from './noise';
import { proposalFor } from './proposals';
import type { Shape } from './shapes';

const SHORTEST = 8;
const SAMPLED = 32;
/** One id in every record is noise only if it changed in nearly all of them. */
const NEARLY_ALL = 0.95;

/** Fields with the same words have the same cause. */
export type Causes = Map<string, Cause>;

export function findGenerated(survey: Survey, field: Field, causes: Causes): Noise | undefined {
  const { comparison } = survey;
  const { left, right } = comparison;
  const places = survey.free(field.strings);
  if (places.length < MANY && isChosen(field.key)) return undefined;
  const isLong = (place: Place): boolean => left.end[place.left] - left.start[place.left] >= SHORTEST;
  if (!sample(places, SAMPLED).some(isLong)) return undefined;
  const inForce = maskerFor(places[0].scope.rules.mask);
  const textsOf = (place: Place): [string, string] => [
    inForce(left.string(place.left)),
    inForce(right.string(place.right)),
  ];
  const mask = learnMask(sample(places, SAMPLED).every(isLong) ? places : places.filter(isLong), textsOf);
  if (mask.length === 0) return undefined;

  const fills = fillsString(mask);
  let areWhole = true;
  const members = places.filter((place) => {
    if (fills(left, place.left) && fills(right, place.right)) return true;
    const [a, b] = textsOf(place);
    const isMember = masked(a, mask) === masked(b, mask);
    if (isMember) areWhole = false;
    return isMember;
  });
  const hasShape = (node: number): boolean => {
    const text = areWhole ? '' : inForce(left.string(node));
    return fills(left, node) || masked(text, mask) !== text;
  };
  const population = survey.census.count(field, Kind.String, hasShape, members);
  const verdict = judge(field, members.length, population);
  const isTime = mask.every((shape) => shape.isTime);
  if (!verdict || (!isTime && isReassigned(right, field, members, population.compared))) return undefined;
  const noise: Noise = {
    cause: causeOf(mask, isTime, areWhole, causes),
    field,
    members,
    of: population.all,
    proposal: proposalFor(field, members[0], { mask: mask.map((shape) => shape.entry) }),
    isDoubtful: verdict === 'doubtful',
  };
  return areWhole && mask[0].entry === 'timestamp' ? narrowedInTime(comparison, noise) : noise;
}

/** Whether a string is one match of a mask's only shape. It is tried in place, which saves making the string. */
function fillsString(mask: Shape[]): (document: JsonDocument, node: number) => boolean {
  if (mask.length > 1) return () => false;
  const { source, flags } = mask[0].matches;
  if (source.startsWith('^[') && source.endsWith('$')) {
    return (document, node) => document.string(node).search(mask[0].matches) === 0;
  }
  const sticky = new RegExp(source, flags.replace('g', 'y'));
  return ({ text, start, end }, node) => {
    sticky.lastIndex = start[node] + 1;
    return sticky.test(text) && sticky.lastIndex === end[node] - 1;
  };
}

/** Many records that now share a few ids were given to another owner. */
function isReassigned(right: JsonDocument, field: Field, members: Place[], population: number): boolean {
  if (members.length < MANY) return false;
  const some = sample(members, SAMPLED);
  const repeats = 2 * distinct(some.map((place) => right.hash[place.right])).length <= some.length;
  return repeats && (isChosen(field.key) || members.length < NEARLY_ALL * population);
}

function causeOf(mask: Shape[], isTime: boolean, areWhole: boolean, causes: Causes): Cause {
  const parts = distinct(mask.map((shape) => shape.nouns[1])).join(' and ');
  const key = `${areWhole} ${parts}`;
  const cause: Cause = causes.get(key) ?? {
    kind: isTime ? 'time' : 'generated',
    nouns: areWhole ? mask[0].nouns : ['string', 'strings'],
    predicate: (isOne) => `${isOne ? 'differs' : 'differ'}${areWhole ? '' : ` only in ${parts}`}`,
  };
  causes.set(key, cause);
  return cause;
}
