// Goes through the aligned documents once, and notes each difference and whatever the rules hid.

import { Kind, NONE } from '../parse/node-table';
import { Classifier } from './classifier';
import { byExcuse, EXCUSES } from './excuses';
import { FlatRecords } from './flat-records';
import { Place, type DifferenceKind } from './place';
import { Aligner } from './presentation/aligner';
import { Slot, type Alignment } from './presentation/alignment';
import { isPermutation } from './presentation/permutation';
import { Read } from './reading/operand';
import { READ_AHEAD } from './search/lists';
import type { Equality } from './verdict/equality';

/** Alignments with at least this many slots are kept for the views. */
const FEWEST_KEPT = 64;

const MOST_TWINS_BETWEEN = 4;

const NOTHING_HIDDEN = byExcuse(() => 0);

/** What the rules hid in a container. From Own on, it is the number of its own excuse, and perhaps more beneath. */
const enum Hides {
  Nothing,
  Beneath,
  Own,
}

export class Walk {
  readonly differences: Place[] = [];
  readonly reordered: Place[] = [];
  readonly counts: Record<DifferenceKind, number> = { added: 0, removed: 0, changed: 0, type: 0, moved: 0 };
  readonly hidden = { ...NOTHING_HIDDEN };
  readonly aligner: Aligner;
  private readonly classifier: Classifier;
  private readonly records: FlatRecords;
  /** By left node. */
  private readonly hides: Uint8Array;
  private readonly keptAlignments = new Map<number, Alignment>();

  constructor(private readonly equality: Equality) {
    this.aligner = new Aligner(equality);
    this.classifier = new Classifier(equality);
    this.records = new FlatRecords(equality, this.classifier, this.hidden);
    this.hides = new Uint8Array(equality.left.document.nodeCount);
  }

  /** Records what is at and beneath a place, and returns whether a rule hid any of it. `isEqual` if that is known. */
  visit(place: Place, isEqual = false): boolean {
    this.classifier.classify(place, isEqual);
    place.first = this.differences.length;
    if (place.kind) {
      this.differences.push(place);
      this.counts[place.kind]++;
    }
    if (place.descends) this.visitContainer(place, isEqual);
    if (place.excuse) this.hidden[place.excuse]++;
    place.count = this.differences.length - place.first;
    if (place.excuse === 'order' && place.count === 0) this.reordered.push(place);
    return this.hidesAnything(place);
  }

  /** Says again what a place is that the walk did not keep. */
  recall(place: Place): Place {
    this.classifier.classify(place);
    const hides = place.descends ? this.hides[place.left] : Hides.Nothing;
    if (hides >= Hides.Own) place.excuse = EXCUSES[hides - Hides.Own];
    return place;
  }

  hidesAnything(place: Place): boolean {
    return place.excuse !== undefined || (place.descends && this.hides[place.left] !== Hides.Nothing);
  }

  /** For a place that descends. */
  alignmentOf({ left, right, scope }: Place): Alignment {
    const alignment = this.keptAlignments.get(left) ?? this.aligner.align(left, right, scope);
    if (alignment.slots.length >= FEWEST_KEPT) this.keptAlignments.set(left, alignment);
    return alignment;
  }

  placeAt(parent: Place, alignment: Alignment, slot: number): Place {
    const a = alignment.leftNode(slot);
    const b = alignment.rightNode(slot);
    const i = alignment.leftAt[slot];
    const j = alignment.rightAt[slot];
    let { scope } = parent;
    if (!scope.settled) {
      const { document } = a === NONE ? this.equality.right : this.equality.left;
      const rank = alignment.ranks?.[slot] ?? NONE;
      if (document.kind[a === NONE ? parent.right : parent.left] === Kind.Object) {
        scope = scope.member(document.name(a === NONE ? b : a));
      } else scope = rank !== NONE ? scope.counted(rank) : scope.element(Math.max(i, j));
    }
    return new Place(parent, slot, alignment.slots[slot], a, b, i, j, scope);
  }

