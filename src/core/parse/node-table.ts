export const enum Kind {
  Null,
  Boolean,
  Number,
  String,
  Array,
  Object,
}

export const KIND_NAMES = ['null', 'boolean', 'number', 'string', 'array', 'object'] as const;

/** Stands for a node, position or key that is not there. */
export const NONE = -1;

/** The key of a member that a later one of the same name overrides. */
export const SHADOWED = -2;

const BYTES_PER_ROW = 5 * 4 + 1;

/**
 * One row for each value, in document order. A node is its row number; its first child is the next row.
 * Offsets are in UTF-16 units.
 */
export class NodeTable {
  count = 0;
  /** The most levels of nesting. */
  depth = 0;
  kind: Uint8Array;
  start: Int32Array;
  end: Int32Array;
  /** The first row after the node and all beneath it, which is its next sibling if it has one. */
  next: Int32Array;
  /** A member's id in the key table, or SHADOWED. Unset for other nodes. */
  key: Int32Array;
  /** The same for any two values that are equal under the default rules. */
  hash: Int32Array;

  /** `spare` is memory to use if the rows fit in it, whatever it holds. */
  constructor(capacity: number, spare?: ArrayBuffer) {
    const size = capacity * BYTES_PER_ROW;
    const memory = spare && size <= spare.byteLength ? spare : undefined;
    if (memory) new Uint8Array(memory, 0, size).fill(0);
    const column = (at: number): Int32Array =>
      memory ? new Int32Array(memory, at * capacity * 4, capacity) : new Int32Array(capacity);
    this.start = column(0);
    this.end = column(1);
    this.next = column(2);
    this.key = column(3);
    this.hash = column(4);
    this.kind = memory ? new Uint8Array(memory, size - capacity, capacity) : new Uint8Array(capacity);
  }

  /** Makes room for `capacity` rows. Pages that are never written cost no memory. */
  grow(capacity: number): void {
    const copied = <T extends Uint8Array | Int32Array>(from: T, to: T): T => {
      to.set(from);
      return to;
    };
    this.kind = copied(this.kind, new Uint8Array(capacity));
    this.start = copied(this.start, new Int32Array(capacity));
    this.end = copied(this.end, new Int32Array(capacity));
    this.next = copied(this.next, new Int32Array(capacity));
    this.key = copied(this.key, new Int32Array(capacity));
    this.hash = copied(this.hash, new Int32Array(capacity));
  }
}
