// What counts as a word: a run of letters and digits, or else one grapheme.

import { boundaryFrom, commonEnds, graphemeEnd, graphemeStart } from './graphemes';
import { isPlain, lazyPattern } from './unicode';

/** A longer run is a hash or the like, and is not marked whole for one changed character. */
const LONGEST_WORD = 24;
/** Letters in one match, which keeps the expression's stack small. */
const MOST_MATCHED = 1000;
const PLAIN_WORD = /\w+|./g;

/** Scripts that put no spaces between words are left out, or a sentence would be one word. */
const LETTER =
  '(?![\\p{scx=Han}\\p{scx=Hiragana}\\p{scx=Katakana}\\p{sc=Thai}\\p{sc=Lao}\\p{sc=Khmer}\\p{sc=Myanmar}])[\\p{L}\\p{N}_]';
const letter = lazyPattern(`^${LETTER}`);
const word = lazyPattern(`(?:${LETTER}|\\p{M}){1,${MOST_MATCHED}}`, 'uy');

export function isLetterAt(text: string, offset: number): boolean {
  const code = text.charCodeAt(offset);
  if (code >= 0x3040 && code <= 0x9fff) return false;
  if (code >= 0x80) return letter().test(text.slice(offset, offset + 2));
  return isAsciiLetter(code);
}

function isAsciiLetter(code: number): boolean {
  return (
    (code >= 0x61 && code <= 0x7a) || (code >= 0x41 && code <= 0x5a) || (code >= 0x30 && code <= 0x39) || code === 0x5f
  );
}

export function wordsOf(text: string): string[] {
  if (isPlain(text)) return text.match(PLAIN_WORD) ?? [];
  const words: string[] = [];
  for (let start = 0, end; start < text.length; start = end) {
    for (end = start; isLetterAt(text, end);) end = boundaryFrom(text, lettersEnd(text, end));
    if (end === start) end = graphemeEnd(text, start);
    words.push(text.slice(start, end));
  }
  return words;
}

/** The expression is slow to compile, and a dash or a curly quote in an English text does not need it. */
function lettersEnd(text: string, start: number): number {
  let end = start;
  while (isAsciiLetter(text.charCodeAt(end))) end++;
  if (end > start) return end;
  word().lastIndex = start;
  return start + word().exec(text)![0].length;
}

/** The start of the word that runs up to `offset`; `offset` itself if that is further than `reach`. */
export function wordStart(text: string, offset: number, reach = LONGEST_WORD): number {
  let at = offset;
  while (at > 0 && offset - at <= reach && followsLetter(text, at)) at = graphemeStart(text, at - 1);
  return offset - at > reach ? offset : at;
}

export function wordEnd(text: string, offset: number, reach = LONGEST_WORD): number {
  let at = offset;
  while (at - offset <= reach && isLetterAt(text, at)) at = graphemeEnd(text, at);
  return at - offset > reach ? offset : boundaryFrom(text, at);
}

export function followsLetter(text: string, offset: number): boolean {
  return offset > 0 && isLetterAt(text, graphemeStart(text, offset - 1));
}

/** The common ends in whole words, so that "cat" → "car" is an edit of the word and not of one letter. */
export function commonWords(a: string, b: string): { prefix: number; suffix: number } {
  let { prefix, suffix } = commonEnds(a, b);
  if (isLetterAt(a, prefix) || isLetterAt(b, prefix)) prefix = wordStart(a, prefix);
  const end = a.length - suffix;
  if (followsLetter(a, end) || followsLetter(b, b.length - suffix)) suffix = a.length - wordEnd(a, end);
  return { prefix, suffix };
}
