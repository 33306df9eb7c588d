// Where a side's bytes come from.

import { closeSync, fstatSync, openSync, read, readFileSync, readSync, statSync } from 'node:fs';
import { checkSize, InputError, type Side } from '../core';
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
const FEWEST_BYTES_READ_ASIDE = 1 << 22;

const SPARE_BYTES = 1 << 18;
const SPARE = { left: Buffer.allocUnsafe(SPARE_BYTES), right: Buffer.allocUnsafe(SPARE_BYTES) };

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

/** Reads a large file on another thread. Undefined for any other operand, and on a fault: `operandSource` names that. */
export function readAside(operand: string): Promise<Uint8Array | undefined> {
  return new Promise<Uint8Array | undefined>((resolve) => {
    const status = operand === STANDARD_INPUT ? undefined : statSync(operand);
    if (!status?.isFile() || status.size < FEWEST_BYTES_READ_ASIDE) return resolve(undefined);
    checkSize(status.size);
    // One byte more shows that the file did not grow meanwhile.
    const [descriptor, bytes] = [openSync(operand, 'r'), Buffer.allocUnsafe(status.size + 1)];
    read(descriptor, bytes, 0, bytes.length, 0, (error, length) => {
      closeSync(descriptor);
      resolve(error || length !== status.size ? undefined : bytes.subarray(0, length));
    });
  }).catch(() => undefined);
}

/** The bytes of a small file read for a `side` last only until the next one is read for it. */
export function fileSource(file: string | number, name: string, side?: Side): Required<Source> {
  try {
    return { name, bytes: (side && readIfSmall(String(file), SPARE[side])) ?? readBytes(file) };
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

/** Quicker than asking for the size first. */
function readIfSmall(file: string, spare: Buffer): Uint8Array | undefined {
  const descriptor = openSync(file, 'r');
  try {
    const bytes = readInto(spare, descriptor);
    return bytes.length < spare.length ? bytes : undefined;
  } finally {
    closeSync(descriptor);
  }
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

/** Returns the part of the buffer that it filled. */
export function readInto(buffer: Buffer, descriptor: number): Buffer {
  for (let offset = 0; offset < buffer.length;) {
    const length = readChunk(descriptor, buffer, offset);
    if (length === 0) return buffer.subarray(0, offset);
    offset += length;
  }
  return buffer;
}

function readChunk(descriptor: number, buffer: Buffer, offset = 0): number {
  try {
    return whenReady(() => readSync(descriptor, buffer, offset, buffer.length - offset, null));
  } catch (error) {
    // How Windows reports the end of a pipe.
    if (errorCode(error) === 'EOF') return 0;
    throw error;
  }
}
