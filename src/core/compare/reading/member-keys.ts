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
  const spellings = [new Int32Array(leftCount), new Int32Array(right.keys.names.length)];
  for (let id = 0; id < leftCount; id++) spellings[0][id] = id;
  for (let id = 0; id < spellings[1].length; id++) {
    const shared = left.keys.find(right.keys.names[id], right.keys.hashes[id]);
    spellings[1][id] = shared >= 0 ? shared : leftCount + id;
  }
  const colliding = new Set<number>();
  const numbers = new Map<string, number>();
  return [left, right].map((document, at) => {
    const own = spellings[at];
    if (!fold) return { shared: own, hashes: document.keys.hashes, spellings: own, colliding, find: spellingOf };
    const folded = document.keys.names.map(fold);
    const shared = Int32Array.from(folded, (name) => numbers.get(name) ?? numbers.set(name, numbers.size).size - 1);
    if (new Set(shared).size < shared.length) findCollisions(document, shared, colliding);
    const find = (name: string): number => numbers.get(fold(name)) ?? -1;
    return { shared, hashes: folded.map(hashText), spellings: own, colliding, find };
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
