// Two versions of a text on one line each: every edit whole with a little context, as far as there is room.

import { commonEnds, graphemeEnd } from './graphemes';
import { lengthOf, type Hunk } from './hunks';
import { exposed, piecesOf, spellingOf, textOf, type Edit, type Piece } from './pieces';
import { inQuotes, printable } from './printable';
import { advance, fitsIn, retreat, widthOf, type Spelling } from './width';
import { wordDiff } from './word-diff';
import { followsLetter, isLetterAt, wordEnd, wordStart } from './words';

/** All in columns, for each side. */
export interface Room {
  /** Texts up to this width are shown whole. */
  whole: number;
  most: number;
  /** On each side of an edit. */
  leastContext: number;
  mostContext: number;
}

export interface Contrast {
  left: Piece[];
  right: Piece[];
  /** Edits after the last one shown. */
  moreEdits: number;
  /** How much is missing from the one edit shown, if even that was too long. */
  moreCharacters: number;
}

const SIDES = ['left', 'right'] as const;
const ELLIPSIS: Piece = { text: '…', isCut: true };
/** Context gives up this many characters so as not to end within a word. */
const WORD_REACH = 9;

/** The two sides never come out the same, unless the texts are. `quoted` writes them as JSON strings. */
export function contrast(
  left: string,
  right: string,
  room: Room,
  quoted: boolean,
  edits = wordDiff(left, right),
): Contrast {
  const writer = new ContrastWriter({ left, right }, room, quoted);
  const shown = writer.write(exposed(edits, left, right));
  if (left === right || textOf(shown.left) !== textOf(shown.right)) return shown;
  // The texts hold ellipses of their own, or were cut before they part.
  return writer.fromFirstDifference();
}

class ContrastWriter {
  private readonly spelling: Spelling;
  private readonly quote: Piece[];

  constructor(
    private readonly texts: Record<keyof Hunk, string>,
    private readonly room: Room,
    quoted: boolean,
  ) {
    this.spelling = quoted ? inQuotes : printable;
    this.quote = quoted ? [{ text: '"' }] : [];
  }

  write(edits: Edit[]): Contrast {
    const { texts, room, spelling, quote } = this;
    if (fitsIn(texts.left, room.whole, spelling) && fitsIn(texts.right, room.whole, spelling)) {
      const whole = (side: keyof Hunk): Piece[] => [
        ...quote,
        ...piecesOf(texts[side], edits, side, spelling),
        ...quote,
      ];
      const shown = { left: whole('left'), right: whole('right'), moreEdits: 0, moreCharacters: 0 };
      if (this.fits(shown)) return shown;
    }
    const attempt = (count: number, context: number): Contrast | undefined => {
      if (edits.slice(0, count).some((edit) => this.isTooLong(edit))) return undefined;
      const shown = this.around(edits, count, context);
      return this.fits(shown) ? shown : undefined;
    };
    const most = Math.min(edits.length, Math.ceil(room.most / room.leastContext));
    const all = attempt(most, room.mostContext);
    if (all) return all;
    const count = largest(1, most, (count) => attempt(count, room.leastContext)) ?? 1;
    const context = largest(0, room.mostContext, (context) => attempt(count, context));
    return context === undefined ? this.cutShort(edits[0], edits.length - 1) : this.around(edits, count, context);
  }

  fromFirstDifference(): Contrast {
    const { left, right } = this.texts;
    const { prefix, suffix } = commonEnds(left, right);
    const stretch = (text: string): Hunk['left'] => ({ start: prefix, end: text.length - suffix });
    return this.cutShort({ left: stretch(left), right: stretch(right), isUnseen: true }, 0);
  }

  private isTooLong({ left, right }: Edit): boolean {
    // Marks that take no room of their own can make a text this many times as long as it is wide.
    return Math.max(lengthOf(left), lengthOf(right)) > 4 * this.room.most;
  }

