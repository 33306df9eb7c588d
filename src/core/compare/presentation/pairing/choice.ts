import { NONE } from '../../../parse/node-table';
import type { Pairs } from '../../search/pairs';
import { LEAST_LIKENESS, type Likeness } from './likeness';

/** The best partner so far for one left element. */
export class Choice {
  right = NONE;
  score = 0;

  constructor(
    private readonly likeness: Likeness,
    readonly left: number,
  ) {}

  consider(right: number): void {
    const score = this.likeness.score(this.left, right, Math.max(LEAST_LIKENESS, this.score));
    if (score < LEAST_LIKENESS || score <= this.score) return;
    this.right = right;
    this.score = score;
  }
}

/** The closest pairs choose first. One that finds its partner gone looks again. `best` must find only free ones. */
export function pairClosestFirst(pairs: Pairs, best: (left: number) => Choice): void {
  const choices = pairs
    .freeLefts()
    .map(best)
    .filter(({ right }) => right !== NONE);
  for (let waiting = choices, round = 0; waiting.length > 0; round++) {
    const displaced: Choice[] = [];
    for (const choice of waiting.sort((a, b) => b.score - a.score)) {
      const isFree = pairs.ofRight[choice.right] === NONE;
      const { left, right } = isFree || round === 0 ? choice : best(choice.left);
      if (!isFree && round === 0) displaced.push(choice);
      else if (right !== NONE) pairs.join(left, right);
    }
    // They wait until all have had their first choice, or a second choice would displace a third.
    waiting = displaced.map(({ left }) => best(left)).filter(({ right }) => right !== NONE);
  }
}
