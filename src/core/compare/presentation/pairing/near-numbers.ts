// [19.99, 5] → [5, 20.49]: leftover numbers that are evidently one edit.

import { sortByValue } from '../../search/candidates/sort';

const NEAR_BY_SPREAD = 0.05;
const NEAR_BY_SIZE = 0.001;
/** Above this length, a run is cut in its middle half, so that cutting never takes quadratic time. */
const LONGEST_CUT_ANYWHERE = 64;

/** How far apart two of these numbers, which are all that both arrays hold, may be and still be near. */
export function nearRadius(values: number[]): number {
  const least = values.reduce((a, b) => Math.min(a, b));
  const greatest = values.reduce((a, b) => Math.max(a, b));
  const size = Math.max(Math.abs(least), Math.abs(greatest));
  // Two numbers have no spread but their own distance.
  return values.length === 2
    ? size * NEAR_BY_SPREAD
    : Math.max((greatest - least) * NEAR_BY_SPREAD, size * NEAR_BY_SIZE);
}

/** 1002 and 1003 are more often two ids than one number. */
export function areNear(a: number, b: number, radius: number): boolean {
  return Math.abs(a - b) <= radius && (a % 1 !== 0 || b % 1 !== 0);
}

/**
 * Sorts all the numbers, and cuts them at the widest gaps until each run has as many of either side. Within a run
 * they pair in order. `join` gets places in the two lists.
 */
export function pairNearNumbers(
  lefts: number[],
  rights: number[],
  radius: number,
  join: (left: number, right: number) => void,
): void {
  // The more there are, the closer some come by chance.
  const near = radius / Math.sqrt(Math.min(lefts.length, rights.length));
  const values = Float64Array.from([...lefts, ...rights]);
  const order = Int32Array.from(values.keys());
  sortByValue(order, values);
  const gapAt = (at: number): number => values[order[at]] - values[order[at - 1]];
  const runs: [number, number][] = [];
  for (let start = 0, end = 1; end <= order.length; end++) {
    if (end < order.length && gapAt(end) <= near) continue;
    runs.push([start, end]);
    start = end;
  }
  while (runs.length > 0) {
    const [start, end] = runs.pop()!;
    if (end - start < 2) continue;
    const run = order.subarray(start, end);
    const ofLeft = run.filter((item) => item < lefts.length);
    if (ofLeft.length === 0 || ofLeft.length === run.length) continue;
    if (ofLeft.length * 2 === run.length) {
      run
        .filter((item) => item >= lefts.length)
        .forEach((item, at) => {
          if (areNear(values[ofLeft[at]], values[item], near)) join(ofLeft[at], item - lefts.length);
        });
      continue;
    }
    const margin = run.length > LONGEST_CUT_ANYWHERE ? run.length >> 2 : 1;
    let cut = start + margin;
    for (let at = cut; at <= end - margin; at++) if (gapAt(at) > gapAt(cut)) cut = at;
    runs.push([start, cut], [cut, end]);
  }
}
