// The same words replaced in many strings that are otherwise unlike.

import type { Comparison } from '../../compare/comparison';
import type { Place } from '../../compare/place';
import { mix } from '../../parse/hash';
import { groupBy } from '../collections';
import type { Survey } from '../fields/survey';
import type { Finding } from '../group';
import { code, joined, say, type Sentence } from '../sentence';
import { stringsAt } from '../values';
import { swapsBetween, swapTest, type Swap } from './word-swaps';

/** Strings in a row whose edit no other has, after which their like are not searched further. */
const MOST_MISSES = 20;
const LONGEST_EDITED = 4000;

export interface Replacement {
  swaps: Swap[];
  test: ReturnType<typeof swapTest>;
  places: Place[];
}

/** Sorts changed strings by their swaps, across all fields. A string whose edit no other has may be left out. */
export function replacementsAmong(comparison: Comparison, places: Place[]): Map<Place, Replacement> {
  const found = new Map<Place, Replacement>();
  const bySwaps = new Map<string, Replacement>();
  const replacementFor = (swaps: Swap[] | undefined): Replacement | undefined => {
    if (!swaps) return undefined;
    const key = JSON.stringify(swaps.toSorted());
    return bySwaps.get(key) ?? bySwaps.set(key, { swaps, test: swapTest(swaps), places: [] }).get(key);
  };
  for (const alike of groupBy(places, (place) => editedEnds(comparison, place)).values()) {
    let usual: Replacement | undefined;
    for (let at = 0, misses = 0; alike.length > 1 && at < alike.length && misses < MOST_MISSES; at++) {
      const [a, b] = stringsAt(comparison, alike[at]);
      const replacement = usual?.test?.(a, b) ? usual : replacementFor(swapsBetween(a, b));
      misses = replacement?.places.length ? 0 : misses + 1;
      if (!replacement) continue;
      found.set(alike[at], replacement);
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
