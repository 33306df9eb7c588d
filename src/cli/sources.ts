// Where a side's bytes come from.

import { closeSync, fstatSync, openSync, readFileSync, readSync } from 'node:fs';
import { checkSize, InputError } from '../core';
import { errorCode, whenReady } from './blocking';
import { Trouble } from './trouble';

export const STANDARD_INPUT = '-';

export interface Source {
  /** For messages and positions. Its extension tells JSON Lines. */
  name: string;
  /** Undefined for an absent side. */
  bytes?: Uint8Array;
}

const CHUNK_BYTES = 1 << 16;

const SYSTEM_FAULTS: Record<string, string> = {
  ENOENT: 'The file does not exist.',
  ENOTDIR: 'The file does not exist.',
  EISDIR: 'This is a folder, not a file.',
  EACCES: 'There is no permission to read it.',
  ELOOP: 'This link leads round in a loop.',
};

/** git for Windows passes either spelling. Elsewhere `nul` is a name like any other. */
export function isNullDevice(file: string, platform = process.platform): boolean {
  return file === '/dev/null' || (platform === 'win32' && /^(\\\\\.\\)?nul$/i.test(file));
}

/** A side as the command line names it: a file, standard input, or nothing. */
export function operandSource(operand: string, name?: string): Source {
  if (isNullDevice(operand)) return { name: name ?? operand };
  return operand === STANDARD_INPUT ? fileSource(0, name ?? '(standard input)') : fileSource(operand, name ?? operand);
}

export function fileSource(file: string | number, name: string): Required<Source> {
  try {
    return { name, bytes: readBytes(file) };
  } catch (error) {
    throw troubleReading(name, error);
  }
}

/** Any other error is returned as it is. */
export function troubleReading(name: string, error: unknown): unknown {
  if (error instanceof InputError) return Trouble.at(name, error.position, error.message);
  const code = errorCode(error);
  return code ? Trouble.at(name, undefined, SYSTEM_FAULTS[code] ?? `It cannot be read (${code}).`) : error;
}

function readBytes(file: string | number): Uint8Array {
  const descriptor = typeof file === 'number' ? file : openSync(file, 'r');
  try {
    const status = fstatSync(descriptor);
    checkSize(status.size);
    return status.isFile() ? readFileSync(descriptor) : readStream(descriptor);
  } finally {
    if (descriptor !== file) closeSync(descriptor);
  }
}

/** A pipe has no size to check beforehand. */
function readStream(descriptor: number): Uint8Array {
  const chunks: Buffer[] = [];
  const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
  for (let total = 0; ; checkSize(total)) {
    const length = readChunk(descriptor, buffer);
    if (length === 0) return Buffer.concat(chunks);
    chunks.push(Buffer.from(buffer.subarray(0, length)));
    total += length;
  }
}

/** Returns how many bytes it read: 0 at the end. */
export function readChunk(descriptor: number, buffer: Buffer): number {
  try {
    return whenReady(() => readSync(descriptor, buffer));
  } catch (error) {
    // How Windows reports the end of a pipe.
    if (errorCode(error) === 'EOF') return 0;
    throw error;
  }
}
