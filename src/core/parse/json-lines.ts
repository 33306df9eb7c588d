// When a text is a list of records, and when it is one value.

import type { JsonDocument } from './document';
import { Kind, type NodeTable } from './node-table';

const FIRST_RECORD = 1;

/** The name decides for one record or none, unless that is an array laid out over several lines, as no record is. */
export function holdsRecords(text: string, { kind, start, end }: NodeTable, records: number, name: string): boolean {
  if (records > 1) return true;
  if (!/\.(jsonl|ndjson)$/i.test(name)) return false;
  return kind[FIRST_RECORD] !== Kind.Array || !/[\r\n]/.test(text.slice(start[FIRST_RECORD], end[FIRST_RECORD]));
}

/** `document` as it is compared with `other`: beside JSON Lines, a single record is a list of one. */
export function facing(document: JsonDocument, other: JsonDocument): JsonDocument {
  if (!other.isJsonLines || document.isJsonLines || document.isAbsent) return document;
  const isRecord = document.kind[document.root] !== Kind.Array || isRow(document, other);
  return isRecord ? document.asRecordList() : document;
}

/** An array stands for the list of records, unless they are all arrays and it is evidently one of them. */
function isRow(array: JsonDocument, lines: JsonDocument): boolean {
  if (lines.nodeCount === FIRST_RECORD || !holdsOnlyArrays(lines)) return false;
  const hasOneRecord = lines.next[FIRST_RECORD] === lines.nodeCount;
  return !holdsOnlyArrays(array) || (hasOneRecord && array.depth === lines.depth);
}

function holdsOnlyArrays({ root, kind, next }: JsonDocument): boolean {
  for (let child = root + 1; child < next[root]; child = next[child]) if (kind[child] !== Kind.Array) return false;
  return true;
}
