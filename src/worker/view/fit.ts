// Shares the width of a row among its key, its value and its note. The value is served first, the note last.

import {
  advance,
  fitsIn,
  inQuotes,
  keyOf,
  NONE,
  retreat,
  SIDES,
  widthOf,
  type Comparison,
  type Place,
} from '../../core';
import { DEEPEST_INDENT } from '../../protocol/rows';

const LONGEST_KEY = 120;
const LEAST_KEY = 10;
/** A value gets this much, if it needs it, before a long key gets any more. */
const RESERVED_FOR_VALUE = 12;
const LEAST_VALUE = 4;
/** `: ` after a key, or the index of an element. */
const SEPARATOR = 2;
const INDEX = 4;
const QUOTES = 2;

export interface Fit {
  key: string | undefined;
  isKeyCut: boolean;
  /** Columns for the value. */
  room: number;
}

export function columnsAt(depth: number, columns: number): number {
  return columns - 2 * Math.min(depth, DEEPEST_INDENT);
}

/** For a place whose value is shown in its row. */
export function fitPlace(comparison: Comparison, place: Place, columns: number, note = ''): Fit {
  const lengths = SIDES.map((side) =>
    place[side] === NONE ? 0 : comparison[side].end[place[side]] - comparison[side].start[place[side]],
  );
  return fitRow(columns, keyOf(comparison, place), Math.max(...lengths), note);
}

export function fitRow(columns: number, name: string | undefined, valueLength: number, note = ''): Fit {
  const reserved = Math.min(valueLength, RESERVED_FOR_VALUE);
  const forKey = Math.max(LEAST_KEY, Math.min(LONGEST_KEY, columns - SEPARATOR - reserved)) - QUOTES;
  const isKeyCut = name !== undefined && !fitsIn(name, forKey, inQuotes);
  const key = name === undefined ? undefined : `"${isKeyCut ? cutMiddle(name, forKey) : inQuotes(name)}"`;
  const left = columns - (key === undefined ? INDEX : widthOf(key) + SEPARATOR);
  return { key, isKeyCut, room: Math.max(LEAST_VALUE, Math.min(reserved, left), left - widthOf(note)) };
}

/** Neighbouring keys often differ only at one end or the other. */
function cutMiddle(name: string, columns: number): string {
  const half = (columns - 1) >> 1;
  const [head, tail] = [advance(name, 0, half, inQuotes), retreat(name, name.length, half, inQuotes)];
  return `${inQuotes(name.slice(0, head))}…${inQuotes(name.slice(tail))}`;
}
