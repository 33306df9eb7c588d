// Lays the children of two containers side by side. Each slot holds a child from one side or both, and says
// what became of it. Slots follow the left document; a child that only the right has stands before its next sibling.

import { Kind, NONE } from '../parse/node-table';
import type { MemberPath } from '../rules/pattern';
import type { Scope } from '../rules/scope';
import { ArrayPair } from './arrays/array-pair';
import { findMoves, matchInOrder } from './arrays/ordered';
import { findEquals, matchEqual } from './arrays/unordered';
import type { Equality } from './equality';
import { inferIdentity } from './pairing/inferred-identity';
import { Pairing } from './pairing/pairing';
import { Pairs } from './pairs';

export const enum Slot {
  Paired,
  /** Either of these may face a `null` that counts as absent. */
  Removed,
  Added,
  /** A moved element has two slots: where it was, and where it is. */
  MovedFrom,
  MovedTo,
  Ignored,
  ExtraInSubset,
  NullAsMissing,
  RepeatInSet,
}

export class Alignment {
  /** By slot: positions in `lefts` and `rights`, or NONE. */
  readonly leftAt: number[] = [];
  readonly rightAt: number[] = [];
  readonly slots: Slot[] = [];
  /** Paired elements stand in another order, and the rules excuse it. */
  reordered = false;
  /** The members that name the elements in paths. */
  identity: MemberPath[] | undefined = undefined;
  private leftSlots: Int32Array | undefined = undefined;
  private rightSlots: Int32Array | undefined = undefined;

  constructor(
    readonly lefts: number[],
    readonly rights: number[],
  ) {}

  add(i: number, j: number, slot: Slot): void {
    this.leftAt.push(i);
    this.rightAt.push(j);
    this.slots.push(slot);
  }

  /** Adds every child once, as Paired, Removed or Added; a moved one twice. */
  interleave({ ofLeft, ofRight }: Pairs, moved?: boolean[]): this {
    const isAnchor = (j: number): boolean => ofRight[j] !== NONE && !moved?.[ofRight[j]];
    const addRunBefore = (anchor: number): void => {
      let j = anchor;
      while (j > 0 && !isAnchor(j - 1)) j--;
      for (; j < anchor; j++) this.add(ofRight[j], j, ofRight[j] === NONE ? Slot.Added : Slot.MovedTo);
    };
    for (let i = 0; i < ofLeft.length; i++) {
      if (ofLeft[i] === NONE) this.add(i, NONE, Slot.Removed);
      else if (moved?.[i]) this.add(i, ofLeft[i], Slot.MovedFrom);
      else {
        addRunBefore(ofLeft[i]);
        this.add(i, ofLeft[i], Slot.Paired);
      }
    }
    addRunBefore(ofRight.length);
    return this;
  }

  /** The slot in which the child at a left position stands; for a moved one, where it was. */
  slotOfLeft(i: number): number {
    return (this.leftSlots ??= this.slotsByPosition(this.leftAt, Slot.MovedTo))[i];
  }

  slotOfRight(j: number): number {
    return (this.rightSlots ??= this.slotsByPosition(this.rightAt, Slot.MovedFrom))[j];
  }

  private slotsByPosition(positions: number[], elsewhere: Slot): Int32Array {
    const slots = new Int32Array(positions.length);
    positions.forEach(
      (position, slot) => position !== NONE && this.slots[slot] !== elsewhere && (slots[position] = slot),
    );
    return slots;
  }

  leftNode(slot: number): number {
    return this.leftAt[slot] === NONE ? NONE : this.lefts[this.leftAt[slot]];
  }

  rightNode(slot: number): number {
    return this.rightAt[slot] === NONE ? NONE : this.rights[this.rightAt[slot]];
  }
}

export class Aligner {
  /** A step budget ran out somewhere, so the report may be longer than it need be. */
  hitBudget = false;
  private readonly onBudget = (): void => void (this.hitBudget = true);

  constructor(private readonly equality: Equality) {}

  /** Both nodes are containers of one kind. */
  align(a: number, b: number, scope: Scope): Alignment {
    if (this.equality.left.document.kind[a] === Kind.Object) return this.alignMembers(a, b, scope);
    if (scope.arrays === 'positional') return this.alignPositions(a, b, scope);
    const arrays = new ArrayPair(this.equality, a, b, scope);
    let alignment: Alignment;
    if (arrays.equalInStep()) alignment = byPosition(arrays.lefts, arrays.rights);
    else alignment = scope.arrays === 'ordered' ? this.alignOrdered(arrays) : this.alignUnordered(arrays);
    if (scope.matchBy.length > 0) alignment.identity = scope.matchBy;
    return excuseExtras(alignment, scope);
  }

