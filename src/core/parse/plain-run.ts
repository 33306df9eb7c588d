// The reader's fast path: a run of children that are plain scalars, under the keys that the last record had,
// or of whole records that hold nothing else. It is one loop, which makes it twice as quick.
// It leaves anything else, and every fault, to the reader.

import { Char } from './chars';
import { Fnv, mix } from './hash';
import type { KeyOrder } from './key-order';
import type { KeyTable } from './keys';
import { Kind, NONE, type NodeTable } from './node-table';
import type { Tokens } from './tokens';

/** Four letters, read as one number. */
const enum Word {
  Null = 0x6c6c756e,
  True = 0x65757274,
  Alse = 0x65736c61,
}

/** From a value's start, the bytes that may be read without asking where the text ends. */
const LOOK_AHEAD = 6;

/** Shorter runs do not repay the call and the compiling. After so many children too few, so many tries are passed up. */
const SHORTEST_WORTHWHILE = 3;
const MOST_SHORTFALL = 256;
const PASSED_UP = 4096;

/** The compiler must see a run end now and then, or the code that it makes is thrown away at the first end. */
const MOST_ROWS_OF_RECORDS = 512;

export class PlainRuns {
  private readonly words: DataView;
  private shortfall = 0;
  private toPassUp = 0;
  /** The row after the last one that a run wrote, even for a record that it then left. */
  private reached = 0;

  constructor(
    private readonly tokens: Tokens,
    private readonly table: NodeTable,
    private readonly keys: KeyTable,
    private readonly order: KeyOrder,
  ) {
    this.words = tokens.words;
  }

  /**
   * Consumes members of `object`, or elements if that is NONE, each with its comma. It stops before the first that is
   * not plain, or before the closing bracket. Returns their part of the container's hash.
   */
  read(object: number): number {
    if (this.toPassUp-- > 0) return 0;
    const { count } = this.table;
    const sum = this.run(object, false);
    this.shortfall = Math.max(0, this.shortfall + SHORTEST_WORTHWHILE - (this.table.count - count));
    this.toPassUp = this.shortfall > MOST_SHORTFALL ? PASSED_UP : 0;
    if (this.toPassUp > 0) this.shortfall = 0;
    return sum;
  }

  /** Consumes the elements of an array for as long as they are plain objects with a comma after them. Returns as `read`. */
  readRecords(): number {
    const { table } = this;
    let sum = 0;
    let first: number;
    do {
      first = table.count;
      sum = (sum + this.run(NONE, true)) | 0;
    } while (table.count - first >= MOST_ROWS_OF_RECORDS);
    // The record that it stopped in is read again, and its keys must not seem to repeat then.
    const { lastObject } = this.order;
    for (let row = table.count + 1; row < this.reached; row++) lastObject[table.key[row]] = table.count - 1;
    return sum;
  }

