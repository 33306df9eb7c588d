// One document as the rules see it: which nodes count, which keys match, what scalars stand for, and hashes that
// respect all of that.

import type { JsonDocument } from '../../parse/document';
import { mix } from '../../parse/hash';
import { Kind, NONE, SHADOWED } from '../../parse/node-table';
import type { MemberPath } from '../../rules/pattern';
import type { Scope } from '../../rules/scope';
import { READ_AHEAD } from '../search/lists';
import { sameText } from '../values/scalars';
import { keysOf, type MemberKeys } from './member-keys';
import { Omissions } from './omissions';
import { ScalarReader } from './scalar-reader';

/** What is about to be read of a node: its text, its rows and those of its children, or both. */
export const enum Read {
  Text,
  Rows,
  All,
}

export class Operand {
  readonly scalars: ScalarReader;
  readonly omissions: Omissions | undefined;
  /** By key id: a number for the key that both operands agree on. */
  readonly sharedKeys: Int32Array;
  /** By node, not 0 if it is left out. */
  private readonly omitted: Uint8Array | undefined;
  /** What is left out of a value depends on more than its text. */
  readonly isContextual: boolean;
  private readonly ahead = new Int32Array(READ_AHEAD);
  /** By node; 0 until it is computed. */
  private hashes: Int32Array | undefined = undefined;

  constructor(
    readonly document: JsonDocument,
    readonly keys: MemberKeys,
    root: Scope,
  ) {
    this.sharedKeys = keys.shared;
    this.scalars = new ScalarReader(document, root);
    this.omissions = Omissions.of(document, this.scalars, root);
    this.omitted = this.omissions?.reasons;
    this.isContextual = root.whole.isContextual;
  }

  memberScope(member: number, objectScope: Scope): Scope {
    return objectScope.settled ? objectScope : objectScope.member(this.document.name(member));
  }

  /** Whether a child takes part in the comparison. */
  counts(child: number): boolean {
    return this.document.key[child] !== SHADOWED && (this.omitted === undefined || this.omitted[child] === 0);
  }

  /** Whether any child of a container is left out. */
  omitsFrom(container: number): boolean {
    const { omitted } = this;
    const { next } = this.document;
    for (let child = container + 1; omitted && child < next[container]; child = next[child]) {
      if (omitted[child] !== 0) return true;
    }
    return false;
  }

  /** The children that count. */
  children(container: number): number[] {
    const children = this.document.children(container);
    return this.omitsFrom(container) ? children.filter((child) => this.omitted![child] === 0) : children;
  }

  /** Whether a node has the same tokens as one of the other operand, and loses the same parts. It is then equal. */
  isIdentical(a: number, other: Operand, b: number): boolean {
    if (this.document.hash[a] !== other.document.hash[b]) return false;
    if (!sameText(this.document, a, other.document, b) && !this.differsInLayoutOnly(a, other, b)) return false;
    if (!this.isContextual) return true;
    const size = this.document.next[a] - a;
    if (size !== other.document.next[b] - b) return false;
    for (let at = 1; at < size; at++) if (this.omitted![a + at] !== other.omitted![b + at]) return false;
    return true;
  }

  /** One pass over the rows, which spares a reformatted document the comparison of every container in it. */
  private differsInLayoutOnly(a: number, other: Operand, b: number): boolean {
    const { document: left } = this;
    const { document: right } = other;
    const size = left.next[a] - a;
    // The layout of embedded JSON is part of a string, and counts as hidden.
    if (size === 1 || size !== right.next[b] - b || left.original !== left || right.original !== right) return false;
    const leftKeys = this.keys.spellings;
    const rightKeys = other.keys.spellings;
    for (let i = a, j = b; i < a + size; i++, j++) {
      const kind: Kind = left.kind[i];
      if (kind !== right.kind[j] || left.hash[i] !== right.hash[j] || left.next[i] - i !== right.next[j] - j) {
        return false;
      }
      if ((kind === Kind.Number || kind === Kind.String) && !sameText(left, i, right, j)) return false;
      for (let member = i + 1; kind === Kind.Object && member < left.next[i]; member = left.next[member]) {
        const key = left.key[member];
        const otherKey = right.key[member - i + j];
        if (key === SHADOWED || otherKey === SHADOWED || leftKeys[key] !== rightKeys[otherKey]) return false;
      }
    }
    return true;
  }

