import type { JsonDocument } from '../../parse/document';
import { Kind } from '../../parse/node-table';
import { canonicalNumber, toDouble } from './decimal';

/** Past these lengths, slicing and comparing natively is quicker than a loop. */
const LONGEST_COMPARED_BY_CHARACTER = 16;
export const LONGEST_COMPARED_BY_WORD = 256;
export const WORD = 4;

/** Whether two nodes have the same source text, which makes them equal under any rules. */
export function sameText(left: JsonDocument, a: number, right: JsonDocument, b: number): boolean {
  if (left.hash[a] !== right.hash[b]) return false;
  const leftStart = left.start[a];
  const rightStart = right.start[b];
  const length = left.end[a] - leftStart;
  if (length !== right.end[b] - rightStart || left.isRecordList(a) !== right.isRecordList(b)) return false;
  if (left.ascii && right.ascii && length >= WORD && length <= LONGEST_COMPARED_BY_WORD) {
    return sameWords(left.ascii, leftStart, right.ascii, rightStart, length);
  }
  if (length > LONGEST_COMPARED_BY_CHARACTER) return left.source(a) === right.source(b);
  for (let i = 0; i < length; i++) {
    if (left.text.charCodeAt(leftStart + i) !== right.text.charCodeAt(rightStart + i)) return false;
  }
  return true;
}

/** The last word may overlap the one before it. */
export function sameWords(left: DataView, a: number, right: DataView, b: number, length: number): boolean {
  const last = length - WORD;
  for (let at = 0; at < last; at += WORD) {
    if (left.getInt32(a + at, true) !== right.getInt32(b + at, true)) return false;
  }
  return left.getInt32(a + last, true) === right.getInt32(b + last, true);
}

/** Whether two scalars of one type are equal with no rule's help. */
export function sameValue(left: JsonDocument, a: number, right: JsonDocument, b: number): boolean {
  if (sameText(left, a, right, b)) return true;
  if (left.kind[a] === Kind.String) return left.string(a).normalize() === right.string(b).normalize();
  return left.kind[a] === Kind.Number && canonicalNumber(left.source(a)) === canonicalNumber(right.source(b));
}

export function doubleOf(document: JsonDocument, node: number): number {
  return toDouble(document.text, document.start[node], document.end[node]);
}
