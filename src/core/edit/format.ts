// Writes a value out again, with its strings and numbers as written and without comments or trailing commas.

import type { JsonDocument } from '../parse/document';
import { Kind } from '../parse/node-table';
import { keySpan } from '../parse/trivia';
import { COMPACT, type Layout } from './layout';

export function compactJson(document: JsonDocument, node: number): string {
  return formatValue(document, node, COMPACT);
}

export function formatValue(document: JsonDocument, node: number, layout: Layout): string {
  if (!document.isContainer(node) || document.isEmbedded(node)) return document.source(node);
  const [open, close] = document.kind[node] === Kind.Object ? '{}' : '[]';
  const children = document.children(node);
  const multiline = layout.multiline && children.length > 0 && !isInlineByChoice(document, node);
  const inner = { ...layout, multiline, indent: layout.indent + layout.step };
  const items: string[] = [];
  for (const child of children) items.push(formatItem(document, node, child, inner));
  if (!multiline) {
    const padding = children.length > 0 && document.text[document.start[node] + 1] === ' ' ? layout.space : '';
    return open + padding + items.join(`,${layout.space}`) + padding + close;
  }
  const newLine = layout.lineBreak + inner.indent;
  return open + newLine + items.join(`,${newLine}`) + layout.lineBreak + layout.indent + close;
}

/** An element, or a member with its key. */
export function formatItem(document: JsonDocument, container: number, child: number, layout: Layout): string {
  const value = formatValue(document, child, layout);
  if (document.kind[container] !== Kind.Object) return value;
  const { start, end } = keySpan(document, child);
  return `${document.text.slice(start, end)}:${layout.space}${value}`;
}

/** On one line in a document that has several, as `[1, 2]` often is. */
function isInlineByChoice({ lines, start, end, root, isJsonLines }: JsonDocument, node: number): boolean {
  const onOneLine = (value: number): boolean => lines.lineOf(start[value]) === lines.lineOf(end[value]);
  return onOneLine(node) && !onOneLine(root) && !isJsonLines;
}
