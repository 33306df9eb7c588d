// How far the numbers of a field moved: by an amount, or by a share of their size, whichever fits them better.

import type { Comparison } from '../../compare/comparison';
import type { Place } from '../../compare/place';
import { doubleOf } from '../../compare/values/scalars';
import type { JsonDocument } from '../../parse/document';
import { sample } from '../collections';

const SAMPLED = 200;
/** Up to this length, the quick reading of a number gives the nearest double. */
const LONGEST_READ_QUICKLY = 15;
/** Sizes that differ by less say nothing of whether moves grow with them. */
const LEAST_SIZE_RATIO = 1.5;
const FEWEST_FOR_A_TREND = 8;

export class Movement {
  /** The places whose numbers a double can hold. The lists below go with it. */
  readonly places: Place[] = [];
  readonly from: number[] = [];
  readonly to: number[] = [];

  constructor({ left, right }: Comparison, places: Place[]) {
    for (const place of places) {
      const a = numberAt(left, place.left);
      const b = numberAt(right, place.right);
      if (!Number.isFinite(a - b)) continue;
      this.places.push(place);
      this.from.push(a);
      this.to.push(b);
    }
  }

  distance(at: number): number {
    return Math.abs(this.to[at] - this.from[at]);
  }

  size(at: number): number {
    return Math.max(Math.abs(this.from[at]), Math.abs(this.to[at]));
  }

  /** Each distance, or its share of the larger number. */
  amounts(isRelative: boolean): Float64Array {
    const amounts = new Float64Array(this.places.length);
    for (let at = 0; at < amounts.length; at++) amounts[at] = this.distance(at) / ((isRelative && this.size(at)) || 1);
    return amounts;
  }

  /** `isRelative`: the larger numbers moved further, about in proportion. `size`: that of a large one. */
  scale(): { isRelative: boolean; size: number } {
    const count = Math.min(SAMPLED, this.places.length);
    const bySize = Array.from({ length: count }, (_, n) => Math.floor((n * this.places.length) / count));
    bySize.sort((a, b) => this.size(a) - this.size(b));
    const size = this.size(bySize[Math.floor(0.9 * (count - 1))]);
    if (count < FEWEST_FOR_A_TREND) return { isRelative: false, size };
    const third = Math.ceil(count / 3);
    const growth = (measure: (at: number) => number): number =>
      median(bySize.slice(-third).map(measure)) / median(bySize.slice(0, third).map(measure));
    const sizes = growth((at) => this.size(at));
    return { isRelative: sizes >= LEAST_SIZE_RATIO && growth((at) => this.distance(at)) > Math.sqrt(sizes), size };
  }
}

export function numberAt(document: JsonDocument, node: number): number {
  const isShort = document.end[node] - document.start[node] <= LONGEST_READ_QUICKLY;
  return isShort ? doubleOf(document, node) : Number(document.source(node));
}

export function median(values: number[]): number {
  return sample(values, SAMPLED).toSorted((a, b) => a - b)[Math.min(values.length, SAMPLED) >> 1];
}
