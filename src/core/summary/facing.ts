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

export type SidesOf = (facing: Facing) => Sides;

const WHOLE_VALUES: SidesOf = ({ removed, added }) => ({ left: removed.left, right: added.right });

/** Two values with no edit between them. Only a view asks for their place. */
class Unedited implements Facing {
  private joined: Place | undefined = undefined;

  constructor(
    private readonly facings: Facings,
    readonly removed: Place,
    readonly added: Place,
    readonly more = NO_PLACES,
    readonly sidesOf = WHOLE_VALUES,
    readonly restyled: KeyChange[] | undefined = undefined,
  ) {}

  get edits(): Place[] {
    return NO_PLACES;
  }

  get place(): Place {
    return (this.joined ??= this.facings.placeOf(this));
  }
}

/**
 * Lists name a facing by its removed half. There can be many thousands with no edit between the two values, and such
 * a pair becomes an object only when a view asks for it.
 */
export class Facings {
  /** The facings with an edit. */
  readonly edited: Facing[] = [];
  /** The differences of the comparison and all edits so far. */
  placeCount: number;
  /** By the number of a difference or an edit: its facing, or else its other half. */
  private byPlace: (Facing | Place | undefined)[] | undefined = undefined;

  constructor(private readonly comparison: Comparison) {
    this.placeCount = comparison.differences.length;
  }

  has(place: Place): boolean {
    return place.kind !== undefined && this.byPlace?.[place.first] !== undefined;
  }

  of(place: Place): Facing | undefined {
    const known = place.kind && this.byPlace?.[place.first];
    if (!(known instanceof Place)) return known;
    return this.enter(place.kind === 'removed' ? new Unedited(this, place, known) : new Unedited(this, known, place));
  }

  addedFor(removed: Place): Place {
    const known = this.byPlace![removed.first]!;
    return known instanceof Place ? known : known.added;
  }

  editsOf(removed: Place): Place[] {
    return this.made(removed)?.edits ?? NO_PLACES;
  }

  restyledIn(removed: Place): KeyChange[] | undefined {
    return this.made(removed)?.restyled;
  }

  /** All halves of each. Those of successive records mostly come out in order, and then need no sorting. */
  halvesOf(removals: Place[]): Place[] {
    const halves = new Array<Place>(2 * removals.length);
    let count = 0;
    for (let at = 0; at < removals.length; at++) {
      const removed = removals[at];
      const known = this.byPlace![removed.first]!;
      const added = known instanceof Place ? known : known.added;
      const more = known instanceof Place ? NO_PLACES : known.more;
      const isAddedFirst = added.first < removed.first;
      halves[count++] = isAddedFirst ? added : removed;
      for (let n = 0; n < more.length; n++) halves[count++] = more[n];
      if (added !== removed) halves[count++] = isAddedFirst ? removed : added;
    }
    halves.length = count;
    return halves;
  }

  /** A place may be faced only once, since the comparison remembers alignments by their left node. */
  face(removed: Place, added: Place, sides: Sides, more = NO_PLACES): Facing {
    const place = this.classify(joinedPlace(removed, added, sides));
    const facing = this.enter({ removed, added, more, place, edits: [], restyled: undefined });
    this.visit(place, facing.edits);
    if (facing.edits.length > 0) this.edited.push(facing);
    return facing;
  }

  /** Returns their facing, unless they are the same text. */
  facePair(removed: Place, added: Place): Facing | undefined {
    const { left, right } = this.comparison;
    const a = removed.left;
    const b = added.right;
    if (left.kind[a] !== right.kind[b] || !sameText(left, a, right, b)) {
      return this.face(removed, added, { left: a, right: b });
    }
    this.note(removed, added);
    this.note(added, removed);
    return undefined;
  }

  /** For values that are known to be the same text. */
  faceSame(removed: Place, added: Place, sidesOf: SidesOf, more = NO_PLACES): void {
    this.enter(new Unedited(this, removed, added, more, sidesOf));
  }

  faceRestyled(removed: Place, added: Place, restyled: KeyChange[]): void {
    this.enter(new Unedited(this, removed, added, NO_PLACES, WHOLE_VALUES, restyled));
  }

  placeOf(facing: Unedited): Place {
    const place = joinedPlace(facing.removed, facing.added, facing.sidesOf(facing));
    place.first = this.placeCount;
    place.descends = !facing.restyled && this.comparison.left.isContainer(place.left);
    return place;
  }

  private made(place: Place): Facing | undefined {
    const known = this.byPlace?.[place.first];
    return known instanceof Place ? undefined : known;
  }

  private enter(facing: Facing): Facing {
    const { removed, added, more } = facing;
    this.note(removed, facing);
    this.note(added, facing);
    for (let at = 0; at < more.length; at++) this.note(more[at], facing);
    return facing;
  }

  private note(place: Place, known: Facing | Place): void {
    (this.byPlace ??= new Array<Facing | Place | undefined>(this.placeCount))[place.first] = known;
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
