// Bytes to documents, with a message that names the file where that fails.

import { isAscii } from 'node:buffer';
import { absentDocument, decodeText, InputError, readDocument, type JsonDocument } from '../core';
import { encodingNamed } from './encodings';
import { fileSource, type Source } from './sources';
import { Trouble } from './trouble';

type ReadOptions = Parameters<typeof readDocument>[1];

export function documentOf({ name, bytes }: Source, encoding: string | undefined, spare: ArrayBuffer): JsonDocument {
  try {
    return bytes ? readEncoded(bytes, encoding, { name, spare, decodeAscii, keepsBytes: true }) : absentDocument();
  } catch (error) {
    throw troubleWith(name, error, ' Name its encoding with --encoding, such as --encoding windows-1252.');
  }
}

function decodeAscii(bytes: Uint8Array): string | undefined {
  return isAscii(bytes) ? Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1') : undefined;
}

export function readRulesText(file: string, name: string): string {
  try {
    return decodeText(fileSource(file, name).bytes);
  } catch (error) {
    throw troubleWith(name, error, ' Save the rules file as UTF-8.');
  }
}

/** One flag serves both sides, and often only one is in a legacy encoding. Such text is almost never valid UTF-8. */
function readEncoded(bytes: Uint8Array, label: string | undefined, options: ReadOptions): JsonDocument {
  try {
    return readDocument(bytes, options);
  } catch (error) {
    const encoding = label === undefined ? undefined : encodingNamed(label);
    if (!encoding || !(error instanceof InputError)) throw error;
    // ISO-2022-JP is valid UTF-8, and fails only as syntax.
    if (error.code !== 'encoding' && error.code !== 'binary' && encoding.name !== 'iso-2022-jp') throw error;
    return readDocument(decodeText(bytes, encoding), options);
  }
}

function troubleWith(name: string, error: unknown, encodingAdvice: string): unknown {
  if (!(error instanceof InputError)) return error;
  const advice = error.code === 'encoding' && error.position ? encodingAdvice : '';
  return Trouble.at(name, error.position, error.message + advice);
}
