// The comparison of one pair, as plain data, so that another process can do it.

import { Comparison, countsOf, InputError } from '../core';
import type { FileCounts, JsonDocument, Notice, Rules, Side, Write } from '../core';
import type { ReportOptions } from './formats/format';
import { FORMATS } from './formats/formats';
import { documentOf } from './input';
import { troubleReading, type Source } from './sources';

export interface Job extends Record<Side, Source> {
  rules: Rules;
  encoding?: string;
  report: ReportOptions;
}

export interface JobResult {
  counts: FileCounts;
  notices: Notice[];
}

export function readSides({ left, right, encoding }: Job): Record<Side, JsonDocument> {
  return { left: documentOf(left, encoding), right: documentOf(right, encoding) };
}

export function compareSides(job: Job, { left, right }: Record<Side, JsonDocument>): Comparison {
  try {
    return new Comparison(left, right, job.rules);
  } catch (error) {
    throw error instanceof InputError && error.side ? troubleReading(job[error.side].name, error) : error;
  }
}

export function reportJob(job: Job, comparison: Comparison, write: Write): JobResult {
  const options = { ...job.report, names: { left: job.left.name, right: job.right.name } };
  const format = FORMATS[options.format];
  const { entry } = options;
  if (entry) format.set!.entry(comparison, write, { ...options, entry });
  else format.pair(comparison, write, options);
  return { counts: countsOf(comparison), notices: comparison.notices };
}
