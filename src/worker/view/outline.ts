// Numbers the rows. Only tall blocks keep their items; the rest are made again when a page needs them.

import { DIFFERENCE_KINDS } from '../../core';
import type { Mark, ViewOptions } from '../../protocol/rows';
import type { Places } from '../places';
import { BlockMaker } from './blocks';
import { Filter } from './filter';
import { isGap, type Block, type Item } from './items';

const LOWEST_KEPT = 64;
const RULER_STRETCHES = 200;
const MARKS: Mark[] = [...DIFFERENCE_KINDS, 'renamed', 'hidden'];

export class Outline {
  readonly filter: Filter;
  readonly rowCount: number;
  private readonly maker: BlockMaker;
  private readonly roots: Block[];
  /** The first row of each difference that is shown, or of the closed container that holds it. */
  private readonly stops: number[] = [];
  private readonly marked: { rows: number[]; marks: Mark[] } = { rows: [], marks: [] };

  constructor(
    readonly places: Places,
    readonly options: ViewOptions,
    columns: number,
  ) {
    this.filter = new Filter(places, options);
    this.maker = new BlockMaker(places, this.filter, options, columns);
    this.roots = this.maker.blocksFor(places.comparison.root);
    this.rowCount = this.stack(this.roots, 0, true);
  }

  get matching(): number {
    return this.filter.matching;
  }

  /** The innermost item that has this row. */
  itemAt(row: number): Item {
    for (let items: Item[] = this.roots; ;) {
      const item = items[countUpTo(items.length, (at) => items[at].top <= row) - 1];
      if (isGap(item) || item.text || row === item.top || row === item.top + item.height - 1) return item;
      items = this.itemsOf(item);
    }
  }

  /** -1 if no row has this key. */
  rowOfKey(key: string): number {
    const holds = (item: Item): item is Block =>
      !isGap(item) && item.open && key.startsWith(item.key) && '.[…}¶'.includes(key[item.key.length]);
    for (let items: Item[] = this.roots; ;) {
      const found = items.find((item) => keyOfItem(item) === key || holds(item));
      if (!found) return -1;
      if (isGap(found) || found.key === key) return found.top;
      if (found.text) {
        const at = found.text.rows.findIndex(({ id }) => found.key + id === key);
        return at < 0 ? -1 : found.top + 1 + at;
      }
      if (closerKey(found) === key) return found.top + found.height - 1;
      items = this.itemsOf(found);
    }
  }

  step(from: number, direction: 1 | -1): number {
    const { stops } = this;
    const before = countUpTo(stops.length, (at) => (direction > 0 ? stops[at] <= from : stops[at] < from));
    return stops.at(direction > 0 ? before % stops.length : before - 1) ?? -1;
  }

  ruler(): Mark[][] {
    const { rows, marks } = this.marked;
    const stretches = Array.from({ length: Math.min(RULER_STRETCHES, this.rowCount) }, () => new Set<Mark>());
    rows.forEach((row, at) => stretches[Math.floor((row * stretches.length) / this.rowCount)].add(marks[at]));
    return stretches.map((found) => MARKS.filter((mark) => found.has(mark)));
  }

  private itemsOf(block: Block): Item[] {
    if (!block.items) this.stack((block.items = this.maker.itemsOf(block)), block.top + 1, false);
    return block.items;
  }

  /** Places items one below another, and returns the row after them. */
  private stack(items: Item[], top: number, recordsMarks: boolean): number {
    for (const item of items) {
      item.top = top;
      if (!isGap(item)) {
        if (recordsMarks) this.record(item);
        if (item.text) item.height = 1 + item.text.rows.length;
        else if (item.open) {
          const children = this.maker.itemsOf(item);
          item.height = this.stack(children, top + 1, recordsMarks) + 1 - top;
          if (item.height >= LOWEST_KEPT) item.items = children;
        }
      }
      top += item.height;
    }
    return top;
  }

  private record({ place, open, top, isSecondHalf }: Block): void {
    const { filter, marked, places } = this;
    if (isSecondHalf) return;
    const isStop = filter.ordinal(place) !== undefined || (!open && place.count > 0 && filter.showsBeneath(place));
    if (isStop) this.stops.push(top);
    else if (!filter.showsExcuse(place)) return;
    marked.rows.push(top);
    const kind = place.kind ?? (places.isRename(place) ? 'renamed' : places.comparison.differences[place.first]?.kind);
    marked.marks.push(isStop ? (kind ?? 'changed') : 'hidden');
  }
}

export function keyOfItem(item: Item): string {
  return isGap(item) ? `${item.parent.key}…${item.from}` : item.key;
}

export function closerKey(block: Block): string {
  return `${block.key}}`;
}

/** How many of the first positions satisfy a test that, once false, stays false. */
function countUpTo(length: number, holds: (position: number) => boolean): number {
  let low = 0;
  while (low < length) {
    const middle = (low + length) >>> 1;
    if (holds(middle)) low = middle + 1;
    else length = middle;
  }
  return low;
}
