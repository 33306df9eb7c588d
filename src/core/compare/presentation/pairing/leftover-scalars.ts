// In an array whose order does not matter, leftover scalars pair only when they are evidently one edit.

import { Kind, NONE } from '../../../parse/node-table';
import type { Side } from '../../../parse/side';
import { Form } from '../../reading/meaning';
import { Pairs } from '../../search/pairs';
import type { ArrayPair } from '../../verdict/array-pair';
import { joinInto } from './by-content';
import { sampleOf } from './features';
import type { Leftovers } from './leftovers';
import { Likeness } from './likeness';
import { areNear, nearRadius, pairNearNumbers } from './near-numbers';
import { pairBySharedWords } from './shared-words';

const SAMPLED_FOR_SPREAD = 256;
const SAMPLED_FOR_STEP = 32;
/** Among this many strings that all look alike, looking alike is no evidence. */
const FEWEST_FOR_USUAL_TEXT = 8;

export class LeftoverScalars {
  private knownRadius: number | undefined = undefined;

  constructor(private readonly arrays: ArrayPair) {}

  /** Whether these are two vectors: equally long, with numbers that are equal or near at most indexes. */
  agreeInStep(): boolean {
    const { arrays } = this;
    if (arrays.leftCount !== arrays.rightCount || arrays.scope.subset) return false;
    const sample = sampleOf(arrays.leftCount, SAMPLED_FOR_STEP);
    const numbers = sample.filter((i) => this.isNumber('left', i) && this.isNumber('right', i));
    if (numbers.length === 0) return false;
    const agreeing = sample.filter(
      (i) =>
        arrays.equal(i, i) ||
        (numbers.includes(i) && areNear(this.valueOf('left', i), this.valueOf('right', i), this.radius)),
    );
    return agreeing.length * 2 > sample.length;
  }

  pair(leftovers: Leftovers, pairs: Pairs, isInStep: boolean): void {
    const { arrays } = this;
    if (arrays.scope.subset || leftovers.lefts.length === 0 || leftovers.rights.length === 0) return;
    if (isInStep) {
      const rights = new Set(leftovers.rights);
      for (const i of leftovers.lefts) {
        if (rights.has(i) && this.isNumber('left', i) && this.isNumber('right', i) && arrays.mayPair(i, i)) {
          pairs.join(i, i);
        }
      }
    }
    const ofForm = (form: Form): Leftovers | undefined => {
      const lefts = leftovers.lefts.filter((i) => pairs.ofLeft[i] === NONE && this.formOf('left', i) === form);
      const rights = leftovers.rights.filter((j) => pairs.ofRight[j] === NONE && this.formOf('right', j) === form);
      return lefts.length > 0 && rights.length > 0 ? { lefts, rights } : undefined;
    };
    const numbers = ofForm(Form.Number);
    if (numbers) this.pairNumbers(numbers, pairs);
    const texts = ofForm(Form.Text);
    if (texts) this.pairTexts(texts, pairs);
  }

  private pairNumbers({ lefts, rights }: Leftovers, pairs: Pairs): void {
    const leftValues = lefts.map((i) => this.valueOf('left', i));
    const rightValues = rights.map((j) => this.valueOf('right', j));
    if (leftValues.every(Number.isInteger) && rightValues.every(Number.isInteger)) return;
    pairNearNumbers(leftValues, rightValues, this.radius, (left, right) => {
      if (this.arrays.mayPair(lefts[left], rights[right])) pairs.join(lefts[left], rights[right]);
    });
  }

  private pairTexts({ lefts, rights }: Leftovers, pairs: Pairs): void {
    const mayPair = (i: number, j: number): boolean => this.arrays.mayPair(i, j);
    const likeness = new Likeness(this.arrays, lefts, rights, { mayPair, fewestForUsualText: FEWEST_FOR_USUAL_TEXT });
    const found = new Pairs(lefts.length, rights.length);
    pairBySharedWords(likeness, found);
    joinInto(pairs, likeness, found);
  }

  private get radius(): number {
    const sampled = (side: Side, count: number): number[] =>
      sampleOf(count, SAMPLED_FOR_SPREAD)
        .filter((at) => this.isNumber(side, at))
        .map((at) => this.valueOf(side, at));
    if (this.knownRadius === undefined) {
      const values = [...sampled('left', this.arrays.leftCount), ...sampled('right', this.arrays.rightCount)];
      this.knownRadius = values.length > 0 ? nearRadius(values) : 0;
    }
    return this.knownRadius;
  }

  private isNumber(side: Side, position: number): boolean {
    return this.formOf(side, position) === Form.Number;
  }

  private formOf(side: Side, position: number): Form | undefined {
    const { document, scalars } = this.arrays.equality[side];
    const node = this.arrays.nodeAt(side, position);
    const form = document.kind[node] < Kind.Array ? scalars.formOf(node, this.arrays.elementScope) : undefined;
    return form === Form.Masked || form === Form.Instant ? Form.Text : form;
  }

  private valueOf(side: Side, position: number): number {
    return this.arrays.equality[side].scalars.doubleOf(this.arrays.nodeAt(side, position), this.arrays.elementScope);
  }
}
