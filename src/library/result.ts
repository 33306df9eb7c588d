// The result is read from the command line's own reports, so that the two cannot part.

import { jsonSummary, summarize, writeJsonReport, writePatch, type Comparison, type Write } from '../core';
import type { Options, PatchOperation, Result } from './api';
import { parse } from './values';

export function resultOf(comparison: Comparison, options: Options): Result {
  const summary = options.summary ? jsonSummary(summarize(comparison)) : undefined;
  const result = JSON.parse(written((write) => writeJsonReport(comparison, write, { summary }))) as Result;
  if (options.patch) result.patch = parse(written((write) => writePatch(comparison, write))) as PatchOperation[];
  return result;
}

function written(report: (write: Write) => void): string {
  let text = '';
  report((piece) => (text += piece));
  return text;
}
