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

const NO_PLACES: Place[] = [];

function joinedPlace(removed: Place, added: Place, { left, right, alignment }: Sides): Place {
  const { parent, slot, leftIndex, scope } = removed;
  const rules = alignment && left === parent?.left ? parent.scope : scope;
  const place = new Place(parent, slot, Slot.Paired, left, right, leftIndex, added.rightIndex, rules);
  place.alignment = alignment;
  return place;
}

/** Two values with no edit between them. There can be many thousands, and only a view asks for their place. */
class Unedited implements Facing {
  private joined: Place | undefined = undefined;

  constructor(
    readonly removed: Place,
    readonly added: Place,
    readonly restyled: KeyChange[] | undefined,
    private readonly first: number,
    private readonly descends: boolean,
  ) {}

  get more(): Place[] {
    return NO_PLACES;
  }

  get edits(): Place[] {
    return NO_PLACES;
  }

  get place(): Place {
    if (this.joined) return this.joined;
    const { removed, added } = this;
    this.joined = joinedPlace(removed, added, { left: removed.left, right: added.right });
    this.joined.first = this.first;
    this.joined.descends = this.descends;
    return this.joined;
  }
}

export class Facings {
  readonly all: Facing[] = [];
  /** The differences of the comparison and all edits so far. */
  placeCount: number;
  /** By the number of a difference or an edit. */
  private byPlace: (Facing | undefined)[] | undefined = undefined;

  constructor(private readonly comparison: Comparison) {
    this.placeCount = comparison.differences.length;
  }

  of(place: Place): Facing | undefined {
    return place.kind && this.byPlace?.[place.first];
  }

  /** A place may be faced only once, since the comparison remembers alignments by their left node. */
  face(removed: Place, added: Place, sides: Sides, more = NO_PLACES): Facing {
    const place = this.classify(joinedPlace(removed, added, sides));
    const facing = this.add({ removed, added, more, place, edits: [], restyled: undefined });
    for (const member of more) this.byPlace![member.first] = facing;
    this.visit(place, facing.edits);
    return facing;
  }

  facePair(removed: Place, added: Place): Facing {
    const { left, right } = this.comparison;
    const a = removed.left;
    const b = added.right;
    return left.kind[a] === right.kind[b] && sameText(left, a, right, b)
      ? this.add(new Unedited(removed, added, undefined, this.placeCount, left.isContainer(a)))
      : this.face(removed, added, { left: a, right: b });
  }

  faceRestyled(removed: Place, added: Place, restyled: KeyChange[]): void {
    this.add(new Unedited(removed, added, restyled, this.placeCount, false));
  }

  private add(facing: Facing): Facing {
    this.byPlace ??= new Array<Facing | undefined>(this.placeCount);
    this.byPlace[facing.removed.first] = this.byPlace[facing.added.first] = facing;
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
      this.placeCount = this.byPlace!.push(undefined);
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
  const halves = new Array<Place>(2 * facings.length);
  let count = 0;
  for (let at = 0; at < facings.length; at++) {
    const { removed, added, more } = facings[at];
    halves[count++] = removed;
    if (added !== removed) halves[count++] = added;
    for (let i = 0; i < more.length; i++) halves[count++] = more[i];
  }
  halves.length = count;
  return halves;
}
