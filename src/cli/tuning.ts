import { setFlagsFromString } from 'node:v8';

/** Node 20 has no quick optimising compiler. Later versions are left alone. */
const HAS_ONE_SLOW_COMPILER = process.versions.v8.startsWith('11.');

/** Of both sides. With more, the work lasts long enough for the better code to pay. */
const MOST_BYTES_FOR_QUICK_COMPILING = 8 << 20;

/**
 * On a file of a megabyte the compiler finishes only when the work is nearly over. With less inlining it finishes in
 * time, which saves about 15%.
 */
export function tuneForPair(bytes: number): void {
  if (bytes <= MOST_BYTES_FOR_QUICK_COMPILING && HAS_ONE_SLOW_COMPILER) {
    setFlagsFromString('--max-inlined-bytecode-size=60');
  }
}

/**
 * Nothing outlives its pair. But V8 sees objects survive one collection, and then allocates their kind in the old
 * generation, where they keep whole documents alive. A young generation that stays small keeps memory flat, too.
 */
export function tuneForManyFiles(): void {
  setFlagsFromString('--no-allocation-site-pretenuring');
  setFlagsFromString('--semi-space-growth-factor=1');
  // So little survives that waking other threads costs more than the work.
  setFlagsFromString('--no-parallel-scavenge');
  if (!HAS_ONE_SLOW_COMPILER) return;
  setFlagsFromString('--no-concurrent-array-buffer-sweeping');
  // Hundreds of functions run once for each pair, and optimising them all costs more than it saves.
  setFlagsFromString('--interrupt-budget=400000');
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=300');
}
