// Finds an element's most similar partner among those that share its rarest leaves, or have values near them.

import { NONE } from '../../../parse/node-table';
import { Remaining } from '../../search/candidates/pool';
import { SortedLeaves } from '../../search/candidates/sorted-leaves';
import { filled, type Pairs } from '../../search/pairs';
import { Choice } from './choice';
import { LEAST_LIKENESS, type Likeness } from './likeness';

/** Steps are leaves looked at. Each left element gets some for each leaf of its own, and a share of the spare ones. */
const STEPS_PER_LEAF = 16;
/** A leaf that so few have is worth following even if the rest would have to be near texts. */
const MOST_OWNERS_OF_RARE = 4;

export class RareLeafSearch {
  /** The steps ran out for an element before it had any partner. */
  cutShort = false;
  private readonly index: SortedLeaves;
  private readonly remaining: Remaining;
  /** By right element, the search that last scored it. */
  private readonly seenIn: number[];
  private searches = 0;
  private smallestRight = Infinity;

  /** It finds only right elements that are free in `pairs`. */
  constructor(
    private readonly likeness: Likeness,
    private readonly pairs: Pairs,
  ) {
    const { right } = likeness.features;
    this.index = new SortedLeaves(right, pairs.freeRights());
    this.remaining = new Remaining(this.index.element.length);
    this.seenIn = filled(right.elements, NONE);
    for (let element = 0; element < right.elements; element++) {
      this.smallestRight = Math.min(this.smallestRight, right.first[element + 1] - right.first[element]);
    }
  }

  /** How many right leaves are equal or near to a left leaf. */
  countAround(leaf: number): number {
    const { left, columns } = this.likeness.features;
    return this.index.locate(columns[left.column[leaf]], left.value[leaf]);
  }

  /** Tries the owners of the rarest leaves first, and stops when no element still unseen could do better. */
  bestFor(left: number, spareSteps: number): Choice {
    const { index, remaining, likeness } = this;
    const { first } = likeness.features.left;
    const size = first[left + 1] - first[left];
    const spans: { from: number; to: number }[] = [];
    for (let leaf = first[left]; leaf < first[left + 1]; leaf++) {
      if (this.countAround(leaf) > 0) spans.push({ from: index.from, to: index.to });
    }
    spans.sort((a, b) => a.to - a.from - (b.to - b.from));
    const best = new Choice(likeness, left);
    const search = this.searches++;
    let steps = STEPS_PER_LEAF * size + spareSteps;
    for (const [probed, { from, to }] of spans.entries()) {
      const unprobed = spans.length - probed;
      const isRare = probed === 0 && to - from <= MOST_OWNERS_OF_RARE && likeness.features.hasTexts;
      const ceiling = isRare ? 1 : likeness.share(unprobed, size, Math.max(unprobed, this.smallestRight));
      if (ceiling < LEAST_LIKENESS || ceiling <= best.score) break;
      for (let entry = remaining.from(from); entry < to && best.score < ceiling; entry = remaining.from(entry + 1)) {
        const right = index.element[entry];
        if (this.pairs.ofRight[right] !== NONE) remaining.remove(entry);
        else if (steps-- < 0) {
          this.cutShort ||= best.right === NONE;
          return best;
        } else if (this.seenIn[right] !== search) {
          this.seenIn[right] = search;
          steps -= size;
          best.consider(right);
        }
      }
    }
    return best;
  }
}
