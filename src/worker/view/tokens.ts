// Values as coloured pieces of text. However large a value is, only what can be seen is produced.

import {
  changedSpans,
  excerpt,
  Kind,
  preview,
  type Comparison,
  type JsonDocument,
  type Place,
  type Side,
  type Span,
} from '../../core';
import type { Token } from '../../protocol/rows';

const TOKEN_TYPES = ['keyword', 'keyword', 'number', 'string'] as const;
const PREVIEW_TOKEN = /("(?:[^"\\]|\\.)*"(?=:))|("(?:[^"\\]|\\.)*"?)|(-?\d[\w.+-]*)|([\w-]+)|[^"\w-]+/g;

export function punctuation(text: string): Token {
  return { type: 'punctuation', text };
}

/** The parts of each side's source to mark, for two scalars that differ. */
export function marksOf({ left, right }: Comparison, place: Place): Record<Side, Span[]> {
  const [a, b] = [left.source(place.left), right.source(place.right)];
  if (left.kind[place.left] === Kind.String && right.kind[place.right] === Kind.String) return changedSpans(a, b);
  return { left: [{ start: 0, end: a.length }], right: [{ start: 0, end: b.length }] };
}

/** At most `room` characters from `start` on. */
export function valueTokens(
  document: JsonDocument,
  node: number,
  room: number,
  start = 0,
  marks: Span[] = [],
): Token[] {
  if (document.isContainer(node)) return previewTokens(preview(document, node, room));
  const type = TOKEN_TYPES[document.kind[node]];
  const source = document.source(node);
  const end = Math.min(source.length, start + room);
  const tokens: Token[] = start > 0 ? [punctuation('…')] : [];
  let offset = start;
  const pushUpTo = (limit: number, marked?: boolean): void => {
    const stop = Math.min(limit, end);
    if (stop > offset) tokens.push({ type, text: excerpt(source, offset, stop, ''), marked });
    offset = Math.max(offset, stop);
  };
  for (const mark of marks) {
    pushUpTo(mark.start);
    pushUpTo(mark.end, true);
  }
  pushUpTo(end);
  return end < source.length ? [...tokens, punctuation('…')] : tokens;
}

/** Where both sides' excerpts start, so that the first change is within `room` characters. */
export function excerptStart({ left, right }: Record<Side, Span[]>, room: number): number {
  const first = Math.min(left[0]?.start ?? Infinity, right[0]?.start ?? Infinity);
  return first > room / 2 && first < Infinity ? first - Math.floor(room / 4) : 0;
}

function previewTokens(text: string): Token[] {
  return [...text.matchAll(PREVIEW_TOKEN)].map(([piece, key, string, number, keyword]) => ({
    type: key ? 'key' : string ? 'string' : number ? 'number' : keyword ? 'keyword' : 'punctuation',
    text: piece,
  }));
}