  private fits({ left, right }: Contrast): boolean {
    const { most } = this.room;
    // No code unit takes more than two columns.
    return [textOf(left), textOf(right)].every((text) => 2 * text.length <= most || widthOf(text) <= most);
  }

  private around(edits: Edit[], count: number, context: number): Contrast {
    const shown: Contrast = { left: [], right: [], moreEdits: edits.length - count, moreCharacters: 0 };
    for (let at = 0; at <= count; at++) {
      const common = this.texts.left.slice(edits[at - 1]?.left.end ?? 0, edits[at]?.left.start);
      const pieces = this.context(common, at > 0 ? context : -1, at < count ? context : -1, !edits[at]);
      for (const side of SIDES) {
        shown[side].push(...pieces);
        if (at === count) continue;
        const { start, end } = edits[at][side];
        shown[side].push({
          text: spellingOf(edits[at], this.spelling)(this.texts[side].slice(start, end)),
          marked: true,
        });
      }
    }
    return shown;
  }

  /** Common text: so many columns after the edit before it, and before the edit after it. -1 where none is shown. */
  private context(text: string, after: number, before: number, isLast: boolean): Piece[] {
    const { spelling, quote } = this;
    let head = after < 0 ? 0 : advance(text, 0, after, spelling);
    let tail = before < 0 ? text.length : retreat(text, text.length, before, spelling);
    const piece = (from: number, to?: number): Piece[] =>
      from === to ? [] : [{ text: spelling(text.slice(from, to)) }];
    // An ellipsis has to save something.
    if (tail - head <= Math.max(1, after >> 1, before >> 1)) {
      return [
        ...(after < 0 ? quote : []),
        ...piece(0, text.length),
        ...(before >= 0 ? [] : isLast ? quote : [ELLIPSIS]),
      ];
    }
    if (isLetterAt(text, head)) head = wordStart(text, head, WORD_REACH) || head;
    if (followsLetter(text, tail) && wordEnd(text, tail, WORD_REACH) < text.length) {
      tail = wordEnd(text, tail, WORD_REACH);
    }
    return [...piece(0, head), ELLIPSIS, ...piece(tail, text.length)];
  }

  /** The start of one edit, from where its sides part. */
  private cutShort(edit: Edit, moreEdits: number): Contrast {
    const { texts, room } = this;
    const spelling = spellingOf(edit, this.spelling);
    const lead = this.context(texts.left.slice(0, edit.left.start), -1, room.leastContext, false);
    const columns = room.most - widthOf(textOf(lead)) - 1;
    const shown: Contrast = { left: [], right: [], moreEdits, moreCharacters: 0 };
    for (const side of SIDES) {
      const text = texts[side].slice(edit[side].start, edit[side].end);
      const end = text ? Math.max(graphemeEnd(text, 0), advance(text, 0, columns, spelling)) : 0;
      const start = spelling(text.slice(0, end));
      const rest = texts.left.slice(edit.left.end);
      const after = Math.min(room.leastContext, columns - widthOf(start) - 1);
      const isEndShown = moreEdits === 0 && (after >= 0 || rest === '');
      if (end < text.length) shown[side] = [...lead, { text: `${start}…`, marked: true, isCut: true }];
      else {
        const closing = isEndShown ? this.context(rest, Math.max(0, after), -1, true) : [ELLIPSIS];
        shown[side] = [...lead, { text: start, marked: true }, ...closing];
      }
      shown.moreCharacters = Math.max(shown.moreCharacters, text.length - end);
    }
    return shown;
  }
}

/** The largest number from `low` to `high` that works, given that smaller ones work more easily. */
function largest(low: number, high: number, works: (number: number) => unknown): number | undefined {
  let found: number | undefined;
  while (low <= high) {
    const middle = (low + high) >>> 1;
    if (works(middle)) [found, low] = [middle, middle + 1];
    else high = middle - 1;
  }
  return found;
}
