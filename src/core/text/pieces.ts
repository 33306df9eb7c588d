// A text as it is shown: pieces that are written out, with the edited ones marked.

import type { Hunk } from './hunks';
import { looksAlike, spelledOut } from './printable';
import type { Spelling } from './width';

export interface Piece {
  text: string;
  /** Part of an edit. */
  marked?: boolean;
  /** It is, or ends in, an ellipsis of ours. */
  isCut?: boolean;
}

export interface Edit extends Hunk {
  /** Both sides would be drawn the same, so their characters are shown by number. */
  isUnseen?: boolean;
}

/** No edit of more characters than this consists of look-alikes only, short of a whole text in another normal form. */
const LONGEST_UNSEEN = 2000;

/** Narrows each edit that could not be seen to the code points that differ, and flags it. */
export function exposed(hunks: Hunk[], left: string, right: string): Edit[] {
  return hunks.map((hunk) => {
    const [a, b] = [left.slice(hunk.left.start, hunk.left.end), right.slice(hunk.right.start, hunk.right.end)];
    if (a.length > LONGEST_UNSEEN || b.length > LONGEST_UNSEEN || !looksAlike(a, b)) return hunk;
    const prefix = sharedLength([...a], [...b]);
    const suffix = sharedLength([...a.slice(prefix)].reverse(), [...b.slice(prefix)].reverse());
    return {
      left: { start: hunk.left.start + prefix, end: hunk.left.end - suffix },
      right: { start: hunk.right.start + prefix, end: hunk.right.end - suffix },
      isUnseen: true,
    };
  });
}

function sharedLength(a: string[], b: string[]): number {
  let length = 0;
  for (let at = 0; at < a.length && a[at] === b[at]; at++) length += a[at].length;
  return length;
}

export function spellingOf(edit: Edit, spelling: Spelling): Spelling {
  return edit.isUnseen ? Object.assign((text: string) => spelledOut(spelling(text)), { spellsOut: true }) : spelling;
}

/** One side's text, whole. */
export function piecesOf(
  text: string,
  edits: Edit[],
  side: keyof Hunk,
  spelling: Spelling,
  inEdit = spelling,
): Piece[] {
  const pieces: Piece[] = [];
  let offset = 0;
  for (const edit of edits) {
    const { start, end } = edit[side];
    if (start > offset) pieces.push({ text: spelling(text.slice(offset, start)) });
    pieces.push({ text: spellingOf(edit, inEdit)(text.slice(start, end)), marked: true });
    offset = end;
  }
  if (offset < text.length) pieces.push({ text: spelling(text.slice(offset)) });
  return pieces;
}

export function textOf(pieces: Piece[]): string {
  return pieces.reduce((text, piece) => text + piece.text, '');
}
