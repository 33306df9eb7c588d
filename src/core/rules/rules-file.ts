// `.structuraldiff.json`: reading it, and finding what it says about one file.

import picomatch from 'picomatch/posix';
import type { JsonDocument } from '../parse/document';
import { EscapeIndex } from '../parse/escapes';
import { InputError } from '../parse/input-error';
import type { Position } from '../parse/lines';
import { NONE } from '../parse/node-table';
import { readDocument } from '../parse/reader';
import { toValue } from '../parse/to-value';
import { keySpan } from '../parse/trivia';
import type { Rules, RulesError } from './rules';
import { RULES_FILE_SCHEMA } from './schema';
import { findFaults } from './validate';

export const RULES_FILE_NAME = '.structuraldiff.json';

export interface FileEntry extends Rules {
  glob: string;
  baseline?: string;
}

export interface RulesFile {
  rules: Rules;
  files: FileEntry[];
}

export interface RulesFileFault {
  message: string;
  start: Position;
  end: Position;
}

/** A file with faults has no rules: none of it is used, so that nothing is skipped silently. */
export function parseRulesFile(text: string): { file?: RulesFile; faults: RulesFileFault[] } {
  let document: JsonDocument;
  try {
    document = readDocument(text);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    if (error.code === 'empty') return { file: { rules: {}, files: [] }, faults: [] };
    const { message, position = { line: 1, column: 1 } } = error;
    return { faults: [{ message, start: position, end: position }] };
  }
  const value = toValue(document, document.root);
  const faults = findFaults(value, RULES_FILE_SCHEMA).map((fault) => locate(document, fault));
  for (const member of document.oddities.duplicates.keys()) {
    faults.push(
      faultAt(document, `"${document.name(member)}" is given twice; merge the two.`, keySpan(document, member)),
    );
  }
  if (faults.length > 0) return { faults: faults.sort((a, b) => a.start.line - b.start.line) };
  const { files = [], $schema: _schema, ...rules } = value as Rules & { files?: FileEntry[]; $schema?: string };
  return { file: { rules, files }, faults };
}

/** The entries for the first path that has any. Paths start at the rules file's folder, with `/` between the names. */
export function entriesFor(file: RulesFile, ...relativePaths: string[]): FileEntry[] {
  for (const path of relativePaths) {
    const entries = file.files.filter((entry) => matcherOf(entry)(path.normalize()));
    if (entries.length > 0) return entries;
  }
  return [];
}

/** A set asks about every file, and compiling a glob takes as long as comparing a small one. */
const matchers = new WeakMap<FileEntry, (path: string) => boolean>();

function matcherOf(entry: FileEntry): (path: string) => boolean {
  if (!matchers.has(entry)) matchers.set(entry, picomatch(entry.glob.normalize(), { dot: true }));
  return matchers.get(entry)!;
}

export function rulesOf({ glob: _glob, baseline: _baseline, ...rules }: FileEntry): Rules {
  return rules;
}

/** The glob that matches this one path. */
export function literalGlob(relativePath: string): string {
  return relativePath.replace(/[\\*?[\]{}()!+@|]/g, '\\$&');
}

function locate(document: JsonDocument, { message, path, offset }: RulesError): RulesFileFault {
  let node = document.root;
  let member = NONE;
  for (const step of path) {
    node = typeof step === 'number' ? document.children(node)[step] : document.member(node, document.keys.find(step));
    member = typeof step === 'number' ? NONE : node;
  }
  let start = member === NONE ? document.start[node] : keySpan(document, member).start;
  if (offset !== undefined) {
    start = new EscapeIndex(document.text, document.start[node], document.end[node]).sourceOffset(offset);
  }
  return faultAt(document, message, { start, end: document.end[node] });
}

function faultAt({ lines }: JsonDocument, message: string, span: { start: number; end: number }): RulesFileFault {
  return { message, start: lines.positionOf(span.start), end: lines.positionOf(span.end) };
}
