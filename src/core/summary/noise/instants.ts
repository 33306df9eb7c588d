// Timestamps that moved by about the same time. A time tolerance is narrower than a mask: it leaves the odd one.

import type { Comparison } from '../../compare/comparison';
import type { Place } from '../../compare/place';
import { instantOf } from '../../compare/values/timestamps';
import { bulkOf, roundUp } from '../amounts/tiers';
import { sample } from '../collections';
import { isChosen } from '../fields/names';
import type { Cause, Noise } from './noise';
import { proposalFor } from './proposals';

const [MINUTE, HOUR, DAY] = [60, 3600, 86_400];
const ROUND_TIMES = [
  ...[1, 2, 5, 10, 20, 30].flatMap((count) => [count, count * MINUTE]),
  ...[1, 2, 3, 6, 12].map((count) => count * HOUR),
].sort((a, b) => a - b);
const UNITS: [number, string][] = [
  [DAY, 'd'],
  [HOUR, 'h'],
  [MINUTE, 'min'],
];
const FEWEST = 4;
const SAMPLED = 12;
/** Instants as doubles are good to about this many seconds. */
const PRECISION = 1e-4;
/** A field is alike in its moves if this share of it is. */
const NEARLY_ALL = 0.75;

/** As `toISOString` writes it, on a day that every month has. `Date.parse` reads these as we do, and quicker. */
const USUAL_FORM = /^\d{4}-\d\d-(?:[01]\d|2[0-8])T\d\d:[0-5]\d:[0-5]\d(?:\.\d{3})?Z$/;

const MOVED: Cause = {
  kind: 'time',
  nouns: ['timestamp', 'timestamps'],
  predicate(_, seconds) {
    const [unit, name] = UNITS.find(([length]) => seconds % length === 0) ?? [1, 's'];
    return `moved by at most ${seconds / unit} ${name}`;
  },
};

/** Takes noise that a timestamp mask would hide. Undefined if it is no noise after all, but dates that were put off. */
export function narrowedInTime(comparison: Comparison, noise: Noise): Noise | undefined {
  const { field, members } = noise;
  if (members.length < FEWEST) return noise;
  const some = sample(members, SAMPLED)
    .map((place) => secondsMoved(comparison, place))
    .sort((a, b) => a - b);
  const [low, high] = [some[some.length >> 2], some[some.length - 1 - (some.length >> 2)]];
  if (high === Infinity || (high > DAY && low < NEARLY_ALL * high)) return noise;
  if (low === high && isChosen(field.key)) return undefined;
  const amounts = new Float64Array(members.length);
  for (let at = 0; at < members.length; at++) amounts[at] = secondsMoved(comparison, members[at]);
  const bulk = bulkOf(amounts, ({ count }) => count >= NEARLY_ALL * members.length)!;
  if (bulk.bound === Infinity || (bulk.bound > HOUR && bulk.count === members.length)) return noise;
  const amount = roundTime(bulk.bound);
  const near = bulk.count === members.length ? members : members.filter((_, at) => amounts[at] <= amount);
  return {
    ...noise,
    cause: MOVED,
    members: near,
    amount,
    proposal: proposalFor(field, near[0], { timeTolerance: amount }),
  };
}

/** Never too little. Infinite unless both are instants. */
function secondsMoved({ left, right }: Comparison, place: Place): number {
  const from = left.string(place.left);
  const to = right.string(place.right);
  const millis = USUAL_FORM.test(from) && USUAL_FORM.test(to) ? Math.abs(Date.parse(from) - Date.parse(to)) : NaN;
  if (millis >= 0) return millis / 1000 + (millis % 1000 === 0 ? 0 : PRECISION);
  const [a, b] = [instantOf(from), instantOf(to)];
  if (a === undefined || b === undefined) return Infinity;
  const seconds = Math.abs(Number(a) - Number(b));
  return a.slice(a.indexOf('.')) === b.slice(b.indexOf('.')) ? Math.round(seconds) : seconds + PRECISION;
}

function roundTime(seconds: number): number {
  if (seconds < 1) return roundUp(Math.max(seconds, PRECISION));
  return ROUND_TIMES.find((time) => time >= seconds) ?? Math.max(1, roundUp(seconds / DAY)) * DAY;
}
