// Ordered lists of few distinct values, such as a log of statuses.

import { commonByEditDistance } from './edit-distance';
import type { Lists } from './lists';
import { stepBudget } from './ordered';
import { Pairs } from './pairs';

const SHORTEST = 16;
const LEAST_REPEATS = 4;
/** A wide band survives long insertions, and a narrow one many edits. */
const BAND_WIDTHS = [2048, 256, 32];

/** With more edits than this share, the band has probably lost its way. */
const MOST_EDITS_ON_COURSE = 0.3;

export interface FewValues {
  pairs: Pairs;
  /** No list of differences is shorter, or the search for one with moves would run out of steps. */
  isFinal: boolean;
  isDoubtful: boolean;
}

/** Undefined unless the values are few. */
export function matchFewValues(lists: Lists): FewValues | undefined {
  const { leftCount, rightCount } = lists;
  if (Math.min(leftCount, rightCount) < SHORTEST || !hasFewValues(lists)) return undefined;
  const leftKeys = new Int32Array(leftCount).map((_, i) => lists.leftKey(i));
  const rightKeys = new Int32Array(rightCount).map((_, j) => lists.rightKey(j));
  const related = (i: number, j: number): boolean => leftKeys[i] === rightKeys[j] && lists.equal(i, j);
  const budget = stepBudget(leftCount + rightCount);
  for (const width of BAND_WIDTHS) {
    const common = commonByEditDistance(leftCount, rightCount, related, width, budget);
    if (!common) continue;
    const pairs = new Pairs(leftCount, rightCount);
    common.lefts.forEach((left, edge) => pairs.join(left, common.rights[edge]));
    const fewest = Math.max(leftCount, rightCount) - mostInCommon(leftKeys, rightKeys);
    const edits = editsBetween(pairs);
    const isFinal = edits === fewest || (edits * edits) / 2 > budget;
    return { pairs, isFinal, isDoubtful: edits > fewest && edits > MOST_EDITS_ON_COURSE * leftCount };
  }
  return undefined;
}

function hasFewValues(lists: Lists): boolean {
  const seen = new Set<number>();
  for (let i = 0; i < lists.leftCount && seen.size * LEAST_REPEATS <= lists.leftCount; i++) {
    seen.add(lists.leftPrint(i));
  }
  return seen.size * LEAST_REPEATS <= lists.leftCount;
}

/** In any order. */
function mostInCommon(leftKeys: Int32Array, rightKeys: Int32Array): number {
  const spare = new Map<number, number>();
  for (const key of leftKeys) spare.set(key, (spare.get(key) ?? 0) + 1);
  let common = 0;
  for (const key of rightKeys) {
    const count = spare.get(key) ?? 0;
    spare.set(key, count - 1);
    if (count > 0) common++;
  }
  return common;
}

/** For pairs that do not cross. In each gap between them, elements replace each other as far as they go. */
function editsBetween({ ofLeft, ofRight }: Pairs): number {
  let edits = 0;
  for (let i = 0, lastLeft = -1, lastRight = -1; i <= ofLeft.length; i++) {
    const j = ofLeft[i] ?? ofRight.length;
    if (j < 0) continue;
    edits += Math.max(i - lastLeft, j - lastRight) - 1;
    lastLeft = i;
    lastRight = j;
  }
  return edits;
}
