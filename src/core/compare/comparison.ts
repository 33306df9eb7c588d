// The one result that every report and view is made from.

import type { JsonDocument } from '../parse/document';
import { facing } from '../parse/json-lines';
import { Kind, NONE } from '../parse/node-table';
import type { Notice } from '../parse/notice';
import type { MemberPath } from '../rules/pattern';
import type { Rules } from '../rules/rules';
import { rootScope } from '../rules/scope';
import { noticesFor } from './notices';
import { Place, type DifferenceKind, type Excuse, type Side } from './place';
import { Alignment, Slot } from './presentation/alignment';
import { inferIdentities } from './presentation/pairing/inferred-identity';
import { withEmbeddedJson } from './reading/embedded';
import type { Operand } from './reading/operand';
import { ArrayPair } from './verdict/array-pair';
import { Equality } from './verdict/equality';
import { Walk } from './walk';

export class Comparison {
  readonly left: JsonDocument;
  readonly right: JsonDocument;
  readonly root: Place;
  /** In the order of the aligned documents. */
  readonly differences: Place[];
  /** The arrays that differ in order only. */
  readonly reordered: Place[];
  readonly counts: Record<DifferenceKind, number>;
  readonly hidden: Record<Excuse, number>;
  readonly notices: Notice[];
  private readonly equality: Equality;
  private readonly walk: Walk;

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
    this.walk = new Walk(this.equality);
    ({
      differences: this.differences,
      reordered: this.reordered,
      counts: this.counts,
      hidden: this.hidden,
    } = this.walk);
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
    if (!left.isAbsent || !right.isAbsent) this.walk.visit(this.root);
    this.notices = noticesFor(this.equality, this.walk.aligner.hitBudget);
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
    const alignment = place.alignment ?? this.walk.alignmentOf(place);
    if (this.left.kind[place.left] === Kind.Array) place.alignment = alignment;
    return alignment;
  }

  /** The place in one slot of `alignmentOf(parent)`. */
  childAt(parent: Place, alignment: Alignment, slot: number): Place {
    const changed = parent.descends ? changedAt(parent, slot) : undefined;
    if (changed) return changed;
    const child = this.walk.placeAt(parent, alignment, slot);
    return parent.descends ? this.walk.recall(child) : child;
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
    return this.walk.hidesAnything(place);
  }

  /** The places that `hidden` counts, in order. */
  *hiddenPlaces(within = this.root): Generator<Place> {
    for (const pending = [within]; pending.length > 0;) {
      const place = pending.pop()!;
      if (place.excuse) yield place;
      if (!place.descends || !this.hidesAnything(place)) continue;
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
