// Short, one-line forms of values.

import type { JsonDocument } from '../parse/document';
import { Kind, SHADOWED } from '../parse/node-table';
import { boundaryFrom, graphemeStart } from '../text/graphemes';
import { printable } from '../text/printable';

/** Beyond the limit, enough to tell where a grapheme ends. */
const LOOKAHEAD = 16;

/** `text[start, end)`, with an ellipsis where it was cut. No grapheme is cut in half. */
export function excerpt(text: string, start: number, end: number): string {
  const from = boundaryFrom(text, Math.max(0, start));
  const to = graphemeStart(text, end);
  return `${from > 0 ? '…' : ''}${printable(text.slice(from, to))}${to < text.length ? '…' : ''}`;
}

/** A value on one line, in about `limit` characters, however large it is. */
export function preview(document: JsonDocument, node: number, limit: number): string {
  let text = '';
  const write = (value: number): void => {
    if (!document.isContainer(value)) {
      text += document.text.slice(
        document.start[value],
        Math.min(document.end[value], document.start[value] + limit + LOOKAHEAD),
      );
      return;
    }
    const isObject = document.kind[value] === Kind.Object;
    let separator = '';
    text += isObject ? '{' : '[';
    for (let child = value + 1; child < document.next[value] && text.length <= limit; child = document.next[child]) {
      if (document.key[child] === SHADOWED) continue;
      text += isObject ? `${separator}${JSON.stringify(document.name(child).slice(0, limit))}: ` : separator;
      separator = ', ';
      write(child);
    }
    text += isObject ? '}' : ']';
  };
  write(node);
  return excerpt(text, 0, limit);
}
