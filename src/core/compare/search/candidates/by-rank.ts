// A start for the matching that leaves little to repair. Both sides are cut at the same planes, again and again,
// and the right points nearest to a plane change sides until the counts agree. No surplus is then pushed ahead of
// a sweep, where only a long path could reach it.

import { NONE } from '../../../parse/node-table';
import type { Pairs } from '../pairs';
import { LEAF_SIZE } from './box-tree';
import type { Points } from './points';
import { Rows } from './rows';

const LARGEST_CELL = 6;
const SAMPLED = 9;
const DEEPEST = 64;
const STEADY_WEIGHT = 1e6;

/** Pairs free elements whose points are within reach. Returns the rows of all right elements, as it has cut them. */
export function pairByRank(points: Points, pairs: Pairs): Rows {
  return new Cutter(points, pairs).run();
}

class Cutter {
  private readonly left: Rows;
  private readonly right: Rows;
  /** The right rows after these are paired already. */
  private readonly freeCount: number;
  private readonly sample = new Float64Array(SAMPLED);
  /** By axis. A cut across one whose values are the same on both sides moves no point, so those come first. */
  private readonly weights: number[];
  /** What `choosePlane` found. */
  private axis = 0;
  private plane = 0;

  constructor(
    private readonly points: Points,
    private readonly pairs: Pairs,
  ) {
    this.left = new Rows(points.left, points.axes.length, pairs.freeLefts());
    const free = pairs.freeRights();
    this.freeCount = free.length;
    this.right = new Rows(
      points.right,
      points.axes.length,
      pairs.size > 0 ? free.concat(pairs.ofLeft.filter((right) => right !== NONE)) : free,
    );
    this.weights = points.axes.map((_, axis) =>
      this.left.checksum(axis, this.left.elements.length) === this.right.checksum(axis, free.length)
        ? STEADY_WEIGHT
        : 1,
    );
  }

  run(): Rows {
    this.right.noteCut(0, this.freeCount, this.right.elements.length);
    this.cut(0, this.left.elements.length, 0, this.freeCount, 0);
    return this.right;
  }

  private cut(leftStart: number, leftEnd: number, rightStart: number, rightEnd: number, depth: number): void {
    if (leftStart === leftEnd || rightStart === rightEnd) return;
    if (leftEnd - leftStart <= LARGEST_CELL || depth === DEEPEST || !this.choosePlane(leftStart, leftEnd)) {
      return this.pairCell(leftStart, leftEnd, rightStart, rightEnd);
    }
    const { left, right, axis, plane } = this;
    const leftMiddle = left.partition(leftStart, leftEnd, axis, plane);
    let rightMiddle = right.partition(rightStart, rightEnd, axis, plane);
    const lackBelow = leftMiddle - leftStart - (rightMiddle - rightStart);
    const lackAbove = leftEnd - leftMiddle - (rightEnd - rightMiddle);
    const reach = this.points.axes[axis].reach(plane);
    if (lackBelow > 0 && lackAbove < 0) {
      const near = right.partition(rightMiddle, rightEnd, axis, plane + reach);
      rightMiddle = right.select(rightMiddle, near, axis, rightMiddle + Math.min(lackBelow, -lackAbove));
    } else if (lackBelow < 0 && lackAbove > 0) {
      const near = right.partition(rightStart, rightMiddle, axis, plane - reach);
      rightMiddle = right.select(near, rightMiddle, axis, rightMiddle - Math.min(-lackBelow, lackAbove));
    }
    if (rightEnd - rightStart > LEAF_SIZE) right.noteCut(rightStart, rightMiddle, rightEnd);
    this.cut(leftStart, leftMiddle, rightStart, rightMiddle, depth + 1);
    this.cut(leftMiddle, leftEnd, rightMiddle, rightEnd, depth + 1);
  }

  /** Across the axis that is the most reaches long. Returns false if the points all seem to be one. */
  private choosePlane(start: number, end: number): boolean {
    const { sample, points } = this;
    const { coordinates, width } = this.left;
    const count = Math.min(SAMPLED, end - start);
    const stride = Math.floor((end - start) / count) * width;
    let longest = 0;
    for (let axis = 0; axis < width; axis++) {
      for (let at = 0; at < count; at++) {
        const value = coordinates[start * width + axis + at * stride];
        let slot = at;
        for (; slot > 0 && sample[slot - 1] > value; slot--) sample[slot] = sample[slot - 1];
        sample[slot] = value;
      }
      const middle = sample[count >> 1];
      const reach = points.axes[axis].reach(middle);
      const length = (this.weights[axis] * (sample[count - 1] - sample[0])) / reach;
      if (!(length > longest)) continue;
      longest = length;
      this.axis = axis;
      // Values that came from one must stay together, so the plane keeps a reach away from the middle one if it can.
      if (sample[count - 1] > middle + reach) this.plane = middle + reach;
      else {
        this.plane =
          sample[0] < middle - reach ? (sample[0] + middle - reach) / 2 : (sample[0] + sample[count - 1]) / 2;
      }
    }
    return longest > 0;
  }

  private pairCell(leftStart: number, leftEnd: number, rightStart: number, rightEnd: number): void {
    const { left, right, points } = this;
    for (let i = leftStart; i < leftEnd && rightStart < rightEnd; i++) {
      for (let j = rightStart; j < Math.min(rightEnd, rightStart + 2 * LARGEST_CELL); j++) {
        if (!points.reaches(left.coordinates, i, right.coordinates, j)) continue;
        this.pairs.join(left.elements[i], right.elements[j]);
        right.swap(j, rightStart++);
        break;
      }
    }
  }
}
