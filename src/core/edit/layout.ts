// How a document is laid out, so that what is inserted looks like what is there.

import type { JsonDocument } from '../parse/document';
import { Kind } from '../parse/node-table';
import { isSpace, SPACE_PATTERN } from '../parse/spaces';
import { keySpan } from '../parse/trivia';

export interface Layout {
  /** Whether each child has its own line. */
  multiline: boolean;
  /** Of the children's lines. */
  indent: string;
  /** One more level of indentation. */
  step: string;
  lineBreak: string;
  /** After a colon or comma: one space, or none. */
  space: string;
}

export const COMPACT: Layout = { multiline: false, indent: '', step: '', lineBreak: '\n', space: '' };

/** Enough of a document's start to show its habits. */
const SAMPLE_LENGTH = 4096;
const FIRST_INDENT = new RegExp(`[\\r\\n](${SPACE_PATTERN}+)[^\\s*]`);

export function documentLayout(document: JsonDocument): Layout {
  const start = document.start[document.root];
  const sample = document.text.slice(start, Math.min(document.end[document.root], start + SAMPLE_LENGTH));
  const multiline = !document.isJsonLines && /[\r\n]/.test(sample);
  const punctuation = sample.replace(/"(?:[^"\\]|\\.)*"?/g, '');
  return {
    multiline,
    indent: '',
    step: FIRST_INDENT.exec(sample)?.[1] ?? '  ',
    lineBreak: /\r\n?|\n/.exec(document.text)?.[0] ?? '\n',
    space: multiline || /[:,] /.test(punctuation) ? ' ' : '',
  };
}

export function childLayout(document: JsonDocument, container: number, base: Layout): Layout {
  if (document.isRecordList(container)) return base;
  if (document.next[container] === container + 1) {
    return { ...base, indent: base.multiline ? indentAt(document, document.start[container]) + base.step : '' };
  }
  const first = itemStart(document, container, container + 1);
  const multiline = startsLine(document.text, first);
  return { ...base, multiline, indent: multiline ? indentAt(document, first) : '' };
}

/** Where a child begins: at its key, if it has one. */
export function itemStart(document: JsonDocument, container: number, child: number): number {
  return document.kind[container] === Kind.Object ? keySpan(document, child).start : document.start[child];
}

export function indentAt({ text, lines }: JsonDocument, offset: number): string {
  const lineStart = lines.offsetOf({ line: lines.lineOf(offset), column: 1 });
  return text.slice(lineStart, skipSpaces(text, lineStart));
}

export function startsLine(text: string, offset: number): boolean {
  return isLineBreak(text[skipSpacesBack(text, offset) - 1]);
}

export function isLineBreak(char: string | undefined): boolean {
  return char === '\n' || char === '\r';
}

export function skipSpaces(text: string, offset: number): number {
  while (isSpace(text[offset])) offset++;
  return offset;
}

export function skipSpacesBack(text: string, offset: number): number {
  while (isSpace(text[offset - 1])) offset--;
  return offset;
}
