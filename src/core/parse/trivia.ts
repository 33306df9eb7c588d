// The text between the nodes of a document that has been read: keys, commas, comments and white space.

import type { JsonDocument } from './document';
import { KeyTable } from './keys';
import { Kind } from './node-table';
import { Tokens } from './tokens';

export interface Span {
  start: number;
  end: number;
}

/** Where the next token starts, at or after `offset`. */
export function nextToken(text: string, offset: number): number {
  const tokens = new Tokens(text, offset);
  tokens.peek();
  return tokens.offset;
}

/** A member's key, with its quotes. The table does not keep it, as few are ever asked for. */
export function keySpan(document: JsonDocument, member: number): Span {
  const previous = member - 1;
  const isFirst = document.kind[previous] === Kind.Object && document.next[previous] > member;
  const tokens = new Tokens(document.text, isFirst ? document.start[previous] + 1 : document.end[previous]);
  // Pass the brackets and commas that close the previous member.
  while (tokens.peek() !== '"'.charCodeAt(0)) tokens.offset++;
  const start = tokens.offset;
  tokens.key(new KeyTable());
  return { start, end: tokens.offset };
}
