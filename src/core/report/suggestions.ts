// Rules that a person can add from a place, such as "Ignore this key everywhere".

import type { Comparison } from '../compare/comparison';
import { SIDES, type Place } from '../compare/place';
import { withinExactly } from '../compare/values/tolerance';
import { nodeAt } from '../parse/node-at';
import { Kind, NONE } from '../parse/node-table';
import { keyPattern, memberPattern, nameSegment, type MemberPath } from '../rules/pattern';
import type { Rules } from '../rules/rules';
import { deltaOf } from './delta';
import { keyOf, patternOf, presentSide } from './paths';

const SMALL_INTEGER = /^-?\d{1,15}$/;

export type Suggestion = 'ignoreKey' | 'ignorePath' | 'compareOnly' | 'tolerate' | 'orderMatters' | 'matchBy';

/** Each returns undefined where it does not apply. */
export const SUGGESTIONS: Record<Suggestion, (comparison: Comparison, place: Place) => Rules | undefined> = {
  ignoreKey(comparison, place) {
    const key = keyOf(comparison, place);
    return key === undefined || place.scope.ignored ? undefined : { ignore: [keyPattern(key)] };
  },

  ignorePath(comparison, place) {
    const pattern = place.scope.ignored ? undefined : selectionOf(comparison, place);
    return pattern === undefined ? undefined : { ignore: [pattern] };
  },

  compareOnly(comparison, place) {
    const pattern = place.scope.ignored ? undefined : selectionOf(comparison, place);
    return pattern === undefined || String(comparison.rules.only) === pattern ? undefined : { only: [pattern] };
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

/** A pattern for this place and not its siblings, if there is one. */
function selectionOf(comparison: Comparison, place: Place): string | undefined {
  const { parent } = place;
  if (!parent) return undefined;
  if (keyOf(comparison, place) !== undefined || parent.scope.arrays === 'positional') {
    return patternOf(comparison, place);
  }
  // An element that may stand anywhere can only be picked out by its identity.
  const tests = comparison.identityOf(parent).map((path) => identityTest(comparison, place, path));
  const isKnown = tests.length > 0 && !tests.includes(undefined) && !comparison.rules.ignoreKeyCase;
  return isKnown ? `${patternOf(comparison, parent)}[?${tests.join(' && ')}]` : undefined;
}

/** `@.id==42`, if both sides have it so and a filter can tell it from its neighbours. */
function identityTest(comparison: Comparison, element: Place, path: MemberPath): string | undefined {
  const literals = SIDES.filter((side) => element[side] !== NONE).map((side) => {
    const document = comparison[side];
    const node = nodeAt(document, element[side], path);
    if (document.kind[node] === Kind.String) return JSON.stringify(document.string(node));
    return document.kind[node] === Kind.Number && SMALL_INTEGER.test(document.source(node))
      ? document.source(node)
      : '';
  });
  // An escape by number may be half of a surrogate pair, which a filter refuses.
  if (!literals[0] || literals[0] !== literals.at(-1) || literals[0].includes('\\u')) return undefined;
  return `@${path.map((step) => (typeof step === 'number' ? `[${step}]` : nameSegment(step))).join('')}==${literals[0]}`;
}

function isPairedArray({ left }: Comparison, place: Place): boolean {
  return place.descends && left.kind[place.left] === Kind.Array;
}

/** A double that is not less than the decimal `text`, if there is one. */
function atLeast(text: string): number | undefined {
  const nearest = Number(text);
  // The rule reads a tolerance as it is written.
  if (String(nearest) === text) return nearest;
  const amount =
    Number.isFinite(nearest) && withinExactly(text, '0', { absolute: nearest, relative: 0 })
      ? nearest
      : nearest * (1 + 1e-15);
  return Number.isFinite(amount) ? amount : undefined;
}
