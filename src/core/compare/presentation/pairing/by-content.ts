// Pairs each element with its most similar partner, if they are at least half alike. The surest evidence goes first.

import { NONE } from '../../../parse/node-table';
import { Pairs } from '../../search/pairs';
import { pairClosestFirst } from './choice';
import { pairDrifted } from './drift';
import { pairInStep } from './in-step';
import { LEAST_LIKENESS, type Likeness } from './likeness';
import { pairOneEditApart } from './one-edit';
import { RareLeafSearch } from './rare-leaves';
import { pairBySharedWords } from './shared-words';

const SPARE_STEPS = 8_000_000;
/** Up to this many pairs, the full search is cheap, and it tells a near partner from one that is merely one edit away. */
const MOST_WITHOUT_SHORTCUT = 4096;

/** A few wide records with one edit each are the usual case, and need none of the searches. */
const MOST_FOR_PLAIN_EDITS = 1024;
const FEWEST_LEAVES_FOR_PLAIN_EDITS = 6;

/** Adds to `arrayPairs`, and returns whether the budget cut a search short. */
export function pairByContent(likeness: Likeness, arrayPairs: Pairs): boolean {
  const { lefts, rights, features } = likeness;
  const pairs = new Pairs(lefts.length, rights.length);
  const isOpen = (): boolean => pairs.size < Math.min(lefts.length, rights.length);
  let search: RareLeafSearch | undefined;
  const accepts = (left: number, right: number): boolean => likeness.score(left, right) >= LEAST_LIKENESS;
  pairInStep(likeness, pairs);
  if (
    isOpen() &&
    lefts.length <= MOST_FOR_PLAIN_EDITS &&
    features.left.count >= FEWEST_LEAVES_FOR_PLAIN_EDITS * lefts.length
  ) {
    pairOneEditApart(features, pairs, accepts, { onlyIfSole: true });
  }
  pairDrifted(likeness, pairs);
  if (isOpen() && (lefts.length - pairs.size) * (rights.length - pairs.size) > MOST_WITHOUT_SHORTCUT) {
    pairOneEditApart(features, pairs, accepts);
  }
  if (isOpen()) {
    const steps = SPARE_STEPS / (lefts.length - pairs.size);
    search = new RareLeafSearch(likeness, pairs);
    pairClosestFirst(pairs, (left) => search!.bestFor(left, steps));
  }
  if (isOpen() && features.hasTexts) pairBySharedWords(likeness, pairs);
  joinInto(arrayPairs, likeness, pairs);
  return isOpen() && (search?.cutShort ?? false);
}

export function joinInto(arrayPairs: Pairs, { lefts, rights }: Likeness, pairs: Pairs): void {
  pairs.ofLeft.forEach((right, left) => right !== NONE && arrayPairs.join(lefts[left], rights[right]));
}
