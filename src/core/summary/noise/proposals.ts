// The rules that noise proposes. An override replaces an inherited `mask` or `tolerance` whole, so it repeats it.

import type { Place } from '../../compare/place';
import type { Override, Rules, ValueRules } from '../../rules/rules';
import { distinct } from '../collections';
import type { Field } from '../fields/field';

/** A rule for a field, on top of what holds for `member` now. A rule for an array holds for its elements. */
export function proposalFor(field: Field, member: Place, rule: ValueRules): Rules {
  return { overrides: [{ path: field.owner.pattern, ...widened(member.scope.rules, rule) }] };
}

/** Proposals as one, with a single override for each path. */
export function combine(proposals: Rules[]): Rules {
  const byPath = new Map<string, Override>();
  const all: Rules = {};
  for (const { overrides = [], ...everywhere } of proposals) {
    Object.assign(all, everywhere);
    for (const { path, ...rule } of overrides) {
      const earlier = byPath.get(path);
      byPath.set(path, { path, ...earlier, ...widened(earlier ?? {}, rule) });
    }
  }
  return byPath.size > 0 ? { ...all, overrides: [...byPath.values()] } : all;
}

function widened(earlier: ValueRules, rule: ValueRules): ValueRules {
  const wide = { ...rule };
  if (rule.mask) wide.mask = distinct([...(earlier.mask ?? []), ...rule.mask]);
  if (rule.tolerance) {
    wide.tolerance = { ...earlier.tolerance };
    for (const limit of ['absolute', 'relative'] as const) {
      const amount = rule.tolerance[limit];
      if (amount !== undefined) wide.tolerance[limit] = Math.max(amount, wide.tolerance[limit] ?? 0);
    }
  }
  if (typeof rule.timeTolerance === 'number') {
    wide.timeTolerance = Math.max(rule.timeTolerance, earlier.timeTolerance ?? 0);
  }
  return wide;
}
