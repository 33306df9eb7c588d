// Finds, among added containers, the one that a removed container evidently became.

import type { Comparison } from '../../compare/comparison';
import type { Place } from '../../compare/place';
import type { JsonDocument } from '../../parse/document';
import { mix } from '../../parse/hash';
import { Kind, SHADOWED } from '../../parse/node-table';
import { addTo, countOf, groupBy, longest } from '../collections';
import { sizeOf } from '../values';

/** A leaf that more of the added values have does not single one out. */
const MOST_OWNERS = 4;
const FEWEST_TELLING = 2;
const SIBLINGS_SAMPLED = 6;
const LEAVES_OF_A_SIBLING = 256;

/** A hash for each leaf, with its path. */
export function leavesOf(document: JsonDocument, container: number, most = Infinity): Set<number> {
  const { kind, next, key, keys, hash } = document;
  const leaves = new Set<number>();
  const visit = (node: number, path: number): void => {
    if (next[node] === node + 1) leaves.add(mix(path, hash[node]));
    for (let child = node + 1; child < next[node] && leaves.size < most; child = next[child]) {
      if (key[child] !== SHADOWED) visit(child, mix(path, kind[node] === Kind.Object ? keys.hashes[key[child]] : 0));
    }
  };
  visit(container, 0);
  return leaves;
}

/** Whether at least half the leaves agree. */
export function areAlike(mine: Set<number>, theirs: Set<number>): boolean {
  return 2 * countOf(mine, (leaf) => theirs.has(leaf)) >= Math.max(mine.size, theirs.size);
}

/** Pairs that are alike, and share leaves which the removed value's siblings do not have as well. */
export function alikePairs({ left, right }: Comparison, removed: Place[], added: Place[]): [Place, Place][] {
  const lefts = removed.filter((place) => sizeOf(left, place.left) > FEWEST_TELLING);
  const rights = added.filter((place) => sizeOf(right, place.right) > FEWEST_TELLING);
  if (lefts.length === 0 || rights.length === 0) return [];
  const candidates = rights.map((place) => ({ place, leaves: leavesOf(right, place.right), isFree: true }));
  const owners = new Map<number, typeof candidates>();
  for (const candidate of candidates) for (const leaf of candidate.leaves) addTo(owners, leaf, candidate);
  const pairs: [Place, Place][] = [];
  for (const place of lefts) {
    const leaves = leavesOf(left, place.left);
    const votes = [...leaves].flatMap((leaf) =>
      (owners.get(leaf)?.length ?? 0) > MOST_OWNERS ? [] : (owners.get(leaf) ?? []),
    );
    const [best] = longest(groupBy(votes, (candidate) => (candidate.isFree ? candidate : undefined)).values());
    if (!best || !areAlike(leaves, best.leaves)) continue;
    const usual = siblingLeaves(left, place);
    const telling = countOf(leaves, (leaf) => best.leaves.has(leaf) && !usual.some((sibling) => sibling.has(leaf)));
    if (telling < Math.max(FEWEST_TELLING, leaves.size / 4)) continue;
    best.isFree = false;
    pairs.push([place, best.place]);
  }
  return pairs;
}

function siblingLeaves(document: JsonDocument, { left, parent }: Place): Set<number>[] {
  const { next } = document;
  const found: Set<number>[] = [];
  for (let node = parent!.left + 1; node < next[parent!.left] && found.length < SIBLINGS_SAMPLED; node = next[node]) {
    if (node !== left) found.push(leavesOf(document, node, LEAVES_OF_A_SIBLING));
  }
  return found;
}
