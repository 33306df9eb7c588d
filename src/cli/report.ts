import {
  Comparison,
  describeNotice,
  writeJsonReport,
  writePatch,
  type JsonDocument,
  type Rules,
  type Side,
  type Write,
} from '../core';
import type { Options } from './arguments';
import { writeTextReport, type TextOptions } from './text-report';

export interface ReportOptions extends TextOptions {
  rules: Rules;
  format: Options['format'];
}

export interface Streams {
  output: Write;
  errors: Write;
}

/** Compares, writes the report, and returns whether the documents are equal. */
export function report(
  { left, right }: Record<Side, JsonDocument>,
  options: ReportOptions,
  { output, errors }: Streams,
): boolean {
  const comparison = new Comparison(left, right, options.rules);
  if (options.format === 'json') writeJsonReport(comparison, output, { listHidden: options.showHidden });
  else if (options.format === 'text') writeTextReport(comparison, output, options);
  else {
    writePatch(comparison, output);
    for (const notice of comparison.notices) errors(`notice: ${describeNotice(notice, options.names)}\n`);
  }
  return comparison.equal;
}
