// Arrays are compared without the elements that are left out. This puts those back, so that every element has a
// slot and every index is the one in its file.

import { NONE } from '../../parse/node-table';
import { HashChains } from '../search/candidates/hash-chains';
import { Pairs, range } from '../search/pairs';
import type { Judge } from '../verdict/array-pair';
import { Alignment, Slot } from './alignment';

/** `counted` aligns the elements of the arrays `a` and `b` that count. */
export function withLeftOut(counted: Alignment, judge: Judge, a: number, b: number, inAnyOrder: boolean): Alignment {
  const lefts = judge.left.document.children(a);
  const rights = judge.right.document.children(b);
  const isOutLeft = (i: number): boolean => i < lefts.length && !judge.left.counts(lefts[i]);
  const isOutRight = (j: number): boolean => j < rights.length && !judge.right.counts(rights[j]);
  const leftPositions = range(0, lefts.length).filter((i) => !isOutLeft(i));
  const rightPositions = range(0, rights.length).filter((j) => !isOutRight(j));
  const outPairs = inAnyOrder ? pairLeftOut(judge, lefts, rights) : undefined;
  const alignment = Alignment.empty(lefts, rights);
  const ranks: number[] = (alignment.ranks = []);
  const add = (i: number, j: number, slot: Slot, rank = NONE): void => {
    alignment.add(i, j, slot);
    ranks.push(rank);
  };
  // They follow the element before them at once, so that whatever is inserted later comes after them.
  const addRuns = (i: number, j: number): void => {
    for (; i !== NONE && isOutLeft(i); i++) {
      add(i, outPairs ? outPairs.ofLeft[i] : j !== NONE && isOutRight(j) ? j++ : NONE, Slot.Ignored);
    }
    for (; j !== NONE && isOutRight(j); j++) if (!outPairs || outPairs.ofRight[j] === NONE) add(NONE, j, Slot.Ignored);
  };
  addRuns(0, 0);
  counted.slots.forEach((state, slot) => {
    const i = leftPositions[counted.leftAt[slot]] ?? NONE;
    const j = rightPositions[counted.rightAt[slot]] ?? NONE;
    add(i, j, state, Math.max(counted.leftAt[slot], counted.rightAt[slot]));
    addRuns(i === NONE || state === Slot.MovedTo ? NONE : i + 1, j === NONE || state === Slot.MovedFrom ? NONE : j + 1);
  });
  alignment.identity = counted.identity;
  alignment.reordered = counted.reordered || (inAnyOrder && movesAnUnchanged(alignment, judge));
  return alignment;
}

/** Those with the same text face each other, and so hide nothing. The rest do in order. */
function pairLeftOut({ left, right }: Judge, lefts: number[], rights: number[]): Pairs {
  const pairs = new Pairs(lefts.length, rights.length);
  const outLefts = range(0, lefts.length).filter((i) => !left.counts(lefts[i]));
  const outRights = range(0, rights.length).filter((j) => !right.counts(rights[j]));
  const chains = new HashChains(new Int32Array(outRights).map((j) => right.document.hash[rights[j]]));
  for (const i of outLefts) {
    const item = chains.take(left.document.hash[lefts[i]]);
    if (item !== NONE) pairs.join(i, outRights[item]);
  }
  const free = outRights.filter((j) => pairs.ofRight[j] === NONE);
  outLefts.filter((i) => pairs.ofLeft[i] === NONE).forEach((i, at) => at < free.length && pairs.join(i, free[at]));
  return pairs;
}

/** Whether the pairs cross, leaving aside elements that are left out and differ, which are counted as that. */
function movesAnUnchanged({ slots, leftAt, rightAt, lefts, rights }: Alignment, { left, right }: Judge): boolean {
  let highest = NONE;
  let wasLeftOut = false;
  for (let slot = 0; slot < slots.length; slot++) {
    const [i, j] = [leftAt[slot], rightAt[slot]];
    const isLeftOut = slots[slot] === Slot.Ignored;
    if (i === NONE || j === NONE) continue;
    if (isLeftOut && left.document.hash[lefts[i]] !== right.document.hash[rights[j]]) continue;
    if (j < highest && (isLeftOut || wasLeftOut)) return true;
    if (j > highest) [highest, wasLeftOut] = [j, isLeftOut];
  }
  return false;
}
