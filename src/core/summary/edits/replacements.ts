// The same words replaced in many strings that are otherwise unlike.

import type { Comparison } from '../../compare/comparison';
import type { Place } from '../../compare/place';
import type { Survey } from '../fields/survey';
import type { Finding } from '../group';
import { code, joined, say, type Sentence } from '../sentence';
import { stringsAt } from '../values';
import { swapsBetween, swapTest, type Swap } from './word-swaps';

/** A field in which this many strings in a row have no edit in common with an earlier one is not searched further. */
const MOST_MISSES = 40;

export interface Replacement {
  swaps: Swap[];
  test: ReturnType<typeof swapTest>;
  places: Place[];
}

/** Sorts changed strings by their swaps, across all fields. */
export class Replacements {
  readonly of = new Map<Place, Replacement>();
  private readonly bySwaps = new Map<string, Replacement>();

  constructor(private readonly comparison: Comparison) {}

  add(places: Place[]): void {
    let usual: Replacement | undefined;
    for (let at = 0, misses = 0; at < places.length && misses < MOST_MISSES; at++) {
      const [a, b] = stringsAt(this.comparison, places[at]);
      const found = usual?.test?.(a, b) ? usual : this.replacementFor(swapsBetween(a, b));
      misses = found && found.places.length > 0 ? 0 : misses + 1;
      if (!found) continue;
      found.places.push(places[at]);
      this.of.set(places[at], found);
      if (found.places.length > (usual?.places.length ?? 1)) usual = found;
    }
  }

  private replacementFor(swaps: Swap[] | undefined): Replacement | undefined {
    if (!swaps) return undefined;
    const key = JSON.stringify(swaps.toSorted());
    if (!this.bySwaps.has(key)) this.bySwaps.set(key, { swaps, test: swapTest(swaps), places: [] });
    return this.bySwaps.get(key);
  }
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
