// Text in the columns of a terminal or an editor, where East Asian characters and emoji take two.

import { eastAsianWidth } from 'get-east-asian-width';
import { graphemeEnd, graphemeStart } from './graphemes';
import { isPlain, lazyPattern } from './unicode';

/** How a text is written out, such as with escapes. Letters stay as they are, unless it `spellsOut` all but ASCII. */
export type Spelling = ((text: string) => string) & { spellsOut?: boolean };

const emoji = lazyPattern('\\p{Regional_Indicator}|\\p{Emoji}(\\ufe0f|\\p{Emoji_Modifier})');
const spacingMarks = lazyPattern('\\p{Mc}', 'gu');

/** By code unit, for the commonest characters; otherwise 0. No two of them join, and quoting changes none. */
const COMMON_WIDTHS = new Uint8Array(0x10000)
  .fill(1, 0x20, 0x22)
  .fill(1, 0x23, 0x5c)
  .fill(1, 0x5d, 0x7f)
  .fill(1, 0xc0, 0x300)
  .fill(1, 0x400, 0x460)
  .fill(2, 0x3001, 0x3003)
  .fill(2, 0x3041, 0x3097)
  .fill(2, 0x30a0, 0x3100)
  .fill(2, 0x4e00, 0xa000)
  .fill(2, 0xac00, 0xd7a4);

export function widthOf(text: string): number {
  if (isPlain(text)) return text.length;
  let width = 0;
  for (let at = 0, end; at < text.length; at = end) {
    end = graphemeEnd(text, at);
    const code = text.codePointAt(at)!;
    const first = COMMON_WIDTHS[code] || eastAsianWidth(code);
    if (first === 2 || end === at + 1) width += first;
    else width += emoji().test(text.slice(at, end)) ? 2 : 1 + (text.slice(at, end).match(spacingMarks())?.length ?? 0);
  }
  return width;
}

/** For a common character that is a grapheme by itself, which most are; otherwise 0. */
function quickWidth(text: string, at: number, spelling?: Spelling): number {
  const code = text.charCodeAt(at);
  if (code > 0x7f && spelling?.spellsOut) return 0;
  const isAlone =
    (at === 0 || COMMON_WIDTHS[text.charCodeAt(at - 1)] > 0) &&
    (at + 1 === text.length || COMMON_WIDTHS[text.charCodeAt(at + 1)] > 0);
  return isAlone ? COMMON_WIDTHS[code] : 0;
}

function graphemeWidth(text: string, start: number, end: number, spelling?: Spelling): number {
  const known =
    end === start + 1 && (!spelling?.spellsOut || text.charCodeAt(start) < 0x7f)
      ? COMMON_WIDTHS[text.charCodeAt(start)]
      : 0;
  if (known) return known;
  const grapheme = text.slice(start, end);
  return widthOf(spelling ? spelling(grapheme) : grapheme);
}

/** How far from `start` the text fits in `columns`. It costs only as much as what fits. */
export function advance(text: string, start: number, columns: number, spelling?: Spelling): number {
  let at = start;
  while (at < text.length) {
    const quick = quickWidth(text, at, spelling);
    const end = quick ? at + 1 : graphemeEnd(text, at);
    columns -= quick || graphemeWidth(text, at, end, spelling);
    if (columns < 0) break;
    at = end;
  }
  return at;
}

/** The same, backwards from `end`. */
export function retreat(text: string, end: number, columns: number, spelling?: Spelling): number {
  let at = end;
  while (at > 0) {
    const quick = quickWidth(text, at - 1, spelling);
    const start = quick ? at - 1 : graphemeStart(text, at - 1);
    columns -= quick || graphemeWidth(text, start, at, spelling);
    if (columns < 0) break;
    at = start;
  }
  return at;
}

export function fitsIn(text: string, columns: number, spelling?: Spelling): boolean {
  return advance(text, 0, columns, spelling) === text.length;
}

/** The start of a text, with an ellipsis if there is more. */
export function cutToWidth(text: string, columns: number): string {
  if ((text.length <= columns && isPlain(text)) || fitsIn(text, columns)) return text;
  return `${text.slice(0, advance(text, 0, columns - 1))}…`;
}
