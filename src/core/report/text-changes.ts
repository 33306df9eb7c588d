// Which parts of a changed string changed.

import { commonByEdits } from '../compare/search/subsequence';
import type { Side } from '../compare/place';
import type { Span } from '../parse/trivia';
import { commonEnds } from './preview';

const WORD = /\\u[\da-fA-F]{4}|\\.|[\p{L}\p{M}\p{N}_]+|./gsu;
const WORD_CHARACTER = /[\p{L}\p{M}\p{N}_]/u;
const LONGEST_COMPARED_BY_WORD = 4000;
const LONGEST_WORD = 24;
const MOST_STEPS = 50_000;
/** Shorter stretches of common text are chance, and marking around them only makes confetti. */
const SHORTEST_COMMON = 4;

export function changedSpans(left: string, right: string): Record<Side, Span[]> {
  const { prefix, suffix } = commonEnds(left, right);
  const start = prefix - wordPart(left, prefix - 1, -1, left[prefix], right[prefix]);
  const tail =
    suffix - wordPart(left, left.length - suffix, 1, left[left.length - suffix - 1], right[right.length - suffix - 1]);
  const middles = [left.slice(start, left.length - tail), right.slice(start, right.length - tail)];
  const [a, b] = middles.map((text) => (text.length > LONGEST_COMPARED_BY_WORD ? [text] : (text.match(WORD) ?? [])));
  const common = commonByEdits(a.length, b.length, (i, j) => a[i] === b[j], MOST_STEPS);
  return { left: spansOutside(a, common?.lefts ?? [], start), right: spansOutside(b, common?.rights ?? [], start) };
}

/** How much of a common end belongs to a changed word, so that "cat" → "car" marks the word and not one letter. */
function wordPart(text: string, from: number, direction: number, ...changed: (string | undefined)[]): number {
  if (!changed.some((char) => WORD_CHARACTER.test(char ?? ''))) return 0;
  let length = 0;
  while (length <= LONGEST_WORD && WORD_CHARACTER.test(text[from + length * direction] ?? '')) length++;
  return length > LONGEST_WORD ? 0 : length;
}

function spansOutside(words: string[], common: number[], offset: number): Span[] {
  const kept = new Set(common);
  const spans: Span[] = words.length === 0 ? [{ start: offset, end: offset }] : [];
  words.forEach((word, index) => {
    const last = spans.at(-1);
    const end = offset + word.length;
    if (!kept.has(index)) {
      if (last && offset - last.end < SHORTEST_COMMON) last.end = end;
      else spans.push({ start: offset, end });
    }
    offset = end;
  });
  return spans;
}
