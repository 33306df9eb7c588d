// The verdict: whether a left value equals a right value under the rules. Nothing here is a heuristic.

import type { JsonDocument } from '../../parse/document';
import { Kind, NONE, SHADOWED } from '../../parse/node-table';
import type { Scope } from '../../rules/scope';
import { ArrayPair, type Judge } from './array-pair';
import { isSubsequence } from '../search/ordered';
import { findEquals, matchEqual } from '../search/unordered';
import { Identities } from './identity';
import { operandsFor, type Operand } from '../reading/operand';
import { Pairs } from '../search/pairs';
import { Members } from './members';

/** Bounds the memory of remembered verdicts. Forgetting them costs only time. */
const MOST_REMEMBERED = 1 << 21;

export class Equality implements Judge {
  readonly left: Operand;
  readonly right: Operand;
  readonly members: Members;
  readonly identities = new Identities();
  /** Verdicts on nested arrays. Matching may ask about a pair twice, which would double the work at every level. */
  private readonly remembered = new Map<number, boolean>();

  constructor(
    left: JsonDocument,
    right: JsonDocument,
    readonly root: Scope,
  ) {
    [this.left, this.right] = operandsFor(left, right, root);
    this.members = new Members(this.left, this.right);
  }

  equal(a: number, b: number, scope: Scope): boolean {
    const left = this.left.document;
    const right = this.right.document;
    const kind: Kind = left.kind[a];
    if (scope.plain && left.hash[a] !== right.hash[b]) return false;
    if (kind < Kind.Array) {
      return right.kind[b] < Kind.Array && this.left.scalars.equals(a, this.right.scalars, b, scope);
    }
    if (kind !== right.kind[b]) return false;
    if (this.left.isIdentical(a, this.right, b)) return true;
    return kind === Kind.Object ? this.objectsEqual(a, b, scope) : this.arraysEqual(a, b, scope);
  }

  private objectsEqual(a: number, b: number, scope: Scope): boolean {
    const left = this.left.document;
    const right = this.right.document;
    // Members usually come in the same order, so walk in step for as long as they do.
    let i = a + 1;
    let j = b + 1;
    for (; this.members.areDistinct && i < left.next[a] && j < right.next[b]; i = left.next[i], j = right.next[j]) {
      if (left.key[i] === SHADOWED || right.key[j] === SHADOWED) break;
      if (this.left.sharedKeys[left.key[i]] !== this.right.sharedKeys[right.key[j]]) break;
      if (!this.membersEqual(i, j, scope)) return false;
    }
    return (
      (i === left.next[a] && j === right.next[b]) ||
      this.laterMembersEqual(left.children(a, i), right.children(b, j), scope)
    );
  }

  private laterMembersEqual(lefts: number[], rights: number[], scope: Scope): boolean {
    const { ofLeft, ofRight } = this.members.join(lefts, rights);
    for (let j = 0; j < rights.length; j++) {
      if (ofRight[j] === NONE && !this.membersEqual(NONE, rights[j], scope)) return false;
    }
    for (let i = 0; i < lefts.length; i++) {
      if (!this.membersEqual(lefts[i], ofLeft[i] === NONE ? NONE : rights[ofLeft[i]], scope)) return false;
    }
    return true;
  }

  private membersEqual(a: number, b: number, objectScope: Scope): boolean {
    const onRight = b !== NONE && this.right.counts(b);
    if (a === NONE || !this.left.counts(a)) return !onRight || objectScope.subset;
    return onRight && this.equal(a, b, this.left.memberScope(a, objectScope));
  }

  private arraysEqual(a: number, b: number, scope: Scope): boolean {
    if (this.left.hash(a, scope) !== this.right.hash(b, scope)) return false;
    const key = a * this.right.document.nodeCount + b;
    const isNested = holdsContainer(this.left.document, a);
    let verdict = isNested ? this.remembered.get(key) : undefined;
    if (verdict !== undefined) return verdict;
    const mode = scope.arrays;
    if (mode === 'positional') verdict = this.positionsEqual(a, b, scope);
    else {
      const arrays = new ArrayPair(this, a, b, scope);
      if (arrays.equalInStep()) verdict = true;
      else if (mode === 'ordered') verdict = scope.subset && isSubsequence(arrays);
      else verdict = mode === 'set' ? equalAsSets(arrays) : equalInAnyOrder(arrays);
    }
    if (isNested) {
      if (this.remembered.size >= MOST_REMEMBERED) this.remembered.clear();
      this.remembered.set(key, verdict);
    }
    return verdict;
  }

  private positionsEqual(a: number, b: number, scope: Scope): boolean {
    const lefts = this.left.children(a);
    const rights = this.right.children(b);
    if (scope.subset ? lefts.length > rights.length : lefts.length !== rights.length) return false;
    for (let rank = 0; rank < lefts.length; rank++) {
      if (!this.equal(lefts[rank], rights[rank], scope.counted(rank))) return false;
    }
    return true;
  }
}

function equalInAnyOrder(arrays: ArrayPair): boolean {
  const { leftCount, rightCount, scope } = arrays;
  if (scope.subset ? leftCount > rightCount : leftCount !== rightCount) return false;
  // A single element was settled by the comparison in step.
  return rightCount > 1 && matchEqual(arrays).size === leftCount;
}

function equalAsSets(arrays: ArrayPair): boolean {
  const { left, right } = findEquals(arrays, new Pairs(arrays.leftCount, arrays.rightCount));
  return !left.includes(false) && (arrays.scope.subset || !right.includes(false));
}

function holdsContainer(document: JsonDocument, array: number): boolean {
  for (let node = array + 1; node < document.next[array]; node++) if (document.isContainer(node)) return true;
  return false;
}
