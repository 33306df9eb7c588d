import { NONE } from '../../../parse/node-table';

/** Lists of items that share a hash, in the order given. An item is its position in `hashes`. */
export class HashChains {
  /** By slot, the first item + 1 of the list for one hash; its negative once that list is used up. */
  private readonly heads: Int32Array;
  private readonly following: Int32Array;

  constructor(private readonly hashes: number[]) {
    this.heads = new Int32Array(2 << (32 - Math.clz32(hashes.length)));
    this.following = new Int32Array(hashes.length);
    for (let item = hashes.length - 1; item >= 0; item--) {
      const slot = this.slotOf(hashes[item]);
      this.following[item] = this.heads[slot] - 1;
      this.heads[slot] = item + 1;
    }
  }

  first(hash: number): number {
    return Math.max(NONE, this.heads[this.slotOf(hash)] - 1);
  }

  next(item: number): number {
    return this.following[item];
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
    const slot = this.slotOf(this.hashes[item]);
    let previous = this.heads[slot] - 1;
    if (previous === item) {
      this.heads[slot] = this.following[item] === NONE ? -item - 1 : this.following[item] + 1;
      return;
    }
    while (this.following[previous] !== item) previous = this.following[previous];
    this.following[previous] = this.following[item];
  }

  private slotOf(hash: number): number {
    const mask = this.heads.length - 1;
    let slot = (hash ^ (hash >>> 15)) & mask;
    while (this.heads[slot] !== 0 && this.hashes[Math.abs(this.heads[slot]) - 1] !== hash) slot = (slot + 1) & mask;
    return slot;
  }
}
