// How much text fits across the view.

import { memory } from './host';
import type { List } from './list';

const FEWEST_COLUMNS_SIDE_BY_SIDE = 76;
const GUTTER_COLUMNS = 12;

export function wantsInline(list: List): boolean {
  return memory.inline ?? allColumns(list) < FEWEST_COLUMNS_SIDE_BY_SIDE;
}

/** On one side. It goes in steps, so that a small resize needs no new rows. */
export function fittingColumns(list: List): number {
  const columns = wantsInline(list) ? allColumns(list) - GUTTER_COLUMNS * 1.5 : allColumns(list) / 2 - GUTTER_COLUMNS;
  return Math.floor(columns / 4) * 4;
}

function allColumns({ scroller }: List): number {
  const characterWidth = parseFloat(getComputedStyle(scroller).fontSize) * 0.6;
  return document.body.clientWidth / characterWidth;
}
