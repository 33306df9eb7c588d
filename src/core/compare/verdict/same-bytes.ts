// Tests many pairs of nodes for the same text. In a shuffled list each test waits for memory, so the places of the
// right nodes are first packed into one short list, and a batch of their texts is asked for before any is compared.

import type { JsonDocument } from '../../parse/document';
import { NONE } from '../../parse/node-table';
import { READ_AHEAD } from '../search/lists';
import { LONGEST_COMPARED_BY_WORD, sameWords, WORD } from '../values/scalars';

/** Where `lefts[i]` surely has the text of `rights[proposed[i]]`, sets `twins[i]` to that position + 1. Both documents are ASCII. */
export function markSameBytes(
  left: JsonDocument,
  lefts: number[],
  right: JsonDocument,
  rights: number[],
  proposed: Int32Array,
  twins: Int32Array,
): void {
  const spans = spansOf(right, rights);
  const batch = new Int32Array(2 * READ_AHEAD + 1);
  for (let from = 0; from < proposed.length; from += READ_AHEAD) {
    const to = Math.min(proposed.length, from + READ_AHEAD);
    fetchBatch(right.ascii!, spans, proposed, from, to, batch);
    markBatch(left, lefts, right.ascii!, proposed, from, to, batch, twins);
  }
}

/** Two numbers a node: its start and its end. */
function spansOf({ start, end }: JsonDocument, nodes: number[]): Int32Array {
  const spans = new Int32Array(2 * nodes.length);
  for (let at = 0; at < nodes.length; at++) {
    spans[2 * at] = start[nodes[at]];
    spans[2 * at + 1] = end[nodes[at]];
  }
  return spans;
}

function fetchBatch(
  bytes: DataView,
  spans: Int32Array,
  proposed: Int32Array,
  from: number,
  to: number,
  batch: Int32Array,
): void {
  let sum = 0;
  for (let i = from, at = 0; i < to; i++, at += 2) {
    const j = Math.max(0, proposed[i]);
    batch[at] = spans[2 * j];
    batch[at + 1] = spans[2 * j + 1];
  }
  for (let at = 0; at < 2 * (to - from); at += 2) sum ^= bytes.getInt8(batch[at]) ^ bytes.getInt8(batch[at + 1] - 1);
  // Kept, or the compiler would drop the reads.
  batch[2 * READ_AHEAD] = sum;
}

function markBatch(
  { start, end, ascii }: JsonDocument,
  lefts: number[],
  bytes: DataView,
  proposed: Int32Array,
  from: number,
  to: number,
  batch: Int32Array,
  twins: Int32Array,
): void {
  for (let i = from, at = 0; i < to; i++, at += 2) {
    const length = batch[at + 1] - batch[at];
    if (proposed[i] === NONE || length < WORD || length > LONGEST_COMPARED_BY_WORD) continue;
    const first = start[lefts[i]];
    if (end[lefts[i]] - first === length && sameWords(ascii!, first, bytes, batch[at], length)) {
      twins[i] = proposed[i] + 1;
    }
  }
}
