// The children of two containers, side by side. Each slot holds a child from one side or both, and says
// what became of it. Slots follow the left document; a child that only the right has stands before its next sibling.

import { NONE } from '../../parse/node-table';
import type { MemberPath } from '../../rules/pattern';
import type { Pairs } from '../search/pairs';

export const enum Slot {
  Paired,
  /** Either of these may face a member that is left out. */
  Removed,
  Added,
  /** A moved element has two slots: where it was, and where it is. */
  MovedFrom,
  MovedTo,
  /** What stands here, on either side, is left out. */
  Ignored,
  ExtraInSubset,
  RepeatInSet,
}

export class Alignment {
  /** By slot: positions in `lefts` and `rights`, or NONE. */
  readonly leftAt: number[];
  readonly rightAt: number[];
  readonly slots: Slot[];
  /** By left position, the right position + 1 that it is known to have the same text as. */
  twins: Int32Array | undefined = undefined;
  /** If set, every paired element is equal to its partner, but for those at these rising left positions. */
  unequal: number[] | undefined = undefined;
  /** Paired elements stand in another order, and the rules excuse it. */
  reordered = false;
  /** The members that name the elements in paths. */
  identity: MemberPath[] | undefined = undefined;
  /** Set if elements are left out. By slot, its element's number among those that count, or NONE. */
  ranks: number[] | undefined = undefined;
  private leftSlots: Int32Array | undefined = undefined;
  private rightSlots: Int32Array | undefined = undefined;
  private filled = 0;

  private constructor(
    readonly lefts: number[],
    readonly rights: number[],
    slotCount: number,
  ) {
    this.leftAt = new Array<number>(slotCount);
    this.rightAt = new Array<number>(slotCount);
    this.slots = new Array<Slot>(slotCount);
  }

  static empty(lefts: number[], rights: number[]): Alignment {
    return new Alignment(lefts, rights, 0);
  }

  /** Index against index. */
  static byPosition(lefts: number[], rights: number[]): Alignment {
    const alignment = new Alignment(lefts, rights, Math.max(lefts.length, rights.length));
    for (let index = 0; index < alignment.slots.length; index++) {
      if (index >= rights.length) alignment.add(index, NONE, Slot.Removed);
      else if (index >= lefts.length) alignment.add(NONE, index, Slot.Added);
      else alignment.add(index, index, Slot.Paired);
    }
    return alignment;
  }

  /** Every child gets one slot, as Paired, Removed or Added; a moved one gets two. */
  static byPairs(lefts: number[], rights: number[], { ofLeft, ofRight, size }: Pairs, moved?: boolean[]): Alignment {
    const moves = moved?.reduce((count, isMoved) => count + Number(isMoved), 0) ?? 0;
    const alignment = new Alignment(lefts, rights, lefts.length + rights.length - size + moves);
    for (let i = 0; i < ofLeft.length; i++) {
      if (ofLeft[i] === NONE) alignment.add(i, NONE, Slot.Removed);
      else if (moved?.[i]) alignment.add(i, ofLeft[i], Slot.MovedFrom);
      else {
        alignment.addArrivalsBefore(ofLeft[i], ofRight, moved);
        alignment.add(i, ofLeft[i], Slot.Paired);
      }
    }
    alignment.addArrivalsBefore(ofRight.length, ofRight, moved);
    return alignment;
  }

  private addArrivalsBefore(anchor: number, ofRight: number[], moved: boolean[] | undefined): void {
    let j = anchor;
    while (j > 0 && (ofRight[j - 1] === NONE || moved?.[ofRight[j - 1]])) j--;
    for (; j < anchor; j++) this.add(ofRight[j], j, ofRight[j] === NONE ? Slot.Added : Slot.MovedTo);
  }

  add(i: number, j: number, slot: Slot): void {
    this.leftAt[this.filled] = i;
    this.rightAt[this.filled] = j;
    this.slots[this.filled++] = slot;
  }

  /** The first slot from this one on that is not a pair of twins, or the number of slots. */
  pastTwins(slot: number): number {
    const { twins, slots, leftAt, rightAt } = this;
    while (twins && slot < slots.length && slots[slot] === Slot.Paired && twins[leftAt[slot]] === rightAt[slot] + 1) {
      slot++;
    }
    return slot;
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
    for (const [slot, position] of positions.entries()) {
      if (position !== NONE && this.slots[slot] !== elsewhere) slots[position] = slot;
    }
    return slots;
  }

  leftNode(slot: number): number {
    return this.leftAt[slot] === NONE ? NONE : this.lefts[this.leftAt[slot]];
  }

  rightNode(slot: number): number {
    return this.rightAt[slot] === NONE ? NONE : this.rights[this.rightAt[slot]];
  }
}
