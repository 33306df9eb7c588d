// A process whose heap is full cannot say so: V8 aborts it. So only a job that is sure to fit runs in this one.

import { getHeapStatistics } from 'node:v8';
import {
  DEPTH_FOR_DEFAULT_STACK,
  readsInsideStrings,
  type Comparison,
  type JsonDocument,
  type Side,
  type Write,
} from '../../core';
import { compareSides, readSides, reportJob, type Job, type JobResult } from '../job';
import type { Source } from '../sources';
import { runInChild } from './parent';

/** Bounds on the heap that a job takes, which hold with the summary on when every value differs. */
const HEAP_PER_BYTE = 32;
const HEAP_PER_VALUE = 512;

/** The heap's limit includes the young generation and our own code. Of a small heap, a share of the rest is still free. */
const HEAP_SET_ASIDE = { usually: 256 * 2 ** 20, atLeast: 56 * 2 ** 20 };
const SHARE_OF_SMALL_HEAP = 1 / 4;
const HEAP_LIMIT = getHeapStatistics().heap_size_limit;
const FREE_HEAP = Math.max(
  HEAP_LIMIT - HEAP_SET_ASIDE.usually,
  (HEAP_LIMIT - HEAP_SET_ASIDE.atLeast) * SHARE_OF_SMALL_HEAP,
);

const FEWEST_BYTES_PER_VALUE = 2;
const SAMPLED_BYTES = 1 << 12;
const COMMA = 44;

export async function runJob(job: Job, write: Write): Promise<JobResult> {
  const comparison = compareIfItFits(job);
  return comparison ? reportJob(job, comparison, write) : runInChild(job, write);
}

function compareIfItFits(job: Job): Comparison | undefined {
  const bytes = (job.left.bytes?.length ?? 0) + (job.right.bytes?.length ?? 0);
  const mostValues = (FREE_HEAP - bytes * HEAP_PER_BYTE) / HEAP_PER_VALUE;
  if (bytes / FEWEST_BYTES_PER_VALUE > mostValues) {
    // Reading does not count the values inside strings. Otherwise the guess only saves reading twice.
    const count = readsInsideStrings(job.rules) ? mostValuesIn : guessValues;
    if (count(job.left) + count(job.right) > mostValues) return undefined;
  }
  const sides = readSides(job);
  if (isDeep(sides) || sides.left.nodeCount + sides.right.nodeCount > mostValues) return undefined;
  try {
    // Embedded JSON adds levels, which show only now.
    const comparison = compareSides(job, sides);
    return isDeep(comparison) ? undefined : comparison;
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

function isDeep({ left, right }: Record<Side, JsonDocument>): boolean {
  return Math.max(left.depth, right.depth) > DEPTH_FOR_DEFAULT_STACK;
}

/** Every value but the first follows a comma, a line break or a bracket, which inside a string may be an escape. */
function mostValuesIn({ bytes = new Uint8Array() }: Source): number {
  const weights = new Uint8Array(256);
  for (const char of ',\n\r[{u') weights[char.charCodeAt(0)] = 1;
  let count = 1;
  for (let at = 0; at < bytes.length; at++) count += weights[bytes[at]];
  return count;
}

function guessValues({ bytes }: Source): number {
  if (!bytes?.length) return 0;
  const sample = bytes.subarray(0, SAMPLED_BYTES);
  return (sample.filter((byte) => byte === COMMA).length * bytes.length) / sample.length;
}
