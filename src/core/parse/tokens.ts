// Moves through a text one token at a time, hashing as it goes. It reads the UTF-8 bytes, which is several times
// quicker than reading the string, and reports offsets into the string. Comments go to jsonc-parser's scanner.

import { createScanner, ScanError, SyntaxKind, type JSONScanner } from 'jsonc-parser';
import { Char } from './chars';
import { Fnv, hashText, mix } from './hash';
import type { KeyTable } from './keys';
import { Kind, NONE } from './node-table';
import { isOddSpace, isSpace } from './spaces';
import { badComment, badNumber, badString } from './syntax-errors';

/** What `peek` returns at the end of the text. */
export const END = -1;

export class Tokens {
  /** The position in the bytes, and how far it is ahead of the position in the text. */
  at = 0;
  ahead = 0;
  /** The offset of the first odd space that was skipped. */
  firstOddSpace = NONE;
  private view: DataView | undefined = undefined;

  constructor(
    readonly text: string,
    readonly bytes: Uint8Array,
  ) {}

  /** The bytes, to be read four at a time. */
  get words(): DataView {
    return (this.view ??= new DataView(this.bytes.buffer, this.bytes.byteOffset, this.bytes.length));
  }

  get offset(): number {
    return this.at - this.ahead;
  }

  /** Skips white space and comments, and returns the byte that starts the next token. */
  peek(): number {
    const { bytes } = this;
    let { at } = this;
    let byte: number = END;
    while (at < bytes.length) {
      byte = bytes[at];
      const isSpace =
        byte <= Char.Space &&
        (byte === Char.Space || byte === Char.LineFeed || byte === Char.Tab || byte === Char.CarriageReturn);
      if (!isSpace) break;
      byte = END;
      at++;
    }
    this.at = at;
    return byte === Char.Slash || byte > 0x7f ? this.skipRareTrivia() : byte;
  }

  digitFollows(): boolean {
    return this.bytes[this.at + 1] >= Char.Zero && this.bytes[this.at + 1] <= Char.Nine;
  }

  /** Consumes `word` if it comes next. */
  word(word: string): boolean {
    const { bytes, at } = this;
    const end = at + word.length;
    for (let i = 0; i < word.length; i++) if (bytes[at + i] !== word.charCodeAt(i)) return false;
    if (end < bytes.length && isLetter(bytes[end])) return false;
    this.at = end;
    return true;
  }

  /** Consumes a key and returns its id. Records repeat their keys, so `expected` is tried first. */
  key(keys: KeyTable, expected: number): number {
    const { bytes } = this;
    const start = this.at + 1;
    const earlier = expected < keys.spellings.length ? keys.spellings[expected] : 0;
    if (earlier > 0) {
      for (let i = 0; bytes[start + i] === bytes[earlier + i]; i++) {
        if (bytes[start + i] !== Char.Quote) continue;
        this.at = start + i + 1;
        return expected;
      }
    }
    const hash = this.plainString();
    if (this.at > start) {
      const plain = keys.findPlain(bytes, start, this.at - 1, hash);
      return plain >= 0 ? plain : keys.add(this.text.slice(start - this.ahead, this.offset - 1), hash, start);
    }
    const name = this.anyString();
    const id = keys.find(name);
    return id >= 0 ? id : keys.add(name, hashText(name), 0);
  }

  /** Consumes a string and returns the hash of its NFC form. */
  string(): number {
    const start = this.at;
    const hash = this.plainString();
    return this.at > start ? hash : hashText(this.anyString().normalize());
  }

