// {x: 1.5, y: 7.25} → {x: 1.5001, y: 7.2499}, in every record. A sample tells which fields drifted and how far;
// each record then takes the nearest one within that.

import { NONE } from '../../../parse/node-table';
import { BoxTree } from '../../search/candidates/box-tree';
import type { Column, Leaves } from '../../search/candidates/leaves';
import { Points } from '../../search/candidates/points';
import { maximise, type Graph } from '../../search/matching';
import { range, type Pairs } from '../../search/pairs';
import { Choice } from './choice';
import { sampleOf, type Feature, type Features } from './features';
import { leafIn, LEAST_LIKENESS, type Likeness } from './likeness';
import { RareLeafSearch } from './rare-leaves';

const SAMPLED = 48;
const STEPS_PER_SAMPLE = 60_000;
/** With fewer, the plain search is quick enough, and a sample says too little. */
const FEWEST_FOR_DRIFT = 32;
/** Of the sampled pairs, this share must agree in a field for it to guide the search. */
const STEADY_SHARE = 0.8;
const MARGIN = 2;
const MOST_TRIED = 32;
const MOST_REPAIRS = 4;

export function pairDrifted(likeness: Likeness, pairs: Pairs): void {
  const { features } = likeness;
  const lefts = pairs.freeLefts();
  if (Math.min(lefts.length, features.right.elements - pairs.size) < FEWEST_FOR_DRIFT) return;
  const radii = features.columns.map(({ radius }) => radius);
  likeness.expectNear(1);
  const drifts = mayHaveDrifted(features) ? learnDrifts(likeness, pairs, lefts) : new Map<Feature, number>();
  const hasDrifted = [...drifts.values()].some((drift) => drift > 0);
  for (const column of features.columns) column.radius = drifts.get(column) ?? 0;
  if (hasDrifted) pairNearest(likeness, pairs, (column) => drifts.has(features.columns[column.id]));
  for (const column of features.columns) column.radius = Math.max(radii[column.id], hasDrifted ? column.radius : 0);
}

/** Whether some field that allows near values does not hold the very same ones on both sides. */
function mayHaveDrifted({ columns, left, right }: Features): boolean {
  const sumsOf = ({ count, column, value }: Leaves): Int32Array => {
    const sums = new Int32Array(columns.length);
    const bits = new Int32Array(value.buffer);
    for (let leaf = 0; leaf < count; leaf++) sums[column[leaf]] += bits[2 * leaf] ^ bits[2 * leaf + 1];
    return sums;
  };
  const [leftSums, rightSums] = [sumsOf(left), sumsOf(right)];
  return columns.some(({ id, radius }) => radius > 0 && leftSums[id] !== rightSums[id]);
}

/** The steady fields, each with how far it drifted. */
function learnDrifts(likeness: Likeness, pairs: Pairs, lefts: number[]): Map<Feature, number> {
  const { left, right, columns } = likeness.features;
  const search = new RareLeafSearch(likeness, pairs);
  const choices = sampleOf(lefts.length, SAMPLED).map((at) => search.bestFor(lefts[at], STEPS_PER_SAMPLE));
  const found = choices.filter((choice) => choice.right !== NONE);
  const gaps = new Map<Feature, number[]>();
  for (const choice of found.length * 2 >= choices.length ? found : []) {
    for (let leaf = left.first[choice.left]; leaf < left.first[choice.left + 1];) {
      const column = columns[left.column[leaf]];
      let partner = leafIn(right, choice.right, column.id) ?? Infinity;
      let widest = 0;
      for (; leaf < left.first[choice.left + 1] && left.column[leaf] === column.id; leaf++, partner++) {
        const isThere = partner < right.first[choice.right + 1] && right.column[partner] === column.id;
        widest = Math.max(widest, isThere ? Math.abs(left.value[leaf] - right.value[partner]) : Infinity);
      }
      if (widest <= column.reach(left.value[leaf - 1])) {
        (gaps.get(column) ?? gaps.set(column, []).get(column)!).push(widest);
      }
    }
  }
  const drifts = new Map<Feature, number>();
  for (const [column, list] of gaps) {
    if (list.length < STEADY_SHARE * found.length) continue;
    const usual = list.sort((a, b) => a - b)[Math.floor(list.length * STEADY_SHARE)];
    drifts.set(column, Math.min(column.radius, MARGIN * usual));
  }
  return drifts;
}

function pairNearest(likeness: Likeness, pairs: Pairs, isSteady: (column: Column) => boolean): void {
  const points = new Points(likeness.features, isSteady);
  if (points.axes.length === 0) return;
  const related = (left: number, right: number): boolean =>
    points.areWithinReach(left, right) && likeness.score(left, right) >= LEAST_LIKENESS;
  const all = range(0, pairs.ofRight.length);
  const tree = new BoxTree(related, points, all);
  for (const left of pairs.freeLefts()) {
    const best = new Choice(likeness, left);
    tree.survey(left, MOST_TRIED, (right) => {
      if (pairs.ofRight[right] === NONE) best.consider(right);
      return pairs.ofRight[right] === NONE;
    });
    if (best.right !== NONE) pairs.join(left, best.right);
  }
  // Where records lie as close as they drifted, the nearest is at times another's. A few shifts put that right.
  const graph: Graph = {
    related,
    pool: (rights) => new BoxTree(related, points, rights),
    wholePool: () => (tree.refill(), tree),
    sweepOrder: () => [],
  };
  maximise(pairs, graph, MOST_REPAIRS);
}
