// Gives each element a point, so that equal elements have points within reach of each other on every axis.
// A column with one leaf an element is an axis. One with several gives two, its least and greatest values:
// however the leaves pair up, those must be close. Under `subset` they need not be, and it gives none.

import type { Column, Leaves, LeafTable } from './leaves';

const MOST_COLUMNS = 24;

/** The coordinate of an element with no leaf in the column. It is beyond every real one. */
export const ABSENT = 1e308;

export class Points {
  /** The column behind each axis, the most telling first. */
  readonly axes: Column[] = [];
  /** Element `e`'s coordinates start at `e * axes.length`. */
  readonly left: Float64Array;
  readonly right: Float64Array;
  /** By column id, its first axis + 1. */
  private readonly axisOfColumn: Int32Array;

  constructor(table: LeafTable, mayUse: (column: Column) => boolean = () => true) {
    const variety = varietyOf(table);
    const telling = table.columns.filter(
      (column) => variety[column.id] > 1 && !(column.repeated && column.open) && mayUse(column),
    );
    this.axisOfColumn = new Int32Array(table.columns.length);
    for (const column of telling.sort((a, b) => variety[b.id] - variety[a.id]).slice(0, MOST_COLUMNS)) {
      this.axisOfColumn[column.id] = this.axes.push(column);
      if (column.repeated) this.axes.push(column);
    }
    this.left = this.project(table.left);
    this.right = this.project(table.right);
  }

  /** True of any two equal elements. A relative reach holds from either end, so the shorter one counts. */
  areWithinReach(left: number, right: number): boolean {
    return this.reaches(this.left, left, this.right, right);
  }

  /** The same for rows of other lists of these points. */
  reaches(lefts: Float64Array, left: number, rights: Float64Array, right: number): boolean {
    const width = this.axes.length;
    for (let axis = 0; axis < width; axis++) {
      const a = lefts[left * width + axis];
      const b = rights[right * width + axis];
      if (a !== ABSENT && Math.abs(a - b) > this.axes[axis].reach(Math.min(Math.abs(a), Math.abs(b)))) return false;
    }
    return true;
  }

  private project(leaves: Leaves): Float64Array {
    const width = this.axes.length;
    const points = new Float64Array(leaves.elements * width).fill(ABSENT);
    for (let element = 0; element < leaves.elements; element++) {
      for (let leaf = leaves.first[element]; leaf < leaves.first[element + 1]; leaf++) {
        const axis = this.axisOfColumn[leaves.column[leaf]] - 1;
        if (axis < 0) continue;
        const at = element * width + axis;
        const value = leaves.value[leaf];
        if (this.axes[axis].repeated && (points[at] === ABSENT || value > points[at + 1])) points[at + 1] = value;
        if (value < points[at]) points[at] = value;
      }
    }
    return points;
  }
}

/** By column id, how often its value jumps out of reach from one element to the next. */
function varietyOf({ columns, left, right }: LeafTable): Int32Array {
  const jumps = new Int32Array(columns.length);
  const last = new Float64Array(columns.length);
  for (const leaves of [left, right]) {
    for (let leaf = 0; leaf < leaves.count; leaf++) {
      const id = leaves.column[leaf];
      const value = leaves.value[leaf];
      if (jumps[id] > 0 && Math.abs(value - last[id]) <= columns[id].reach(value)) continue;
      jumps[id]++;
      last[id] = value;
    }
  }
  return jumps;
}
