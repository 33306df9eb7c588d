// One document as the rules see it: which members count, and hashes that respect the rules.

import type { JsonDocument } from '../../parse/document';
import { mix } from '../../parse/hash';
import { Kind, SHADOWED } from '../../parse/node-table';
import type { Scope } from '../../rules/scope';
import { ScalarReader } from './scalar-reader';

export class Operand {
  readonly scalars: ScalarReader;
  /** By node; 0 until it is computed. */
  private hashes: Int32Array | undefined = undefined;

  constructor(
    readonly document: JsonDocument,
    /** By key id: a number for the key that both operands agree on. */
    readonly sharedKeys: Int32Array,
  ) {
    this.scalars = new ScalarReader(document);
  }

  memberScope(member: number, objectScope: Scope): Scope {
    return objectScope.settled ? objectScope : objectScope.member(this.document.name(member));
  }

  /** Whether a member takes part in the comparison, given its own scope. */
  counts(member: number, scope: Scope): boolean {
    const { document } = this;
    return (
      !scope.ignored &&
      document.key[member] !== SHADOWED &&
      !(scope.nullEqualsMissing && document.kind[member] === Kind.Null)
    );
  }

  /** The same for any two values that are equal under the rules. */
  hash(node: number, scope: Scope): number {
    const { document } = this;
    if (scope.plain) return document.hash[node];
    const kind: Kind = document.kind[node];
    if (kind < Kind.Array) return this.scalars.hash(node, scope);
    if (scope.subset) return kind;
    const hashes = (this.hashes ??= new Int32Array(document.nodeCount));
    return (hashes[node] ||= kind === Kind.Object ? this.objectHash(node, scope) : this.arrayHash(node, scope));
  }

  private objectHash(object: number, scope: Scope): number {
    const { next, key, keys } = this.document;
    let sum: number = Kind.Object;
    for (let member = object + 1; member < next[object]; member = next[member]) {
      const memberScope = this.memberScope(member, scope);
      if (this.counts(member, memberScope)) {
        sum = (sum + mix(keys.hashes[key[member]], this.hash(member, memberScope))) | 0;
      }
    }
    return sum;
  }

  private arrayHash(array: number, scope: Scope): number {
    const { next } = this.document;
    const mode = scope.arrays;
    const seen = mode === 'set' ? new Set<number>() : undefined;
    const byIndex = mode === 'ordered' || mode === 'positional';
    let sum: number = Kind.Array;
    for (let element = array + 1, index = 0; element < next[array]; element = next[element], index++) {
      const elementScope = scope.element(index);
      if (elementScope.ignored) continue;
      const hash = this.hash(element, elementScope);
      if (seen?.has(hash)) continue;
      seen?.add(hash);
      sum = (sum + mix(byIndex ? index : Kind.Array, hash)) | 0;
    }
    return sum;
  }
}

export function operandsFor(left: JsonDocument, right: JsonDocument): [Operand, Operand] {
  const leftKeys = new Int32Array(left.keys.names.length).map((_, id) => id);
  const rightKeys = new Int32Array(right.keys.names.length).map((_, id) => {
    const shared = left.keys.find(right.keys.names[id], right.keys.hashes[id]);
    return shared >= 0 ? shared : leftKeys.length + id;
  });
  return [new Operand(left, leftKeys), new Operand(right, rightKeys)];
}
