// Elements as the indexes see them. A leaf is a number in a column. If a left element equals a right one, then
// each of its leaves has a leaf of the right one within reach, in the same column. The indexes rest on that fact.

import { mix } from '../../../parse/hash';
import { NONE } from '../../../parse/node-table';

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
  /** Whether the leaves alone prove two elements equal. */
  proveEqual?(left: number, right: number): boolean;
}

/** The leaves of some elements of one side. Element `e` has those from `first[e]` up to `first[e + 1]`. */
export class Leaves {
  readonly first: Int32Array;
  /** By element, one bit for each exact leaf. A right element that equals a left one has all its bits. */
  readonly signature: Int32Array;
  /** By element, 1 if there is more to it than its leaves say. */
  readonly isPartial: Uint8Array;
  private touched = 0;
  /** The element that is being added. */
  current = 0;
  column = new Int32Array(16);
  value = new Float64Array(16);
  count = 0;

  constructor(readonly elements: number) {
    this.first = new Int32Array(elements + 1);
    this.signature = new Int32Array(elements);
    this.isPartial = new Uint8Array(elements);
  }

  add(column: Column, value: number): void {
    if (this.count === this.column.length) this.grow();
    if (column.exact) this.signature[this.current] |= 1 << mix(column.id, value);
    this.column[this.count] = column.id;
    this.value[this.count++] = value;
  }

  /** Touches the leaves of `elements[from…to]`, so that the waits for memory overlap. */
  readAhead(elements: number[], from: number, to: number): void {
    const { first, isPartial, column, value } = this;
    // Kept, or the compiler would drop the reads.
    let sum = 0;
    for (let at = from; at < to; at++) if (elements[at] !== NONE) sum ^= first[elements[at]] ^ isPartial[elements[at]];
    for (let at = from; at < to; at++) {
      if (elements[at] !== NONE) sum ^= column[first[elements[at]]] ^ value[first[elements[at]]];
    }
    this.touched ^= sum & 1;
  }

  private grow(): void {
    const { column, value } = this;
    this.column = new Int32Array(Math.max(this.count * 4, this.elements * 4));
    this.value = new Float64Array(this.column.length);
    this.column.set(column);
    this.value.set(value);
  }
}
