// Works out what a person most likely did wrong, once the reader has stopped.

import { InputError } from './input-error';
import { MAX_DEPTH } from './limits';
import { LineIndex } from './lines';
import { clip } from './notice';
import { otherNotation } from './other-notations';

export const CONFLICT_MARKER = 'This is a merge conflict marker. Resolve the conflict first.';

export const enum Expected {
  Value = 'a value',
  Key = 'a key in double quotes',
  Colon = 'a colon after the key',
  Comma = 'a comma',
  End = 'the end of the document',
}

const FOREIGN_WORDS = new Map([
  ['None', "None is Python's spelling; JSON writes null."],
  ['True', "True is Python's spelling; JSON writes true."],
  ['False', "False is Python's spelling; JSON writes false."],
  ['undefined', 'undefined is JavaScript, not JSON; write null or leave the value out.'],
]);

const CUT_SHORT = 'The file is cut short';
const LOOK_AHEAD = 200;

function syntaxError(text: string, offset: number, message: string): InputError {
  return new InputError('syntax', message, new LineIndex(text).positionOf(offset));
}

export function unexpected(text: string, offset: number, expected: Expected, openedAt?: number): InputError {
  const ahead = text.slice(offset, offset + LOOK_AHEAD);
  if (openedAt !== undefined && endsEarly(ahead, expected)) {
    const { line, column } = new LineIndex(text).positionOf(openedAt);
    const container = text[openedAt] === '{' ? 'object' : 'array';
    const message = `${CUT_SHORT}: the ${container} opened at line ${line}, column ${column} is never closed.`;
    return syntaxError(text, text.trimEnd().length, message);
  }
  const message =
    (openedAt === undefined ? otherNotation(text) : undefined) ??
    knownMistake(ahead, expected) ??
    `Expected ${expected}, but found ${describe(ahead)}.`;
  return syntaxError(text, offset, message);
}

function endsEarly(ahead: string, expected: Expected): boolean {
  return (
    ahead === '' ||
    (expected === Expected.Value && ['true', 'false', 'null', '-'].some((word) => word.startsWith(ahead)))
  );
}

function knownMistake(ahead: string, expected: Expected): string | undefined {
  if (/^(<{7}|={7}|>{7}|\|{7})/.test(ahead)) return CONFLICT_MARKER;
  if (ahead.startsWith('#')) return 'A comment starts with //, not with #.';
  const bareKey = expected === Expected.Key && /^([\p{L}\p{N}_$@][\p{L}\p{N}_$@./-]*)\s*:/u.exec(ahead);
  if (bareKey) return `JSON keys need double quotes: write "${clip(bareKey[1])}".`;
  if (ahead.startsWith("'")) return 'JSON strings and keys need double quotes, not single quotes.';
  if (/^[“”„‘’]/.test(ahead)) return 'JSON strings and keys need straight double quotes, not curly quotes.';
  const startsValue = /^(["{[\d-]|true|false|null)/.test(ahead);
  if (expected === Expected.Comma && startsValue) return 'A comma is missing before this.';
  if (expected === Expected.Comma && /^[\]}]/.test(ahead)) {
    return `This ${ahead[0]} does not match the bracket that is open.`;
  }
  if (expected === Expected.End && startsValue) {
    return 'A second value starts here. In JSON Lines, each record starts a line.';
  }
  return expected === Expected.Value ? FOREIGN_WORDS.get(/^\w*/.exec(ahead)![0]) : undefined;
}

function describe(ahead: string): string {
  const visible = /^(?:[\p{L}\p{N}_$]+|[!-~])/u.exec(ahead);
  return visible ? `"${clip(visible[0])}"` : `the character ${codePoint(ahead)}`;
}

export function codePoint(text: string): string {
  return `U+${text.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}`;
}

export function badString(text: string, start: number): InputError {
  for (let offset = start + 1; offset < text.length; offset++) {
    const char = text[offset];
    if (char === '\n' || char === '\r') {
      if (text.slice(offset).trim() === '') break;
      return syntaxError(text, start, 'This string is not closed before the end of its line.');
    }
    if (char < ' ') {
      return syntaxError(text, offset, `The control character ${codePoint(char)} must be escaped in a string.`);
    }
    if (char !== '\\') continue;
    const escape = text.slice(offset + 1, offset + 6);
    if (!/^(["\\/bfnrt]|u[\da-fA-F]{4}|(u[\da-fA-F]{0,3})?$)/.test(escape)) {
      return syntaxError(text, offset, 'This is not a valid escape. A backslash itself is written \\\\.');
    }
    offset++;
  }
  return syntaxError(text, start, `${CUT_SHORT}: this string is never closed.`);
}

export function badNumber(text: string, start: number): InputError {
  const spelling = /^[\w.+-]*/.exec(text.slice(start, start + LOOK_AHEAD))![0];
  if (/^-?0\d/.test(spelling)) {
    return syntaxError(text, start, `${clip(spelling)} is not a JSON number: it has a leading zero.`);
  }
  const atEnd = start + spelling.length === text.length;
  return syntaxError(
    text,
    start,
    atEnd ? `${CUT_SHORT}: it ends inside a number.` : `${clip(spelling)} is not a JSON number.`,
  );
}

export function badComment(text: string, start: number): InputError {
  return syntaxError(text, start, `${CUT_SHORT}: this comment is never closed.`);
}

export function tooDeep(text: string, offset: number): InputError {
  const message = `The document is nested deeper than the limit of ${MAX_DEPTH.toLocaleString('en-US')} levels.`;
  return new InputError('too-deep', message, new LineIndex(text.slice(0, offset)).positionOf(offset));
}
