// Which keys are the same key. Both documents get one numbering.

import type { JsonDocument } from '../../parse/document';
import { hashText } from '../../parse/hash';
import { Kind } from '../../parse/node-table';

/** All three lists are by a document's own key id. */
export interface MemberKeys {
  /** The same number on both sides for keys that match. */
  shared: Int32Array;
  hashes: number[];
  /** The same number on both sides for keys that are spelled alike. */
  spellings: Int32Array;
  /** The shared numbers of which some object, on either side, has several members. */
  colliding: Set<number>;
  /** The shared number of a name, or -1. */
  find(name: string): number;
}

/** With `fold`, keys match when it makes them equal. */
export function keysOf(left: JsonDocument, right: JsonDocument, fold?: (name: string) => string): MemberKeys[] {
  const leftCount = left.keys.names.length;
  const spellingOf = (name: string, hash = hashText(name)): number => {
    const id = left.keys.find(name, hash);
    const rightId = id < 0 ? right.keys.find(name, hash) : -1;
    return rightId < 0 ? id : leftCount + rightId;
  };
  const spellings = [
    new Int32Array(leftCount).map((_, id) => id),
    new Int32Array(right.keys.names.length).map((_, id) => {
      const shared = left.keys.find(right.keys.names[id], right.keys.hashes[id]);
      return shared >= 0 ? shared : leftCount + id;
    }),
  ];
  const colliding = new Set<number>();
  const numbers = new Map<string, number>();
  return [left, right].map((document, at) => {
    const keys = { shared: spellings[at], hashes: document.keys.hashes, spellings: spellings[at], colliding };
    if (!fold) return { ...keys, find: spellingOf };
    const folded = document.keys.names.map(fold);
    const shared = Int32Array.from(folded, (name) => numbers.get(name) ?? numbers.set(name, numbers.size).size - 1);
    if (new Set(shared).size < shared.length) findCollisions(document, shared, colliding);
    return { ...keys, shared, hashes: folded.map(hashText), find: (name) => numbers.get(fold(name)) ?? -1 };
  });
}

function findCollisions({ nodeCount, kind, next, key }: JsonDocument, shared: Int32Array, found: Set<number>): void {
  const lastObject: number[] = [];
  for (let object = 0; object < nodeCount; object++) {
    if (kind[object] !== Kind.Object) continue;
    for (let member = object + 1; member < next[object]; member = next[member]) {
      if (key[member] < 0) continue;
      if (lastObject[shared[key[member]]] === object) found.add(shared[key[member]]);
      lastObject[shared[key[member]]] = object;
    }
  }
}
