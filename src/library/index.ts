// The library. What it promises is in api.d.ts, which is published as its types.

import type * as Api from './api';
import { failedAssertion } from './assertion';
import { checkedOptions, checkedRules } from './arguments';
import { compareDocuments, textDocument, valueDocument, withinStack } from './documents';
import { resultOf } from './result';

export { StructuralDiffError } from './error';

const SIDE_NAMES = { left: 'left', right: 'right' };
const ASSERTED_NAMES = { left: 'expected', right: 'actual' };

export const compareText: typeof Api.compareText = (left, right, rules, options) =>
  withinStack(() => {
    const [given, wanted] = [checkedRules(rules), checkedOptions(options)];
    return resultOf(compareDocuments({ left, right }, textDocument, given, SIDE_NAMES), wanted);
  });

export const compare: typeof Api.compare = (left, right, rules, options) =>
  withinStack(() => {
    const [given, wanted] = [checkedRules(rules), checkedOptions(options)];
    return resultOf(compareDocuments({ left, right }, valueDocument, given, SIDE_NAMES), wanted);
  });

export const assertJsonEqual: typeof Api.assertJsonEqual = (actual, expected, rules) => {
  const failure = withinStack(() => {
    const sides = { left: expected, right: actual };
    const comparison = compareDocuments(sides, valueDocument, checkedRules(rules), ASSERTED_NAMES);
    return comparison.equal ? undefined : failedAssertion(comparison, ASSERTED_NAMES);
  });
  if (!failure) return;
  // The trace then starts in the caller's test.
  (Error as { captureStackTrace?(error: Error, above: unknown): void }).captureStackTrace?.(failure, assertJsonEqual);
  throw failure;
};
