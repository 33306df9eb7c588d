// Longest common subsequences, over positions and a relation between them. The relation need not be transitive.

import { NONE } from '../../parse/node-table';
import type { Relation } from './candidates/pool';

/** Pairs of positions, as two lists of one length. */
export interface Edges {
  lefts: number[];
  rights: number[];
}

/** The indexes of a longest strictly rising run of `values`, not necessarily adjacent. */
export function longestRising(values: number[]): number[] {
  const tails: number[] = [];
  const previous = new Array<number>(values.length);
  for (let index = 0; index < values.length; index++) {
    let low = 0;
    let high = tails.length;
    if (high > 0 && values[tails[high - 1]] < values[index]) low = high;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (values[tails[middle]] < values[index]) low = middle + 1;
      else high = middle;
    }
    previous[index] = low > 0 ? tails[low - 1] : NONE;
    tails[low] = index;
  }
  const run: number[] = [];
  for (let index = tails.at(-1) ?? NONE; index !== NONE; index = previous[index]) run.push(index);
  return run.reverse();
}

/** Hunt and Szymanski's method, quick when each left has few partners. `partners` is by left position. */
export function commonByPartners(partners: number[][]): Edges {
  const lefts: number[] = [];
  const rights: number[] = [];
  partners.forEach((list, left) => {
    // Falling order keeps a rising run from using one left twice.
    for (const right of list.length > 1 ? list.sort((a, b) => b - a) : list) {
      lefts.push(left);
      rights.push(right);
    }
  });
  const run = longestRising(rights);
  return { lefts: run.map((edge) => lefts[edge]), rights: run.map((edge) => rights[edge]) };
}

/** Myers's method, quick when there are few edits. Undefined if it would take more than `budget` steps. */
export function commonByEdits(
  leftCount: number,
  rightCount: number,
  related: Relation,
  budget: number,
): Edges | undefined {
  // rounds[d][n]: the furthest left position after d edits, on the diagonal left − right = 2n − d.
  const rounds: number[][] = [];
  for (let edits = 0; budget > 0; edits++) {
    const furthest: number[] = [];
    rounds.push(furthest);
    for (let n = 0; n <= edits; n++, budget--) {
      const diagonal = 2 * n - edits;
      let left = startOf(rounds, edits, n);
      for (; left < leftCount && left - diagonal < rightCount && related(left, left - diagonal); left++) budget--;
      furthest.push(left);
      if (left >= leftCount && left - diagonal >= rightCount) return traceBack(rounds, n);
    }
  }
  return undefined;
}

function cameByInsertion(rounds: number[][], edits: number, n: number): boolean {
  return n === 0 || (n < edits && rounds[edits - 1][n - 1] < rounds[edits - 1][n]);
}

function startOf(rounds: number[][], edits: number, n: number): number {
  if (edits === 0) return 0;
  return cameByInsertion(rounds, edits, n) ? rounds[edits - 1][n] : rounds[edits - 1][n - 1] + 1;
}

function traceBack(rounds: number[][], n: number): Edges {
  const edges: Edges = { lefts: [], rights: [] };
  for (let edits = rounds.length - 1; edits >= 0; edits--) {
    for (let left = rounds[edits][n] - 1, start = startOf(rounds, edits, n); left >= start; left--) {
      edges.lefts.push(left);
      edges.rights.push(left - (2 * n - edits));
    }
    if (!cameByInsertion(rounds, edits, n)) n--;
  }
  return edges;
}