  /** Touches the next few of `nodes[positions[from…]]`, so that the waits for memory overlap. */
  readAhead(nodes: number[], positions: ArrayLike<number>, from: number, read: Read): void {
    const { ahead } = this;
    const { text, ascii, start, end, hash, kind, next, key } = this.document;
    let count = 0;
    let sum = 0;
    for (let at = from; at < positions.length && at < from + READ_AHEAD; at++) {
      if (positions[at] !== NONE) ahead[count++] = nodes[positions[at]];
    }
    const inside = read !== Read.Text;
    for (let at = 0; at < count; at++) sum ^= hash[ahead[at]];
    for (let at = 0; inside && at < count; at++) sum ^= kind[ahead[at]] ^ next[ahead[at]] ^ key[ahead[at]];
    if (read === Read.Rows) count = 0;
    for (let at = 0; at < count; at++) sum ^= start[ahead[at]] ^ end[ahead[at]];
    for (let at = 0; at < count; at++) {
      const first = start[ahead[at]];
      const last = end[ahead[at]] - 1;
      sum ^=
        ascii && !inside ? ascii.getInt8(first) ^ ascii.getInt8(last) : text.charCodeAt(first) ^ text.charCodeAt(last);
    }
    // Kept, or the compiler would drop the reads.
    ahead[0] = sum;
  }

  /** The member with a shared key, whether it counts or not. Of several, it is the one spelled `name`. */
  member(object: number, sharedKey: number, name: string): number {
    const { kind, next, key } = this.document;
    if (kind[object] !== Kind.Object) return NONE;
    const mayCollide = this.keys.colliding.size > 0 && this.keys.colliding.has(sharedKey);
    let found = NONE;
    let count = 0;
    for (let child = object + 1; child < next[object]; child = next[child]) {
      if (key[child] === SHADOWED || this.sharedKeys[key[child]] !== sharedKey) continue;
      if (!mayCollide) return child;
      if (this.omissions?.isAbsent(child)) continue;
      if (this.document.name(child) === name) return child;
      found = child;
      count++;
    }
    return count === 1 ? found : NONE;
  }

  /** The node at `path` below `node`, or NONE. */
  nodeAt(node: number, path: MemberPath): number {
    const { document } = this;
    for (const step of path) {
      if (typeof step === 'string') node = this.member(node, this.keys.find(step), step);
      else node = document.kind[node] === Kind.Array ? (document.children(node)[step] ?? NONE) : NONE;
      if (node === NONE) break;
    }
    return node;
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
    const { next, key, kind } = this.document;
    const { hashes } = this.keys;
    let sum: number = Kind.Object;
    for (let member = object + 1; member < next[object]; member = next[member]) {
      if (!this.counts(member)) continue;
      const its = this.memberScope(member, scope);
      // The compiler cannot inline a call that recurses.
      const hash = kind[member] < Kind.Array && !its.plain ? this.scalars.hash(member, its) : this.hash(member, its);
      sum = (sum + mix(hashes[key[member]], hash)) | 0;
    }
    return sum;
  }

  private arrayHash(array: number, scope: Scope): number {
    const { next } = this.document;
    const mode = scope.arrays;
    const seen = mode === 'set' ? new Set<number>() : undefined;
    const byIndex = mode === 'ordered' || mode === 'positional';
    let sum: number = Kind.Array;
    for (let element = array + 1, rank = 0; element < next[array]; element = next[element]) {
      if (!this.counts(element)) continue;
      const hash = this.hash(element, scope.counted(rank++));
      if (seen?.has(hash)) continue;
      seen?.add(hash);
      sum = (sum + mix(byIndex ? rank : Kind.Array, hash)) | 0;
    }
    return sum;
  }
}

export function operandsFor(left: JsonDocument, right: JsonDocument, root: Scope): [Operand, Operand] {
  const [leftKeys, rightKeys] = keysOf(left, right, root.whole.foldKey);
  return [new Operand(left, leftKeys, root), new Operand(right, rightKeys, root)];
}
