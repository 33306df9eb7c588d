import { setFlagsFromString } from 'node:v8';

/**
 * Node 20 has no quick optimising compiler, and on a file of a megabyte its slow one finishes only when the work
 * is nearly over. With less inlining it finishes in time, which saves about 15%. Later versions are left alone.
 */
export function tuneCompiler(): void {
  if (process.versions.v8.startsWith('11.')) setFlagsFromString('--max-inlined-bytecode-size=60');
}
