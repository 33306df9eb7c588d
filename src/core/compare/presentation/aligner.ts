// Aligns two containers: finds the equal children, pairs what is left, and notes what the rules excuse.

import { Kind, NONE } from '../../parse/node-table';
import type { Scope } from '../../rules/scope';
import type { Operand } from '../reading/operand';
import { Alignment, Slot } from './alignment';
import { alignInOrder } from './in-order';
import { withLeftOut } from './left-out';
import { ArrayPair } from '../verdict/array-pair';
import { findEquals, matchEqual } from '../search/unordered';
import type { Equality } from '../verdict/equality';
import { LeftoverScalars } from './pairing/leftover-scalars';
import { Pairing } from './pairing/pairing';
import type { Pairs } from '../search/pairs';

export class Aligner {
  /** A step budget ran out somewhere, so the report may be longer than it need be. */
  hitBudget = false;
  /** Bound, since V8 puts a function literal that is assigned to a field in the old generation, with both documents. */
  private readonly onBudget = this.noteBudget.bind(this);

  constructor(private readonly equality: Equality) {}

  private noteBudget(): void {
    this.hitBudget = true;
  }

  /** Both nodes are containers of one kind. */
  align(a: number, b: number, scope: Scope): Alignment {
    if (this.equality.left.document.kind[a] === Kind.Object) return this.alignMembers(a, b, scope);
    const { left, right } = this.equality;
    const mode = scope.arrays;
    const alignment =
      mode === 'positional'
        ? Alignment.byPosition(left.children(a), right.children(b))
        : this.alignElements(new ArrayPair(this.equality, a, b, scope));
    excuseExtras(alignment, scope);
    if (!left.omitsFrom(a) && !right.omitsFrom(b)) return alignment;
    return withLeftOut(alignment, this.equality, a, b, mode === 'unordered' || mode === 'set');
  }

  private alignElements(arrays: ArrayPair): Alignment {
    const { scope } = arrays;
    let alignment: Alignment;
    if (arrays.equalInStep()) {
      alignment = Alignment.byPosition(arrays.lefts, arrays.rights);
      alignment.unequal = [];
    } else alignment = scope.arrays === 'ordered' ? alignInOrder(arrays, this.onBudget) : this.alignUnordered(arrays);
    alignment.twins = arrays.twins;
    if (scope.matchBy.length > 0) alignment.identity = scope.matchBy;
    return alignment;
  }

  private alignMembers(a: number, b: number, scope: Scope): Alignment {
    const { left, right, members } = this.equality;
    const lefts = left.document.children(a);
    const rights = right.document.children(b);
    const alignment = members.areInStep(lefts, rights)
      ? Alignment.byPosition(lefts, rights)
      : Alignment.byPairs(lefts, rights, members.join(lefts, rights));
    if (!left.omitsFrom(a) && !right.omitsFrom(b)) return excuseExtras(alignment, scope);
    const { slots } = alignment;
    for (let slot = 0; slot < slots.length; slot++) {
      const leftMember = alignment.leftNode(slot);
      const rightMember = alignment.rightNode(slot);
      const onLeft = leftMember !== NONE && left.counts(leftMember);
      const onRight = rightMember !== NONE && right.counts(rightMember);
      if ((onLeft && onRight) || (slots[slot] === Slot.Paired && this.looksInside(leftMember, rightMember, scope))) {
        continue;
      }
      slots[slot] = onLeft ? Slot.Removed : onRight ? Slot.Added : Slot.Ignored;
    }
    return excuseExtras(alignment, scope);
  }

  /**
   * {a: {note: 1}} → {a: {note: 1, qty: 2}}, with only `qty` compared: the left `a` is left out, as nothing in it
   * counts, but the edit is `a.qty`. Looking inside must give the same verdict as taking it for absent.
   */
  private looksInside(a: number, b: number, objectScope: Scope): boolean {
    const { left, right } = this.equality;
    if (left.document.kind[a] !== right.document.kind[b] || !left.document.isContainer(a)) return false;
    const fits = (operand: Operand, node: number): boolean =>
      operand.counts(node) ? operand.children(node).length > 0 : operand.omissions!.isHollow(node);
    if (!fits(left, a) || !fits(right, b)) return false;
    if (!left.counts(a) && !right.counts(b)) return left.omissions!.isAbsent(a) && right.omissions!.isAbsent(b);
    return left.memberScope(a, objectScope).subset === objectScope.subset;
  }

  private alignUnordered(arrays: ArrayPair): Alignment {
    const scalars = new LeftoverScalars(arrays);
    const isInStep = scalars.agreeInStep();
    const pairs = matchEqual(arrays, isInStep);
    const repeats = arrays.scope.arrays === 'set' ? findEquals(arrays, pairs) : undefined;
    const lefts = pairs.freeLefts().filter((i) => !repeats?.left[i]);
    const rights = pairs.freeRights().filter((j) => !repeats?.right[j]);
    const identity = new Pairing(arrays, pairs, this.onBudget).pairContainers({ lefts, rights });
    scalars.pair({ lefts, rights }, pairs, isInStep);
    const alignment = Alignment.byPairs(arrays.lefts, arrays.rights, pairs);
    const { slots, leftAt, rightAt } = alignment;
    alignment.identity = identity;
    alignment.unequal = lefts;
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
}

function excuseExtras(alignment: Alignment, scope: Scope): Alignment {
  const { slots } = alignment;
  for (let slot = 0; scope.subset && slot < slots.length; slot++) {
    if (slots[slot] === Slot.Added) slots[slot] = Slot.ExtraInSubset;
  }
  return alignment;
}

/**
 * Whether the pairs cross. [a, b, a] against [x, b, a] may pair the first a with the last; that is no change
 * of order, so crossing pairs count only if the paired elements cannot also be found in order.
 */
function isReordered(arrays: ArrayPair, { ofLeft, ofRight, size }: Pairs): boolean {
  if (isRising(ofLeft)) return false;
  const fits = (i: number, j: number): boolean => ofLeft[i] === j || arrays.equal(i, j);
  const inOrder = (wanted: number[], other: number[], matches: (own: number, theirs: number) => boolean): boolean => {
    let spare = other.length - size;
    for (let own = 0, theirs = 0; own < wanted.length; own++) {
      if (wanted[own] !== NONE) while (!matches(own, theirs++)) if (spare-- === 0) return false;
    }
    return true;
  };
  return !inOrder(ofLeft, ofRight, fits) && !inOrder(ofRight, ofLeft, (j, i) => fits(i, j));
}

function isRising(partners: number[]): boolean {
  for (let i = 0, highest = NONE; i < partners.length; i++) {
    if (partners[i] === NONE) continue;
    if (partners[i] < highest) return false;
    highest = partners[i];
  }
  return true;
}
