// Pairs each container with its most similar partner, if at least half their leaves agree.

import { NONE } from '../../../parse/node-table';
import type { ArrayPair } from '../../verdict/array-pair';
import type { Leaves, LeafTable } from '../../search/candidates/leaves';
import { Remaining, type Relation } from '../../search/candidates/pool';
import { SortedLeaves } from '../../search/candidates/sorted-leaves';
import { filled, Pairs, range } from '../../search/pairs';
import { pairOneEditApart } from './one-edit';

const LEAST_SIMILARITY = 0.5;

/** Steps are leaves looked at. Each left element gets some for each leaf of its own, and a share of the spare ones. */
const STEPS_PER_LEAF = 16;
const SPARE_STEPS = 8_000_000;

interface Choice {
  left: number;
  right: number;
  score: number;
}

/** Returns whether the budget cut a search short. `lefts` and `rights` are positions in the arrays. */
export function pairSimilar(
  arrays: ArrayPair,
  lefts: number[],
  rights: number[],
  mayPair: Relation,
  join: Pairs,
): boolean {
  const table = arrays.leavesOf(lefts, rights, 'similarity');
  const search = new SimilaritySearch(table, arrays.elementScope.subset, (left, right) =>
    mayPair(lefts[left], rights[right]),
  );
  search.run();
  search.pairs.ofLeft.forEach((right, left) => right !== NONE && join.join(lefts[left], rights[right]));
  return search.cutShort;
}

class SimilaritySearch {
  readonly pairs: Pairs;
  cutShort = false;
  /** By right element, the search that last scored it. */
  private readonly seenIn: number[];
  private searches = 0;
  private smallestRight = Infinity;

  constructor(
    private readonly table: LeafTable,
    private readonly subset: boolean,
    private readonly mayPair: Relation,
  ) {
    this.pairs = new Pairs(table.left.elements, table.right.elements);
    this.seenIn = filled(table.right.elements, NONE);
    const { first, elements } = table.right;
    for (let right = 0; right < elements; right++) {
      this.smallestRight = Math.min(this.smallestRight, first[right + 1] - first[right]);
    }
    sortWithinElements(table.left);
    sortWithinElements(table.right);
  }

  run(): void {
    const { pairs, table } = this;
    pairOneEditApart(table, pairs, (left, right) => this.score(left, right) >= LEAST_SIMILARITY);
    const lefts = pairs.freeLefts();
    const rights = pairs.freeRights();
    if (lefts.length === 0 || rights.length === 0) return;
    const index = new SortedLeaves(table.right, rights);
    const remaining = new Remaining(index.element.length);
    const best = (left: number): Choice => this.bestFor(left, index, remaining, SPARE_STEPS / lefts.length);
    const choices = lefts.map(best).filter(({ right }) => right !== NONE);
    // The closest pairs choose first. One that finds its partner gone looks again.
    for (const choice of choices.sort((a, b) => b.score - a.score)) {
      const { left, right } = pairs.ofRight[choice.right] === NONE ? choice : best(choice.left);
      if (right !== NONE) pairs.join(left, right);
    }
  }

  /** Tries the owners of the rarest leaves first, and stops when no element still unseen could do better. */
  private bestFor(left: number, index: SortedLeaves, remaining: Remaining, spareSteps: number): Choice {
    const { first, column, value } = this.table.left;
    const size = first[left + 1] - first[left];
    const spans: { from: number; to: number }[] = [];
    for (let leaf = first[left]; leaf < first[left + 1]; leaf++) {
      if (index.locate(this.table.columns[column[leaf]], value[leaf]) > 0) {
        spans.push({ from: index.from, to: index.to });
      }
    }
    spans.sort((a, b) => a.to - a.from - (b.to - b.from));
    const best: Choice = { left, right: NONE, score: 0 };
    const search = this.searches++;
    let steps = STEPS_PER_LEAF * size + spareSteps;
    for (const [probed, { from, to }] of spans.entries()) {
      const ceiling = this.similarity(spans.length - probed, size, Math.max(spans.length - probed, this.smallestRight));
      if (ceiling < LEAST_SIMILARITY || ceiling <= best.score) break;
      for (let entry = remaining.from(from); entry < to && best.score < ceiling; entry = remaining.from(entry + 1)) {
        const right = index.element[entry];
        if (this.pairs.ofRight[right] !== NONE) remaining.remove(entry);
        else if (steps-- < 0) {
          this.cutShort = true;
          return best;
        } else if (this.seenIn[right] !== search) {
          this.seenIn[right] = search;
          steps -= size;
          const score = this.score(left, right);
          if (score >= LEAST_SIMILARITY && score > best.score) Object.assign(best, { right, score });
        }
      }
    }
    return best;
  }

  private score(a: number, b: number): number {
    if (!this.mayPair(a, b)) return 0;
    const { left, right, columns } = this.table;
    let agreeing = 0;
    for (let i = left.first[a], j = right.first[b]; i < left.first[a + 1] && j < right.first[b + 1];) {
      const order = left.column[i] - right.column[j];
      const gap = left.value[i] - right.value[j];
      if (order === 0 && Math.abs(gap) <= columns[left.column[i]].reach(left.value[i])) {
        agreeing++;
        i++;
        j++;
      } else if ((order || gap) < 0) i++;
      else j++;
    }
    return this.similarity(agreeing, left.first[a + 1] - left.first[a], right.first[b + 1] - right.first[b]);
  }

  /** Under `subset`, what only the right side has is not held against it. */
  private similarity(agreeing: number, leftSize: number, rightSize: number): number {
    return this.subset ? agreeing / leftSize : (2 * agreeing) / (leftSize + rightSize);
  }
}

/** Puts each element's leaves in order of column and value, so that two elements compare in one pass. */
function sortWithinElements({ first, column, value, elements }: Leaves): void {
  const compare = (a: number, b: number): number => column[a] - column[b] || value[a] - value[b];
  for (let element = 0; element < elements; element++) {
    const start = first[element];
    const end = first[element + 1];
    let sortedUpTo = start + 1;
    while (sortedUpTo < end && compare(sortedUpTo - 1, sortedUpTo) <= 0) sortedUpTo++;
    if (sortedUpTo >= end) continue;
    const order = range(start, end).sort(compare);
    const [columns, values] = [order.map((leaf) => column[leaf]), order.map((leaf) => value[leaf])];
    column.set(columns, start);
    value.set(values, start);
  }
}
