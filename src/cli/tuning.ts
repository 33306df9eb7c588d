// V8's settings for one run of the command.

import { setFlagsFromString } from 'node:v8';

/** Node 20 has no quick optimising compiler. Later versions are left alone. */
const HAS_ONE_SLOW_COMPILER = process.versions.v8.startsWith('11.');

/** Of both sides. With more, the work lasts long enough for the better code to pay. */
const MOST_BYTES_FOR_QUICK_COMPILING = 8 << 20;

const MOST_DIFFERENCES_OF_A_SHORT_SUMMARY = 20_000;

const USUAL_OPTIMISING = '--interrupt-budget=67584';
const LATE_OPTIMISING = '--interrupt-budget=400000';

/** Memory that is used again is much quicker than new memory, and it does not grow with the number of files. */
const SMALL_YOUNG_GENERATION = '--semi-space-growth-factor=1';

export function tuneForPair(bytes: number): void {
  setFlagsFromString(SMALL_YOUNG_GENERATION);
  if (!HAS_ONE_SLOW_COMPILER || bytes > MOST_BYTES_FOR_QUICK_COMPILING) return;
  // On a megabyte the compiler finishes only when the work is nearly over. With less inlining it is in time.
  setFlagsFromString('--max-inlined-bytecode-size=60');
}

/**
 * A summary runs hundreds of functions for a moment each, and the optimising compiler's threads would take its core.
 * With few differences their code comes too late to help, and with many it must come soon.
 */
export function tunedForSummary<T>(differences: number, summarize: () => T): T {
  if (!HAS_ONE_SLOW_COMPILER) return summarize();
  setFlagsFromString('--no-turbo-inlining --no-turbo-loop-peeling --no-parallel-scavenge');
  if (differences <= MOST_DIFFERENCES_OF_A_SHORT_SUMMARY) setFlagsFromString(LATE_OPTIMISING);
  const summary = summarize();
  // Checking its suggestions is comparing again.
  setFlagsFromString(`--turbo-inlining --turbo-loop-peeling --parallel-scavenge ${USUAL_OPTIMISING}`);
  return summary;
}

export function tuneForManyFiles(): void {
  setFlagsFromString(SMALL_YOUNG_GENERATION);
  // Nothing outlives its pair. But V8 sees objects survive one collection, and then allocates their kind in the old
  // generation, where they keep whole documents alive.
  setFlagsFromString('--no-allocation-site-pretenuring');
  // So little survives that waking other threads costs more than the work.
  setFlagsFromString('--no-parallel-scavenge');
  if (!HAS_ONE_SLOW_COMPILER) return;
  setFlagsFromString('--no-concurrent-array-buffer-sweeping');
  // Hundreds of functions run once for each pair, and optimising them all costs more than it saves.
  setFlagsFromString(LATE_OPTIMISING);
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=300');
}
