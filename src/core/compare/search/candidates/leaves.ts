// Elements as the indexes see them. A leaf is a number in a column. If a left element equals a right one, then
// each of its leaves has a leaf of the right one within reach, in the same column. The indexes rest on that fact.

import { mix } from '../../../parse/hash';

export interface Column {
  readonly id: number;
  /** Its values are hashes, which must be the same. */
  readonly exact: boolean;
  /** An element can have several leaves here. */
  readonly repeated: boolean;
  /** The right element can have more leaves here than the left. */
  readonly open: boolean;
  /** How far from a left value its partner may be. */
  reach(value: number): number;
}

export interface LeafTable {
  /** By id. */
  readonly columns: Column[];
  readonly left: Leaves;
  readonly right: Leaves;
}

/** The leaves of some elements of one side. Element `e` has those from `first[e]` up to `first[e + 1]`. */
export class Leaves {
  readonly first: Int32Array;
  /** By element, one bit for each exact leaf. A right element that equals a left one has all its bits. */
  readonly signature: Int32Array;
  /** The element that is being added. */
  current = 0;
  column = new Int32Array(16);
  value = new Float64Array(16);
  count = 0;

  constructor(readonly elements: number) {
    this.first = new Int32Array(elements + 1);
    this.signature = new Int32Array(elements);
  }

  add(column: Column, value: number): void {
    if (this.count === this.column.length) this.grow();
    if (column.exact) this.signature[this.current] |= 1 << mix(column.id, value);
    this.column[this.count] = column.id;
    this.value[this.count++] = value;
  }

  private grow(): void {
    const { column, value } = this;
    this.column = new Int32Array(Math.max(this.count * 4, this.elements * 4));
    this.value = new Float64Array(this.column.length);
    this.column.set(column);
    this.value.set(value);
  }
}