  /** Consumes a number and returns a hash of its sign, significant digits and magnitude, however it is spelled. */
  number(): number {
    const { bytes } = this;
    const start = this.at;
    const negative = bytes[start] === Char.Minus ? 1 : 0;
    const firstDigit = start + negative;
    let at = firstDigit;
    let point = -1;
    let firstSignificant = -1;
    let running = 0;
    let digits = 0;
    let byte = 0;
    for (; at < bytes.length; at++) {
      byte = bytes[at];
      if (byte >= Char.Zero && byte <= Char.Nine) {
        running = (Math.imul(running, Fnv.Prime) + byte - Char.Zero) | 0;
        if (byte === Char.Zero) continue;
        digits = running;
        if (firstSignificant < 0) firstSignificant = at;
      } else if (byte === Char.Dot && point < 0) point = at;
      else break;
    }
    const endsInPoint = point >= 0 && point === at - 1;
    if (point < 0) point = at;
    const leadingZero = firstSignificant !== firstDigit && point > firstDigit + 1;
    if (endsInPoint || leadingZero) throw badNumber(this.text, this.offset);
    let magnitude = point - firstSignificant + (firstSignificant > point ? 1 : 0);
    if (byte === Char.LowerE || byte === Char.UpperE) magnitude += this.exponent(at + 1);
    else this.at = at;
    return firstSignificant < 0 ? Kind.Number : mix(digits, (magnitude << 1) | negative);
  }

  /** Moves on to an offset in the text. */
  skipTo(offset: number): void {
    while (this.offset < offset) {
      const lead = this.bytes[this.at];
      const length = lead < 0x80 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
      this.at += length;
      this.ahead += length === 4 ? 2 : length - 1;
    }
  }

  /** Consumes the rest of a number from its exponent's sign or digits, and returns the exponent modulo 2³². */
  private exponent(at: number): number {
    const { bytes } = this;
    const sign = bytes[at];
    const firstDigit = sign === Char.Minus || sign === Char.Plus ? ++at : at;
    let exponent = 0;
    for (; bytes[at] >= Char.Zero && bytes[at] <= Char.Nine; at++) {
      exponent = (exponent * 10 + bytes[at] - Char.Zero) | 0;
    }
    if (at === firstDigit) throw badNumber(this.text, this.offset);
    this.at = at;
    return sign === Char.Minus ? -exponent | 0 : exponent;
  }

  /** Consumes a string of ASCII without escapes, and returns its hash. It leaves any other string where it is. */
  private plainString(): number {
    const { bytes } = this;
    let hash: number = Fnv.Seed;
    let at = this.at + 1;
    let byte = 0;
    for (; at < bytes.length; at++) {
      byte = bytes[at];
      if (byte === Char.Quote || byte === Char.Backslash || byte < Char.Space || byte > 0x7f) break;
      hash = Math.imul(hash ^ byte, Fnv.Prime);
    }
    if (byte === Char.Quote) this.at = at + 1;
    return hash;
  }

  /** Consumes a string and returns its content. */
  private anyString(): string {
    const { bytes, text, offset: start } = this;
    let { at, ahead } = this;
    let hasEscapes = false;
    for (at++; at < bytes.length && bytes[at] !== Char.Quote && bytes[at] >= Char.Space; at++) {
      const byte = bytes[at];
      if (byte === Char.Backslash) {
        hasEscapes = true;
        at++;
      }
      // A character's later bytes take no room in the text, but one of four bytes takes two units.
      if (byte > 0x7f) ahead += byte < 0xc0 ? 1 : byte < 0xf0 ? 0 : -1;
    }
    if (bytes[at] !== Char.Quote) throw badString(text, start);
    this.at = at + 1;
    this.ahead = ahead;
    if (!hasEscapes) return text.slice(start + 1, at - ahead);
    try {
      return JSON.parse(text.slice(start, at + 1 - ahead)) as string;
    } catch {
      throw badString(text, start);
    }
  }

  /** Skips comments and odd spaces, with the white space among them. */
  private skipRareTrivia(): number {
    const { text } = this;
    let { offset } = this;
    for (let scanner: JSONScanner | undefined; ;) {
      const char = text[offset];
      if (isOddSpace(char) && this.firstOddSpace === NONE) this.firstOddSpace = offset;
      if (isSpace(char) || char === '\n' || char === '\r') offset++;
      else if (char === '/') {
        (scanner ??= createScanner(text)).setPosition(offset);
        if (scanner.scan() === SyntaxKind.Unknown) break;
        if (scanner.getTokenError() !== ScanError.None) throw badComment(text, offset);
        offset = scanner.getPosition();
      } else break;
    }
    this.skipTo(offset);
    return this.at < this.bytes.length ? this.bytes[this.at] : END;
  }
}

function isLetter(byte: number): boolean {
  const lower = byte | 0x20;
  return lower >= Char.LowerA && lower <= Char.LowerZ;
}
