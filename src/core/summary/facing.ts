// Puts a removed value face to face with an added one, and finds the edits between them under the rules in force.

import type { Comparison } from '../compare/comparison';
import { Place } from '../compare/place';
import { Slot, type Alignment } from '../compare/presentation/alignment';
import { sameText } from '../compare/values/scalars';
import type { Facing, KeyChange } from './group';

/** The nodes to compare, where they are not simply the removed and the added value. */
export interface Sides {
  left: number;
  right: number;
  /** Which of their children face each other, if not all take part. */
  alignment?: Alignment;
}

export class Facings {
  readonly all: Facing[] = [];
  /** The differences of the comparison and all edits so far. */
  placeCount: number;
  /** By the number of a difference or an edit. */
  private readonly byPlace: (Facing | undefined)[];

  constructor(private readonly comparison: Comparison) {
    this.placeCount = comparison.differences.length;
    this.byPlace = new Array<Facing | undefined>(this.placeCount);
  }

  of(place: Place): Facing | undefined {
    return place.kind && this.byPlace[place.first];
  }

  /** A place may be faced only once, since the comparison remembers alignments by their left node. */
  face(removed: Place[], added: Place[], sides: Sides = { left: removed[0].left, right: added[0].right }): Facing {
    const facing = this.add(removed, added, sides, undefined);
    this.visit(this.classify(facing.place), facing.edits);
    return facing;
  }

  faceRestyled(removed: Place, added: Place, restyled: KeyChange[]): void {
    this.add([removed], [added], { left: removed.left, right: added.right }, restyled);
  }

  private add(
    removed: Place[],
    added: Place[],
    { left, right, alignment }: Sides,
    restyled: Facing['restyled'],
  ): Facing {
    const { parent, slot, leftIndex, scope } = removed[0];
    const rules = alignment && left === parent?.left ? parent.scope : scope;
    const place = new Place(parent, slot, Slot.Paired, left, right, leftIndex, added[0].rightIndex, rules);
    place.alignment = alignment;
    const facing: Facing = { removed, added, place, edits: [], restyled };
    for (let at = 0; at < removed.length; at++) this.byPlace[removed[at].first] = facing;
    for (let at = 0; at < added.length; at++) this.byPlace[added[at].first] = facing;
    this.all.push(facing);
    return facing;
  }

  private classify(place: Place): Place {
    const { comparison } = this;
    const mine = comparison.operand('left').scalars;
    const theirs = comparison.operand('right').scalars;
    if (comparison.kindOf(place, 'left') !== comparison.kindOf(place, 'right')) place.kind = 'type';
    else if (comparison.left.isContainer(place.left)) place.descends = true;
    else if (!mine.equals(place.left, theirs, place.right, place.scope)) place.kind = 'changed';
    return place;
  }

  private visit(place: Place, edits: Place[]): void {
    const { left, right } = this.comparison;
    place.first = this.placeCount;
    if (place.kind) {
      edits.push(place);
      this.placeCount = this.byPlace.push(undefined);
    }
    if (place.descends && !sameText(left, place.left, right, place.right)) this.visitChildren(place, edits);
    place.count = this.placeCount - place.first;
  }

  private visitChildren(place: Place, edits: Place[]): void {
    const { comparison } = this;
    const { left, right } = comparison;
    // The comparison would remember a given alignment in place of its own.
    const alignment = place.alignment ?? comparison.alignmentOf(place);
    const changed: Place[] = [];
    for (let slot = 0; slot < alignment.slots.length; slot++) {
      const isPaired = alignment.slots[slot] === Slot.Paired;
      if (isPaired && sameText(left, alignment.leftNode(slot), right, alignment.rightNode(slot))) continue;
      const child = comparison.childAt(place, alignment, slot);
      this.visit(child, edits);
      if (child.count > 0) changed.push(child);
    }
    if (changed.length > 0) place.changed = changed;
  }
}

/** Both halves of each. */
export function halvesOf(facings: Facing[]): Place[] {
  const halves: Place[] = [];
  for (let at = 0; at < facings.length; at++) {
    const { removed, added } = facings[at];
    for (let i = 0; i < removed.length; i++) halves.push(removed[i]);
    for (let i = 0; i < added.length; i++) if (added[i] !== removed[0]) halves.push(added[i]);
  }
  return halves;
}
