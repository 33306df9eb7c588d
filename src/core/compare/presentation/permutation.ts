// Millions of elements of few distinct values, in another order. Counting them settles that, without the lists
// that an alignment needs, which would take several times the memory of the documents.

import type { Scope } from '../../rules/scope';
import { sameText } from '../values/scalars';
import type { Judge } from '../verdict/array-pair';

const FEWEST_NODES = 256;
const MOST_SLOTS = 1 << 16;
const LEAST_REPEATS = 16;

/** Whether two arrays are surely the same texts in an order that is another and does not matter. */
export function isPermutation(
  { left: { document: left }, right: { document: right } }: Judge,
  a: number,
  b: number,
  scope: Scope,
): boolean {
  const size = left.next[a] - a;
  if (size < FEWEST_NODES || !scope.plain || scope.matchBy.length > 0 || left.hash[a] !== right.hash[b]) return false;
  const slots = Math.min(MOST_SLOTS, 1 << (32 - Math.clz32(size / LEAST_REPEATS)));
  /** Open addressing by hash. A slot has the first left element with its text, and how many more the left has. */
  const models = new Int32Array(slots);
  const surplus = new Int32Array(slots);
  const slotOf = (hash: number): number => {
    let slot = (hash ^ (hash >>> 15)) & (slots - 1);
    while (models[slot] !== 0 && left.hash[models[slot]] !== hash) slot = (slot + 1) & (slots - 1);
    return slot;
  };
  let distinct = 0;
  for (let node = a + 1; node < left.next[a]; node = left.next[node]) {
    const slot = slotOf(left.hash[node]);
    if (models[slot] === 0 && ++distinct * 2 > slots) return false;
    if (!sameText(left, (models[slot] ||= node), left, node)) return false;
    surplus[slot]++;
  }
  let isReordered = false;
  for (let node = b + 1, inStep = a + 1; node < right.next[b]; node = right.next[node], inStep = left.next[inStep]) {
    const slot = slotOf(right.hash[node]);
    if (surplus[slot]-- === 0 || !sameText(left, models[slot], right, node)) return false;
    isReordered ||= left.hash[inStep] !== right.hash[node];
  }
  return isReordered && surplus.every((count) => count === 0);
}
