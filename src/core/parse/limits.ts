import { InputError } from './input-error';

export const MAX_DEPTH = 1000;

/** The engine recurses with the documents. Past this depth, its caller must give it a stack of STACK_MEGABYTES. */
export const DEPTH_FOR_DEFAULT_STACK = 200;
export const STACK_MEGABYTES = 6;

const MAX_MEGABYTES = 200;
export const MAX_BYTES = MAX_MEGABYTES * 1024 * 1024;

export function checkSize(bytes: number): void {
  if (bytes > MAX_BYTES) throw new InputError('too-large', `The file is larger than the limit of ${MAX_MEGABYTES} MB.`);
}
