import { hashText } from './hash';

/** Numbers each distinct key of a document, without making a string for every occurrence. */
export class KeyTable {
  readonly names: string[] = [];
  readonly hashes: number[] = [];
  readonly lengths: number[] = [];
  /** Where in the bytes a key was first seen, if it was plain ASCII there; otherwise 0. */
  readonly spellings: number[] = [];
  /** Open addressing; holds id + 1, so that 0 is an empty slot. */
  private slots = new Int32Array(64);

  /** The id of `name`, or -1. */
  find(name: string, hash = hashText(name)): number {
    const mask = this.slots.length - 1;
    for (let slot = spread(hash) & mask; ; slot = (slot + 1) & mask) {
      const id = this.slots[slot] - 1;
      if (id < 0 || (this.hashes[id] === hash && this.names[id] === name)) return id;
    }
  }

  /** The same for the ASCII key in `bytes[start, end)`. */
  findPlain(bytes: Uint8Array, start: number, end: number, hash: number): number {
    const mask = this.slots.length - 1;
    for (let slot = spread(hash) & mask; ; slot = (slot + 1) & mask) {
      const id = this.slots[slot] - 1;
      if (id < 0 || (this.hashes[id] === hash && this.isSpelled(id, bytes, start, end))) return id;
    }
  }

  /** Returns the id of a key that is not yet in the table. */
  add(name: string, hash: number, spelling: number): number {
    const id = this.names.push(name) - 1;
    this.hashes.push(hash);
    this.lengths.push(name.length);
    this.spellings.push(spelling);
    if (id * 2 < this.slots.length) this.insert(id);
    else {
      this.slots = new Int32Array(this.slots.length * 4);
      for (let each = 0; each <= id; each++) this.insert(each);
    }
    return id;
  }

  private insert(id: number): void {
    const mask = this.slots.length - 1;
    let slot = spread(this.hashes[id]) & mask;
    while (this.slots[slot] > 0) slot = (slot + 1) & mask;
    this.slots[slot] = id + 1;
  }

  private isSpelled(id: number, bytes: Uint8Array, start: number, end: number): boolean {
    const name = this.names[id];
    if (name.length !== end - start) return false;
    for (let i = 0; i < name.length; i++) if (name.charCodeAt(i) !== bytes[start + i]) return false;
    return true;
  }
}

function spread(hash: number): number {
  return hash ^ (hash >>> 15);
}
