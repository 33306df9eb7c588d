// Among lines that were replaced together, which old line became which new one.

import { isLetterAt, wordsOf } from './words';

const MOST_PAIRS_SCORED = 2500;
const LONGEST_SCORED = 400;
/** The share of their letters that two lines must have in common. */
const LEAST_SIMILARITY = 0.4;

/** Positions of lines that resemble each other, in rising order on both sides. */
export function similarLines(lefts: string[], rights: string[]): [number, number][] {
  const pairs = lefts.length * rights.length;
  if (pairs <= 1 || pairs > MOST_PAIRS_SCORED) return [];
  const [a, b] = [lefts.map(vocabulary), rights.map(vocabulary)];
  // The best sum of similarities among the lines from i and from j on.
  const best = Array.from({ length: a.length + 1 }, () => new Float64Array(b.length + 1));
  for (let i = a.length - 1; i >= 0; i--) {
    for (let j = b.length - 1; j >= 0; j--) {
      const score = similarity(a[i], b[j]);
      best[i][j] = Math.max(best[i + 1][j], best[i][j + 1], score < LEAST_SIMILARITY ? 0 : score + best[i + 1][j + 1]);
    }
  }
  const found: [number, number][] = [];
  for (let i = 0, j = 0; best[i][j] > 0;) {
    if (best[i][j] === best[i + 1][j]) i++;
    else if (best[i][j] === best[i][j + 1]) j++;
    else found.push([i++, j++]);
  }
  return found;
}

function vocabulary(line: string): Set<string> {
  return new Set(wordsOf(line.slice(0, LONGEST_SCORED)).filter((word) => isLetterAt(word, 0) || word > '~'));
}

function similarity(a: Set<string>, b: Set<string>): number {
  let [shared, all] = [0, 0];
  for (const word of a) {
    all += word.length;
    if (b.has(word)) shared += 2 * word.length;
  }
  for (const word of b) all += word.length;
  return all === 0 ? 0 : shared / all;
}
