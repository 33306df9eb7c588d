// Two runs of a measurement: the records kept their order, and their numbers moved too far to be near. Their
// places then tell which belong together, provided that each is much closer to its own than to the next.

import { range, type Pairs } from '../../search/pairs';
import { sampleOf, type Features } from './features';
import type { Likeness } from './likeness';

const FEWEST_IN_STEP = 4;
const SAMPLED = 32;
const TRUSTED_SHARE = 0.85;
/** On average over its leaves, and as a share of each field's spread. */
const FARTHEST = 0.25;
const OUTLIER_FACTOR = 3;

export function pairInStep(likeness: Likeness, pairs: Pairs): void {
  const { features } = likeness;
  const { elements } = features.left;
  if (elements < FEWEST_IN_STEP || elements !== features.right.elements) return;
  const sample = sampleOf(elements, SAMPLED);
  const distances = sample.map((at) => distance(features, at, at));
  const clear = sample.filter((at, n) => 2 * distances[n] < distance(features, at, (at + 1) % elements));
  const usual = distances.sort((a, b) => a - b)[Math.floor((sample.length - 1) * TRUSTED_SHARE)];
  if (clear.length < TRUSTED_SHARE * sample.length || usual > FARTHEST) return;
  const limit = Math.min(FARTHEST, usual * OUTLIER_FACTOR);
  const own = range(0, elements).map((at) => distance(features, at, at));
  const beats = (at: number, other: number): boolean =>
    own[other] === undefined || own[at] <= distance(features, at, other);
  const isClear = own.map((_, at) => own[at] <= limit && beats(at, at - 1) && beats(at, at + 1));
  for (let at = 0; at < elements; at++) {
    // A neighbour can be closer by chance. In a stretch that is out of step, the neighbours are unclear too.
    const fits = isClear[at] || (own[at] <= limit && (isClear[at - 1] || isClear[at + 1]));
    if (fits && likeness.mayPair(at, at)) pairs.join(at, at);
  }
}

/** From 0 to 1. Elements of different shapes are as far apart as can be. */
function distance({ left, right, columns }: Features, a: number, b: number): number {
  const size = left.first[a + 1] - left.first[a];
  if (size !== right.first[b + 1] - right.first[b]) return 1;
  let sum = 0;
  for (let i = left.first[a], j = right.first[b]; i < left.first[a + 1]; i++, j++) {
    if (left.column[i] !== right.column[j]) return 1;
    const gap = Math.abs(left.value[i] - right.value[j]);
    if (gap > 0) sum += Math.min(1, gap / columns[left.column[i]].spread);
  }
  return sum / size;
}
