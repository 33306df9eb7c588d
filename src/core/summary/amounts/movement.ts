// How far the numbers of a field moved: by an amount, or by a share of their size, whichever fits them better.

import type { Comparison } from '../../compare/comparison';
import type { Place } from '../../compare/place';
import { doubleOf } from '../../compare/values/scalars';
import type { JsonDocument } from '../../parse/document';

const SAMPLED = 200;
/** Up to this length, the quick reading of a number gives the nearest double. */
const LONGEST_READ_QUICKLY = 15;
/** An amount is the simpler rule, so it wins a close call. */
const CLEARLY_LESS = 0.95;
const FEWEST_FOR_A_TREND = 8;

export class Movement {
  /** The places whose numbers a double can hold. The lists below go with it. */
  readonly places: Place[];
  readonly from: Float64Array;
  readonly to: Float64Array;

  constructor({ left, right }: Comparison, places: Place[]) {
    const [from, to] = [new Float64Array(places.length), new Float64Array(places.length)];
    let count = 0;
    for (let at = 0; at < places.length; at++) {
      from[count] = numberAt(left, places[at].left);
      to[count] = numberAt(right, places[at].right);
      if (Number.isFinite(from[count] - to[count])) count++;
    }
    const isFinite = (place: Place): boolean =>
      Number.isFinite(numberAt(left, place.left) - numberAt(right, place.right));
    this.places = count < places.length ? places.filter(isFinite) : places;
    this.from = from.subarray(0, count);
    this.to = to.subarray(0, count);
  }

  /** The positions are in rising order. */
  placesAt(positions: Int32Array): Place[] {
    return positions.length === this.places.length ? this.places : Array.from(positions, (at) => this.places[at]);
  }

  distance(at: number): number {
    return Math.abs(this.to[at] - this.from[at]);
  }

  size(at: number): number {
    return Math.max(Math.abs(this.from[at]), Math.abs(this.to[at]));
  }

  /** Each distance, or its share of the larger number. */
  amounts(isRelative: boolean): Float64Array {
    const { from, to } = this;
    const amounts = new Float64Array(from.length);
    for (let at = 0; at < amounts.length; at++) amounts[at] = Math.abs(to[at] - from[at]);
    for (let at = 0; isRelative && at < amounts.length; at++) amounts[at] /= this.size(at) || 1;
    return amounts;
  }

  /** `isRelative`: the moves are more alike as shares than as amounts. `size`: that of a large number. */
  scale(): { isRelative: boolean; size: number } {
    const count = Math.min(SAMPLED, this.places.length);
    const [sizes, amounts, shares] = [0, 1, 2].map(() => new Float64Array(count));
    for (let n = 0; n < count; n++) {
      const at = Math.floor((n * this.places.length) / count);
      sizes[n] = this.size(at);
      amounts[n] = Math.log(this.distance(at) || Number.MIN_VALUE);
      shares[n] = amounts[n] - Math.log(sizes[n] || 1);
    }
    const [byAmount, byShare] = [scatterOf(amounts.sort()), scatterOf(shares.sort())];
    const isRelative =
      count >= FEWEST_FOR_A_TREND && byShare.all < CLEARLY_LESS * byAmount.all && byShare.top <= byAmount.top;
    return { isRelative, size: sizes.sort()[Math.floor(0.9 * (count - 1))] };
  }
}

/** How far sorted values are from their median: on average, and near the top. */
function scatterOf(sorted: Float64Array): { all: number; top: number } {
  const middle = sorted[sorted.length >> 1];
  const sum = sorted.reduce((total, value) => total + Math.abs(value - middle), 0);
  return { all: sum / sorted.length, top: sorted[Math.floor(0.9 * sorted.length)] - middle };
}

export function numberAt(document: JsonDocument, node: number): number {
  const isShort = document.end[node] - document.start[node] <= LONGEST_READ_QUICKLY;
  return isShort ? doubleOf(document, node) : Number(document.source(node));
}
