import { RULE_NAMES, RULES } from './catalogue';
import type { Rules } from './rule-types';

export type * from './rule-types';

/** A rule, pattern or rules file that cannot be used. */
export class RulesError extends Error {
  constructor(
    message: string,
    /** The keys and indexes that lead to the fault within the rules. */
    readonly path: (string | number)[] = [],
    /** Where the fault starts within the text at `path`, if that is known. */
    readonly offset?: number,
  ) {
    super(message);
  }
}

export function readsInsideStrings(rules: Rules): boolean {
  return [rules, ...(rules.overrides ?? [])].some(({ embeddedJson }) => embeddedJson);
}

/** Later layers win, except with the rules whose lists add up, and `overrides`. */
export function mergeRules(layers: Rules[]): Rules {
  const lists = RULE_NAMES.filter((name) => RULES[name].addsUp).map((name) => ({
    [name]: [...new Set(layers.flatMap((layer) => (layer[name] ?? []) as string[]))],
  }));
  return Object.assign({}, ...layers, ...lists, {
    overrides: layers.flatMap((layer) => layer.overrides ?? []),
  }) as Rules;
}
