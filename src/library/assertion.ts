import { briefReport, summarize, type Comparison, type Side } from '../core';

/** In characters: about a screen. */
const ROOM = 3000;
/** Up to here, each difference gets its line. Beyond, they are grouped by their causes. */
const MOST_UNGROUPED = 20;

/** It has no `actual` and `expected`, from which test runners would print a text diff that knows no rules. */
class AssertionError extends Error {
  readonly code = 'ERR_ASSERTION';
}

AssertionError.prototype.name = 'AssertionError';

export function failedAssertion(comparison: Comparison, names: Record<Side, string>): Error {
  const summary = comparison.differences.length > MOST_UNGROUPED ? summarize(comparison) : undefined;
  const report = briefReport(comparison, { room: ROOM, names, withPositions: false, summary });
  return new AssertionError(`From ${names.left} to ${names.right}, ${report}`);
}
