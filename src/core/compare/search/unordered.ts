// Arrays whose order does not matter: `unordered` pairs elements one to one, `set` only needs an equal one for each.

import { NONE } from '../../parse/node-table';
import { bucketsOf, type Bucket } from './candidates/buckets';
import { HashChains } from './candidates/hash-chains';
import { Want } from './candidates/pool';
import { countBelow, Pairs, range } from './pairs';
import type { ArrayPair } from '../verdict/array-pair';
import { maximise } from './matching';

/** How many elements with the right hash are tried for identical text before any equal one will do. */
const MOST_TRIED_FOR_TWIN = 4;

/** After this many unequal pairs in a row, the arrays are taken to be out of step. */
const MOST_MISSES_IN_PLACE = 64;

export function equalInAnyOrder(arrays: ArrayPair): boolean {
  const { lefts, rights, scope } = arrays;
  if (scope.subset ? lefts.length > rights.length : lefts.length !== rights.length) return false;
  // A single element was settled by the comparison in step.
  return rights.length > 1 && matchEqual(arrays).size === lefts.length;
}

export function equalAsSets(arrays: ArrayPair): boolean {
  const { left, right } = findEquals(arrays, new Pairs(arrays.lefts.length, arrays.rights.length));
  return !left.includes(false) && (arrays.scope.subset || !right.includes(false));
}

/**
 * A maximum matching of equal elements. It starts from the pairs that a person would make, and changes them
 * only where that pairs more.
 */
export function matchEqual(arrays: ArrayPair): Pairs {
  const pairs = new Pairs(arrays.lefts.length, arrays.rights.length);
  pairIdenticalEnds(arrays, pairs);
  pairTwins(arrays, pairs);
  if (!arrays.elementScope.plain) pairInPlace(arrays, pairs);
  for (const bucket of unsettledBuckets(arrays, pairs)) maximiseIn(bucket, pairs);
  return pairs;
}

/** Pairs as many of the free elements as are equal, and leaves the paired ones alone. */
export function matchFree(arrays: ArrayPair, pairs: Pairs): void {
  pairTwins(arrays, pairs);
  for (const bucket of bucketsOf(arrays, pairs.freeLefts(), pairs.freeRights())) maximiseIn(bucket, pairs);
}

/** For each element, whether the other side has an equal one. Those in `known` do. */
export function findEquals(arrays: ArrayPair, known: Pairs): { left: boolean[]; right: boolean[] } {
  const left = known.ofLeft.map((j) => j !== NONE);
  const right = known.ofRight.map((i) => i !== NONE);
  if (!left.includes(false) && !right.includes(false)) return { left, right };
  for (const bucket of bucketsOf(arrays, range(0, left.length), range(0, right.length))) {
    const all = bucket.wholePool();
    const unseen = bucket.pool(range(0, bucket.rights.length).filter((at) => !right[bucket.rights[at]]));
    for (let at = 0; at < bucket.lefts.length; at++) {
      const found = unseen.find(at, Want.TakeAll);
      for (const partner of found) right[bucket.rights[partner]] = true;
      left[bucket.lefts[at]] ||= found.length > 0 || all.find(at, Want.SeeOne).length > 0;
    }
  }
  return { left, right };
}

function pairIdenticalEnds(arrays: ArrayPair, pairs: Pairs): void {
  let start = 0;
  let i = arrays.lefts.length - 1;
  let j = arrays.rights.length - 1;
  for (; start <= i && start <= j && arrays.identical(start, start); start++) pairs.join(start, start);
  for (; start <= i && start <= j && arrays.identical(i, j); i--, j--) pairs.join(i, j);
}

/** Pairs elements that would be equal without any rule's help. */
function pairTwins(arrays: ArrayPair, pairs: Pairs): void {
  const lefts = pairs.freeLefts();
  const rights = pairs.freeRights();
  if (lefts.length === 0 || rights.length === 0) return;
  const leftHashes = arrays.equality.left.document.hash;
  const rightHashes = arrays.equality.right.document.hash;
  const chains = new HashChains(rights.map((j) => rightHashes[arrays.rights[j]]));
  for (const i of lefts) {
    const first = chains.first(leftHashes[arrays.lefts[i]]);
    if (first === NONE) continue;
    let twin = first;
    for (let tried = 1; twin !== NONE && !arrays.identical(i, rights[twin]); tried++) {
      twin = tried < MOST_TRIED_FOR_TWIN ? chains.next(twin) : NONE;
    }
    if (twin === NONE && arrays.equal(i, rights[first])) twin = first;
    if (twin === NONE) continue;
    pairs.join(i, rights[twin]);
    chains.remove(twin);
  }
}

/** Pairs equal elements that are next in line on both sides, so that drift alone does not look like reordering. */
function pairInPlace(arrays: ArrayPair, pairs: Pairs): void {
  const lefts = pairs.freeLefts();
  const rights = pairs.freeRights();
  for (let at = 0, misses = 0; at < lefts.length && at < rights.length && misses < MOST_MISSES_IN_PLACE; at++) {
    misses = arrays.equal(lefts[at], rights[at]) ? 0 : misses + 1;
    if (misses === 0) pairs.join(lefts[at], rights[at]);
  }
}

/** The buckets that may gain a pair. */
function unsettledBuckets(arrays: ArrayPair, pairs: Pairs): Iterable<Bucket> {
  const { lefts, rights } = arrays;
  if (pairs.size === lefts.length || pairs.size === rights.length) return [];
  let candidates = range(0, lefts.length);
  // When few are free, most often no key is free on both sides, and nothing need be grouped at all.
  if (pairs.size * 2 > lefts.length) {
    const freeKeys = new HashChains(pairs.freeRights().map((j) => arrays.rightKey(j)));
    const keys = pairs
      .freeLefts()
      .map((i) => arrays.leftKey(i))
      .filter((key) => freeKeys.first(key) !== NONE);
    if (keys.length === 0) return [];
    const unsettled = new HashChains(keys);
    candidates = candidates.filter((i) => unsettled.first(arrays.leftKey(i)) !== NONE);
  }
  return bucketsOf(arrays, candidates, range(0, rights.length));
}

function maximiseIn(bucket: Bucket, pairs: Pairs): void {
  const { lefts, rights } = bucket;
  const local = new Pairs(lefts.length, rights.length);
  for (let at = 0; at < rights.length; at++) {
    const partner = pairs.ofRight[rights[at]];
    // A bucket's members are in rising order.
    if (partner !== NONE) local.join(countBelow(lefts, partner), at);
  }
  maximise(local, bucket);
  local.ofLeft.forEach((partner, at) => partner !== NONE && pairs.join(lefts[at], rights[partner]));
}
