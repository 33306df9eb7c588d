// Where the list stands after its rows have changed.

import { memory, remember, request, type Bookmark } from './host';
import type { List } from './list';
import type { Pages } from './pages';

const BOOKMARKED_ROWS = 12;

type Position = Pick<Bookmark, 'top' | 'selected'>;

/** Finds the user's place in the new rows. They may scroll or select meanwhile. */
export async function carryOver(list: List, pages: Pages): Promise<Position> {
  const bookmark = memory.bookmark!;
  const { top, selected } = await find(bookmark);
  await preload(list, pages, top);
  const now = memory.bookmark!;
  return now.selected === bookmark.selected ? { top: top + now.top - bookmark.top, selected } : carryOver(list, pages);
}

function preload(list: List, pages: Pages, top: number): Promise<void> {
  const { visibleRows } = list;
  const from = Math.max(0, Math.min(top, pages.rowCount - visibleRows));
  return pages.load(from - 1, from + visibleRows + 1);
}

async function find({ keys, top, selectedKey, selected }: Bookmark): Promise<Position> {
  const [selectedRow, ...rows] = await request('locate', { keys: [selectedKey ?? '', ...keys] });
  const offset = rows.findIndex((row) => row >= 0);
  const found = offset < 0 ? top : rows[offset] - offset + (top % 1);
  const nearby = selected < 0 ? -1 : Math.max(0, Math.round(selected + found - top));
  return { top: top === 0 ? 0 : found, selected: selectedRow >= 0 ? selectedRow : nearby };
}

export async function positionAt(list: List, pages: Pages, row: number): Promise<Position> {
  const { visibleRows } = list;
  const top = row < visibleRows - 2 ? 0 : row - visibleRows / 2;
  await preload(list, pages, top);
  return { top, selected: row };
}

export function rememberPlace(list: List): void {
  const { pages, top, selected } = list;
  const keys = Array.from({ length: BOOKMARKED_ROWS }, (_, offset) => pages.row(Math.floor(top) + offset)?.key ?? '');
  const selectedKey =
    pages.row(selected)?.key ?? (selected === memory.bookmark?.selected ? memory.bookmark.selectedKey : undefined);
  // Rows that have not arrived have no keys yet, and are found again by number.
  if (pages.rowCount > 0) remember({ bookmark: { keys, top, selected, selectedKey } });
}
