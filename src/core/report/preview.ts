// Short, one-line forms of values.

import type { JsonDocument } from '../parse/document';
import { Kind, SHADOWED } from '../parse/node-table';

/** Control characters, line separators, and the marks that reorder or hide text. */
const UNPRINTABLE = /[\p{Cc}\u061c\u200b\u200e\u200f\u2028-\u202e\u2060-\u2069\ufeff]/gu;

/** They look like a plain space, and are spelled out only where nothing else differs. */
const ODD_SPACES = /[\u00a0\u2000-\u200a\u202f\u205f\u3000]/g;

export function printable(text: string): string {
  return text.replace(UNPRINTABLE, escaped);
}

function escaped(char: string): string {
  return `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** `text[start, end)`, with an ellipsis where it was cut. No character is cut in half. */
export function excerpt(text: string, start: number, end: number, ellipsis = '…'): string {
  const whole = (offset: number): number => (isLowSurrogate(text, offset) ? offset + 1 : offset);
  const from = whole(Math.max(0, start));
  const to = whole(end);
  return `${from > 0 ? ellipsis : ''}${printable(text.slice(from, to))}${to < text.length ? ellipsis : ''}`;
}

function isLowSurrogate(text: string, offset: number): boolean {
  return offset < text.length && (text.charCodeAt(offset) & 0xfc00) === 0xdc00;
}

/** A value on one line, in about `limit` characters, however large it is. */
export function preview(document: JsonDocument, node: number, limit: number): string {
  let text = '';
  const write = (value: number): void => {
    if (!document.isContainer(value)) {
      text += document.text.slice(
        document.start[value],
        Math.min(document.end[value], document.start[value] + limit + 1),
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

/** How many characters two texts share at their start, and then at their end. */
export function commonEnds(a: string, b: string): { prefix: number; suffix: number } {
  const shortest = Math.min(a.length, b.length);
  let prefix = 0;
  while (prefix < shortest && a.charCodeAt(prefix) === b.charCodeAt(prefix)) prefix++;
  if (prefix > 0 && isLowSurrogate(a, prefix)) prefix--;
  let suffix = 0;
  while (suffix < shortest - prefix && a.charCodeAt(a.length - 1 - suffix) === b.charCodeAt(b.length - 1 - suffix)) {
    suffix++;
  }
  if (isLowSurrogate(a, a.length - suffix)) suffix--;
  return { prefix, suffix };
}

/** Excerpts of two texts that both show where they first differ. */
export function contrast(a: string, b: string, limit: number): [string, string] {
  const { prefix } = commonEnds(a, b);
  const start = Math.max(a.length, b.length) > limit && prefix > limit / 2 ? prefix - Math.floor(limit / 4) : 0;
  const [left, right] = [excerpt(a, start, start + limit), excerpt(b, start, start + limit)];
  const looksSame = left.replace(ODD_SPACES, ' ') === right.replace(ODD_SPACES, ' ');
  return looksSame ? [left.replace(ODD_SPACES, escaped), right.replace(ODD_SPACES, escaped)] : [left, right];
}
