// ["a", "b", "c"] → ["a", "x", "c"]: in an ordered array, scalars pair within each gap between elements that stayed.
// Those that are evidently one edit pair first, and the rest in order.

import { NONE } from '../../../parse/node-table';
import type { Side } from '../../../parse/side';
import { Form } from '../../reading/meaning';
import type { Pairs } from '../../search/pairs';
import type { ArrayPair } from '../../verdict/array-pair';
import { hasBothSides, type Leftovers } from './leftovers';
import { areNear, nearRadius } from './near-numbers';
import { MOST_OF_THE_TEXT, textLikeness } from './text-likeness';

/** Pairs of scalars that may be scored: so many for each element of the arrays, and some to spare. */
const STEPS_PER_ELEMENT = 4;
const SPARE_STEPS = 20_000;

/** With `onlyByPlace`, containers pair too, and all simply in order. */
export function pairWithinGaps(arrays: ArrayPair, pairs: Pairs, moved: boolean[], { onlyByPlace = false } = {}): void {
  const isWanted = (side: Side, at: number): boolean =>
    onlyByPlace || !arrays.equality[side].document.isContainer(arrays.nodeAt(side, at));
  let steps = SPARE_STEPS + STEPS_PER_ELEMENT * arrays.leftCount;
  let lefts: number[] = [];
  for (let i = 0, j = 0; i <= arrays.leftCount; i++) {
    const end = i === arrays.leftCount ? arrays.rightCount : moved[i] ? NONE : pairs.ofLeft[i];
    if (end === NONE) {
      if (pairs.ofLeft[i] === NONE && isWanted('left', i)) lefts.push(i);
      continue;
    }
    if (lefts.length > 0) {
      const gap: Leftovers = { lefts, rights: [] };
      for (; j < end; j++) if (pairs.ofRight[j] === NONE && isWanted('right', j)) gap.rights.push(j);
      const cells = gap.lefts.length * gap.rights.length;
      const isScored = !onlyByPlace && cells > 1 && cells <= steps;
      if (isScored) steps -= cells;
      if (hasBothSides(gap)) pairGap(arrays, pairs, gap, isScored ? likeliestEdits(arrays, gap) : []);
      lefts = [];
    }
    j = end + 1;
  }
}

/** `anchors` are places in the gap's two lists, in rising order. */
function pairGap(arrays: ArrayPair, pairs: Pairs, { lefts, rights }: Leftovers, anchors: [number, number][]): void {
  const join = (a: number, b: number): void =>
    void (arrays.mayPair(lefts[a], rights[b]) && pairs.join(lefts[a], rights[b]));
  let a = 0;
  let b = 0;
  for (const [left, right] of [...anchors, [lefts.length, rights.length]]) {
    while (a < left && b < right) join(a++, b++);
    if (left < lefts.length) join(left, right);
    [a, b] = [left + 1, right + 1];
  }
}

/** The pairs, none crossing another, that are most alike in sum. */
function likeliestEdits(arrays: ArrayPair, { lefts, rights }: Leftovers): [number, number][] {
  const [leftValues, rightValues] = [valuesOf(arrays, 'left', lefts), valuesOf(arrays, 'right', rights)];
  const numbers = [...leftValues, ...rightValues].filter((value) => typeof value === 'number');
  const radius = numbers.length > 0 ? nearRadius(numbers) : 0;
  const likeness = (a: unknown, b: unknown): number => {
    if (typeof a === 'number' && typeof b === 'number') {
      return areNear(a, b, radius) ? 1 - Math.abs(a - b) / (2 * radius) : 0;
    }
    const shared = typeof a === 'string' && typeof b === 'string' ? textLikeness(a, b) : 0;
    return shared > MOST_OF_THE_TEXT ? shared : 0;
  };
  // best[a][b] is for the elements from a and b on.
  const best = Array.from({ length: lefts.length + 1 }, () => new Float64Array(rights.length + 1));
  for (let a = lefts.length - 1; a >= 0; a--) {
    for (let b = rights.length - 1; b >= 0; b--) {
      best[a][b] = Math.max(
        best[a + 1][b],
        best[a][b + 1],
        best[a + 1][b + 1] + likeness(leftValues[a], rightValues[b]),
      );
    }
  }
  const anchors: [number, number][] = [];
  for (let a = 0, b = 0; best[a][b] > 0;) {
    const own = likeness(leftValues[a], rightValues[b]);
    if (own > 0 && best[a][b] === best[a + 1][b + 1] + own) anchors.push([a++, b++]);
    else if (best[a][b] === best[a + 1][b]) a++;
    else b++;
  }
  return anchors;
}

function valuesOf(arrays: ArrayPair, side: Side, positions: number[]): (number | string | undefined)[] {
  const { scalars } = arrays.equality[side];
  return positions.map((position) => {
    const node = arrays.nodeAt(side, position);
    const form = scalars.formOf(node, arrays.elementScope);
    if (form === Form.Text || form === Form.Masked) return scalars.textOf(node, arrays.elementScope);
    return form === undefined ? undefined : scalars.doubleOf(node, arrays.elementScope);
  });
}
