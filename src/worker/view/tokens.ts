// Values as coloured pieces of text. However large a value is, only what can be seen is produced.

import { advance, contrastAt, describeRest, inQuotes, Kind, NONE, shortValue, SIDES } from '../../core';
import type { Comparison, JsonDocument, Piece, Place, Side } from '../../core';
import type { Token } from '../../protocol/rows';

const TOKEN_TYPES = ['keyword', 'keyword', 'number', 'string'] as const;
const PREVIEW_TOKEN = /("(?:[^"\\]|\\.)*"(?=:))|("(?:[^"\\]|\\.)*"?)|(-?\d[\w.+-]*)|([\w-]+)|[^"\w-]+/g;
const LEAST_CONTEXT = 4;

export interface Values {
  tokens: Partial<Record<Side, Token[]>>;
  /** Part of a scalar is left out. */
  isCut: boolean;
  /** What is left out of its edits, in words. */
  rest: string;
  moreEdits: number;
}

export function punctuation(text: string): Token {
  return { type: 'punctuation', text };
}

export function tokensOf(pieces: Piece[], type: Token['type'], keepsMarks = true): Token[] {
  return pieces.map(({ text, marked, isCut }) =>
    isCut && !marked ? punctuation(text) : { type, text, marked: marked && keepsMarks },
  );
}

/** The values of a place in `room` columns each. Of two that differ, the parts that do. */
export function valuesAt(comparison: Comparison, place: Place, room: number): Values {
  const { left, right } = comparison;
  const values: Values = { tokens: {}, isCut: false, rest: '', moreEdits: 0 };
  const isPair = place.left !== NONE && place.right !== NONE && left.kind[place.left] === right.kind[place.right];
  const differs = isPair && (place.kind === 'changed' || (place.excuse !== undefined && !left.isContainer(place.left)));
  const isText = differs && left.kind[place.left] === Kind.String;
  for (const side of SIDES) {
    if (place[side] === NONE || isText) continue;
    const tokens = (values.tokens[side] = valueTokens(comparison[side], place[side], room));
    if (place.kind === 'changed') tokens[0].marked = true;
    values.isCut ||= tokens.length > 1 && !comparison[side].isContainer(place[side]);
  }
  if (!isText && !(differs && values.isCut)) return values;
  const shown = contrastAt(comparison, place, {
    whole: room,
    most: room,
    leastContext: LEAST_CONTEXT,
    mostContext: room,
  });
  for (const side of SIDES) {
    values.tokens[side] = tokensOf(shown[side], TOKEN_TYPES[left.kind[place.left]], place.kind === 'changed');
  }
  return {
    ...values,
    isCut: SIDES.some((side) => shown[side].some((piece) => piece.isCut)),
    rest: describeRest(shown),
    moreEdits: shown.moreEdits,
  };
}

function valueTokens(document: JsonDocument, node: number, room: number): Token[] {
  if (document.isContainer(node)) return previewTokens(shortValue(document, node, room));
  const type = TOKEN_TYPES[document.kind[node]];
  const [content, quote] = type === 'string' ? [document.string(node), '"'] : [document.source(node), ''];
  const end = advance(content, 0, room - 2 * quote.length, inQuotes);
  const text = quote + inQuotes(content.slice(0, end));
  return end < content.length ? [{ type, text }, punctuation('…')] : [{ type, text: text + quote }];
}

function previewTokens(text: string): Token[] {
  return [...text.matchAll(PREVIEW_TOKEN)].map(([piece, key, string, number, keyword]) => ({
    type: key ? 'key' : string ? 'string' : number ? 'number' : keyword ? 'keyword' : 'punctuation',
    text: piece,
  }));
}
