import { patternOf, type Comparison, type Place } from '../core';
import type { RulesAt } from '../protocol/results';

const MOST_OFFERED = 5;

/** The rules at a place and at the containers around it, nearest first, without the root. */
export function rulesAround(comparison: Comparison, place: Place): RulesAt[] {
  const around: RulesAt[] = [];
  for (let at = place; at.parent && around.length < MOST_OFFERED; at = at.parent) {
    around.push({ path: patternOf(comparison, at), rules: at.scope.rules });
  }
  return around;
}
