// Bytes to text. Nothing is ever replaced, since two different files would then compare equal.

import { InputError } from './input-error';
import { checkSize } from './limits';
import { LineIndex, type Position } from './lines';

const SNIFFED_BYTES = 1024;
const LONGEST_SIGNATURE = 4;
const CHUNK_BYTES = 1 << 16;
const STRICT = { fatal: true };

/** Signatures of gzip, zip, PNG, JPEG, GIF and PDF. */
const BINARY_SIGNATURES = ['\x1f\x8b', 'PK\x03\x04', '\x89PNG', '\xff\xd8\xff', 'GIF8', '%PDF'];

/** Both throw a TypeError at bytes that are not valid. */
export interface Decoder {
  write(bytes: Uint8Array): string;
  end(): string;
}

export type AsciiDecoder = (bytes: Uint8Array) => string | undefined;

export interface Encoding {
  name: string;
  decoder(): Decoder;
}

export function platformEncoding(name: string): Encoding {
  const decoder = (): Decoder => {
    const strict = new TextDecoder(name, STRICT);
    return { write: (bytes) => strict.decode(bytes, { stream: true }), end: () => strict.decode() };
  };
  return { name, decoder };
}

const UTF_8 = platformEncoding('utf-8');
let utf8Decoder: InstanceType<typeof TextDecoder> | undefined;

/** Decodes a file, or throws an InputError. `encoding` applies only to a file that does not show its own. */
export function decodeText(bytes: Uint8Array, encoding = UTF_8, decodeAscii?: AsciiDecoder): string {
  checkSize(bytes.length);
  const head = headOf(bytes);
  const evident = evidentEncoding(head);
  const used = evident ? platformEncoding(evident) : encoding;
  if (BINARY_SIGNATURES.some((signature) => head.startsWith(signature))) throw binaryFile();
  let text: string;
  try {
    // UTF-8 is several times quicker in one piece.
    text =
      used.name === UTF_8.name
        ? (decodeAscii?.(bytes) ?? (utf8Decoder ??= new TextDecoder(used.name, STRICT)).decode(bytes))
        : decodeWhole(bytes, used);
  } catch (error) {
    if ((error as Error).name !== 'TypeError') throw error;
    if (!used.name.startsWith('utf-16') && bytes.subarray(0, SNIFFED_BYTES).includes(0)) throw binaryFile();
    const message = `The file's encoding is not ${used.name.toUpperCase()}: the bytes here are not valid in it.`;
    throw new InputError('encoding', message, firstInvalid(bytes, used));
  }
  if (text.slice(0, SNIFFED_BYTES).includes('\0')) throw binaryFile();
  return text;
}

/** The bytes of the text that `decodeText(bytes)` gave, if they are UTF-8. */
export function utf8Within(bytes: Uint8Array): Uint8Array | undefined {
  const evident = evidentEncoding(headOf(bytes));
  if (evident?.startsWith('utf-16')) return undefined;
  const mark = evident ? 3 : 0;
  // Always a plain array, never a Node buffer, so that the reader is compiled for one type.
  return new Uint8Array(bytes.buffer, bytes.byteOffset + mark, bytes.length - mark);
}

export function toUtf8(text: string): Uint8Array {
  if (typeof TextEncoder !== 'undefined') return new TextEncoder().encode(text);
  // Jest's browser environment hides the encoder from the library.
  const bytes = unescape(encodeURIComponent(text.replace(/\p{Cs}/gu, '\uFFFD')));
  return Uint8Array.from(bytes, (byte) => byte.charCodeAt(0));
}

function decodeWhole(bytes: Uint8Array, encoding: Encoding): string {
  const decoder = encoding.decoder();
  return decoder.write(bytes) + decoder.end();
}

function headOf(bytes: Uint8Array): string {
  let head = '';
  for (let at = 0; at < Math.min(LONGEST_SIGNATURE, bytes.length); at++) head += String.fromCharCode(bytes[at]);
  return head;
}

function evidentEncoding(head: string): string | undefined {
  if (head.startsWith('\xff\xfe\0\0') || head.startsWith('\0\0\xfe\xff')) {
    throw new InputError('encoding', "The file's encoding is UTF-32, which is not supported. Save it as UTF-8.");
  }
  if (head.startsWith('\xef\xbb\xbf')) return 'utf-8';
  // A JSON text starts with an ASCII character, so UTF-16 shows in where its zero byte is.
  if (/^(\xff\xfe|[\t\n\r -~]\0)/.test(head)) return 'utf-16le';
  if (/^(\xfe\xff|\0[\t\n\r -~])/.test(head)) return 'utf-16be';
  return undefined;
}

function binaryFile(): InputError {
  return new InputError('binary', 'This is a binary file, not JSON text.');
}

/** Decodes by chunks to find the one at fault, then again with that chunk byte by byte. */
function firstInvalid(bytes: Uint8Array, encoding: Encoding): Position {
  const decodeUntilInvalid = (bytewiseFrom: number): { text: string; offset: number } => {
    const decoder = encoding.decoder();
    let text = '';
    let offset = 0;
    try {
      while (offset < bytes.length) {
        const end = offset + (offset < bytewiseFrom ? CHUNK_BYTES : 1);
        text += decoder.write(bytes.subarray(offset, end));
        offset = end;
      }
    } catch {
      // What was decoded so far is the answer.
    }
    return { text, offset };
  };
  const { text } = decodeUntilInvalid(decodeUntilInvalid(Infinity).offset);
  return new LineIndex(text).positionOf(text.length);
}
