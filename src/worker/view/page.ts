// Turns items of the outline into the rows that the webview draws.

import {
  deltaOf,
  describeDifference,
  describeHidden,
  displayPath,
  EXCUSE_PHRASES,
  formatCount,
  identityLabel,
  keyOf,
  Kind,
  KIND_NAMES,
  plural,
  presentSide,
  preview,
  SIDES,
  Slot,
} from '../../core';
import type { Comparison, Side } from '../../core';
import { DEEPEST_INDENT, type Cell, type Crumb, type Mark, type Page, type Row, type Token } from '../../protocol/rows';
import { differenceBehind } from '../places';
import { isGap, type Block, type Gap } from './blocks';
import { fitRow, isWiderThan } from './fit';
import { closerKey, keyOfItem, type Outline } from './outline';
import { excerptStart, marksOf, punctuation, valueTokens } from './tokens';

const LONGEST_SPOKEN = 80;

export function pageOf(outline: Outline, from: number, count: number, columns: number): Page {
  const writer = new PageWriter(outline, columns);
  const rows: Row[] = [];
  for (let row = from; row < Math.min(from + count, outline.rowCount); row++) {
    const item = outline.itemAt(row);
    rows.push(isGap(item) ? writer.gapRow(item) : row === item.top ? writer.valueRow(item) : writer.closerRow(item));
  }
  return { rows, crumbs: writer.crumbs };
}

class PageWriter {
  readonly crumbs: Crumb[] = [];
  private readonly crumbByRow = new Map<number, number>();
  private readonly comparison: Comparison;

  constructor(
    private readonly outline: Outline,
    private readonly columns: number,
  ) {
    this.comparison = outline.places.comparison;
  }

  gapRow(gap: Gap): Row {
    const { parent, from, to } = gap;
    const note = `${formatCount(to - from)} ${this.contentOf(gap)}`;
    const ref = this.outline.places.refOf(parent.place);
    const row = { key: keyOfItem(gap), ref, depth: parent.depth + 1, crumb: this.crumbOf(parent), actions: [] };
    return {
      ...row,
      type: 'gap',
      note,
      label: `${note}. Press Enter to show.`,
      gap: { parentKey: parent.key, from, to },
    };
  }

  closerRow(block: Block): Row {
    const label = `End of ${displayPath(this.comparison, block.place, block.place.parent)}`;
    const row: Row = {
      ...this.common(block),
      key: closerKey(block),
      type: 'closer',
      label,
      crumb: this.crumbOf(block),
    };
    if (block.place.descends) row.mark = undefined;
    for (const side of sidesOf(block)) {
      const document = this.comparison[side];
      const node = block.place[side];
      row[side] = {
        line: document.lines.lineOf(document.end[node]),
        tokens: [punctuation(document.kind[node] === Kind.Object ? '}' : ']')],
      };
    }
    return row;
  }

  valueRow(block: Block): Row {
    const { comparison } = this;
    const { place } = block;
    const note = this.noteOf(block);
    const row: Row = {
      ...this.common(block),
      type: 'value',
      note,
      label: this.labelOf(block, note),
      crumb: this.crumbOf(block.parent),
    };
    row.ordinal = block.isSecondHalf ? undefined : this.outline.filter.ordinal(place);
    row.open = block.foldable ? block.open : undefined;
    const name = keyOf(comparison, place);
    const marks = place.kind === 'changed' ? marksOf(comparison, place) : undefined;
    const sides = marks ? SIDES : sidesOf(block);
    const lengthOn = (side: Side): number => comparison[side].end[place[side]] - comparison[side].start[place[side]];
    const longest = Math.max(...sides.map(lengthOn));
    const { key, isKeyCut, room } = fitRow(
      this.columns - 2 * Math.min(block.depth, DEEPEST_INDENT),
      name,
      block.open ? 1 : longest,
      note?.length ?? 0,
    );
    const lead: Token[] = key === undefined ? [] : [{ type: 'key', text: key }, punctuation(': ')];
    const isLong = (side: Side): boolean =>
      !comparison[side].isContainer(place[side]) && isWiderThan(comparison[side].source(place[side]), room);
    const start = marks && longest > room ? Math.min(excerptStart(marks, room), longest - room) : 0;
    row.isCut = sides.some(isLong) || (isKeyCut && !block.open);
    for (const side of sidesOf(block)) {
      const document = comparison[side];
      const node = place[side];
      const opener = [punctuation(document.kind[node] === Kind.Object ? '{' : '[')];
      const value = block.open ? opener : valueTokens(document, node, room, start, marks?.[side]);
      const cell: Cell = { line: document.lines.lineOf(document.start[node]), tokens: [...lead, ...value] };
      if (name === undefined && place.parent) cell.index = place.index(side);
      row[side] = cell;
    }
    return row;
  }