  private alignMembers(a: number, b: number, scope: Scope): Alignment {
    const { left, right } = this.equality;
    const alignment = new Alignment(left.document.children(a), right.document.children(b));
    const { slots } = alignment.interleave(this.equality.joinMembers(alignment.lefts, alignment.rights));
    for (let slot = 0; slot < slots.length; slot++) {
      const leftMember = alignment.leftNode(slot);
      const rightMember = alignment.rightNode(slot);
      const memberScope =
        leftMember === NONE ? right.memberScope(rightMember, scope) : left.memberScope(leftMember, scope);
      const onLeft = leftMember !== NONE && left.counts(leftMember, memberScope);
      const onRight = rightMember !== NONE && right.counts(rightMember, memberScope);
      if (memberScope.ignored) slots[slot] = Slot.Ignored;
      else if (onLeft !== onRight) slots[slot] = onLeft ? Slot.Removed : Slot.Added;
      else if (slots[slot] !== Slot.Paired) slots[slot] = Slot.NullAsMissing;
    }
    return excuseExtras(alignment, scope);
  }

  private alignPositions(a: number, b: number, scope: Scope): Alignment {
    const alignment = byPosition(this.equality.left.document.children(a), this.equality.right.document.children(b));
    for (let index = 0; index < alignment.slots.length; index++)
      if (scope.element(index).ignored) alignment.slots[index] = Slot.Ignored;
    return excuseExtras(alignment, scope);
  }

  private alignOrdered(arrays: ArrayPair): Alignment {
    const alignment = new Alignment(arrays.lefts, arrays.rights);
    const pairs = matchInOrder(arrays, this.onBudget);
    const pairing = this.pairLeftovers(arrays, pairs, pairs.freeLefts(), pairs.freeRights(), alignment);
    const moved = findMoves(pairs);
    const { left, right } = this.equality;
    pairs.ofLeft.forEach((j, i) => {
      // Of another type and in another place, it is simply another element.
      if (!moved[i] || left.document.kind[arrays.lefts[i]] === right.document.kind[arrays.rights[j]]) return;
      pairs.split(i);
      moved[i] = false;
    });
    pairing.pairScalarsInPlace(moved);
    return alignment.interleave(pairs, moved);
  }

  private alignUnordered(arrays: ArrayPair): Alignment {
    const alignment = new Alignment(arrays.lefts, arrays.rights);
    const pairs = matchEqual(arrays);
    const repeats = arrays.scope.arrays === 'set' ? findEquals(arrays, pairs) : undefined;
    const lefts = pairs.freeLefts().filter((i) => !repeats?.left[i]);
    const rights = pairs.freeRights().filter((j) => !repeats?.right[j]);
    this.pairLeftovers(arrays, pairs, lefts, rights, alignment);
    const { slots, leftAt, rightAt } = alignment.interleave(pairs);
    alignment.reordered = isReordered(arrays, pairs);
    for (let slot = 0; repeats && slot < slots.length; slot++) {
      const isRepeat =
        slots[slot] === Slot.Removed
          ? repeats.left[leftAt[slot]]
          : slots[slot] === Slot.Added && repeats.right[rightAt[slot]];
      if (isRepeat) slots[slot] = Slot.RepeatInSet;
    }
    return alignment;
  }

  private pairLeftovers(
    arrays: ArrayPair,
    pairs: Pairs,
    lefts: number[],
    rights: number[],
    alignment: Alignment,
  ): Pairing {
    const pairing = new Pairing(arrays, pairs, this.onBudget);
    const inferred = inferIdentity(arrays);
    alignment.identity = inferred && [inferred.path];
    pairing.pairContainers({ lefts, rights }, inferred);
    return pairing;
  }
}

export function byPosition(lefts: number[], rights: number[]): Alignment {
  const alignment = new Alignment(lefts, rights);
  for (let index = 0; index < lefts.length || index < rights.length; index++) {
    if (index >= rights.length) alignment.add(index, NONE, Slot.Removed);
    else if (index >= lefts.length) alignment.add(NONE, index, Slot.Added);
    else alignment.add(index, index, Slot.Paired);
  }
  return alignment;
}

function excuseExtras(alignment: Alignment, scope: Scope): Alignment {
  const { slots } = alignment;
  for (let slot = 0; scope.subset && slot < slots.length; slot++)
    if (slots[slot] === Slot.Added) slots[slot] = Slot.ExtraInSubset;
  return alignment;
}

/**
 * Whether the pairs cross. [a, b, a] against [x, b, a] may pair the first a with the last; that is no change
 * of order, so crossing pairs count only if the paired elements cannot also be found in order.
 */
function isReordered(arrays: ArrayPair, { ofLeft, ofRight }: Pairs): boolean {
  const partners = ofLeft.filter((j) => j !== NONE);
  if (partners.every((j, at) => at === 0 || partners[at - 1] < j)) return false;
  const fits = (i: number, j: number): boolean => ofLeft[i] === j || arrays.equal(i, j);
  const inOrder = (wanted: number[], other: number[], matches: (own: number, theirs: number) => boolean): boolean => {
    let spare = other.length - partners.length;
    for (let own = 0, theirs = 0; own < wanted.length; own++) {
      if (wanted[own] !== NONE) while (!matches(own, theirs++)) if (spare-- === 0) return false;
    }
    return true;
  };
  return !inOrder(ofLeft, ofRight, fits) && !inOrder(ofRight, ofLeft, (j, i) => fits(i, j));
}
