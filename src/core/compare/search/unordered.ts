// Arrays whose order does not matter: `unordered` pairs elements one to one, `set` only needs an equal one for each.

import { NONE } from '../../parse/node-table';
import { countBelow } from '../../parse/sorted';
import { bucketsOf, type Bucket } from './candidates/buckets';
import { HashChains } from './candidates/hash-chains';
import { Want } from './candidates/pool';
import { Pairs, range } from './pairs';
import { joinByHash } from './hash-join';
import type { Lists } from './lists';

/** How many elements with the right hash are tried for identical text before any equal one will do. */
const MOST_TRIED_FOR_TWIN = 4;

const FEWEST_FOR_JOIN = 32;

/** After this many unequal pairs in a row, the arrays are taken to be out of step. */
const MOST_MISSES_IN_PLACE = 64;

/**
 * A maximum matching of equal elements. It starts from the pairs that a person would make, and changes them
 * only where that pairs more. With `isInStep`, the lists are equally long, and those are the ones at one index.
 */
export function matchEqual(lists: Lists, isInStep = false): Pairs {
  const pairs = new Pairs(lists.leftCount, lists.rightCount);
  if (!isInStep) pairIdenticalEnds(lists, pairs);
  else for (let i = 0; i < lists.leftCount; i++) if (lists.equal(i, i)) pairs.join(i, i);
  pairTwins(lists, pairs);
  if (!lists.keysSuffice) pairInPlace(lists, pairs);
  if (!lists.keysSuffice && lists.keysTell && isLarge(pairs)) {
    joinByHash(lists, pairs, 'key', (i, j) => lists.equal(i, j));
  }
  for (const bucket of unsettledBuckets(lists, pairs)) maximiseIn(bucket, pairs);
  return pairs;
}

/** Pairs as many of the free elements as are equal, and leaves the paired ones alone. */
export function matchFree(lists: Lists, pairs: Pairs): void {
  pairTwins(lists, pairs);
  for (const bucket of bucketsOf(lists, pairs.freeLefts(), pairs.freeRights())) maximiseIn(bucket, pairs);
}

/** For each element, whether the other side has an equal one. Those in `known` do. */
export function findEquals(lists: Lists, known: Pairs): { left: boolean[]; right: boolean[] } {
  const left = known.ofLeft.map((j) => j !== NONE);
  const right = known.ofRight.map((i) => i !== NONE);
  if (!left.includes(false) && !right.includes(false)) return { left, right };
  for (const bucket of bucketsOf(lists, range(0, left.length), range(0, right.length))) {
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

function isLarge({ ofLeft, size }: Pairs): boolean {
  return ofLeft.length - size >= FEWEST_FOR_JOIN;
}

function pairIdenticalEnds(lists: Lists, pairs: Pairs): void {
  let start = 0;
  let i = lists.leftCount - 1;
  let j = lists.rightCount - 1;
  for (; start <= i && start <= j && lists.identical(start, start); start++) pairs.join(start, start);
  for (; start <= i && start <= j && lists.identical(i, j); i--, j--) pairs.join(i, j);
}

/** Pairs elements that would be equal without any rule's help. */
function pairTwins(lists: Lists, pairs: Pairs): void {
  if (isLarge(pairs) && joinByHash(lists, pairs, 'print', (i, j) => lists.identical(i, j))) return;
  const lefts = pairs.freeLefts();
  const rights = pairs.freeRights();
  if (lefts.length === 0 || rights.length === 0) return;
  const chains = new HashChains(new Int32Array(rights).map((j) => lists.rightPrint(j)));
  for (const i of lefts) {
    const first = chains.first(lists.leftPrint(i));
    if (first === NONE) continue;
    let twin = first;
    for (let tried = 1; twin !== NONE && !lists.identical(i, rights[twin]); tried++) {
      twin = tried < MOST_TRIED_FOR_TWIN ? chains.next(twin) : NONE;
    }
    if (twin === NONE && lists.equal(i, rights[first])) twin = first;
    if (twin === NONE) continue;
    pairs.join(i, rights[twin]);
    chains.remove(twin);
  }
}

/** Pairs equal elements that are next in line on both sides, so that drift alone does not look like reordering. */
function pairInPlace(lists: Lists, pairs: Pairs): void {
  const lefts = pairs.freeLefts();
  const rights = pairs.freeRights();
  for (let at = 0, misses = 0; at < lefts.length && at < rights.length && misses < MOST_MISSES_IN_PLACE; at++) {
    misses = lists.equal(lefts[at], rights[at]) ? 0 : misses + 1;
    if (misses === 0) pairs.join(lefts[at], rights[at]);
  }
}

/** The buckets that may gain a pair. */
function unsettledBuckets(lists: Lists, pairs: Pairs): Iterable<Bucket> {
  const { leftCount, rightCount } = lists;
  if (pairs.size === leftCount || pairs.size === rightCount) return [];
  // Where equality is transitive, no pair need ever give way to another.
  if (lists.keysSuffice) return bucketsOf(lists, pairs.freeLefts(), pairs.freeRights());
  if (pairs.size * 2 <= leftCount) return bucketsOf(lists, range(0, leftCount), range(0, rightCount));
  // When few are free, most often no key is free on both sides, and nothing need be grouped at all.
  const freeKeys = new HashChains(new Int32Array(pairs.freeRights()).map((j) => lists.rightKey(j)));
  const keys = pairs
    .freeLefts()
    .map((i) => lists.leftKey(i))
    .filter((key) => freeKeys.first(key) !== NONE);
  if (keys.length === 0) return [];
  const unsettled = new HashChains(new Int32Array(keys));
  return bucketsOf(
    lists,
    range(0, leftCount).filter((i) => unsettled.first(lists.leftKey(i)) !== NONE),
    range(0, rightCount).filter((j) => unsettled.first(lists.rightKey(j)) !== NONE),
  );
}

function maximiseIn(bucket: Bucket, pairs: Pairs): void {
  const { lefts, rights } = bucket;
  if (lefts.length === pairs.ofLeft.length && rights.length === pairs.ofRight.length) return bucket.match(pairs);
  const local = new Pairs(lefts.length, rights.length);
  for (let at = 0; at < rights.length; at++) {
    const partner = pairs.ofRight[rights[at]];
    // A bucket's members are in rising order.
    if (partner !== NONE) local.join(countBelow(lefts, partner), at);
  }
  bucket.match(local);
  local.ofLeft.forEach((partner, at) => partner !== NONE && pairs.join(lefts[at], rights[partner]));
}
