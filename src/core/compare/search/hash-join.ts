// Pairs elements by a hash, in two passes. In a large shuffled list nearly all the time goes on waiting for memory.
// With the look-ups apart from the tests, and the tests' data asked for ahead, those waits overlap.

import { NONE } from '../../parse/node-table';
import { HashChains } from './candidates/hash-chains';
import type { Relation } from './candidates/pool';
import { READ_AHEAD, type Lists } from './lists';
import type { Pairs } from './pairs';

/** If this many in a row fail, the hash tells too little. */
const MOST_MISSES = 64;
/** Among many elements, a few hashes collide. */
const COLLIDING_SHARE = 0.001;

/** Gives each free left element the next free right one with its hash, if `fits`. Returns whether nearly all such did. */
export function joinByHash(lists: Lists, pairs: Pairs, by: 'print' | 'key', fits: Relation): boolean {
  const { ofLeft, ofRight, size } = pairs;
  const rights = new Int32Array(ofRight.length - size);
  const hashes = new Int32Array(rights.length);
  for (let j = 0, at = 0; j < ofRight.length; j++) {
    if (ofRight[j] !== NONE) continue;
    hashes[at] = by === 'print' ? lists.rightPrint(j) : lists.rightKey(j);
    rights[at++] = j;
  }
  const chains = new HashChains(hashes);
  const proposed = new Int32Array(ofLeft.length);
  for (let i = 0; i < ofLeft.length; i++) {
    if (ofLeft[i] === NONE) proposed[i] = by === 'print' ? lists.leftPrint(i) : lists.leftKey(i);
  }
  for (let i = 0; i < ofLeft.length; i++) proposed[i] = ofLeft[i] === NONE ? chains.take(proposed[i]) : NONE;
  for (let i = 0; i < ofLeft.length; i++) if (proposed[i] !== NONE) proposed[i] = rights[proposed[i]];
  let failures = 0;
  for (let i = 0, misses = 0; i < ofLeft.length && misses < MOST_MISSES; i++) {
    if (i % READ_AHEAD === 0) lists.readAhead(proposed, i, by === 'key');
    if (proposed[i] === NONE) continue;
    misses = fits(i, proposed[i]) ? 0 : misses + 1;
    if (misses === 0) pairs.join(i, proposed[i]);
    else failures++;
  }
  return failures < MOST_MISSES && failures <= rights.length * COLLIDING_SHARE;
}
