// The very same edit in several places: `packages.*.dev`: removed `true`, 85 times.

import type { Comparison } from '../../compare/comparison';
import type { Place } from '../../compare/place';
import { mix } from '../../parse/hash';
import { describeChange } from '../../report/describe';
import { preview } from '../../report/preview';
import { groupBy, sample } from '../collections';
import { ANY_KEY } from '../fields/field';
import type { Survey } from '../fields/survey';
import type { Finding } from '../group';
import { code, say, times, type Sentence } from '../sentence';
import { isSame } from '../values';

const LONGEST_VALUE = 60;
const SAMPLED = 100;
const LEAST_EXPECTED = 15;

/** `places` are of one kind of difference. Only an edit that is made at least `fewest` times becomes a group. */
export function findRepeats(survey: Survey, places: Place[], fewest: number): Finding[] {
  const { comparison } = survey;
  const { left, right } = comparison;
  if (places.length < fewest || places[0].kind === 'moved') return [];
  const hasLeft = places[0].kind !== 'added';
  const hasRight = places[0].kind !== 'removed';
  // In a map, the key that came or went is the edit.
  if (hasLeft !== hasRight && survey.fieldOf(places[0]).wildcard === ANY_KEY) return [];
  const hashOf = (place: Place): number =>
    mix(hasLeft ? left.hash[place.left] : 0, hasRight ? right.hash[place.right] : 0);
  const likely = likelyEdits(places, fewest, hashOf);
  if (likely?.size === 0) return [];
  const findings: Finding[] = [];
  for (const alike of groupBy(likely ? places.filter((place) => likely.has(hashOf(place))) : places, hashOf).values()) {
    if (alike.length < fewest) continue;
    const [first] = alike;
    const members = alike.filter(
      (place) =>
        (!hasLeft || isSame(left, first.left, left, place.left)) &&
        (!hasRight || isSame(right, first.right, right, place.right)),
    );
    if (members.length < fewest) continue;
    const sentence = say`${survey.label(members)}: ${editAt(comparison, first)}${times(members.length)}`;
    findings.push({ kind: 'repeat', members, sentence });
  }
  return findings;
}

/** An edit that makes up a good share of many shows in a sample, more than once. Undefined if a sample cannot tell. */
function likelyEdits(places: Place[], fewest: number, hashOf: (place: Place) => number): Set<number> | undefined {
  if (fewest < SAMPLED || fewest * SAMPLED < LEAST_EXPECTED * places.length) return undefined;
  const hashes = sample(places, SAMPLED).map(hashOf);
  return new Set(hashes.filter((hash, at) => hashes.indexOf(hash) < at));
}

function editAt(comparison: Comparison, place: Place): Sentence {
  if (place.kind !== 'added' && place.kind !== 'removed') return [code(describeChange(comparison, place))];
  const side = place.kind === 'added' ? 'right' : 'left';
  return say`${place.kind} ${code(preview(comparison[side], place[side], LONGEST_VALUE))}`;
}
