// "https://old.example/team/alpha" and "https://new.example/team/alpha" have no leaf in common, but a rare word.

import { Fnv, mix } from '../../../parse/hash';
import { NONE } from '../../../parse/node-table';
import { HashChains } from '../../search/candidates/hash-chains';
import type { Leaves } from '../../search/candidates/leaves';
import type { Pairs } from '../../search/pairs';
import { Choice, pairClosestFirst } from './choice';
import type { Features } from './features';
import type { Likeness } from './likeness';

/** Up to this many pairs of leaves, all are tried. */
const MOST_TRIED_IN_FULL = 4000;
const MOST_WORDS = 64;
const LONGEST_READ = 2000;
const MOST_TRIED = 24;

export function pairBySharedWords(likeness: Likeness, pairs: Pairs): void {
  const { features } = likeness;
  const lefts = pairs.freeLefts();
  const rights = pairs.freeRights();
  const choose = (left: number, candidates: Iterable<number>): Choice => {
    const best = new Choice(likeness, left);
    for (const right of candidates) if (pairs.ofRight[right] === NONE) best.consider(right);
    return best;
  };
  const leavesEach = features.left.count / features.left.elements;
  if (lefts.length * rights.length * leavesEach <= MOST_TRIED_IN_FULL) {
    return pairClosestFirst(pairs, (left) => choose(left, rights));
  }
  const words: number[] = [];
  const owners: number[] = [];
  for (const right of rights) {
    addWords(features, features.right, right, words);
    while (owners.length < words.length) owners.push(right);
  }
  const chains = new HashChains(new Int32Array(words));
  const lengths = new Int32Array(words.length);
  for (const word of words) lengths[chains.first(word)]++;
  pairClosestFirst(pairs, (left) => {
    const heads = addWords(features, features.left, left, []).map((word) => chains.first(word));
    const candidates = new Set<number>();
    for (const head of heads.filter((each) => each !== NONE).sort((a, b) => lengths[a] - lengths[b])) {
      if (candidates.size + lengths[head] > MOST_TRIED) break;
      for (let item = head; item !== NONE; item = chains.next(item)) candidates.add(owners[item]);
    }
    return choose(left, candidates);
  });
}

/**
 * A word is a run of letters or of digits. Besides each word's hash, this adds that of all the words, and that of
 * all but each one, which find a partner when every single word is common.
 */
function addWords(features: Features, leaves: Leaves, element: number, words: number[]): number[] {
  const start = words.length;
  let sum = 0;
  for (let leaf = leaves.first[element]; leaf < leaves.first[element + 1]; leaf++) {
    if (features.columns[leaves.column[leaf]].holds !== 'texts') continue;
    const text = features.textOf(leaves, leaf).slice(0, LONGEST_READ);
    for (let at = 0; at < text.length && words.length < start + MOST_WORDS;) {
      const kind = kindOf(text.charCodeAt(at));
      let hash: number = Fnv.Seed;
      for (; at < text.length && kindOf(text.charCodeAt(at)) === kind; at++) {
        hash = Math.imul(hash ^ text.charCodeAt(at), Fnv.Prime);
      }
      if (kind === 'other') continue;
      words.push((hash = mix(leaves.column[leaf], hash)));
      sum = (sum + hash) | 0;
    }
  }
  const end = words.length;
  for (let at = start; end - start > 2 && at <= end; at++) words.push(at < end ? (sum - words[at]) | 0 : sum);
  return words;
}

function kindOf(char: number): 'digit' | 'letter' | 'other' {
  if (char >= 0x30 && char <= 0x39) return 'digit';
  return char > 0x7f || ((char | 0x20) >= 0x61 && (char | 0x20) <= 0x7a) ? 'letter' : 'other';
}
