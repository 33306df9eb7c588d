// Breaks a passage into rows. Side by side, both sides break at the same place in the text they share.

import { advance, asLine, editsIn, graphemeEnd, linePieces, otherSide, spellingOf, wordStart } from '../../../core';
import type { Edit, Piece, Side } from '../../../core';
import { overlaps, type Passage } from './passages';

/** A row ends this many characters early rather than within a word. */
const WORD_REACH = 16;

export type Wrapped = Partial<Record<Side, Piece[]>>;

/** The rows of these sides. */
export function wrap({ pair, part }: Passage, sides: Side[], columns: number): Wrapped[] {
  const edits = part?.edits ?? editsIn(pair);
  const textOn = (side: Side): string => pair[side]?.text ?? '';
  const end = part?.to ?? { left: textOn('left').length, right: textOn('right').length };
  const unseen = edits.find((edit) => edit.isUnseen);
  const spelling = unseen ? spellingOf(unseen, asLine) : asLine;
  const rows: Wrapped[] = [];
  let from = part?.from ?? { left: 0, right: 0 };
  const furthest = (side: Side): number => {
    const text = textOn(side);
    const reached = advance(text, from[side], columns, spelling);
    if (reached >= end[side]) return end[side];
    const start = wordStart(text, reached, WORD_REACH);
    return start > from[side] ? start : Math.max(reached, graphemeEnd(text, from[side]));
  };
  do {
    const reach = { left: furthest('left'), right: furthest('right') };
    const to = { ...from };
    const row: Wrapped = {};
    for (const side of sides) {
      const other = otherSide(side);
      const waits = sides.length > 1 && edits.length > 0 && reach[other] < end[other];
      to[side] = Math.max(from[side], Math.min(reach[side], waits ? facing(edits, other, reach[other]) : Infinity));
      row[side] = piecesBetween(textOn(side), edits, side, from[side], to[side]);
    }
    rows.push(row);
    from = to;
  } while (sides.some((side) => from[side] < end[side]));
  return rows;
}

/** The furthest offset on the other side that corresponds to one on `side`. */
function facing(edits: Edit[], side: Side, offset: number): number {
  const other = otherSide(side);
  const edit = edits.findLast((candidate) => candidate[side].start <= offset);
  if (!edit) return offset + edits[0][other].start - edits[0][side].start;
  return edit[other].end + Math.max(0, offset - edit[side].end);
}

function piecesBetween(text: string, edits: Edit[], side: Side, from: number, to: number): Piece[] {
  const own = edits
    .filter((edit) => overlaps(edit[side], from, to))
    .map((edit) => ({
      ...edit,
      [side]: { start: Math.max(from, edit[side].start) - from, end: Math.min(to, edit[side].end) - from },
    }));
  return linePieces(text.slice(from, to), own, side);
}
