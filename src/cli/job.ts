// The comparison of one pair, as plain data, so that another process can do it.

import { extname } from 'node:path';
import { Comparison, countsOf, InputError } from '../core';
import type { FileCounts, JsonDocument, Notice, Rules, Side, Write } from '../core';
import type { EntryOptions, ReportOptions } from './formats/format';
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

/** Jobs run one after another, so the small files of a set can all use the same memory. */
const SPARE_BYTES = 1 << 20;
const SPARE = { left: new ArrayBuffer(SPARE_BYTES), right: new ArrayBuffer(SPARE_BYTES) };

export function readSides({ left, right, encoding }: Job): Record<Side, JsonDocument> {
  const document = documentOf(left, encoding, SPARE.left);
  const isSame =
    left.bytes &&
    right.bytes &&
    extname(left.name) === extname(right.name) &&
    Buffer.compare(left.bytes, right.bytes) === 0;
  return { left: document, right: isSame ? document : documentOf(right, encoding, SPARE.right) };
}

export function compareSides(job: Job, { left, right }: Record<Side, JsonDocument>): Comparison {
  try {
    return new Comparison(left, right, job.rules);
  } catch (error) {
    throw error instanceof InputError && error.side ? troubleReading(job[error.side].name, error) : error;
  }
}

export function reportJob(job: Job, comparison: Comparison, write: Write): JobResult {
  const options = { names: { left: job.left.name, right: job.right.name }, ...job.report };
  const format = FORMATS[options.format];
  if (options.entry) format.set!.entry(comparison, write, options as EntryOptions);
  else format.pair(comparison, write, options);
  return { counts: countsOf(comparison), notices: comparison.notices };
}