  private visitContainer(place: Place, isEqual: boolean): void {
    const { equality } = this;
    if (equality.left.isIdentical(place.left, equality.right, place.right)) return;
    const isObject = equality.left.document.kind[place.left] === Kind.Object;
    let hides = false;
    if (isObject && equality.members.faceInStep(place.left, place.right)) hides = this.visitInStep(place, isEqual);
    else if (!isObject && isPermutation(equality, place.left, place.right, place.scope)) place.excuse = 'order';
    else hides = this.visitAligned(place, isObject);
    place.excuse ??= this.classifier.embeddingAt(place, hides);
    if (place.excuse) this.hides[place.left] = Hides.Own + EXCUSES.indexOf(place.excuse);
    else if (hides) this.hides[place.left] = Hides.Beneath;
  }

  private visitAligned(place: Place, isObject: boolean): boolean {
    const { records } = this;
    const alignment = this.alignmentOf(place);
    const { slots, leftAt, rightAt, unequal } = alignment;
    let hides = false;
    if (alignment.reordered) place.excuse = 'order';
    let unread = 0;
    let lastRead = 0;
    let passed = 0;
    for (let slot = alignment.pastTwins(0); slot < slots.length; slot = alignment.pastTwins(slot + 1)) {
      while (unequal && passed < unequal.length && unequal[passed] < leftAt[slot]) passed++;
      const isListed = unequal !== undefined && passed < unequal.length && unequal[passed] === leftAt[slot];
      const isEqual = unequal !== undefined && !isListed;
      if (slots[slot] === Slot.Paired) {
        // A lone element among twins is no reason to read all those.
        if (alignment.reordered && slot >= unread && slot - lastRead <= MOST_TWINS_BETWEEN) {
          this.equality.right.readAhead(alignment.rights, rightAt, slot, records.sparedText ? Read.Rows : Read.All);
          unread = slot + READ_AHEAD;
        }
        lastRead = slot;
        const a = alignment.leftNode(slot);
        const b = alignment.rightNode(slot);
        if (this.isUntouched(a, b, isObject)) continue;
        if (isEqual && place.scope.settled && records.areFlat(a, b)) {
          if (records.countHidden(a, b, place.scope)) this.hides[a] = Hides.Beneath;
          hides ||= this.hides[a] !== Hides.Nothing;
          continue;
        }
      }
      if (this.visitChild(this.placeAt(place, alignment, slot), isEqual)) hides = true;
    }
    if (place.changed && !isObject) place.alignment = alignment;
    return hides;
  }

  /** Most records have the same keys in the same order, and need no alignment to be built. */
  private visitInStep(place: Place, isEqual: boolean): boolean {
    const { left, right } = this.equality;
    const { next, kind } = left.document;
    let hides = false;
    for (
      let a = place.left + 1, b = place.right + 1, at = 0;
      a < next[place.left];
      a = next[a], b = right.document.next[b], at++
    ) {
      if (isEqual && kind[a] < Kind.Array && left.counts(a)) {
        const excuse = this.classifier.excuseOfEqualMembers(a, b, left.memberScope(a, place.scope));
        if (excuse) this.hidden[excuse]++;
        hides ||= excuse !== undefined;
        continue;
      }
      if (this.isUntouched(a, b, true)) continue;
      const state = left.counts(a) ? Slot.Paired : Slot.Ignored;
      if (this.visitChild(new Place(place, at, state, a, b, at, at, left.memberScope(a, place.scope)), isEqual)) {
        hides = true;
      }
    }
    return hides;
  }

  private visitChild(child: Place, isEqual: boolean): boolean {
    const hides = this.visit(child, isEqual);
    if (child.count > 0) (child.parent!.changed ??= []).push(child);
    return hides;
  }

  private isUntouched(a: number, b: number, isMember: boolean): boolean {
    const { left, right, members } = this.equality;
    return left.isIdentical(a, right, b) && (!isMember || members.areSpelledAlike(a, b));
  }
}
