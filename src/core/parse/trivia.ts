// The text between the nodes of a document that has been read: keys, commas, comments and white space.

import { createScanner, SyntaxKind, type JSONScanner } from 'jsonc-parser';
import type { JsonDocument } from './document';
import { isOddSpace } from './spaces';

export interface Span {
  start: number;
  end: number;
}

function scannerAt(text: string, offset: number): JSONScanner {
  const scanner = createScanner(text, true);
  scanner.setPosition(offset);
  return scanner;
}

/** Where the next token starts, at or after `offset`. */
export function nextToken(text: string, offset: number): number {
  const scanner = scannerAt(text, offset);
  for (scanner.scan(); isOddSpace(text[scanner.getTokenOffset()]); scanner.scan()) {
    scanner.setPosition(scanner.getTokenOffset() + 1);
  }
  return scanner.getTokenOffset();
}

/** A member's key, with its quotes. The table does not keep it, as few are ever asked for. */
export function keySpan(document: JsonDocument, member: number): Span {
  const scanner = scannerAt(document.text, document.offsetBeforeKey(member));
  // Pass the brackets, commas and odd spaces that follow the previous member.
  while (scanner.scan() !== SyntaxKind.StringLiteral);
  return { start: scanner.getTokenOffset(), end: scanner.getPosition() };
}
