// The fewest insertions, removals and replacements between two lists, by furthest points on diagonals. Among few
// distinct values it finds the real edits, where a longest common subsequence matches elements by chance.

import type { Relation } from './candidates/pool';
import type { Edges } from './subsequence';

/** A diagonal that is this many elements behind the best is given up. */
const LONGEST_LAG = 4096;
const UNREACHED = -(2 ** 30);

/** The furthest left position on each diagonal from `low` on, after some number of edits. A diagonal is left − right. */
interface Round {
  low: number;
  furthest: Int32Array;
}

/** The elements that stay. At most `width` diagonals are followed, and undefined comes after `budget` steps. */
export function commonByEditDistance(
  leftCount: number,
  rightCount: number,
  related: Relation,
  width: number,
  budget: number,
): Edges | undefined {
  const rounds: Round[] = [];
  for (let low = 0, high = 0; budget > 0; low--, high++) {
    const before = rounds.at(-1);
    const furthest = new Int32Array(high - low + 1);
    let best = 0;
    for (let diagonal = low; diagonal <= high; diagonal++, budget--) {
      let left = before ? startOf(before, diagonal, leftCount, rightCount) : 0;
      for (; left >= 0 && left < leftCount && left - diagonal < rightCount && related(left, left - diagonal); left++) {
        budget--;
      }
      furthest[diagonal - low] = left;
      best = Math.max(best, 2 * left - diagonal);
    }
    const progress = (diagonal: number): number => 2 * furthest[diagonal - first] - diagonal;
    const first = low;
    while (high - low >= width || best - Math.min(progress(low), progress(high)) > LONGEST_LAG) {
      if (progress(low) < progress(high)) low++;
      else high--;
    }
    rounds.push({ low, furthest: furthest.subarray(low - first, high - first + 1) });
    if (best === leftCount + rightCount) return traceBack(rounds, leftCount, rightCount);
  }
  return undefined;
}

function furthestOn({ low, furthest }: Round, diagonal: number): number {
  return diagonal >= low && diagonal - low < furthest.length ? furthest[diagonal - low] : UNREACHED;
}

/** Where one more edit leads from the diagonal `from`: a replacement, or a removal or insertion from a neighbour. */
function stepFrom(round: Round, from: number, diagonal: number, leftCount: number, rightCount: number): number {
  const left = furthestOn(round, from) + (from > diagonal ? 0 : 1);
  return left < 0 || left > leftCount || left - diagonal > rightCount ? UNREACHED : left;
}

function startOf(round: Round, diagonal: number, leftCount: number, rightCount: number): number {
  return Math.max(
    stepFrom(round, diagonal, diagonal, leftCount, rightCount),
    stepFrom(round, diagonal - 1, diagonal, leftCount, rightCount),
    stepFrom(round, diagonal + 1, diagonal, leftCount, rightCount),
  );
}

function traceBack(rounds: Round[], leftCount: number, rightCount: number): Edges {
  const edges: Edges = { lefts: [], rights: [] };
  for (let edits = rounds.length - 1, diagonal = leftCount - rightCount; edits >= 0; edits--) {
    const before = rounds[edits - 1];
    const start = before ? startOf(before, diagonal, leftCount, rightCount) : 0;
    for (let left = furthestOn(rounds[edits], diagonal) - 1; left >= start; left--) {
      edges.lefts.push(left);
      edges.rights.push(left - diagonal);
    }
    const to = diagonal;
    if (before) {
      diagonal = [to, to - 1, to + 1].find((from) => stepFrom(before, from, to, leftCount, rightCount) === start)!;
    }
  }
  return edges;
}
