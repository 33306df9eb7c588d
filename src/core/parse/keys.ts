import { hashText } from './hash';

/** Numbers each distinct key of a document, without making a string for every occurrence. */
export class KeyTable {
  readonly names: string[] = [];
  readonly hashes: number[] = [];
  /** Open addressing; holds id + 1, so that 0 is an empty slot. */
  private slots = new Int32Array(64);

  /** The id of the key spelled by `text[start, end)`, which is added if it is new. */
  intern(text: string, start: number, end: number, hash: number): number {
    const slot = this.slotOf(text, start, end, hash);
    if (this.slots[slot] > 0) return this.slots[slot] - 1;
    this.names.push(text.slice(start, end));
    this.slots[slot] = this.hashes.push(hash);
    if (this.names.length * 2 > this.slots.length) this.grow();
    return this.names.length - 1;
  }

  /** The id of `name`, or -1. */
  find(name: string, hash = hashText(name)): number {
    return this.slots[this.slotOf(name, 0, name.length, hash)] - 1;
  }

  private slotOf(text: string, start: number, end: number, hash: number): number {
    const mask = this.slots.length - 1;
    for (let slot = spread(hash) & mask; ; slot = (slot + 1) & mask) {
      const id = this.slots[slot] - 1;
      if (id < 0 || (this.hashes[id] === hash && spells(text, start, end, this.names[id]))) return slot;
    }
  }

  private grow(): void {
    this.slots = new Int32Array(this.slots.length * 4);
    const mask = this.slots.length - 1;
    this.hashes.forEach((hash, id) => {
      let slot = spread(hash) & mask;
      while (this.slots[slot] > 0) slot = (slot + 1) & mask;
      this.slots[slot] = id + 1;
    });
  }
}

function spread(hash: number): number {
  return hash ^ (hash >>> 15);
}

function spells(text: string, start: number, end: number, name: string): boolean {
  if (end - start !== name.length) return false;
  for (let i = 0; i < name.length; i++) if (text.charCodeAt(start + i) !== name.charCodeAt(i)) return false;
  return true;
}
