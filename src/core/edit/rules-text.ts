// Adds to the text of a valid rules file, which may be empty, and leaves the rest of it as it is.

import { nodeAt } from '../parse/node-at';
import { NONE } from '../parse/node-table';
import { readDocument } from '../parse/reader';
import { nextToken } from '../parse/trivia';
import type { MemberPath } from '../rules/pattern';
import type { Rules } from '../rules/rules';
import { entriesFor, literalGlob, parseRulesFile } from '../rules/rules-file';
import { editChildren } from './children';
import { childLayout, documentLayout, type Layout } from './layout';
import { applyEdits } from './text-edit';

/** Adds the rules that a comparison can be given, `ignore` and `overrides`, at the top or to one entry of `files`. */
export function withRules(text: string, { ignore = [], overrides = [] }: Rules, entry?: number): string {
  const file = parseRulesFile(text).file!;
  const present = (entry === undefined ? file.rules : file.files[entry]).ignore ?? [];
  const patterns = ignore.filter((pattern) => !present.includes(pattern));
  const owner = entry === undefined ? [] : ['files', entry];
  return appendToList(appendToList(text, owner, 'ignore', patterns), owner, 'overrides', overrides);
}

/** Gives one file a baseline. The entry that decides it now is changed if it is for that file alone. */
export function withBaseline(text: string, relativePath: string, baseline: string): string {
  const file = parseRulesFile(text).file!;
  const glob = literalGlob(relativePath);
  const deciding = entriesFor(file, relativePath).findLast((entry) => entry.baseline !== undefined);
  if (deciding?.glob !== glob) return appendToList(text, [], 'files', [{ glob, baseline }]);
  const document = readDocument(text);
  const node = nodeAt(document, document.root, ['files', file.files.indexOf(deciding), 'baseline']);
  return applyEdits(document.text, [
    { start: document.start[node], end: document.end[node], text: JSON.stringify(baseline) },
  ]);
}

function appendToList(source: string, ownerPath: MemberPath, name: string, items: unknown[]): string {
  if (items.length === 0) return source;
  const isEmpty = nextToken(source, 0) === source.length;
  const text = isEmpty ? `${source}${/[^\r\n]$/.test(source) ? '\n' : ''}{\n}\n` : source;
  const document = readDocument(text);
  const owner = nodeAt(document, document.root, ownerPath);
  const list = document.member(owner, document.keys.find(name));
  const container = list === NONE ? owner : list;
  const children = document.children(container);
  const texts = items.map(inline);
  const layout = childLayout(document, container, documentLayout(document));
  const added = list === NONE ? [`${JSON.stringify(name)}: ${newList(texts, layout)}`] : texts;
  const inserted = new Map([[children.at(-1) ?? NONE, added.map((item) => ({ text: item }))]]);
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