  private run(object: number, ofRecords: boolean): number {
    const { tokens, table, words, order } = this;
    const { bytes, ahead } = tokens;
    const { kind, start, end, next, key: keyOf, hash: hashOf } = table;
    const { spellings, lengths, hashes } = this.keys;
    const { followers, lastObject } = order;
    const closer = object === NONE && !ofRecords ? Char.CloseBracket : Char.CloseBrace;
    const limit = bytes.length - LOOK_AHEAD;
    let key = order.last;
    let node = table.count;
    let child = tokens.at;
    let sum = 0;
    const lastRecord = node + MOST_ROWS_OF_RECORDS;
    let listSum = 0;

    while (node < kind.length - 1) {
      if (ofRecords && object === NONE) {
        if (node >= lastRecord || bytes[child] !== Char.OpenBrace) break;
        object = node++;
        start[object] = child - ahead;
        sum = Kind.Object;
        child = afterSpace(bytes, child + 1, limit);
      }
      let at = child;
      let expected = key;
      let salt: number = Kind.Array;
      if (object !== NONE) {
        expected = followers[key];
        if (expected >= spellings.length || lastObject[expected] >= object) break;
        // From the opening quote to the colon. The last word may overlap the one before it.
        const earlier = spellings[expected] - 1;
        const last = lengths[expected] - 1;
        at += last + 4;
        if (earlier < 0 || last < 0 || at >= limit || bytes[at - 1] !== Char.Colon) break;
        if (bytes[at] === Char.Space) at++;
        let same = 0;
        while (same < last && words.getInt32(child + same, true) === words.getInt32(earlier + same, true)) same += 4;
        if (same < last || words.getInt32(child + last, true) !== words.getInt32(earlier + last, true)) break;
        salt = hashes[expected];
      }
      if (at >= limit) break;

      const first = at;
      let byte = bytes[at];
      let hash = byte;
      let type = Kind.Number;
      if (byte === Char.Quote) {
        type = Kind.String;
        hash = Fnv.Seed;
        for (at++; at < limit; at++) {
          byte = bytes[at];
          if (byte === Char.Quote || byte === Char.Backslash || byte < Char.Space || byte > 0x7f) break;
          hash = Math.imul(hash ^ byte, Fnv.Prime);
        }
        if (at++ === limit || byte !== Char.Quote) break;
      } else if (byte <= Char.Nine) {
        const negative = byte === Char.Minus ? 1 : 0;
        const firstDigit = first + negative;
        let point = NONE;
        let running = 0;
        let digits = 0;
        for (at = firstDigit; at < limit; at++) {
          const digit = bytes[at] - Char.Zero;
          if (digit >>> 0 <= 9) {
            running = (Math.imul(running, Fnv.Prime) + digit) | 0;
            // It follows `running` but for trailing zeros. A branch would be guessed wrong at every zero.
            digits ^= (digits ^ running) & ((0 - digit) >> 31);
          } else if (digit === Char.Dot - Char.Zero && point === NONE) point = at;
          else break;
        }
        if (point === at - 1) break;
        if (point === NONE) point = at;
        let firstSignificant = firstDigit;
        while (firstSignificant < at && bytes[firstSignificant] <= Char.Zero) firstSignificant++;
        if (point === firstDigit || (firstSignificant !== firstDigit && point > firstDigit + 1)) break;
        const magnitude = point - firstSignificant + (firstSignificant > point ? 1 : 0);
        const mixed = mix(digits, (magnitude << 1) | negative);
        hash = firstSignificant === at ? Kind.Number : mixed;
      } else {
        const isFalse = byte === Char.LowerF ? 1 : 0;
        const word = words.getInt32(at + isFalse, true);
        if (word !== (isFalse ? Word.Alse : byte === Char.LowerN ? Word.Null : Word.True)) break;
        type = byte === Char.LowerN ? Kind.Null : Kind.Boolean;
        at += 4 + isFalse;
      }

      const valueEnd = at;
      const hasComma = bytes[at] === Char.Comma;
      at = afterSpace(bytes, at + (hasComma ? 1 : 0), limit);
      if (at >= limit || (!hasComma && bytes[at] !== closer)) break;

      kind[node] = type;
      start[node] = first - ahead;
      end[node] = valueEnd - ahead;
      hashOf[node] = hash;
      next[node] = node + 1;
      if (object !== NONE) {
        keyOf[node] = key = expected;
        lastObject[key] = object;
      }
      sum = (sum + mix(salt, hash)) | 0;
      node++;
      child = at;
      if (hasComma) continue;
      if (!ofRecords || bytes[at + 1] !== Char.Comma) break;

      kind[object] = Kind.Object;
      end[object] = at + 1 - ahead;
      hashOf[object] = sum;
      table.count = next[object] = node;
      order.last = key;
      tokens.at = child = afterSpace(bytes, at + 2, limit);
      listSum = (listSum + mix(Kind.Array, sum)) | 0;
      object = NONE;
    }
    this.reached = node;
    if (ofRecords) return listSum;
    order.last = key;
    table.count = node;
    tokens.at = child;
    return sum;
  }
}

function afterSpace(bytes: Uint8Array, at: number, limit: number): number {
  for (; at < limit; at++) {
    const byte = bytes[at];
    if (byte > Char.Space) break;
    if (byte !== Char.Space && byte !== Char.LineFeed && byte !== Char.Tab && byte !== Char.CarriageReturn) break;
  }
  return at;
}
