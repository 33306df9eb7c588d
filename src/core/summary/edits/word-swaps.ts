// An edit of a string as the words that were swapped: `irate` for `rate`, and `5m` for `$__rate_interval`.

import { wordDiff } from '../../text/word-diff';

const MOST_SWAPS = 3;
const LONGEST_SWAPPED = 160;

/** Either may be empty. */
export type Swap = [string, string];

/** The distinct swaps that turn one text into the other. Undefined if they are many or long. */
export function swapsBetween(a: string, b: string): Swap[] | undefined {
  const swaps: Swap[] = [];
  for (const { left, right } of wordDiff(a, b)) {
    const [from, to] = [a.slice(left.start, left.end), b.slice(right.start, right.end)];
    if (swaps.some((swap) => swap[0] === from && swap[1] === to)) continue;
    if (swaps.push([from, to]) > MOST_SWAPS || Math.max(from.length, to.length) > LONGEST_SWAPPED) return undefined;
  }
  return swaps;
}

/** A quick test of whether some known swaps, each made wherever it can be, are also the edit between other texts. */
export function swapTest(swaps: Swap[]): ((a: string, b: string) => boolean) | undefined {
  if (swaps.length === 1 && swaps[0][0] === '') {
    const [[, inserted]] = swaps;
    return (a, b) => b.length > a.length && b.replaceAll(inserted, '') === a;
  }
  if (swaps.some(([from]) => from === '')) return undefined;
  const steps = swaps.map(([from, to]) => ({ from, to, literal: to.split('$').join('$$') }));
  return (a, b) => {
    let text = a;
    for (const { from, to, literal } of steps) {
      if (!a.includes(from) || !b.includes(to)) return false;
      text = text.replaceAll(from, literal);
    }
    return text === b;
  };
}
