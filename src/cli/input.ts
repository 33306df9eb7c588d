import { closeSync, fstatSync, openSync, readFileSync, readSync } from 'node:fs';
import { checkSize, decodeText, InputError, readDocument, type JsonDocument } from '../core';
import { STANDARD_INPUT } from './arguments';
import { errorCode, whenReady } from './blocking';
import { Trouble } from './trouble';

const CHUNK_BYTES = 1 << 16;
const IS_FOLDER = 'This is a folder, not a file.';

const SYSTEM_FAULTS: Record<string, string> = {
  ENOENT: 'The file does not exist.',
  ENOTDIR: 'The file does not exist.',
  EISDIR: IS_FOLDER,
  EACCES: 'There is no permission to read the file.',
};

export function readInput(file: string, encoding: string | undefined): { name: string; document: JsonDocument } {
  const name = file === STANDARD_INPUT ? '(standard input)' : file;
  try {
    return { name, document: readEncoded(readBytes(file), encoding, name) };
  } catch (error) {
    throw troubleWith(name, error, ' Name its encoding with --encoding, such as --encoding windows-1252.');
  }
}

export function readRulesText(file: string): string {
  try {
    return decodeText(readBytes(file));
  } catch (error) {
    throw troubleWith(file, error, ' Save the rules file as UTF-8.');
  }
}

/** One flag serves both sides, and often only one is in a legacy encoding. Such text is almost never valid UTF-8. */
function readEncoded(bytes: Uint8Array, encoding: string | undefined, name: string): JsonDocument {
  try {
    return readDocument(bytes, { name });
  } catch (error) {
    // ISO-2022-JP is valid UTF-8 and fails only as syntax, so any failure gets the second try.
    if (encoding === undefined) throw error;
    return readDocument(decodeText(bytes, encoding), { name });
  }
}

function troubleWith(name: string, error: unknown, encodingAdvice: string): unknown {
  if (error instanceof InputError) {
    return Trouble.at(
      name,
      error.position,
      error.message + (error.code === 'encoding' && error.position ? encodingAdvice : ''),
    );
  }
  const code = errorCode(error);
  return code ? Trouble.at(name, undefined, SYSTEM_FAULTS[code] ?? `The file cannot be read (${code}).`) : error;
}

function readBytes(file: string): Uint8Array {
  const descriptor = file === STANDARD_INPUT ? 0 : openSync(file, 'r');
  try {
    const status = fstatSync(descriptor);
    checkSize(status.size);
    return status.isFile() ? readFileSync(descriptor) : readStream(descriptor);
  } finally {
    if (file !== STANDARD_INPUT) closeSync(descriptor);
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

function readChunk(descriptor: number, buffer: Buffer): number {
  try {
    return whenReady(() => readSync(descriptor, buffer));
  } catch (error) {
    // How Windows reports the end of a pipe.
    if (errorCode(error) === 'EOF') return 0;
    throw error;
  }
}
