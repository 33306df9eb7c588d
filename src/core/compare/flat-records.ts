// Counts what the rules hid in two equal records of scalars. A long list has hundreds of thousands, and none needs a place.

import { Kind } from '../parse/node-table';
import type { Scope } from '../rules/scope';
import type { Classifier } from './classifier';
import type { Excuse } from './excuses';
import type { Equality } from './verdict/equality';

export class FlatRecords {
  /** No text was read for the last pair, since the hashes of all its members differ. */
  sparedText = false;

  constructor(
    private readonly equality: Equality,
    private readonly classifier: Classifier,
    private readonly hidden: Record<Excuse, number>,
  ) {}

  /** Whether two equal nodes are objects with the same keys in the same order, whose members are scalars that all count. */
  areFlat(a: number, b: number): boolean {
    const { left, right, members } = this.equality;
    const { kind, key, next, original } = left.document;
    const { key: rightKey, next: rightNext } = right.document;
    const size = next[a] - a;
    this.sparedText = false;
    if (kind[a] !== Kind.Object || size !== rightNext[b] - b || !members.areDistinct) return false;
    if (original !== left.document || right.document.original !== right.document) return false;
    for (let i = a + 1, j = b + 1; i < a + size; i++, j++) {
      if (kind[i] >= Kind.Array || !left.counts(i) || !right.counts(j)) return false;
      if (left.sharedKeys[key[i]] !== right.sharedKeys[rightKey[j]]) return false;
    }
    return true;
  }

  /** For two that `areFlat`, under a scope that is settled. Returns whether anything was hidden. */
  countHidden(a: number, b: number, scope: Scope): boolean {
    const { hash, next } = this.equality.left.document;
    const rightHash = this.equality.right.document.hash;
    let hides = false;
    this.sparedText = true;
    for (let i = a + 1, j = b + 1; i < next[a]; i++, j++) {
      if (hash[i] === rightHash[j]) this.sparedText = false;
      const excuse = this.classifier.excuseOfEqualMembers(i, j, scope);
      if (excuse === undefined) continue;
      this.hidden[excuse]++;
      hides = true;
    }
    return hides;
  }
}
