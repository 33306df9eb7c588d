// Rules that a person can add from a place, such as "Ignore this key everywhere".

import type { Comparison } from '../compare/comparison';
import type { Place } from '../compare/place';
import { withinExactly } from '../compare/values/tolerance';
import { Kind } from '../parse/node-table';
import { keyPattern, memberPattern } from '../rules/pattern';
import type { Rules } from '../rules/rules';
import { deltaOf } from './delta';
import { keyOf, patternOf, presentSide } from './paths';

export type Suggestion = 'ignoreKey' | 'ignorePath' | 'tolerate' | 'orderMatters' | 'matchBy';

/** Each returns undefined where it does not apply. */
export const SUGGESTIONS: Record<Suggestion, (comparison: Comparison, place: Place) => Rules | undefined> = {
  ignoreKey(comparison, place) {
    const key = keyOf(comparison, place);
    return key === undefined || place.scope.ignored ? undefined : { ignore: [keyPattern(key)] };
  },

  ignorePath(comparison, place) {
    if (!place.parent || place.scope.ignored) return undefined;
    // The only pattern for one element of an unordered array is `[*]`, which would hide all the others too.
    const isSelectable = keyOf(comparison, place) !== undefined || place.parent.scope.arrays === 'positional';
    return isSelectable ? { ignore: [patternOf(comparison, place)] } : undefined;
  },

  tolerate(comparison, place) {
    const delta = place.kind === 'changed' ? deltaOf(comparison, place) : undefined;
    const amount = delta && atLeast(delta.text.slice(1));
    if (!delta || amount === undefined) return undefined;
    const rule = delta.isTime
      ? { timeTolerance: amount }
      : { tolerance: { ...place.scope.rules.tolerance, absolute: amount } };
    return { overrides: [{ path: patternOf(comparison, place), ...rule }] };
  },

  orderMatters(comparison, place) {
    const array = [place, place.parent].find((candidate) => candidate && isPairedArray(comparison, candidate));
    const mode = array?.scope.arrays;
    if (!array || (mode !== 'unordered' && mode !== 'set')) return undefined;
    return { overrides: [{ path: patternOf(comparison, array), arrays: 'ordered' }] };
  },

  matchBy(comparison, place) {
    const key = keyOf(comparison, place);
    const array = place.parent?.parent;
    const side = presentSide(place);
    if (key === undefined || !array || !isPairedArray(comparison, array) || comparison[side].isContainer(place[side])) {
      return undefined;
    }
    const matchBy = [memberPattern(key)];
    const changesNothing = array.scope.arrays === 'positional' || String(array.scope.rules.matchBy) === String(matchBy);
    return changesNothing ? undefined : { overrides: [{ path: patternOf(comparison, array), matchBy }] };
  },
};

function isPairedArray({ left }: Comparison, place: Place): boolean {
  return place.descends && left.kind[place.left] === Kind.Array;
}

/** A double that is not less than the decimal `text`, if there is one. */
function atLeast(text: string): number | undefined {
  const nearest = Number(text);
  const amount =
    Number.isFinite(nearest) && withinExactly(text, '0', { absolute: nearest, relative: 0 })
      ? nearest
      : nearest * (1 + 1e-15);
  return Number.isFinite(amount) ? amount : undefined;
}
