// Walks the aligned documents once, and keeps the one result that every report and view is made from.

import type { JsonDocument } from '../parse/document';
import { facing } from '../parse/json-lines';
import { Kind, NONE } from '../parse/node-table';
import type { Notice } from '../parse/notice';
import type { MemberPath } from '../rules/pattern';
import type { Rules } from '../rules/rules';
import { rootScope } from '../rules/scope';
import { Aligner } from './presentation/aligner';
import { Alignment, Slot } from './presentation/alignment';
import { ArrayPair } from './verdict/array-pair';
import { Equality } from './verdict/equality';
import { Classifier } from './classifier';
import { byExcuse, EXCUSES } from './excuses';
import { noticesFor } from './notices';
import { inferIdentities } from './presentation/pairing/inferred-identity';
import { Place, type DifferenceKind, type Side } from './place';
import { isPermutation } from './presentation/permutation';
import { withEmbeddedJson } from './reading/embedded';
import type { Operand } from './reading/operand';

/** Alignments with at least this many slots are kept for the views. */
const FEWEST_KEPT = 64;

/** What the rules hid in a container. From Own on, it is the number of its own excuse, and perhaps more beneath. */
const enum Hides {
  Nothing,
  Beneath,
  Own,
}

export class Comparison {
  readonly left: JsonDocument;
  readonly right: JsonDocument;
  readonly root: Place;
  /** The arrays that differ in order only. */
  readonly reordered: Place[] = [];
  /** In the order of the aligned documents. */
  readonly differences: Place[] = [];
  readonly counts: Record<DifferenceKind, number> = { added: 0, removed: 0, changed: 0, type: 0, moved: 0 };
  readonly hidden = byExcuse(() => 0);
  readonly notices: Notice[];
  private readonly equality: Equality;
  private readonly aligner: Aligner;
  private readonly classifier: Classifier;
  /** By left node: what the rules hid in that container. */
  private readonly hides: Uint8Array;
  private readonly keptAlignments = new Map<number, Alignment>();

  /** Throws an InputError, with its side, if embedded JSON makes a document too deep. */
  constructor(
    left: JsonDocument,
    right: JsonDocument,
    readonly rules: Rules,
  ) {
    const scope = rootScope(rules);
    [this.left, this.right] = [left, right] = [
      withEmbeddedJson(facing(left.original, right.original), scope, 'left'),
      withEmbeddedJson(facing(right.original, left.original), scope, 'right'),
    ];
    this.equality = new Equality(left, right, scope);
    this.aligner = new Aligner(this.equality);
    this.classifier = new Classifier(this.equality);
    this.hides = new Uint8Array(left.nodeCount);
    const unignored = left.isAbsent ? Slot.Added : right.isAbsent ? Slot.Removed : Slot.Paired;
    this.root = new Place(
      undefined,
      0,
      scope.ignored ? Slot.Ignored : unignored,
      left.root,
      right.root,
      NONE,
      NONE,
      scope,
    );
    if (!left.isAbsent || !right.isAbsent) this.classifier.classify(this.root);
    this.visit(this.root);
    this.notices = noticesFor(this.equality, this.aligner.hitBudget);
  }

  get equal(): boolean {
    return this.differences.length === 0;
  }

  /** How the children of a place face each other. For a place that does not descend, `side` picks whose to list. */
  alignmentOf(place: Place, side: Side = 'left'): Alignment {
    if (!place.descends) {
      const children = this[side].children(place[side]);
      return side === 'left' ? Alignment.byPosition(children, []) : Alignment.byPosition([], children);
    }
    const alignment =
      place.alignment ??
      this.keptAlignments.get(place.left) ??
      this.aligner.align(place.left, place.right, place.scope);
    if (alignment.slots.length >= FEWEST_KEPT) this.keptAlignments.set(place.left, alignment);
    if (this.left.kind[place.left] === Kind.Array) place.alignment = alignment;
    return alignment;
  }

  /** The place in one slot of `alignmentOf(parent)`. */
  childAt(parent: Place, alignment: Alignment, slot: number): Place {
    const changed = parent.descends ? changedAt(parent, slot) : undefined;
    if (changed) return changed;
    const child = this.placeAt(parent, alignment, slot);
    if (!parent.descends) return child;
    this.classifier.classify(child);
    if (child.descends && this.hides[child.left] >= Hides.Own) {
      child.excuse = EXCUSES[this.hides[child.left] - Hides.Own];
    }
    return child;
  }

  /** One side as the rules see it. */
  operand(side: Side): Operand {
    return this.equality[side];
  }

  /** The JSON type that a place's value stands for. Under some rules, a string stands for another. */
  kindOf(place: Place, side: Side): Kind {
    return this.equality[side].scalars.kindOf(place[side], place.scope);
  }

