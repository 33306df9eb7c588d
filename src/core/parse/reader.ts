// The grammar: JSON with comments, trailing commas, Python's non-finite numbers and JSON Lines.

import { Char } from './chars';
import { decodeText, toUtf8, utf8Within, type AsciiDecoder } from './decode';
import { JsonDocument, noOddities, type Oddities } from './document';
import { findFence } from './fence';
import { hashText, mix } from './hash';
import { InputError } from './input-error';
import { holdsRecords } from './json-lines';
import { KeyOrder } from './key-order';
import { KeyTable } from './keys';
import { checkSize, MAX_DEPTH } from './limits';
import { Kind, NodeTable, NONE, SHADOWED } from './node-table';
import { PlainRuns } from './plain-run';
import { Expected, tooDeep, unexpected } from './syntax-errors';
import { END, Tokens } from './tokens';

export interface ReadOptions {
  /** The file's name. `.jsonl` and `.ndjson` make a list of records even of one record or none. */
  name?: string;
  /** Memory for a small document's table, which saves allocating. It ends the document that last used it. */
  spare?: ArrayBuffer;
  /** A quicker way to decode bytes that are all ASCII. It gives undefined for any others. */
  decodeAscii?: AsciiDecoder;
  /** The caller holds on to the bytes anyway, and leaves them as they are for as long as it uses the document. */
  keepsBytes?: boolean;
}

const NON_FINITE = ['NaN', 'Infinity', '-Infinity'];
const CHARS_PER_NODE_GUESS = 8;
/** So many objects of an array are read one by one before a run of them is tried, and twice as many after each failure. */
const RECORDS_BEFORE_A_RUN = 4;

/** Reads a whole text, or the bytes of a UTF-8 or UTF-16 file; or throws an InputError. */
export function readDocument(
  source: string | Uint8Array,
  { name = '', spare, decodeAscii, keepsBytes }: ReadOptions = {},
): JsonDocument {
  checkSize(source.length);
  const text = typeof source === 'string' ? source.replace(/^\uFEFF/, '') : decodeText(source, undefined, decodeAscii);
  const fence = findFence(text);
  const readable = fence ? text.slice(0, fence.end) : text;
  const bytes = (typeof source !== 'string' && !fence && utf8Within(source)) || toUtf8(readable);
  const tokens = new Tokens(readable, bytes);
  tokens.skipTo(fence?.start ?? 0);
  const reader = new Reader(tokens, spare);
  const records = reader.readRecords();
  const isJsonLines = holdsRecords(text, reader.table, records, name);
  if (records === 0 && !isJsonLines) {
    throw new InputError('empty', text.trim() ? 'The file is empty: it holds no JSON value.' : 'The file is empty.');
  }
  reader.oddities.fenced = fence !== undefined;
  reader.oddities.firstOddSpace = tokens.firstOddSpace;
  const ascii = keepsBytes && !fence && bytes.length === text.length ? tokens.words : undefined;
  return new JsonDocument(text, reader.table, reader.keys, isJsonLines, reader.oddities, ascii);
}

class Reader {
  readonly table: NodeTable;
  readonly keys = new KeyTable();
  readonly oddities: Oddities = noOddities();
  private readonly order = new KeyOrder();
  private readonly runs: PlainRuns;

  constructor(
    private readonly tokens: Tokens,
    spare?: ArrayBuffer,
  ) {
    this.table = new NodeTable(Math.ceil(tokens.text.length / CHARS_PER_NODE_GUESS) + 16, spare);
    this.runs = new PlainRuns(tokens, this.table, this.keys, this.order);
  }

  readRecords(): number {
    const { tokens, table } = this;
    let records = 0;
    let sum: number = Kind.Array;
    tokens.peek();
    table.start[table.count++] = table.end[0] = tokens.offset;
    for (; tokens.peek() !== END; records++) {
      const sharesLine = records > 0 && !/[\r\n]/.test(tokens.text.slice(table.end[0], tokens.offset));
      if (sharesLine) throw this.unexpected(Expected.End, NONE);
      sum = (sum + mix(Kind.Array, this.readValue(tokens.peek(), NONE, 0))) | 0;
      table.end[0] = tokens.offset;
    }
    table.kind[0] = Kind.Array;
    table.hash[0] = sum;
    table.next[0] = table.count;
    return records;
  }

