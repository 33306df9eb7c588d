// How alike two elements are: the share of their leaves that agree. Near is nearly equal.

import type { Leaves } from '../../search/candidates/leaves';
import type { Relation } from '../../search/candidates/pool';
import type { ArrayPair } from '../../verdict/array-pair';
import { Features, sampleOf } from './features';
import { measureSpreads, setRadii } from './nearness';
import { MOST_OF_THE_TEXT, textLikeness } from './text-likeness';

export const LEAST_LIKENESS = 0.5;

/** What a near value counts for: from the first when it is all but equal, down to the second. */
const NEAREST = 0.95;
const FARTHEST = 0.55;
const TIE_BREAK = 0.5;
const SAMPLED_TEXTS = 3;

export interface Terms {
  /** Both are of positions in the arrays. */
  mayPair: Relation;
  /** Their identities differ, so that only what is equal speaks for them. */
  areOthers?: Relation;
  /** They have the same row number, which has proved to mean nothing, so that another partner wins a tie. */
  shareRowNumber?: Relation;
  /** With fewer elements on a side, texts are judged by themselves, not against what all in their field share. */
  fewestForUsualText?: number;
}

/** Elements are numbered by their place in `lefts` and `rights`, which are positions in the arrays. */
export class Likeness {
  readonly features: Features;
  readonly isSubset: boolean;
  /** By left leaf, how far it agreed in the last pair that was scored in full. */
  readonly credits: Float32Array;
  /** By column id, how alike the texts of unrelated elements are. */
  private readonly usual = new Map<number, number>();
  /** Scratch space: leaves whose texts differ, a left one and then a right one. */
  private readonly texts: number[] = [];

  constructor(
    private readonly arrays: ArrayPair,
    readonly lefts: number[],
    readonly rights: number[],
    private readonly terms: Terms,
  ) {
    this.features = new Features(arrays, lefts, rights);
    this.isSubset = arrays.elementScope.subset;
    this.credits = new Float32Array(this.features.left.count);
    measureSpreads(this.features);
    this.expectNear(LEAST_LIKENESS);
  }

  /** Sets how near is near, for partners that are to agree in this share of their numbers. */
  expectNear(share: number): void {
    setRadii(this.features, share, Math.max(this.arrays.leftCount, this.arrays.rightCount));
  }

  mayPair(a: number, b: number): boolean {
    return this.terms.mayPair(this.lefts[a], this.rights[b]);
  }

  /** From 0 to 1. A score below `floor` may come out lower than it is. */
  score(a: number, b: number, floor = LEAST_LIKENESS): number {
    if (!this.mayPair(a, b)) return 0;
    const { features, credits, texts } = this;
    const { left, right, columns } = features;
    const allowsNear = !this.terms.areOthers?.(this.lefts[a], this.rights[b]);
    const leftEnd = left.first[a + 1];
    const rightEnd = right.first[b + 1];
    let agreeing = 0;
    let textCount = 0;
    let i = left.first[a];
    for (let j = right.first[b]; i < leftEnd && j < rightEnd;) {
      const order = left.column[i] - right.column[j];
      const column = columns[left.column[i]];
      const gap = left.value[i] - right.value[j];
      const distance = order === 0 ? Math.abs(gap) : Infinity;
      let credit = 0;
      if (order === 0 && distance <= column.tolerated(left.value[i])) credit = 1;
      else if (allowsNear && distance <= column.radius) {
        credit = NEAREST - ((NEAREST - FARTHEST) * distance) / column.radius;
      } else if (allowsNear && order === 0 && column.holds === 'texts' && isAlone(left, i, a) && isAlone(right, j, b)) {
        texts[textCount++] = i;
        texts[textCount++] = j;
      }
      if (credit > 0 || (order || gap) > 0) j++;
      if (credit > 0 || (order || gap) < 0) agreeing += credits[i++] = credit;
    }
    for (; i < leftEnd; i++) credits[i] = 0;
    const sizes = [leftEnd - left.first[a], rightEnd - right.first[b]] as const;
    for (
      let at = 0;
      at < textCount && this.share(agreeing + (NEAREST * (textCount - at)) / 2, ...sizes) >= floor;
      at += 2
    ) {
      agreeing += credits[texts[at]] = this.textCredit(texts[at], texts[at + 1]);
    }
    if (this.terms.shareRowNumber?.(this.lefts[a], this.rights[b])) agreeing -= TIE_BREAK;
    return this.share(agreeing, ...sizes);
  }

  /** Under `subset`, what only the right side has is not held against it. */
  share(agreeing: number, leftSize: number, rightSize: number): number {
    return this.isSubset ? agreeing / leftSize : (2 * agreeing) / (leftSize + rightSize);
  }

  /** "user 7" and "user 9" share most of their text, but so do all in their field. Only what exceeds that counts. */
  private textCredit(leftLeaf: number, rightLeaf: number): number {
    const { features } = this;
    const likeness = textLikeness(features.textOf(features.left, leftLeaf), features.textOf(features.right, rightLeaf));
    if (likeness <= MOST_OF_THE_TEXT) return 0;
    const usual = this.usualIn(features.left.column[leftLeaf]);
    return likeness <= usual ? 0 : NEAREST * likeness * Math.min(1, (3 * (likeness - usual)) / (1 - usual));
  }

  private usualIn(column: number): number {
    let usual = this.usual.get(column);
    if (usual !== undefined) return usual;
    const { features } = this;
    const textsOf = (leaves: Leaves): string[] =>
      sampleOf(leaves.elements, SAMPLED_TEXTS).flatMap((element) => {
        const leaf = leafIn(leaves, element, column);
        return leaf === undefined ? [] : features.textOf(leaves, leaf);
      });
    const isTooFew = Math.min(this.lefts.length, this.rights.length) < (this.terms.fewestForUsualText ?? 0);
    const rights = isTooFew ? [] : textsOf(features.right);
    const lefts = rights.length === 0 ? [] : [...textsOf(features.left), ...textsOf(features.siblings)];
    // Some of these are partners after all, so the lower part tells.
    const likenesses =
      lefts.length < 2 ? [] : lefts.flatMap((text) => rights.map((other) => textLikeness(text, other)));
    usual = likenesses.sort((a, b) => a - b)[likenesses.length >> 2] ?? 0;
    this.usual.set(column, usual);
    return usual;
  }
}

function isAlone({ first, column }: Leaves, leaf: number, element: number): boolean {
  return (
    (leaf === first[element] || column[leaf - 1] !== column[leaf]) &&
    (leaf + 1 === first[element + 1] || column[leaf + 1] !== column[leaf])
  );
}

/** An element's first leaf in a column. */
export function leafIn({ first, column }: Leaves, element: number, id: number): number | undefined {
  let low = first[element];
  for (let high = first[element + 1]; low < high;) {
    const middle = (low + high) >>> 1;
    if (column[middle] < id) low = middle + 1;
    else high = middle;
  }
  return low < first[element + 1] && column[low] === id ? low : undefined;
}
