// Adds to the lists of a rules file, leaving the rest of its text as it is.

import { NONE } from '../parse/node-table';
import { readDocument } from '../parse/reader';
import { nextToken } from '../parse/trivia';
import { editChildren } from './children';
import { compactJson } from './format';
import { childLayout, documentLayout, type Layout } from './layout';
import { applyEdits } from './text-edit';

/** Appends `items` to the top-level list `name` of a valid rules file, which may be empty. Items it has are skipped. */
export function appendToList(source: string, name: string, items: unknown[]): string {
  const isEmpty = nextToken(source, 0) === source.length;
  const text = isEmpty ? `${source}${/[^\r\n]$/.test(source) ? '\n' : ''}{\n}\n` : source;
  const document = readDocument(text);
  const list = document.member(document.root, document.keys.find(name));
  const container = list === NONE ? document.root : list;
  const children = document.children(container);
  const present = new Set(list === NONE ? [] : children.map((child) => compactJson(document, child)));
  const texts = items.filter((item) => !present.has(JSON.stringify(item))).map(inline);
  if (texts.length === 0) return text;
  const layout = childLayout(document, container, documentLayout(document));
  const added = list === NONE ? [`${JSON.stringify(name)}: ${newList(texts, layout)}`] : texts;
  const inserted = new Map([[children.at(-1) ?? NONE, added]]);
  return applyEdits(document.text, editChildren(document, container, { removed: new Set(), inserted }, layout));
}

function inline(value: unknown): string {
  return JSON.stringify(value, undefined, 1).replace(/\[\n */g, '[').replace(/\n *\]/g, ']').replace(/\n */g, ' ');
}

function newList(items: string[], { multiline, indent, step, lineBreak }: Layout): string {
  if (!multiline) return `[${items.join(', ')}]`;
  return `[${items.map((item) => lineBreak + indent + step + item).join(',')}${lineBreak}${indent}]`;
}
