// Turns items of the outline into the rows that the webview draws.

import { displayPath, Kind, namedPath, plural, SIDES, Slot, type Comparison, type Side } from '../../core';
import type { Cell, Crumb, Mark, Page, Row } from '../../protocol/rows';
import { differenceBehind } from '../places';
import { canOpenAsText } from './blocks';
import { columnsAt, fitRow, type Fit } from './fit';
import { isGap, type Block, type Gap, type Item } from './items';
import { closerKey, keyOfItem, type Outline } from './outline';
import { textRow } from './text/text-row';
import { hasSeveralLines } from './text/texts';
import { punctuation, tokensOf, valuesAt, type Values } from './tokens';
import { describeGap, joinNotes, labelOf, noteOf } from './wording';

/** A row that shows less of its value than this has no room for a note about the rest. Its ellipsis must do. */
const LEAST_ROOM_BESIDE_NOTE = 16;

export function pageOf(outline: Outline, from: number, count: number, columns: number): Page {
  const writer = new PageWriter(outline, columns);
  const rows: Row[] = [];
  for (let row = from; row < Math.min(from + count, outline.rowCount); row++) {
    rows.push(writer.row(outline.itemAt(row), row));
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

  row(item: Item, row: number): Row {
    if (isGap(item)) return this.gapRow(item);
    if (row === item.top) return this.valueRow(item);
    if (!item.text) return this.closerRow(item);
    return textRow(item.text, row - item.top - 1, { ...this.common(item), crumb: this.crumbOf(item) });
  }

  private gapRow(gap: Gap): Row {
    const { parent, from, to } = gap;
    const note = describeGap(this.comparison, gap);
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

  private closerRow(block: Block): Row {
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

  private valueRow(block: Block): Row {
    const { comparison } = this;
    const { place, open } = block;
    const common = this.common(block);
    const ownNote = noteOf(this.outline, block);
    const { keys, isKeyCut, values } = this.fitted(block, ownNote);
    const note = joinNotes(block.only !== 'left' && values && moreEditsOf(values), ownNote);
    const label = labelOf(this.outline.places, block, note);
    const row: Row = { ...common, type: 'value', note, label, crumb: this.crumbOf(block.parent) };
    row.ordinal = block.isSecondHalf ? undefined : this.outline.filter.ordinal(place);
    row.isCut = !open && (values!.isCut || isKeyCut);
    const opensAsText =
      !open && canOpenAsText(comparison, block) && (values!.isCut || hasSeveralLines(comparison, place));
    row.open = block.foldable || opensAsText ? open : undefined;
    for (const side of sidesOf(block)) {
      const document = comparison[side];
      const node = place[side];
      const opener = block.text ? '"…"' : document.kind[node] === Kind.Object ? '{' : '[';
      const value = values?.tokens[side] ?? [punctuation(opener)];
      const lead = keys ? [...tokensOf(keys[side], 'key', !place.excuse), punctuation(': ')] : [];
      const cell: Cell = { line: document.lines.lineOf(document.start[node]), tokens: [...lead, ...value] };
      if (!keys && place.parent) cell.index = place.index(side);
      row[side] = cell;
    }
    return row;
  }

  private fitted({ place, open, depth }: Block, note: string | undefined): Fit & { values?: Values } {
    const { comparison } = this;
    const fit = fitRow(comparison, place, columnsAt(depth, this.columns), open, note);
    if (open) return fit;
    const values = valuesAt(comparison, place, fit.room);
    const room = fit.room - moreEditsOf(values).length;
    return {
      ...fit,
      values: values.moreEdits > 0 && room >= LEAST_ROOM_BESIDE_NOTE ? valuesAt(comparison, place, room) : values,
    };
  }

  private common(block: Block): Pick<Row, 'key' | 'ref' | 'depth' | 'mark' | 'actions'> {
    const { places } = this.outline;
    const { place, key, depth } = block;
    const actions = places.actionsAt(place, differenceBehind(this.comparison, place));
    return { key, ref: places.refOf(place), depth, mark: this.markOf(block), actions };
  }

  private markOf({ judged, place }: Block): Mark | undefined {
    if (!place.kind && this.outline.places.isRename(place)) return 'renamed';
    if (judged.state === Slot.MovedFrom) return 'moved';
    return judged.kind ?? (this.outline.options.showHidden && judged.excuse ? 'hidden' : undefined);
  }

  private crumbOf(block: Block | undefined): number {
    if (!block) return -1;
    let index = this.crumbByRow.get(block.top);
    if (index === undefined) {
      const label = namedPath(this.comparison, block.place, block.place.parent);
      const parent = this.crumbOf(block.parent);
      this.crumbByRow.set(block.top, (index = this.crumbs.push({ label, row: block.top, parent }) - 1));
    }
    return index;
  }
}

function moreEditsOf({ moreEdits }: Values): string {
  return moreEdits > 0 ? plural(moreEdits, 'more edit') : '';
}

function sidesOf({ only }: Block): readonly Side[] {
  return only ? [only] : SIDES;
}
