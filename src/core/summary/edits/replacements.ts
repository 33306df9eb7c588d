// The same words replaced in many strings that are otherwise unlike.

import type { Comparison } from '../../compare/comparison';
import type { Place } from '../../compare/place';
import { mix } from '../../parse/hash';
import { groupBy } from '../collections';
import type { Survey } from '../fields/survey';
import type { Finding } from '../group';
import { code, joined, say, type Sentence } from '../sentence';
import { swapsBetween, swapTest, type Swap } from './word-swaps';

/** Strings in a row whose edit no other has, after which their like are not searched further. */
const MOST_MISSES = 20;
/** How many diffs by words may go to edits that are not the usual one of their like. The commonest likes go first. */
const FEWEST_DIFFS = 400;
const DIFFS_PER_STRING = 0.01;
const LONGEST_EDITED = 4000;

export interface Replacement {
  swaps: Swap[];
  test: ReturnType<typeof swapTest>;
  places: Place[];
}

/** By the number of a difference. */
export type Replacements = (Replacement | undefined)[];

/** Sorts changed strings by their swaps, across all fields. A string whose edit few others have may be left out. */
export function replacementsAmong(comparison: Comparison, places: Place[]): Replacements {
  const found: Replacements = places.length > 0 ? new Array<Replacement>(comparison.differences.length) : [];
  const bySwaps = new Map<string, Replacement>();
  const replacementFor = (swaps: Swap[] | undefined): Replacement | undefined => {
    if (!swaps) return undefined;
    const key = JSON.stringify(swaps.toSorted());
    return bySwaps.get(key) ?? bySwaps.set(key, { swaps, test: swapTest(swaps), places: [] }).get(key);
  };
  const lists = [...groupBy(places, (place) => editedEnds(comparison, place)).values()];
  let diffsLeft = FEWEST_DIFFS + DIFFS_PER_STRING * places.length;
  for (const alike of lists.filter(({ length }) => length > 1).sort((a, b) => b.length - a.length)) {
    let usual: Replacement | undefined;
    for (let at = 0, misses = 0; at < alike.length && misses < MOST_MISSES; at++) {
      if (diffsLeft <= 0 && !usual?.test) break;
      const a = comparison.left.string(alike[at].left);
      const b = comparison.right.string(alike[at].right);
      let replacement = usual?.test?.(a, b) ? usual : undefined;
      if (!replacement && diffsLeft > 0) replacement = replacementFor(swapsBetween(a, b));
      if (!replacement || replacement !== usual) diffsLeft--;
      misses = replacement?.places.length ? 0 : misses + 1;
      if (!replacement) continue;
      found[alike[at].first] = replacement;
      if (replacement.places.push(alike[at]) > (usual?.places.length ?? 0)) usual = replacement;
    }
  }
  return found;
}

/**
 * A hash of the first and the last characters that differ, which strings with one edit mostly share. A diff by words
 * is costly, and only worth making for those. Where text was only put in or cut out, its length stands for it.
 */
function editedEnds({ left, right }: Comparison, { left: a, right: b }: Place): number | undefined {
  const mine = left.text;
  const theirs = right.text;
  let i = left.start[a];
  let j = right.start[b];
  let k = left.end[a] - 1;
  let l = right.end[b] - 1;
  if (k - i > LONGEST_EDITED) return undefined;
  for (; i <= k && j <= l && mine.charCodeAt(i) === theirs.charCodeAt(j); i++) j++;
  for (; i <= k && j <= l && mine.charCodeAt(k) === theirs.charCodeAt(l); k--) l--;
  if (i > k || j > l) return k - i - (l - j);
  return mix(mix(mine.charCodeAt(i), theirs.charCodeAt(j)), mix(mine.charCodeAt(k), theirs.charCodeAt(l)));
}

export function replacementGroup(survey: Survey, { swaps }: Replacement, members: Place[]): Finding {
  const edits = joined(swaps.map(describeSwap), ', ', ' and ');
  return { kind: 'replace', members, sentence: say`${edits}, in ${members.length} values of ${survey.label(members)}` };
}

function describeSwap([from, to]: Swap): Sentence {
  // White space at the ends would not be seen.
  const [old, fresh] = [from, to].map((text) => code(text === text.trim() ? text : JSON.stringify(text)));
  return from === '' ? say`${fresh} inserted` : to === '' ? say`${old} deleted` : say`${old} → ${fresh}`;
}
