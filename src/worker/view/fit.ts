// Shares the width of a row among its key, its value and its note. The value is served first, the note last.

import { advance, contrast, fitsIn, inQuotes, keyOf, NONE, retreat, SIDES, textOf, widthOf } from '../../core';
import type { Comparison, Piece, Place, Side } from '../../core';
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
  /** With its quotes. The sides of a member can spell it differently. */
  keys: Record<Side, Piece[]> | undefined;
  isKeyCut: boolean;
  /** Columns for the value. */
  room: number;
}

export function columnsAt(depth: number, columns: number): number {
  return columns - 2 * Math.min(depth, DEEPEST_INDENT);
}

/** The row of an open value holds only a bracket. */
export function fitRow(comparison: Comparison, place: Place, columns: number, isOpen: boolean, note = ''): Fit {
  const lengthOn = (side: Side): number =>
    place[side] === NONE ? 0 : comparison[side].end[place[side]] - comparison[side].start[place[side]];
  const length = isOpen ? 1 : Math.max(...SIDES.map(lengthOn));
  const reserved = Math.min(length, RESERVED_FOR_VALUE);
  const keys = keysOf(comparison, place, Math.max(LEAST_KEY, Math.min(LONGEST_KEY, columns - SEPARATOR - reserved)));
  const left = columns - (keys ? Math.max(...SIDES.map((side) => widthOf(textOf(keys[side])))) + SEPARATOR : INDEX);
  return {
    keys,
    isKeyCut: keys !== undefined && SIDES.some((side) => keys[side].some((piece) => piece.isCut)),
    room: Math.max(LEAST_VALUE, length <= left ? left : Math.min(reserved, left), left - widthOf(note)),
  };
}

function keysOf(comparison: Comparison, place: Place, columns: number): Fit['keys'] {
  const name = keyOf(comparison, place);
  if (name === undefined) return undefined;
  const newName = place.right === NONE ? name : comparison.right.name(place.right);
  if (newName !== name) {
    return contrast(name, newName, { whole: columns, most: columns, leastContext: 2, mostContext: columns }, true);
  }
  const key = fitsIn(name, columns - QUOTES, inQuotes)
    ? [{ text: `"${inQuotes(name)}"` }]
    : cutMiddle(name, columns - QUOTES);
  return { left: key, right: key };
}

/** Neighbouring keys often differ only at one end or the other. */
function cutMiddle(name: string, columns: number): Piece[] {
  const half = (columns - 1) >> 1;
  const [head, tail] = [advance(name, 0, half, inQuotes), retreat(name, name.length, half, inQuotes)];
  return [
    { text: `"${inQuotes(name.slice(0, head))}` },
    { text: '…', isCut: true },
    { text: `${inQuotes(name.slice(tail))}"` },
  ];
}
