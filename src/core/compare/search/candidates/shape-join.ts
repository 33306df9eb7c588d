// Under `subset`, left elements often give a few fields each, all with common values. Those that give the same
// fields have one shape, and a hash of just those fields finds their candidates among the right elements at once.

import { mix } from '../../../parse/hash';
import { NONE } from '../../../parse/node-table';
import { HashChains } from './hash-chains';
import type { Leaves, LeafTable } from './leaves';
import { Pool, type Relation } from './pool';

const MOST_SHAPES = 256;
/** On average. Searches pass over candidates that are taken, so long lists would be slow. */
const MOST_CANDIDATES = 512;

/** The candidates of left element `e` are `rights[from[e]]` up to `rights[to[e]]`. */
export interface Candidates {
  rights: Int32Array;
  from: Int32Array;
  to: Int32Array;
}

/** Every right element that equals a left one is among its candidates. Undefined if this way does not suit. */
export function joinByShape(table: LeafTable): Candidates | undefined {
  const { left, right, columns } = table;
  if (!columns.every(({ exact, repeated }) => exact && !repeated)) return undefined;
  const shapes = new Map<number, { used: Uint8Array; lefts: number[] }>();
  for (let element = 0; element < left.elements; element++) {
    let key = 0;
    for (let leaf = left.first[element]; leaf < left.first[element + 1]; leaf++) {
      key = (key + mix(0, left.column[leaf])) | 0;
    }
    let shape = shapes.get(key);
    if (!shape) {
      if (shapes.size === MOST_SHAPES) return undefined;
      shapes.set(key, (shape = { used: new Uint8Array(columns.length), lefts: [] }));
      for (let leaf = left.first[element]; leaf < left.first[element + 1]; leaf++) shape.used[left.column[leaf]] = 1;
    }
    if (!hasShape(left, element, shape.used, shape.lefts[0] ?? element)) return undefined;
    shape.lefts.push(element);
  }
  const from = new Int32Array(left.elements);
  const to = new Int32Array(left.elements);
  const lists: Int32Array[] = [];
  const rightLeaves = leafHashes(right);
  const leftLeaves = leafHashes(left);
  const patternOf = new Int32Array(right.elements);
  let listed = 0;
  let budget = MOST_CANDIDATES * left.elements;
  for (const { used, lefts } of shapes.values()) {
    // A pattern is known by the first of `lefts` that has it.
    const hashes = Int32Array.from(lefts, (element) => hashOf(left, leftLeaves, element, used));
    const patterns = new HashChains(hashes);
    const starts = new Int32Array(lefts.length + 1);
    for (let element = 0; element < right.elements; element++) {
      const pattern = (patternOf[element] = patterns.first(hashOf(right, rightLeaves, element, used)));
      if (pattern !== NONE) starts[pattern + 1]++;
    }
    for (let pattern = 0; pattern < lefts.length; pattern++) starts[pattern + 1] += starts[pattern];
    for (const [at, element] of lefts.entries()) {
      const pattern = patterns.first(hashes[at]);
      budget -= (to[element] = listed + starts[pattern + 1]) - (from[element] = listed + starts[pattern]);
    }
    if (budget < 0) return undefined;
    const list = new Int32Array(starts[lefts.length]);
    for (let element = 0; element < right.elements; element++) {
      if (patternOf[element] !== NONE) list[starts[patternOf[element]]++] = element;
    }
    lists.push(list);
    listed += list.length;
  }
  const rights = new Int32Array(listed);
  lists.reduce((offset, list) => (rights.set(list, offset), offset + list.length), 0);
  return { rights, from, to };
}

/** Shapes are found by a hash, which must not decide anything. */
function hasShape({ first, column }: Leaves, element: number, used: Uint8Array, model: number): boolean {
  for (let leaf = first[element]; leaf < first[element + 1]; leaf++) if (!used[column[leaf]]) return false;
  return first[element + 1] - first[element] === first[model + 1] - first[model];
}

function leafHashes({ count, column, value }: Leaves): Int32Array {
  const hashes = new Int32Array(count);
  for (let leaf = 0; leaf < count; leaf++) hashes[leaf] = mix(column[leaf], value[leaf]);
  return hashes;
}

function hashOf({ first, column }: Leaves, hashes: Int32Array, element: number, used: Uint8Array): number {
  let sum = 0;
  for (let leaf = first[element]; leaf < first[element + 1]; leaf++) {
    sum = (sum + (hashes[leaf] & -used[column[leaf]])) | 0;
  }
  return sum;
}

/** Tries a left element's listed candidates, as far as they are in the pool. */
export class CandidatePool extends Pool {
  /** Its right elements, each with whether it is still there. The pool of all of them uses `present` instead. */
  private readonly members: Map<number, boolean> | undefined;
  private readonly present: Uint8Array | undefined;

  /** `rights` are its elements, or their number if it holds all. */
  constructor(
    related: Relation,
    private readonly candidates: Candidates,
    rights: number[] | number,
  ) {
    super(related);
    this.members = typeof rights === 'number' ? undefined : new Map(rights.map((right) => [right, true]));
    this.present = typeof rights === 'number' ? new Uint8Array(rights).fill(1) : undefined;
  }

  refill(): void {
    this.present?.fill(1);
    this.members?.forEach((_, right, members) => members.set(right, true));
  }

  protected search(left: number): void {
    const { present, members } = this;
    const { rights, from, to } = this.candidates;
    for (let at = from[left]; at < to[left] && !this.satisfied; at++) {
      const right = rights[at];
      if (!(present ? present[right] : members!.get(right)) || !this.offer(right)) continue;
      if (present) present[right] = 0;
      else members!.set(right, false);
    }
  }
}