  /** Adds the value that starts with `first` to the table, and returns its hash. */
  private readValue(first: number, parent: number, depth: number): number {
    const { tokens, table } = this;
    const node = table.count++;
    if (node === table.kind.length) table.grow(node * 2);
    table.start[node] = tokens.at - tokens.ahead;
    let kind = Kind.Number;
    let hash = first;
    if (first === Char.Quote) {
      kind = Kind.String;
      hash = tokens.string();
    } else if ((first >= Char.Zero && first <= Char.Nine) || (first === Char.Minus && tokens.digitFollows())) {
      hash = tokens.number();
    } else if (first === Char.OpenBrace) {
      kind = Kind.Object;
      hash = this.readMembers(node, depth + 1);
    } else if (first === Char.OpenBracket) {
      kind = Kind.Array;
      hash = this.readElements(node, depth + 1);
    } else if (first === Char.LowerN && tokens.word('null')) kind = Kind.Null;
    else if (tokens.word(first === Char.LowerT ? 'true' : 'false')) kind = Kind.Boolean;
    else hash = this.readNonFinite(node, parent);
    table.kind[node] = kind;
    table.end[node] = tokens.at - tokens.ahead;
    table.next[node] = table.count;
    return (table.hash[node] = hash);
  }

  private readNonFinite(node: number, parent: number): number {
    const word = NON_FINITE.find((candidate) => this.tokens.word(candidate));
    if (word === undefined) throw this.unexpected(Expected.Value, parent);
    if (this.oddities.firstNonFinite === NONE) this.oddities.firstNonFinite = node;
    return hashText(word);
  }

  private readElements(array: number, depth: number): number {
    const { tokens, table, runs } = this;
    let sum: number = Kind.Array;
    let patience = RECORDS_BEFORE_A_RUN;
    let wait = patience;
    for (let next = this.enter(depth); next !== Char.CloseBracket; next = this.separator(array, Char.CloseBracket)) {
      if (next !== Char.OpenBrace && next !== Char.OpenBracket) {
        sum = (sum + runs.read(NONE)) | 0;
        if ((next = tokens.peek()) === Char.CloseBracket) break;
      } else if (next === Char.OpenBrace && wait-- === 0) {
        const { count } = table;
        sum = (sum + runs.readRecords()) | 0;
        wait = patience = table.count > count ? 1 : patience * 2;
        if ((next = tokens.peek()) === Char.CloseBracket) break;
      }
      sum = (sum + mix(Kind.Array, this.readValue(next, array, depth))) | 0;
    }
    tokens.at++;
    return sum;
  }

  private readMembers(object: number, depth: number): number {
    const { tokens, table, keys, order, runs } = this;
    let sum: number = Kind.Object;
    let mayRepeat = false;
    for (let next = this.enter(depth); next !== Char.CloseBrace; next = this.separator(object, Char.CloseBrace)) {
      sum = (sum + runs.read(object)) | 0;
      if ((next = tokens.peek()) === Char.CloseBrace) break;
      if (next !== Char.Quote) throw this.unexpected(Expected.Key, object);
      const key = tokens.key(keys, order.expected);
      if (order.note(key, object)) mayRepeat = true;
      if (tokens.peek() !== Char.Colon) throw this.unexpected(Expected.Colon, object);
      tokens.at++;
      const member = table.count;
      sum = (sum + mix(keys.hashes[key], this.readValue(tokens.peek(), object, depth))) | 0;
      table.key[member] = key;
    }
    tokens.at++;
    return mayRepeat ? (sum - this.shadowRepeats(object)) | 0 : sum;
  }

  /** Marks the members that a later one overrides, and returns their part of the object's hash. */
  private shadowRepeats(object: number): number {
    const { table, keys } = this;
    const seen = new Map<number, number>();
    let sum = 0;
    for (let member = object + 1; member < table.count; member = table.next[member]) {
      const key = table.key[member];
      const earlier = seen.get(key);
      seen.set(key, member);
      if (earlier === undefined) continue;
      sum = (sum + mix(keys.hashes[key], table.hash[earlier])) | 0;
      table.key[earlier] = SHADOWED;
      this.oddities.duplicates.set(earlier, key);
    }
    return sum;
  }

  /** Consumes an opening bracket, and returns what comes next. */
  private enter(depth: number): number {
    const { tokens, table } = this;
    if (depth > MAX_DEPTH) throw tooDeep(tokens.text, tokens.offset);
    table.depth = Math.max(table.depth, depth);
    tokens.at++;
    return tokens.peek();
  }

  /** Consumes a comma unless the container closes here, and returns what comes next. */
  private separator(container: number, closer: Char): number {
    const { tokens } = this;
    const next = tokens.peek();
    if (next === closer) return next;
    if (next !== Char.Comma) throw this.unexpected(Expected.Comma, container);
    tokens.at++;
    return tokens.peek();
  }

  private unexpected(expected: Expected, container: number): InputError {
    const openedAt = container === NONE ? undefined : this.table.start[container];
    return unexpected(this.tokens.text, this.tokens.offset, expected, openedAt);
  }
}