  /** Whether a rule hid something at or beneath a place. */
  hidesAnything(place: Place): boolean {
    return place.excuse !== undefined || (place.descends && this.hides[place.left] !== Hides.Nothing);
  }

  /** The places that `hidden` counts, in order. */
  *hiddenPlaces(within = this.root): Generator<Place> {
    for (const pending = [within]; pending.length > 0;) {
      const place = pending.pop()!;
      if (place.excuse) yield place;
      if (!place.descends || !this.hides[place.left]) continue;
      const alignment = this.alignmentOf(place);
      for (let slot = alignment.slots.length - 1; slot >= 0; slot--) {
        const child = this.childAt(place, alignment, slot);
        if (this.hidesAnything(child)) pending.push(child);
      }
    }
  }

  /** The members that name the elements of an array in paths, if any do. */
  identityOf(array: Place): MemberPath[] {
    if (!array.descends || array.scope.arrays === 'positional') return [];
    const alignment = this.alignmentOf(array);
    if (!alignment.identity) {
      const inferred = inferIdentities(new ArrayPair(this.equality, array.left, array.right, array.scope)).next().value;
      alignment.identity = inferred ? [inferred.path] : [];
    }
    return alignment.identity;
  }

  /** Records what is at and beneath a place, and returns whether a rule hid any of it. */
  private visit(place: Place): boolean {
    place.first = this.differences.length;
    if (place.kind) {
      this.differences.push(place);
      this.counts[place.kind]++;
    }
    const { left, right } = this.equality;
    if (place.descends && !left.isIdentical(place.left, right, place.right)) this.visitChildren(place);
    if (place.excuse) this.hidden[place.excuse]++;
    place.count = this.differences.length - place.first;
    if (place.excuse === 'order' && place.count === 0) this.reordered.push(place);
    return this.hidesAnything(place);
  }

  private visitChildren(place: Place): void {
    const { left } = this;
    const isObject = left.kind[place.left] === Kind.Object;
    if (!isObject && isPermutation(this.equality, place.left, place.right, place.scope)) {
      this.hides[place.left] = Hides.Own + EXCUSES.indexOf((place.excuse = 'order'));
      return;
    }
    const alignment = this.aligner.align(place.left, place.right, place.scope);
    const { slots } = alignment;
    let hides = false;
    if (alignment.reordered) place.excuse = 'order';
    for (let slot = 0; slot < slots.length; slot++) {
      if (slots[slot] === Slot.Paired && this.isIdentical(alignment, slot, isObject)) continue;
      const child = this.classifier.classify(this.placeAt(place, alignment, slot));
      if (this.visit(child)) hides = true;
      if (child.count > 0) (place.changed ??= []).push(child);
    }
    place.excuse ??= this.classifier.embeddingAt(place, hides);
    if (place.excuse) this.hides[place.left] = Hides.Own + EXCUSES.indexOf(place.excuse);
    else if (hides) this.hides[place.left] = Hides.Beneath;
    if (place.changed && !isObject) place.alignment = alignment;
    if (slots.length >= FEWEST_KEPT) this.keptAlignments.set(place.left, alignment);
  }

  private isIdentical(alignment: Alignment, slot: number, isObject: boolean): boolean {
    if (alignment.twins?.[alignment.leftAt[slot]] === alignment.rightAt[slot] + 1) return true;
    const { left, right, members } = this.equality;
    const a = alignment.leftNode(slot);
    const b = alignment.rightNode(slot);
    return left.isIdentical(a, right, b) && (!isObject || members.areSpelledAlike(a, b));
  }

  private placeAt(parent: Place, alignment: Alignment, slot: number): Place {
    const a = alignment.leftNode(slot);
    const b = alignment.rightNode(slot);
    const i = alignment.leftAt[slot];
    const j = alignment.rightAt[slot];
    let { scope } = parent;
    if (!scope.settled) {
      const [document, container, child] = a === NONE ? [this.right, parent.right, b] : [this.left, parent.left, a];
      const index = Math.max(i, j);
      const rank = alignment.ranks?.[slot] ?? NONE;
      if (document.kind[container] === Kind.Object) scope = scope.member(document.name(child));
      else scope = rank !== NONE ? scope.counted(rank) : scope.element(index);
    }
    return new Place(parent, slot, alignment.slots[slot], a, b, i, j, scope);
  }
}

function changedAt({ changed = [] }: Place, slot: number): Place | undefined {
  let low = 0;
  let high = changed.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (changed[middle].slot < slot) low = middle + 1;
    else high = middle;
  }
  return changed[low]?.slot === slot ? changed[low] : undefined;
}
