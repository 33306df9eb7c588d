// Arrays whose order matters: which equal elements stay in place, and which moved.

import { NONE } from '../../parse/node-table';
import { bucketsOf } from './candidates/buckets';
import { Want } from './candidates/pool';
import { Pairs, range } from './pairs';
import type { Lists } from './lists';
import { commonByEdits, commonByPartners, longestRising, type Edges } from './subsequence';
import { matchEqual, matchFree } from './unordered';

/** Steps allowed for each element, in the first try and in the thorough ones; the latter also get a fixed number. */
const QUICK_STEPS = 2;
const THOROUGH_STEPS = 16;
const SPARE_STEPS = 4_000_000;

export function stepBudget(elements: number): number {
  return THOROUGH_STEPS * elements + SPARE_STEPS;
}

/** Taking the earliest partner each time is exact, whatever the relation. */
export function isSubsequence(lists: Lists, pairs?: Pairs): boolean {
  let i = 0;
  for (let j = 0; i < lists.leftCount && j < lists.rightCount; j++) {
    if (!lists.equal(i, j)) continue;
    pairs?.join(i, j);
    i++;
  }
  return i === lists.leftCount;
}

/** Pairs equal elements so that the most stay in order. `onBudget` is told if that had to be approximated. */
export function matchInOrder(lists: Lists, onBudget: () => void): Pairs {
  const { leftCount, rightCount } = lists;
  const pairs = new Pairs(leftCount, rightCount);
  let start = 0;
  let i = leftCount - 1;
  let j = rightCount - 1;
  for (; start <= i && start <= j && lists.equal(start, start); start++) pairs.join(start, start);
  for (; start <= i && start <= j && lists.equal(i, j); i--, j--) pairs.join(i, j);
  if (start > i || start > j) return pairs;
  const common = commonOf(lists, start, i + 1 - start, j + 1 - start);
  if (!common) {
    onBudget();
    return matchEqual(lists);
  }
  common.lefts.forEach((left, edge) => pairs.join(start + left, start + common.rights[edge]));
  matchFree(lists, pairs);
  return pairs;
}

/** By left position, whether a paired element is among the fewest that must move. */
export function findMoves(pairs: Pairs): boolean[] {
  const paired = range(0, pairs.ofLeft.length).filter((i) => pairs.ofLeft[i] !== NONE);
  const moved = pairs.ofLeft.map((j) => j !== NONE);
  for (const index of longestRising(paired.map((i) => pairs.ofLeft[i]))) moved[paired[index]] = false;
  return moved;
}

function commonOf(lists: Lists, start: number, leftCount: number, rightCount: number): Edges | undefined {
  const related = (left: number, right: number): boolean => lists.equal(start + left, start + right);
  const size = leftCount + rightCount;
  const budget = stepBudget(size);
  const quick = commonByEdits(leftCount, rightCount, related, QUICK_STEPS * size + 64);
  if (quick) return quick;
  const partners = partnersOf(lists, start, leftCount, rightCount, budget);
  return partners ? commonByPartners(partners) : commonByEdits(leftCount, rightCount, related, budget);
}

function partnersOf(
  lists: Lists,
  start: number,
  leftCount: number,
  rightCount: number,
  budget: number,
): number[][] | undefined {
  const partners = new Array<number[]>(leftCount).fill([]);
  for (const bucket of bucketsOf(lists, range(start, start + leftCount), range(start, start + rightCount))) {
    // Most elements are the only one with their key, and need no pool.
    if (bucket.lefts.length === 1 && bucket.rights.length === 1) {
      if (bucket.related(0, 0)) partners[bucket.lefts[0] - start] = [bucket.rights[0] - start];
      continue;
    }
    const pool = bucket.wholePool();
    for (let at = 0; at < bucket.lefts.length; at++) {
      const found = pool.find(at, Want.SeeAll);
      partners[bucket.lefts[at] - start] = found.map((right) => bucket.rights[right] - start);
      if ((budget -= found.length) < 0) return undefined;
    }
  }
  return partners;
}
