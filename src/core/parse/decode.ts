// Bytes to text. Nothing is ever replaced, since two different files would then compare equal.

import { InputError } from './input-error';
import { checkSize } from './limits';
import { LineIndex, type Position } from './lines';

const SNIFFED_BYTES = 1024;
const CHUNK_BYTES = 1 << 16;
const STRICT = { fatal: true };

/** Signatures of gzip, zip, PNG, JPEG, GIF and PDF. */
const BINARY_SIGNATURES = ['\x1f\x8b', 'PK\x03\x04', '\x89PNG', '\xff\xd8\xff', 'GIF8', '%PDF'];

/** What people type for encodings that the WHATWG labels spell otherwise. */
const ALIASES: [RegExp, string][] = [
  [/^utf-?16-?(le|be)$/, 'utf-16$1'],
  [/^utf16$/, 'utf-16'],
  [/^utf-?8-?(bom|sig)$/, 'utf-8'],
  [/^(?:windows|win|cp)-?(125\d|874)$/, 'windows-$1'],
  [/^latin-(\d)$/, 'latin$1'],
  [/^(shiftjis|cp932)$/, 'shift_jis'],
  [/^cp936$/, 'gbk'],
  [/^cp949$/, 'euc-kr'],
  [/^cp950$/, 'big5'],
  [/^euc(jp|kr)$/, 'euc-$1'],
  [/^mac-?roman$/, 'macintosh'],
];

/** The standard name of an encoding, or undefined if it is not known. */
export function encodingName(label: string): string | undefined {
  const spelled = ALIASES.reduce((name, [alias, standard]) => name.replace(alias, standard), label.toLowerCase());
  try {
    return new TextDecoder(spelled).encoding;
  } catch {
    return undefined;
  }
}

/** Decodes a file, or throws an InputError. `encoding` applies only to a file that does not show its own. */
export function decodeText(bytes: Uint8Array, encoding = 'utf-8'): string {
  checkSize(bytes.length);
  const head = headOf(bytes);
  const evident = evidentEncoding(head);
  const used = evident ?? encoding;
  if (BINARY_SIGNATURES.some((signature) => head.startsWith(signature))) throw binaryFile();
  if (!used.startsWith('utf-16') && head.includes('\0')) throw binaryFile();
  const decoder = new TextDecoder(used, STRICT);
  let text: string;
  try {
    // Node 20 reads windows-1252 as Latin-1, unless it is streaming.
    text = used === 'utf-8' ? decoder.decode(bytes) : decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    const message = `The file's encoding is not ${used.toUpperCase()}: the bytes here are not valid in it.`;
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

function headOf(bytes: Uint8Array): string {
  return String.fromCharCode(...bytes.subarray(0, SNIFFED_BYTES));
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
function firstInvalid(bytes: Uint8Array, encoding: string): Position {
  const decodeUntilInvalid = (bytewiseFrom: number): { text: string; offset: number } => {
    const decoder = new TextDecoder(encoding, STRICT);
    let text = '';
    let offset = 0;
    try {
      while (offset < bytes.length) {
        const end = offset + (offset < bytewiseFrom ? CHUNK_BYTES : 1);
        text += decoder.decode(bytes.subarray(offset, end), { stream: true });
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
