import { summarize, type Comparison, type Summary } from '../../core';
import { tunedForSummary } from '../tuning';
import type { ReportOptions } from './format';

/** A set of files has its own tuning, for the whole run. */
export function summaryOf(comparison: Comparison, { entry }: ReportOptions): Summary {
  return entry ? summarize(comparison) : tunedForSummary(comparison.differences.length, () => summarize(comparison));
}
