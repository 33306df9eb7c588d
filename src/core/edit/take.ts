// "Take from the other side": the text edits that remove a difference, or all those beneath a place.

import type { Comparison } from '../compare/comparison';
import { otherSide, type Place, type Side } from '../compare/place';
import type { JsonDocument } from '../parse/document';
import { NONE } from '../parse/node-table';
import { embeddingOf } from '../report/paths';
import { editChildren, type NewChild } from './children';
import { formatItem, formatValue } from './format';
import { childLayout, documentLayout, type Layout } from './layout';
import { occupies, planChildren, replacesValue, type Plan } from './plan';
import { applyEdits, joinEdits, type TextEdit } from './text-edit';

/** A Take edits a text; it neither makes nor deletes a file. */
export function canTake({ left, right }: Comparison, place: Place): boolean {
  return place.count > 0 && !left.isAbsent && !right.isAbsent;
}

/** Edits to the `target` side's text, in order and apart from each other. With `only`, other differences stay. */
export function takeEdits(comparison: Comparison, place: Place, target: Side, only?: Set<Place>): TextEdit[] {
  const taker = new Taker(comparison, target, only);
  const string = embeddingOf(comparison, place, target);
  if (string && (string !== place || !place.kind)) taker.takeInside(string, taker.layout);
  else if (!place.kind) taker.takeChildren(place, place.changed ?? []);
  else if (place.parent) taker.takeChildren(place.parent, only ? siblingsIn(only, place) : [place]);
  else taker.replace(place, taker.layout);
  return joinEdits(taker.edits);
}

/** The place, and the siblings that must come along with it. */
function siblingsIn(only: Set<Place>, place: Place): Place[] {
  return place.parent!.changed!.filter((sibling) => sibling === place || only.has(sibling));
}

class Taker {
  readonly edits: TextEdit[] = [];
  readonly layout: Layout;
  private readonly document: JsonDocument;
  private readonly source: Side;

  constructor(
    private readonly comparison: Comparison,
    private readonly target: Side,
    private readonly only: Set<Place> | undefined,
  ) {
    this.document = comparison[target].withFileText();
    this.source = otherSide(target);
    this.layout = documentLayout(this.document);
  }

  replace(place: Place, layout: Layout): void {
    const node = place[this.target];
    const text = formatValue(this.comparison[this.source], place[this.source], layout);
    this.edits.push({ start: this.document.start[node], end: this.document.end[node], text });
  }

  /** A string of embedded JSON is taken whole. */
  takeInside(place: Place, layout: Layout): void {
    const { differences } = this.comparison;
    if (!this.document.isEmbedded(place[this.target])) this.takeChildren(place, place.changed ?? []);
    else if (place.changed && (this.only?.has(differences[place.first + place.count - 1]) ?? true)) {
      this.replace(place, layout);
    }
  }

  takeChildren(parent: Place, children: Place[]): void {
    const layout = childLayout(this.document, parent[this.target], this.layout);
    const taken: Place[] = [];
    for (const child of children) {
      const isTaken = child.kind !== undefined && (this.only?.has(child) ?? true);
      if (isTaken) taken.push(child);
      if (isTaken && replacesValue(child)) this.replace(child, layout);
      else if (child.changed && !isTaken) this.takeInside(child, layout);
    }
    const plan = planChildren(this.comparison, parent, taken, this.target);
    if (plan.removed.length + plan.inserted.length + plan.moves.length > 0) this.carryOut(plan, parent, layout);
  }

  private carryOut(plan: Plan, parent: Place, layout: Layout): void {
    const { alignment } = plan;
    const { comparison, source, target } = this;
    const nodeIn = (slot: number, side: Side): number =>
      side === 'left' ? alignment.leftNode(slot) : alignment.rightNode(slot);
    const removed = new Set(plan.removed.map((slot) => nodeIn(slot, target)));
    this.addOverridden(parent[target], removed);
    const arriving = new Map<number, NewChild>(
      plan.inserted.map((slot) => [
        slot,
        { text: formatItem(comparison[source], parent[source], nodeIn(slot, source), layout) },
      ]),
    );
    for (const { place, to } of plan.moves) {
      removed.add(place[target]);
      arriving.set(to, { text: this.movedText(place), movedFrom: place[target] });
    }
    const inserted = new Map<number, NewChild[]>();
    for (let slot = 0, anchor = NONE; slot < alignment.slots.length; slot++) {
      if (arriving.has(slot)) (inserted.get(anchor) ?? inserted.set(anchor, []).get(anchor)!).push(arriving.get(slot)!);
      else if (occupies(alignment, slot, target) && !removed.has(nodeIn(slot, target))) anchor = nodeIn(slot, target);
    }
    for (const edit of editChildren(this.document, parent[target], { removed, inserted }, layout)) {
      this.edits.push(edit);
    }
  }

  /** Removing a member would bring an earlier one of the same name back into force. */
  private addOverridden(container: number, removed: Set<number>): void {
    const { oddities, key, next } = this.document;
    if (oddities.duplicates.size === 0) return;
    const keys = new Set([...removed].map((member) => key[member]));
    for (let child = container + 1; child < next[container]; child = next[child]) {
      if (keys.has(oddities.duplicates.get(child) ?? NONE)) removed.add(child);
    }
  }

  /** A moved element keeps its own text, with the differences inside it taken. */
  private movedText(place: Place): string {
    const { text, start, end } = this.document;
    const before = this.edits.length;
    if (place.changed) this.takeInside(place, this.layout);
    return applyEdits(text, this.edits.splice(before), start[place[this.target]], end[place[this.target]]);
  }
}
