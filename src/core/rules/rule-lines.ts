// Rules in words, for lists and buttons.

import { RULES } from './catalogue';
import type { RuleName, Rules } from './rules';

/** Whether a later layer adds to this entry of the rules, and does not replace it. */
export function addsUp(name: string): boolean {
  return name === 'overrides' || RULES[name as RuleName].addsUp === true;
}

/** `ignore: etag`, `$.total → tolerance: {absolute: 0.01}` */
export function ruleLines({ overrides = [], ...others }: Rules): string[] {
  const spell = (rules: object): string[] =>
    Object.entries(rules).flatMap(([name, value]) =>
      (addsUp(name) ? (value as unknown[]) : [value]).map((item) => `${name}: ${spellValue(item)}`),
    );
  return [...spell(others), ...overrides.map(({ path, ...sets }) => `${path} → ${spell(sets).join(', ')}`)];
}

/** Without the quotes and brackets of JSON. */
export function spellValue(value: unknown): string {
  if (value === null || (Array.isArray(value) && value.length === 0)) return 'off';
  if (Array.isArray(value)) return value.join(', ');
  return typeof value === 'object' ? JSON.stringify(value).replace(/"(\w+)":/g, '$1: ') : String(value);
}
