import { setFlagsFromString } from 'node:v8';

/**
 * Node 20 has no quick optimising compiler, and on a file of a megabyte its slow one finishes only when the work
 * is nearly over. With less inlining it finishes in time, which saves about 15%. Later versions are left alone.
 */
export function tuneCompiler(): void {
  if (process.versions.v8.startsWith('11.')) setFlagsFromString('--max-inlined-bytecode-size=60');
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
}
