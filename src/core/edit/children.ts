// Removes and inserts children of one container by editing its text. Commas are put right; comments stay.

import type { JsonDocument } from '../parse/document';
import { NONE } from '../parse/node-table';
import { SPACE_PATTERN } from '../parse/spaces';
import { nextToken } from '../parse/trivia';
import { indentAt, isLineBreak, itemStart, skipSpaces, skipSpacesBack, startsLine, type Layout } from './layout';
import { deletion, insertion, type TextEdit } from './text-edit';

const REMARKS = new RegExp(String.raw`(?:${SPACE_PATTERN}|/\*(?:(?!\*/)[^\r\n])*\*/)*(?://[^\r\n]*)?(?=[\r\n]|$)`, 'y');

export interface NewChild {
  text: string;
  /** The removed child that it is, in another place. Comments that end its line come along. */
  movedFrom?: number;
}

export interface ChildChanges {
  removed: Set<number>;
  /** By the kept child that they follow; NONE is the start. */
  inserted: Map<number, NewChild[]>;
}

export function editChildren(
  document: JsonDocument,
  container: number,
  changes: ChildChanges,
  layout: Layout,
): TextEdit[] {
  if (document.isRecordList(container)) return editRecords(document, changes, layout);
  const { text } = document;
  const { removed, inserted } = changes;
  const children: number[] = [];
  for (let child = container + 1; child < document.next[container]; child = document.next[child]) children.push(child);
  const lastKept = children.findLast((child) => !removed.has(child)) ?? NONE;
  const keepsTrailingComma = children.length > 0 && commaAfter(document, children.at(-1)!) !== NONE;
  const moved = new Set(layout.multiline ? [...inserted.values()].flat().map(({ movedFrom }) => movedFrom) : []);
  const remarksOf = (child?: number): string =>
    child !== undefined && moved.has(child) ? ownRemarks(document, container, child) : '';
  const edits: TextEdit[] = [];

  const insertAfter = (anchor: number, offset: number): void => {
    const items = inserted.get(anchor);
    if (!items) return;
    const comma = anchor !== lastKept || keepsTrailingComma ? ',' : '';
    if (layout.multiline) {
      const newLine = layout.lineBreak + layout.indent;
      const lineEnd = endOfRemarks(text, offset);
      const closing =
        children.length === 0 && !isLineBreak(text[lineEnd]) ? layout.lineBreak + indentAt(document, offset - 1) : '';
      const lines = items.map(
        (item, at) => item.text + (at < items.length - 1 ? ',' : comma) + remarksOf(item.movedFrom),
      );
      // A comment must not swallow the rest of the line.
      const ending = remarksOf(items.at(-1)!.movedFrom) && !isLineBreak(text[lineEnd]) ? newLine : closing;
      edits.push(insertion(lineEnd, newLine + lines.join(newLine) + ending));
    } else {
      const list = items.map((item) => item.text).join(`,${layout.space}`) + comma;
      const padding = text[offset] === ' ' ? ' ' : '';
      edits.push(
        insertion(
          offset,
          anchor === NONE ? padding + list + (comma && !padding ? layout.space : '') : layout.space + list,
        ),
      );
    }
  };

  insertAfter(NONE, document.start[container] + 1);
  for (const child of children) {
    if (removed.has(child)) {
      edits.push(...removal(document, container, child, child > lastKept, remarksOf(child).length));
    } else if (child === lastKept || inserted.has(child)) {
      const comma = commaAfter(document, child);
      const needsComma = child !== lastKept || inserted.has(child) || keepsTrailingComma;
      if (needsComma && comma === NONE) edits.push(insertion(document.end[child], ','));
      if (!needsComma && comma !== NONE) edits.push(deletion(comma, comma + 1));
      insertAfter(child, comma === NONE ? document.end[child] : comma + 1);
    }
  }
  return edits;
}

function removal(
  document: JsonDocument,
  container: number,
  child: number,
  isAtEnd: boolean,
  remarksLength: number,
): TextEdit[] {
  const { text } = document;
  const start = itemStart(document, container, child);
  const comma = commaAfter(document, child);
  const end = endWithComma(document, child) + remarksLength;
  const farComma = comma >= end ? [deletion(comma, comma + 1)] : [];
  const before = skipSpacesBack(text, start);
  const after = skipSpaces(text, end);
  if (!startsLine(text, start)) return [isAtEnd ? deletion(before, end) : deletion(start, after), ...farComma];
  if (!isLineBreak(text[after])) return [deletion(start, after), ...farComma];
  return [deletion(before - (text.startsWith('\r\n', before - 2) ? 2 : 1), after), ...farComma];
}

function editRecords(document: JsonDocument, { removed, inserted }: ChildChanges, { lineBreak }: Layout): TextEdit[] {
  const { text } = document;
  const edits = [...removed].map((record) => {
    const after = skipSpaces(text, document.end[record]);
    return deletion(
      document.start[record],
      after + (text.startsWith('\r\n', after) ? 2 : Number(isLineBreak(text[after]))),
    );
  });
  for (const [anchor, records] of inserted) {
    const offset = anchor === NONE ? document.start[document.root] : endOfRemarks(text, document.end[anchor]);
    const opening = skipSpacesBack(text, offset) === 0 || startsLine(text, offset) ? '' : lineBreak;
    edits.push(
      insertion(
        offset,
        opening + records.map((record) => record.text).join(lineBreak) + (anchor === NONE ? lineBreak : ''),
      ),
    );
  }
  return edits;
}

/** The comments after a child that has its lines to itself. */
function ownRemarks(document: JsonDocument, container: number, child: number): string {
  const { text } = document;
  if (!startsLine(text, itemStart(document, container, child))) return '';
  const start = endWithComma(document, child);
  return text.slice(start, endOfRemarks(text, start)).trimEnd();
}

/** Where a child ends, with its comma if only spaces stand before that. */
function endWithComma({ text, end }: JsonDocument, child: number): number {
  const next = skipSpaces(text, end[child]);
  return text[next] === ',' ? next + 1 : end[child];
}

function commaAfter({ text, end }: JsonDocument, child: number): number {
  const offset = nextToken(text, end[child]);
  return text[offset] === ',' ? offset : NONE;
}

/** The end of the line, if only comments and spaces are left on it; otherwise `offset`. */
function endOfRemarks(text: string, offset: number): number {
  REMARKS.lastIndex = offset;
  return REMARKS.test(text) ? REMARKS.lastIndex : offset;
}
