// Testing two elements costs far more than looking at an index. So a large bucket is first matched by what the index
// alone allows, and only the pairs of that matching are tested. The index allows every equal pair, so if they all
// pass, no matching is larger.

import { NONE } from '../../parse/node-table';
import { BoxTree } from './candidates/box-tree';
import { pairByRank } from './candidates/by-rank';
import { Grid, GridPool } from './candidates/grid';
import type { LeafTable } from './candidates/leaves';
import type { Points } from './candidates/points';
import type { Pool, Relation } from './candidates/pool';
import { CandidatePool, joinByShape } from './candidates/shape-join';
import { READ_AHEAD } from './lists';
import { maximise, type Graph } from './matching';
import type { Pairs } from './pairs';

export interface Indexed {
  readonly table: LeafTable;
  readonly points: Points;
  readonly related: Relation;
  readAhead(rights: number[], from: number): void;
}

/** Adds equal pairs, and returns whether `pairs` is now known to be a maximum matching. */
export function matchLikelyPairs(pairs: Pairs, bucket: Indexed): boolean {
  const { table } = bucket;
  const known = pairs.ofLeft.slice();
  const graph = table.columns.some((column) => column.open) ? byShapes(table) : byPoints(bucket.points, pairs);
  if (!graph) return false;
  maximise(pairs, graph);
  const { size, ofLeft } = pairs;
  splitUnequal(pairs, doubtful(ofLeft, known, table), bucket);
  if (pairs.size === size) return true;
  // An element that had its twin must not be the one that is left over.
  if (known.some((right, left) => right !== NONE && (ofLeft[left] === NONE || pairs.ofRight[right] === NONE))) {
    ofLeft.forEach((right, left) => right !== NONE && pairs.split(left));
    known.forEach((right, left) => right !== NONE && pairs.join(left, right));
  }
  return false;
}

/** By left element, its partner if the two have yet to be tested, or else NONE. */
function doubtful(ofLeft: number[], known: number[], table: LeafTable): number[] {
  const rights = ofLeft.slice();
  for (let left = 0; left < rights.length; left++) {
    if (left % READ_AHEAD === 0) table.right.readAhead(rights, left, Math.min(rights.length, left + READ_AHEAD));
    const right = rights[left];
    if (right !== NONE && (right === known[left] || table.proveEqual?.(left, right))) rights[left] = NONE;
  }
  return rights;
}

function splitUnequal(pairs: Pairs, rights: number[], bucket: Indexed): void {
  for (let left = 0, unread = 0; left < rights.length; left++) {
    if (rights[left] === NONE) continue;
    if (left >= unread) {
      bucket.readAhead(rights, left);
      unread = left + READ_AHEAD;
    }
    if (!bucket.related(left, rights[left])) pairs.split(left);
  }
}

function byShapes(table: LeafTable): Graph | undefined {
  const candidates = joinByShape(table);
  if (!candidates) return undefined;
  const { rights, from, to } = candidates;
  return graphOf(
    (left, right) => rights.subarray(from[left], to[left]).includes(right),
    (some) => new CandidatePool(() => true, candidates, some ?? table.right.elements),
    // Those with the fewest candidates choose first.
    (lefts) => lefts.sort((a, b) => to[a] - from[a] - (to[b] - from[b])),
  );
}

function byPoints(points: Points, pairs: Pairs): Graph | undefined {
  if (points.axes.length < 2) return undefined;
  const related: Relation = (left, right) => points.areWithinReach(left, right);
  const grid = new Grid(points);
  const sorted = grid.pairWithinSlots(pairs);
  if (sorted) return graphOf(related, (some) => new GridPool(related, grid, some ? grid.sort(some) : sorted));
  const rows = pairByRank(points, pairs);
  return graphOf(related, (some) => new BoxTree(related, points, some ?? rows));
}

/** `pool` without a list holds all the right elements. */
function graphOf(
  related: Relation,
  pool: (rights?: number[]) => Pool,
  sweepOrder: Graph['sweepOrder'] = (lefts) => lefts,
): Graph {
  let whole: Pool | undefined;
  return {
    related,
    pool,
    sweepOrder,
    wholePool() {
      whole?.refill();
      return (whole ??= pool());
    },
  };
}
