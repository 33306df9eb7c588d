// Small changes to the text of a JSON document, by path. The rest of it stays as it is.

import type { JsonDocument } from '../parse/document';
import { nodeAt } from '../parse/node-at';
import { NONE } from '../parse/node-table';
import { readDocument } from '../parse/reader';
import type { MemberPath } from '../rules/pattern';
import { editChildren } from './children';
import { childLayout, documentLayout, type Layout } from './layout';
import { applyEdits } from './text-edit';

export function setMember(text: string, owner: MemberPath, name: string, value: unknown): string {
  const document = readDocument(text);
  const node = nodeAt(document, document.root, [...owner, name]);
  if (node === NONE) return append(document, owner, () => [`${JSON.stringify(name)}: ${inline(value)}`]);
  return applyEdits(document.text, [{ start: document.start[node], end: document.end[node], text: inline(value) }]);
}

/** Makes the list if it is missing. */
export function appendToList(text: string, owner: MemberPath, name: string, items: unknown[]): string {
  if (items.length === 0) return text;
  const document = readDocument(text);
  const texts = items.map(inline);
  return nodeAt(document, document.root, [...owner, name]) === NONE
    ? append(document, owner, (layout) => [`${JSON.stringify(name)}: ${newList(texts, layout)}`])
    : append(document, [...owner, name], () => texts);
}

export function removeAt(text: string, path: MemberPath): string {
  const document = readDocument(text);
  const container = nodeAt(document, document.root, path.slice(0, -1));
  const changes = { removed: new Set([nodeAt(document, document.root, path)]), inserted: new Map() };
  const layout = childLayout(document, container, documentLayout(document));
  return applyEdits(document.text, editChildren(document, container, changes, layout));
}

function append(document: JsonDocument, path: MemberPath, textsFor: (layout: Layout) => string[]): string {
  const container = nodeAt(document, document.root, path);
  const layout = childLayout(document, container, documentLayout(document));
  const inserted = new Map([[document.children(container).at(-1) ?? NONE, textsFor(layout).map((text) => ({ text }))]]);
  return applyEdits(document.text, editChildren(document, container, { removed: new Set(), inserted }, layout));
}

function inline(value: unknown): string {
  return JSON.stringify(value, undefined, 1)
    .replace(/\[\n */g, '[')
    .replace(/\n *\]/g, ']')
    .replace(/\n */g, ' ');
}

function newList(items: string[], { multiline, indent, step, lineBreak }: Layout): string {
  if (!multiline) return `[${items.join(', ')}]`;
  return `[${items.map((item) => lineBreak + indent + step + item).join(',')}${lineBreak}${indent}]`;
}
