// {a: 1, b: 2, c: 3} and {a: 1, b: 2, c: 9}: elements that differ in one leaf have the same hash once that leaf is
// left out. This finds them in linear time, even when every single value is common.

import { mix } from '../../../parse/hash';
import { NONE } from '../../../parse/node-table';
import { HashChains } from '../../search/candidates/hash-chains';
import type { Leaves, LeafTable } from '../../search/candidates/leaves';
import type { Pairs } from '../../search/pairs';

const MOST_TRIED = 8;

/** `accepts` confirms a pair of elements of the table. With `onlyIfSole`, two pair only if neither has another choice. */
export function pairOneEditApart(
  table: LeafTable,
  pairs: Pairs,
  accepts: (left: number, right: number) => boolean,
  { onlyIfSole = false } = {},
): void {
  const left = hashesWithoutEachLeaf(table.left);
  const right = hashesWithoutEachLeaf(table.right);
  const chains = new HashChains(right.hashes);
  const own = onlyIfSole ? new HashChains(left.hashes) : undefined;
  const isSole = (within: HashChains, hash: number): boolean => within.next(within.first(hash)) === NONE;
  // Columns in which many elements were edited go first, so that a chance neighbour does not take their partners.
  const hits = new Int32Array(table.columns.length);
  const found: number[] = [];
  left.hashes.forEach((hash, leaf) => {
    if (pairs.ofLeft[left.owners[leaf]] !== NONE || chains.first(hash) === NONE) return;
    if (own && !(isSole(own, hash) && isSole(chains, hash))) return;
    hits[table.left.column[leaf]]++;
    found.push(leaf);
  });
  for (const leaf of found.sort((a, b) => hits[table.left.column[b]] - hits[table.left.column[a]])) {
    const element = left.owners[leaf];
    let item = pairs.ofLeft[element] === NONE ? chains.first(left.hashes[leaf]) : NONE;
    for (let tried = 0; item !== NONE && tried < MOST_TRIED; item = chains.next(item)) {
      const partner = right.owners[item];
      if (pairs.ofRight[partner] !== NONE) chains.remove(item);
      else if (!accepts(element, partner)) tried++;
      else {
        pairs.join(element, partner);
        break;
      }
    }
  }
}

function hashesWithoutEachLeaf({ first, column, value, elements, count }: Leaves): {
  hashes: Int32Array;
  owners: Int32Array;
} {
  const hashes = new Int32Array(count);
  const owners = new Int32Array(count);
  // A value under a tolerance is no hash, and its fraction must count too.
  const hashOf = (leaf: number): number => mix(column[leaf], (value[leaf] + (value[leaf] % 1) * 2 ** 31) | 0);
  for (let element = 0; element < elements; element++) {
    let sum = 0;
    for (let leaf = first[element]; leaf < first[element + 1]; leaf++) sum = (sum + hashOf(leaf)) | 0;
    for (let leaf = first[element]; leaf < first[element + 1]; leaf++) {
      hashes[leaf] = mix(column[leaf], (sum - hashOf(leaf)) | 0);
      owners[leaf] = element;
    }
  }
  return { hashes, owners };
}
