// Decides what is shown: which containers are open, and which children fold away into gaps.

import {
  keyOf,
  Kind,
  NONE,
  preview,
  SIDES,
  Slot,
  type Alignment,
  type Comparison,
  type Place,
  type Side,
} from '../../core';
import type { ViewOptions } from '../../protocol/rows';
import type { Places } from '../places';
import type { Filter } from './filter';
import { Block, isGap, type Item } from './items';
import { isText, Texts } from './text/texts';

/** A string that differs, or lies in a value that does. */
export function canOpenAsText(comparison: Comparison, { place, judged }: Block): boolean {
  const differs = judged.kind ? judged.kind !== 'moved' : judged.excuse !== undefined;
  return differs && isText(comparison, place);
}

const CONTEXT_MEMBERS = 2;
const CONTEXT_ELEMENTS = 1;
/** How many children an opened container lists when none stands out. */
const FIRST_LISTED = 50;
/** An added or removed value starts open if it is too long for a row, and has no more than this many nodes. */
const MANY_NODES = 40;
const LONGEST_ON_ONE_ROW = 36;

function show(shown: boolean[], from: number, to: number): void {
  for (let slot = Math.max(0, from); slot < to && slot < shown.length; slot++) shown[slot] = true;
}

export class BlockMaker {
  private readonly touchedKeys: string[];
  private readonly texts: Texts;

  constructor(
    private readonly places: Places,
    private readonly filter: Filter,
    private readonly options: ViewOptions,
    columns: number,
  ) {
    this.texts = new Texts(options, columns);
    this.touchedKeys = [...Object.keys(options.folds), ...Object.keys(options.revealed)];
  }

  /** One block, or one for each side where the two cannot share rows. */
  blocksFor(place: Place, parent?: Block): Block[] {
    const block = new Block(this.places, place, parent);
    const hasChildren = this.largestSize(place) > 1;
    if (!hasChildren && this.openAsText(block)) return [block];
    block.isTouched = hasChildren && (parent?.isTouched ?? true) && this.touches(block);
    const chosen = block.isTouched ? this.options.folds[block.key] : undefined;
    const open = hasChildren && (chosen ?? this.startsOpen(place, block.judged));
    if (place.right === NONE || place.state === Slot.MovedFrom) return [this.showing(block, 'left', open)];
    if (place.left === NONE || (place.kind === 'moved' && !open && !place.excuse)) {
      return [this.showing(block, 'right', open)];
    }
    const differs = place.kind !== undefined || this.places.isRename(place) || this.filter.showsExcuse(place);
    if (place.descends || !(open || (differs && this.options.inline))) return [this.showing(block, undefined, open)];
    const secondHalf = Object.assign(new Block(this.places, place, parent, true), { isTouched: block.isTouched });
    return [this.showing(block, 'left', open), this.showing(secondHalf, 'right', open)];
  }

  private touches({ key }: Block): boolean {
    return this.touchedKeys.some((touched) => touched.startsWith(key));
  }

  private openAsText(block: Block): boolean {
    const { comparison } = this.places;
    const { place, parent, depth } = block;
    if (!canOpenAsText(comparison, block)) return false;
    const chosen = (parent?.isTouched ?? true) ? this.options.folds[block.key] : undefined;
    if (!(chosen ?? this.texts.startsOpen(comparison, place, depth, this.filter.ordinal(place)))) return false;
    block.text = this.texts.open(comparison, place, depth, block.key);
    block.only = place.left === NONE ? 'right' : place.right === NONE ? 'left' : undefined;
    return (block.open = block.foldable = true);
  }

  private showing(block: Block, only: Side | undefined, open: boolean): Block {
    const { place } = block;
    block.only = only;
    block.foldable = place.state !== Slot.MovedFrom && (only ? this.size(place, only) : this.largestSize(place)) > 1;
    block.open = open && block.foldable;
    return block;
  }

