// The flags that set rules, from the rules' own entries.

import { RULE_NAMES, RULES, RulesError, validateRules, type Rules } from '../core';
import { Trouble } from './trouble';

const NUMBER = /^(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const HELP_COLUMN = 28;
const HELP_WIDTH = 80;

const FLAGS = RULE_NAMES.flatMap((rule) =>
  RULES[rule].flags.map((flag) => {
    const { schema } = RULES[rule];
    const [type] = [(flag.member ? schema.properties![flag.member] : schema).type].flat();
    return { ...flag, rule, type };
  }),
);

export const RULE_FLAGS = Object.fromEntries(
  FLAGS.map(({ name, type }) => [
    name,
    { type: type === 'boolean' ? ('boolean' as const) : ('string' as const), multiple: type === 'array' },
  ]),
);

export function ruleFlagsHelp(): string {
  const line = new RegExp(`(.{1,${HELP_WIDTH - HELP_COLUMN}})(?: |$)`, 'g');
  return FLAGS.map(({ name, value = '', help, type }) => {
    const lines = [...(type === 'array' ? `${help}; may be repeated` : help).matchAll(line)].map(([, text]) => text);
    return `  --${name} ${value}`.padEnd(HELP_COLUMN) + lines.join(`\n${' '.repeat(HELP_COLUMN)}`);
  }).join('\n');
}

/** `values` are by flag name. */
export function rulesFrom(values: Record<string, unknown>): Rules {
  const rules: Record<string, unknown> = {};
  for (const { name, member, rule, type } of FLAGS) {
    const given = values[name];
    if (given === undefined) continue;
    if (type === 'number' && !NUMBER.test(given as string)) {
      throw new Trouble(`--${name} must be a number of 0 or more, such as 0.01, not "${given as string}".`);
    }
    const value = type === 'number' ? Number(given) : given;
    rules[rule] = member ? { ...(rules[rule] as object), [member]: value } : value;
  }
  try {
    return validateRules(rules);
  } catch (error) {
    throw error instanceof RulesError ? new Trouble(`In the options: ${error.message}`) : error;
  }
}