  private contentOf({ parent: { place }, from, to, filtered }: Gap): string {
    const { comparison } = this;
    if (filtered > 0) return filtered === to - from ? 'filtered out' : `more (${formatCount(filtered)} filtered out)`;
    if (!place.descends) return 'more';
    const alignment = comparison.hidesAnything(place) ? comparison.alignmentOf(place) : undefined;
    for (let slot = from; alignment && slot < to; slot++) {
      if (comparison.hidesAnything(comparison.childAt(place, alignment, slot))) return 'equal under the rules';
    }
    return 'unchanged';
  }

  private common(block: Block): Pick<Row, 'key' | 'ref' | 'depth' | 'mark' | 'actions'> {
    const { places } = this.outline;
    const { place, key, depth } = block;
    const actions = places.actionsAt(place, differenceBehind(this.comparison, place));
    return { key, ref: places.refOf(place), depth, mark: this.markOf(block), actions };
  }

  private markOf({ judged }: Block): Mark | undefined {
    if (judged.state === Slot.MovedFrom) return 'moved';
    return judged.kind ?? (this.outline.options.showHidden && judged.excuse ? 'hidden' : undefined);
  }

  private noteOf(block: Block): string | undefined {
    const { comparison } = this;
    const { place, open } = block;
    if (place.state === Slot.MovedFrom) return `moved to ${place.rightIndex}`;
    const isFirstOfTwo = block.only === 'left' && place.right >= 0;
    const delta =
      !isFirstOfTwo && (place.kind === 'changed' || this.markOf(block) === 'hidden')
        ? deltaOf(comparison, place)
        : undefined;
    const parts = [
      open && identityLabel(comparison, place),
      place.kind === 'moved' && `moved from ${place.leftIndex}`,
      place.kind === 'type' &&
        !isFirstOfTwo &&
        SIDES.map((side) => KIND_NAMES[comparison[side].kind[place[side]]]).join(' → '),
      delta && `${delta.text.replace('-', '−')}${delta.isTime ? ' s' : ''}`,
      place.excuse && !isFirstOfTwo && EXCUSE_PHRASES[place.excuse],
      !open && place.changed && plural(place.count, 'difference'),
    ];
    return parts.filter(Boolean).join(' · ') || undefined;
  }

  private labelOf({ place, open }: Block, note: string | undefined): string {
    const { comparison } = this;
    if (place.kind) {
      return `${place.kind === 'changed' || place.kind === 'type' ? 'Changed ' : ''}${describeDifference(comparison, place)}`;
    }
    if (place.excuse) return describeHidden(comparison, place);
    const side = presentSide(place);
    const content = !open
      ? preview(comparison[side], place[side], LONGEST_SPOKEN)
      : place.descends && plural(place.count, 'difference');
    return [displayPath(comparison, place, place.parent), content, !open && note].filter(Boolean).join(': ');
  }

  private crumbOf(block: Block | undefined): number {
    if (!block) return -1;
    let index = this.crumbByRow.get(block.top);
    if (index === undefined) {
      const label = displayPath(this.comparison, block.place, block.place.parent);
      const parent = this.crumbOf(block.parent);
      this.crumbByRow.set(block.top, (index = this.crumbs.push({ label, row: block.top, parent }) - 1));
    }
    return index;
  }
}

function sidesOf({ only }: Block): readonly Side[] {
  return only ? [only] : SIDES;
}
