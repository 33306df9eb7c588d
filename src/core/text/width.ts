// Text in the columns of a terminal or an editor, where East Asian characters and emoji take two.

import { eastAsianWidth } from 'get-east-asian-width';
import { graphemeEnd, graphemeStart } from './graphemes';
import { isPlain, lazyPattern } from './unicode';

/** How a text is written out, such as with escapes. Letters stay as they are, unless it `spellsOut` all but ASCII. */
export type Spelling = ((text: string) => string) & { spellsOut?: boolean };

const emoji = lazyPattern('\\p{Regional_Indicator}|\\p{Emoji}(\\ufe0f|\\p{Emoji_Modifier})');
const spacingMarks = lazyPattern('\\p{Mc}', 'gu');

export function widthOf(text: string): number {
  if (isPlain(text)) return text.length;
  let width = 0;
  for (let at = 0, end; at < text.length; at = end) {
    end = graphemeEnd(text, at);
    const code = text.codePointAt(at)!;
    const first = letterWidth(code) || eastAsianWidth(code);
    if (first === 2 || end === at + 1) width += first;
    else width += emoji().test(text.slice(at, end)) ? 2 : 1 + (text.slice(at, end).match(spacingMarks())?.length ?? 0);
  }
  return width;
}

/** For the commonest characters, which no spelling of plain text changes; otherwise 0. */
function letterWidth(code: number): number {
  if (code < 0x7f) return code >= 0x20 && code !== 0x22 && code !== 0x5c ? 1 : 0;
  if (code < 0x3041) return (code >= 0xc0 && code < 0x300) || (code >= 0x400 && code < 0x460) ? 1 : 0;
  return code <= 0x3096 || (code >= 0x4e00 && code <= 0x9fff) || (code >= 0xac00 && code <= 0xd7a3) ? 2 : 0;
}

function graphemeWidth(text: string, start: number, end: number, spelling?: Spelling): number {
  const known =
    end === start + 1 && (!spelling?.spellsOut || text.charCodeAt(start) < 0x7f)
      ? letterWidth(text.charCodeAt(start))
      : 0;
  if (known) return known;
  const grapheme = text.slice(start, end);
  return widthOf(spelling ? spelling(grapheme) : grapheme);
}

/** How far from `start` the text fits in `columns`. It costs only as much as what fits. */
export function advance(text: string, start: number, columns: number, spelling?: Spelling): number {
  let at = start;
  while (at < text.length) {
    const end = graphemeEnd(text, at);
    columns -= graphemeWidth(text, at, end, spelling);
    if (columns < 0) break;
    at = end;
  }
  return at;
}

/** The same, backwards from `end`. */
export function retreat(text: string, end: number, columns: number, spelling?: Spelling): number {
  let at = end;
  while (at > 0) {
    const start = graphemeStart(text, at - 1);
    columns -= graphemeWidth(text, start, at, spelling);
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
