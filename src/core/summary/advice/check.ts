// Checks the rules that groups propose by comparing again. This costs a comparison for each, so it is a step of its
// own, which a caller can put off, pause or drop.

import type { Comparison } from '../../compare/comparison';
import type { Rules } from '../../rules/rules';
import { compareWith } from '../again';
import type { Group, Summary } from '../group';
import { combine } from '../noise/proposals';
import { effectOf, type Effect } from './effect';

export interface CheckedRules extends Effect {
  /** To be merged after the rules in force. */
  rules: Rules;
  /** How many differences there are with them. */
  leaves: number;
}

export interface Advice {
  /** By the index of a group: the rules that hide it, if it is noise and they do. */
  byGroup: (CheckedRules | undefined)[];
  /** All of those as one. Undefined if there are none. */
  together: CheckedRules | undefined;
}

/** Each step is one comparison, and yields the share of the work that is done. */
export function* checkProposals({ comparison, groups }: Summary): Generator<number, Advice, void> {
  const proposing = groups.filter((group) => group.proposal);
  const alone = new Map<Group, CheckedRules>();
  for (const [at, group] of proposing.entries()) {
    const checked = check(comparison, [group]);
    if (checked) alone.set(group, checked);
    yield (at + 1) / (proposing.length + 1);
  }
  let kept = [...alone.keys()];
  let together = kept.length > 1 ? check(comparison, kept) : alone.get(kept[0]);
  if (kept.length > 1 && !together) {
    // Some clash. The larger groups come first, and so have their way.
    const rest = kept.slice(1);
    kept = [kept[0]];
    together = alone.get(kept[0]);
    for (const group of rest) {
      yield proposing.length / (proposing.length + 1);
      const checked = check(comparison, [...kept, group]);
      if (checked) [kept, together] = [[...kept, group], checked];
    }
  }
  return { byGroup: groups.map((group) => (kept.includes(group) ? alone.get(group) : undefined)), together };
}

/** `checkProposals`, run to its end. */
export function adviceFor(summary: Summary): Advice {
  for (const steps = checkProposals(summary); ;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

function check(before: Comparison, groups: Group[]): CheckedRules | undefined {
  const rules = combine(groups.map((group) => group.proposal!));
  const after = compareWith(before, rules);
  const members = groups.flatMap((group) => group.members);
  const effect = effectOf(before, after, members);
  return effect && { rules, ...effect, leaves: after.differences.length };
}
