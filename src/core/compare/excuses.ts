import { HIDING_RULES, RULES, type HidingRule } from '../rules/catalogue';

/** The rule that hid a difference. `order` and `repeat` come from `arrays`. */
export type Excuse = HidingRule | 'order' | 'repeat';

export interface ExcuseWords {
  rule: string;
  phrase: string;
  /** The field of `hidden` that counts it in the JSON output. */
  under: 'order' | 'ignore' | 'tolerance' | 'other';
}

export const EXCUSE_WORDS = {
  order: { rule: 'arrays', phrase: 'reordered', under: 'order' },
  ...Object.fromEntries(HIDING_RULES.map((rule) => [rule, { rule, ...RULES[rule].hides }])),
  repeat: { rule: 'arrays', phrase: 'repeated in a set', under: 'other' },
} as Record<Excuse, ExcuseWords>;

export const EXCUSES = Object.keys(EXCUSE_WORDS) as Excuse[];

export function byExcuse<T>(make: (excuse: Excuse) => T): Record<Excuse, T> {
  return Object.fromEntries(EXCUSES.map((excuse) => [excuse, make(excuse)])) as Record<Excuse, T>;
}