  itemsOf(block: Block): Item[] {
    const { comparison } = this.places;
    const { place } = block;
    const alignment = comparison.alignmentOf(place, block.only);
    const shown = this.shownSlots(block, alignment);
    const changed = (place.descends && place.changed) || [];
    const items: Item[] = [];
    for (let slot = 0, passed = 0; slot < shown.length;) {
      let end = slot;
      while (end < shown.length && !shown[end]) end++;
      let filtered = 0;
      for (; passed < changed.length && changed[passed].slot < end; passed++) {
        if (changed[passed].slot >= slot) filtered++;
      }
      // A gap of one unchanged child would save no row.
      if (end - slot > 1 || filtered > 0) {
        const last = items.at(-1);
        if (last && isGap(last)) {
          Object.assign(last, { to: end, size: last.size + end - slot, filtered: last.filtered + filtered });
        } else items.push({ parent: block, from: slot, to: end, size: end - slot, filtered, top: 0, height: 1 });
        slot = end;
      } else {
        const child = comparison.childAt(place, alignment, slot++);
        const rename = this.filter.sharedRename(child);
        if (child === rename?.added) continue;
        for (const each of this.blocksFor(rename?.place ?? child, block)) items.push(each);
      }
    }
    return items;
  }

  /** It runs for every open container of the documents, so it makes few lists. */
  private shownSlots(block: Block, alignment: Alignment): boolean[] {
    const { place } = block;
    const { comparison } = this.places;
    const shown = alignment.slots.map(() => false);
    const children = place.descends ? this.notableChildren(place, alignment) : [];
    const isObject = comparison.left.kind[place.left] === Kind.Object;
    const context = isObject ? CONTEXT_MEMBERS : CONTEXT_ELEMENTS;
    // A record without an identity is most easily recognised by its first member.
    if (
      isObject &&
      place.parent &&
      keyOf(comparison, place) === undefined &&
      comparison.identityOf(place.parent).length === 0
    ) {
      show(shown, 0, 1);
    }
    const slots: number[] = [];
    const want = (slot: number, hasRow: boolean): void => {
      slots.push(slot);
      if (hasRow) show(shown, slot - context, slot + context + 1);
    };
    for (const child of children) {
      if (!this.filter.shows(child)) continue;
      // The new name of a member is shown in the row of its old one, and needs no context where it stands.
      want(child.slot, this.filter.sharedRename(child)?.added !== child);
      if (child.kind === 'moved') want(alignment.slotOfLeft(child.leftIndex), true);
    }
    if (slots.length === 0 && !(place.descends && place.changed)) show(shown, 0, FIRST_LISTED);
    for (const child of children) if (child.count > 0) shown[child.slot] = false;
    for (const slot of slots) shown[slot] = true;
    if (block.isTouched) for (const [from, to] of this.options.revealed[block.key] ?? []) show(shown, from, to);
    return shown;
  }

  private notableChildren(place: Place, alignment: Alignment): Place[] {
    const { comparison } = this.places;
    if (!this.options.showHidden || !comparison.hidesAnything(place)) return place.changed ?? [];
    return alignment.slots.map((_, slot) => comparison.childAt(place, alignment, slot));
  }

  private startsOpen(place: Place, judged: Place): boolean {
    if (!place.parent) return true;
    if (place.descends) return this.filter.showsBeneath(place);
    const { comparison } = this.places;
    const isLong = (side: Side): boolean =>
      this.size(place, side) > 1 && preview(comparison[side], place[side], LONGEST_ON_ONE_ROW).endsWith('…');
    return judged.kind !== undefined && this.largestSize(place) <= MANY_NODES && SIDES.some(isLong);
  }

  private largestSize(place: Place): number {
    return Math.max(this.size(place, 'left'), this.size(place, 'right'));
  }

  private size(place: Place, side: Side): number {
    return place[side] === NONE ? 0 : this.places.comparison[side].next[place[side]] - place[side];
  }
}
