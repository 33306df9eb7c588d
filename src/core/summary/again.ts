import { Comparison } from '../compare/comparison';
import { mergeRules, type Rules } from '../rules/rules';

/** The same documents, with more rules after those in force. */
export function compareWith({ left, right, rules }: Comparison, more: Rules): Comparison {
  return new Comparison(left, right, mergeRules([rules, more]));
}
