// Moves through a text one token at a time, hashing as it goes. Plain tokens take the fast paths here;
// comments, escapes and anything malformed go to jsonc-parser's scanner.

import { createScanner, ScanError, SyntaxKind, type JSONScanner } from 'jsonc-parser';
import { Char, isDigit } from './chars';
import { Fnv, hashText, mix } from './hash';
import type { KeyTable } from './keys';
import { Kind } from './node-table';
import { badComment, badNumber, badString } from './syntax-errors';

/** What `peek` returns at the end of the text. */
export const END = -1;

export class Tokens {
  private scanner?: JSONScanner;

  constructor(
    readonly text: string,
    public offset: number,
  ) {}

  /** Skips white space and comments, and returns the character that starts the next token. */
  peek(): number {
    const { text } = this;
    for (let offset = this.offset; offset < text.length; offset++) {
      const char = text.charCodeAt(offset);
      if (char === Char.Space || char === Char.LineFeed || char === Char.Tab || char === Char.CarriageReturn) continue;
      this.offset = offset;
      if (char !== Char.Slash || !this.skipComment()) return char;
      offset = this.offset - 1;
    }
    this.offset = text.length;
    return END;
  }

  /** Consumes `word` if it comes next. */
  word(word: string): boolean {
    const end = this.offset + word.length;
    if (!this.text.startsWith(word, this.offset) || (end < this.text.length && isLetter(this.text.charCodeAt(end)))) {
      return false;
    }
    this.offset = end;
    return true;
  }

  /** Consumes a key and returns its id. */
  key(keys: KeyTable): number {
    const { text } = this;
    const start = this.offset + 1;
    let hash: number = Fnv.Seed;
    for (let offset = start; offset < text.length; offset++) {
      const char = text.charCodeAt(offset);
      if (char === Char.Quote) {
        this.offset = offset + 1;
        return keys.intern(text, start, offset, hash);
      }
      if (char === Char.Backslash || char < Char.Space) break;
      hash = Math.imul(hash ^ char, Fnv.Prime);
    }
    const name = this.scanString();
    return keys.intern(name, 0, name.length, hashText(name));
  }

  /** Consumes a string and returns the hash of its NFC form. */
  string(): number {
    const { text } = this;
    let hash: number = Fnv.Seed;
    for (let offset = this.offset + 1; offset < text.length; offset++) {
      const char = text.charCodeAt(offset);
      if (char === Char.Quote) {
        this.offset = offset + 1;
        return hash;
      }
      if (char === Char.Backslash || char < Char.Space || char >= Char.FirstCombining) break;
      hash = Math.imul(hash ^ char, Fnv.Prime);
    }
    return hashText(this.scanString().normalize());
  }

  /** Consumes a number and returns a hash of its sign, significant digits and magnitude, however it is spelled. */
  number(): number {
    const { text } = this;
    const start = this.offset;
    const negative = text.charCodeAt(start) === Char.Minus;
    const firstDigit = negative ? start + 1 : start;
    let offset = firstDigit;
    let point = -1;
    let firstSignificant = -1;
    let running = 0;
    let digits = 0;
    for (; offset < text.length; offset++) {
      const char = text.charCodeAt(offset);
      if (isDigit(char)) {
        running = (Math.imul(running, Fnv.Prime) + char - Char.Zero) | 0;
        if (char === Char.Zero) continue;
        digits = running;
        if (firstSignificant < 0) firstSignificant = offset;
      } else if (char === Char.Dot && point < 0) point = offset;
      else break;
    }
    if (point === offset - 1) throw badNumber(text, start);
    if (point < 0) point = offset;
    const leadingZero = point > firstDigit + 1 && firstSignificant !== firstDigit;
    if (point === firstDigit || leadingZero) throw badNumber(text, start);
    this.offset = offset;
    const exponent = this.exponent(start);
    if (firstSignificant < 0) return Kind.Number;
    const magnitude = point - firstSignificant + (firstSignificant > point ? 1 : 0) + exponent;
    return mix(digits, (magnitude << 1) | (negative ? 1 : 0));
  }

  /** Consumes an exponent, if there is one, and returns it modulo 2³². */
  private exponent(numberStart: number): number {
    const { text } = this;
    const marker = this.offset < text.length ? text.charCodeAt(this.offset) : END;
    if (marker !== Char.LowerE && marker !== Char.UpperE) return 0;
    const sign = text.charCodeAt(++this.offset);
    if (sign === Char.Minus || sign === Char.Plus) this.offset++;
    if (!isDigit(text.charCodeAt(this.offset))) throw badNumber(text, numberStart);
    let exponent = 0;
    while (isDigit(text.charCodeAt(this.offset)))
      exponent = (exponent * 10 + text.charCodeAt(this.offset++) - Char.Zero) | 0;
    return sign === Char.Minus ? -exponent | 0 : exponent;
  }

  private scanString(): string {
    const scanner = this.scan();
    if (scanner.getTokenError() !== ScanError.None) throw badString(this.text, this.offset);
    this.offset = scanner.getPosition();
    return scanner.getTokenValue();
  }

  private skipComment(): boolean {
    const scanner = this.scan();
    const token = scanner.getToken();
    if (token !== SyntaxKind.LineCommentTrivia && token !== SyntaxKind.BlockCommentTrivia) return false;
    if (scanner.getTokenError() !== ScanError.None) throw badComment(this.text, this.offset);
    this.offset = scanner.getPosition();
    return true;
  }

  private scan(): JSONScanner {
    const scanner = (this.scanner ??= createScanner(this.text));
    scanner.setPosition(this.offset);
    scanner.scan();
    return scanner;
  }
}

function isLetter(char: number): boolean {
  const lower = char | 0x20;
  return lower >= 0x61 && lower <= 0x7a;
}
