// What must happen to one container for it to take some differences from the other side.
// JSON Patch and text edits both carry out this plan.

import { Slot, type Alignment } from '../compare/presentation/alignment';
import type { Comparison } from '../compare/comparison';
import { otherSide, type Place, type Side } from '../compare/place';
import { Kind, NONE } from '../parse/node-table';

export interface Plan {
  alignment: Alignment;
  /** Slots, in rising order. */
  removed: number[];
  inserted: number[];
  moves: { place: Place; from: number; to: number }[];
}

/** Whether the other side's value simply overwrites this one. It does, too, for a member that is left out. */
export function replacesValue(place: Place): boolean {
  return place.kind !== undefined && place.kind !== 'moved' && place.left !== NONE && place.right !== NONE;
}

/** Whether one side has a child standing in this slot. */
export function occupies(alignment: Alignment, slot: number, side: Side): boolean {
  const state = alignment.slots[slot];
  if (side === 'left') return alignment.leftAt[slot] !== NONE && state !== Slot.MovedTo;
  return alignment.rightAt[slot] !== NONE && state !== Slot.MovedFrom;
}

export function planChildren(comparison: Comparison, parent: Place, taken: Place[], target: Side): Plan {
  const alignment = comparison.alignmentOf(parent);
  const slotsLacking = (side: Side): number[] =>
    taken.filter((child) => child[side] === NONE).map((child) => child.slot);
  const plan: Plan = { alignment, removed: slotsLacking(otherSide(target)), inserted: slotsLacking(target), moves: [] };
  if (comparison.left.kind[parent.left] === Kind.Array && parent.scope.arrays === 'positional') {
    return keepIndexes(plan, target);
  }
  for (const place of taken.filter((child) => child.kind === 'moved')) {
    const oldSlot = alignment.slotOfLeft(place.leftIndex);
    plan.moves.push(
      target === 'left' ? { place, from: oldSlot, to: place.slot } : { place, from: place.slot, to: oldSlot },
    );
  }
  return plan;
}

/** A positional array can have no gaps: an insertion brings along all before it, and a removal all after it. */
function keepIndexes(plan: Plan, target: Side): Plan {
  const { alignment, removed, inserted } = plan;
  const slots = alignment.slots.map((_, slot) => slot);
  return {
    ...plan,
    removed: slots.filter((slot) => slot >= (removed[0] ?? Infinity) && occupies(alignment, slot, target)),
    inserted: slots.filter((slot) => slot <= (inserted.at(-1) ?? NONE) && !occupies(alignment, slot, target)),
  };
}
