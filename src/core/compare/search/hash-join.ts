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

/** Testing in bulk goes over all the elements, however few are proposed. */
const LEAST_SHARE_IN_BULK = 0.2;

/** Gives each free left element the next free right one with its hash, if `fits`. Returns whether nearly all such did. */
export function joinByHash(lists: Lists, pairs: Pairs, by: 'print' | 'key', fits: Relation): boolean {
  const freeRights = pairs.ofRight.length - pairs.size;
  const proposed = propose(lists, pairs, by);
  const twins = by === 'print' && areMany(proposed) ? lists.findTwins(proposed) : undefined;
  const open = joinTwins(pairs, proposed, twins);
  let failures = 0;
  for (let at = 0, misses = 0, unread = 0; at < open.length && misses < MOST_MISSES; at++) {
    const i = open[at];
    if (i >= unread) {
      lists.readAhead(proposed, i, by === 'key');
      unread = i + READ_AHEAD;
    }
    misses = fits(i, proposed[i]) ? 0 : misses + 1;
    if (misses === 0) pairs.join(i, proposed[i]);
    else failures++;
  }
  return failures < MOST_MISSES && failures <= freeRights * COLLIDING_SHARE;
}

// Each loop has a function to itself. One that is compiled while it runs knows nothing of the loops after it.

/** By left position, a free right one with the same hash, or NONE. */
function propose(lists: Lists, pairs: Pairs, by: 'print' | 'key'): Int32Array {
  const rights = hashesOfFree(pairs.ofRight, (j) => (by === 'print' ? lists.rightPrint(j) : lists.rightKey(j)));
  const lefts = hashesOfFree(pairs.ofLeft, (i) => (by === 'print' ? lists.leftPrint(i) : lists.leftKey(i)));
  return takeEach(new HashChains(rights, pairs.ofRight), lefts, pairs.ofLeft);
}

function hashesOfFree(partners: number[], hashOf: (position: number) => number): Int32Array {
  const hashes = new Int32Array(partners.length);
  for (let at = 0; at < partners.length; at++) if (partners[at] === NONE) hashes[at] = hashOf(at);
  return hashes;
}

function takeEach(chains: HashChains, hashes: Int32Array, partners: number[]): Int32Array {
  for (let i = 0; i < hashes.length; i++) hashes[i] = partners[i] === NONE ? chains.take(hashes[i]) : NONE;
  return hashes;
}

function areMany(proposed: Int32Array): boolean {
  let wanted = proposed.length * LEAST_SHARE_IN_BULK;
  for (let i = 0; i < proposed.length && wanted > 0; i++) if (proposed[i] !== NONE) wanted--;
  return wanted <= 0;
}

/** Joins the proposed pairs that are known to be twins, and returns the left positions of the others. */
function joinTwins(pairs: Pairs, proposed: Int32Array, twins: Int32Array | undefined): Int32Array {
  const open = new Int32Array(proposed.length);
  let count = 0;
  for (let i = 0; i < proposed.length; i++) {
    open[count] = i;
    if (proposed[i] === NONE) continue;
    if (twins?.[i] !== proposed[i] + 1) count++;
    else pairs.join(i, proposed[i]);
  }
  return open.subarray(0, count);
}
