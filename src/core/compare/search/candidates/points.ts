// Gives each element a point, so that equal elements have points within reach of each other on every axis.
// A column with one leaf an element is an axis. One with several gives two, its least and greatest values:
// however the leaves pair up, those must be close. Under `subset` they need not be, and it gives none.

import type { Column, Leaves, LeafTable } from './leaves';

const MOST_COLUMNS = 24;
const FEWEST_FOR_ONE_SIDE = 4096;

/** The coordinate of an element with no leaf in the column. It is beyond every real one. */
export const ABSENT = 1e308;

export class Points {
  /** The column behind each axis, the most telling first. */
  readonly axes: Column[] = [];
  /** Element `e`'s coordinates start at `e * axes.length`. */
  readonly left: Float64Array;
  readonly right: Float64Array;

  constructor(table: LeafTable, mayUse: (column: Column) => boolean = () => true) {
    const variety = varietyOf(table);
    const telling = table.columns.filter(
      (column) => variety[column.id] > 1 && !(column.repeated && column.open) && mayUse(column),
    );
    const axisOfColumn = new Int32Array(table.columns.length);
    for (const column of telling.sort((a, b) => variety[b.id] - variety[a.id]).slice(0, MOST_COLUMNS)) {
      axisOfColumn[column.id] = this.axes.push(column);
      if (column.repeated) this.axes.push(column);
    }
    this.left = project(table.left, this.axes, axisOfColumn);
    this.right = project(table.right, this.axes, axisOfColumn);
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
}

/** `axisOfColumn` is by column id: its first axis + 1. */
function project({ elements, first, column, value }: Leaves, axes: Column[], axisOfColumn: Int32Array): Float64Array {
  const width = axes.length;
  const points = new Float64Array(elements * width).fill(ABSENT);
  for (let element = 0; element < elements; element++) {
    for (let leaf = first[element]; leaf < first[element + 1]; leaf++) {
      const axis = axisOfColumn[column[leaf]] - 1;
      if (axis < 0) continue;
      const at = element * width + axis;
      if (axes[axis].repeated && (points[at] === ABSENT || value[leaf] > points[at + 1])) points[at + 1] = value[leaf];
      if (value[leaf] < points[at]) points[at] = value[leaf];
    }
  }
  return points;
}

/** By column id, how often its value jumps out of reach from one element to the next. */
function varietyOf({ columns, left, right }: LeafTable): Int32Array {
  const jumps = new Int32Array(columns.length);
  const last = new Float64Array(columns.length);
  countJumps(left, columns, jumps, last);
  // Of many elements, one side tells enough, unless a column seems never to vary.
  if (left.elements < FEWEST_FOR_ONE_SIDE || jumps.some((count) => count <= 1)) countJumps(right, columns, jumps, last);
  return jumps;
}

function countJumps({ count, column, value }: Leaves, columns: Column[], jumps: Int32Array, last: Float64Array): void {
  for (let leaf = 0; leaf < count; leaf++) {
    const id = column[leaf];
    if (Math.abs(value[leaf] - last[id]) <= columns[id].reach(value[leaf]) && jumps[id] > 0) continue;
    jumps[id]++;
    last[id] = value[leaf];
  }
}
