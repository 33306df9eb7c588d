import { NONE } from '../../../parse/node-table';

const USED_UP = -1;

/** Lists of items that share a hash, in the order given. An item is its position in `hashes`. */
export class HashChains {
  /** Two numbers a slot, side by side so that a look-up touches memory once: its first item + 1, and its hash. */
  private readonly slots: Int32Array;
  private readonly following: Int32Array;

  /** With `partners`, only the items that have none are listed. */
  constructor(
    private readonly hashes: Int32Array,
    partners?: number[],
  ) {
    const slots = (this.slots = new Int32Array(2 << (32 - Math.clz32(hashes.length + (hashes.length >> 2)))));
    this.following = new Int32Array(hashes.length);
    for (let item = hashes.length - 1; item >= 0; item--) {
      if (partners && partners[item] !== NONE) continue;
      const slot = this.slotOf(hashes[item]);
      this.following[item] = slots[slot] - 1;
      slots[slot] = item + 1;
      slots[slot + 1] = hashes[item];
    }
  }

  first(hash: number): number {
    return Math.max(NONE, this.slots[this.slotOf(hash)] - 1);
  }

  next(item: number): number {
    return this.following[item];
  }

  /** Removes the first item with a hash, and returns it or NONE. */
  take(hash: number): number {
    const slot = this.slotOf(hash);
    const item = this.slots[slot] - 1;
    if (item < 0) return NONE;
    this.slots[slot] = this.following[item] + 1 || USED_UP;
    return item;
  }

  /** What `values` holds for each item of the list that starts with `first`. */
  pick(first: number, values: number[]): number[] {
    let count = 0;
    for (let item = first; item !== NONE; item = this.following[item]) count++;
    const picked = new Array<number>(count);
    for (let item = first, at = 0; item !== NONE; item = this.following[item]) picked[at++] = values[item];
    return picked;
  }

  remove(item: number): void {
    let previous = this.first(this.hashes[item]);
    if (previous === item) return void this.take(this.hashes[item]);
    while (this.following[previous] !== item) previous = this.following[previous];
    this.following[previous] = this.following[item];
  }

  private slotOf(hash: number): number {
    const { slots } = this;
    const mask = slots.length - 2;
    let slot = ((hash ^ (hash >>> 15)) << 1) & mask;
    while (slots[slot] !== 0 && slots[slot + 1] !== hash) slot = (slot + 2) & mask;
    return slot;
  }
}
