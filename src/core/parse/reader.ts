// The grammar: JSON with comments, trailing commas, Python's non-finite numbers and JSON Lines.

import { Char, isDigit } from './chars';
import { JsonDocument, type Oddities } from './document';
import { findFence } from './fence';
import { hashText, mix } from './hash';
import { InputError } from './input-error';
import { KeyTable } from './keys';
import { checkSize, MAX_DEPTH } from './limits';
import { Kind, NodeTable, NONE, SHADOWED } from './node-table';
import { Expected, tooDeep, unexpected } from './syntax-errors';
import { END, Tokens } from './tokens';

export interface ReadOptions {
  /** The file's name. `.jsonl` and `.ndjson` make a list of records even of one record or none. */
  name?: string;
}

const NON_FINITE = ['NaN', 'Infinity', '-Infinity'];
const CHARS_PER_NODE_GUESS = 8;

/** Reads a whole text, or throws an InputError. */
export function readDocument(source: string, { name = '' }: ReadOptions = {}): JsonDocument {
  checkSize(source.length);
  const text = source.startsWith('\uFEFF') ? source.slice(1) : source;
  const fence = findFence(text);
  const reader = new Reader(fence ? new Tokens(text.slice(0, fence.end), fence.start) : new Tokens(text, 0));
  const records = reader.readRecords();
  const isJsonLines = records > 1 || /\.(jsonl|ndjson)$/i.test(name);
  if (records === 0 && !isJsonLines) {
    throw new InputError('empty', text.trim() ? 'The file is empty: it holds no JSON value.' : 'The file is empty.');
  }
  reader.oddities.fenced = fence !== undefined;
  return new JsonDocument(text, reader.table, reader.keys, isJsonLines, reader.oddities);
}

class Reader {
  readonly table: NodeTable;
  readonly keys = new KeyTable();
  readonly oddities: Oddities = { duplicates: new Map(), firstNonFinite: NONE, fenced: false };
  /** By key id: the member that last had this key, and the object it was in. */
  private readonly lastMember: number[] = [];
  private readonly lastObject: number[] = [];

  constructor(private readonly tokens: Tokens) {
    this.table = new NodeTable(Math.ceil(tokens.text.length / CHARS_PER_NODE_GUESS) + 16);
  }

  readRecords(): number {
    const { tokens, table } = this;
    let records = 0;
    let sum = 0;
    tokens.peek();
    const list = this.addNode();
    let end = tokens.offset;
    for (; tokens.peek() !== END; records++) {
      const startsLine = /[\r\n]/.test(tokens.text.slice(end, tokens.offset));
      if (records > 0 && !startsLine) throw this.unexpected(Expected.End, NONE);
      const record = this.readValue(NONE, 0);
      sum = (sum + mix(Kind.Array, table.hash[record])) | 0;
      end = tokens.offset;
    }
    this.finishNode(list, Kind.Array, sum + Kind.Array);
    table.end[list] = end;
    return records;
  }

  private readValue(parent: number, depth: number): number {
    const { tokens } = this;
    const char = tokens.peek();
    const node = this.addNode();
    if (char === Char.Quote) this.finishNode(node, Kind.String, tokens.string());
    else if (isDigit(char)) this.finishNode(node, Kind.Number, tokens.number());
    else if (char === Char.OpenBrace) this.finishNode(node, Kind.Object, this.readMembers(node, depth + 1));
    else if (char === Char.OpenBracket) this.finishNode(node, Kind.Array, this.readElements(node, depth + 1));
    else if (char === Char.LowerT && tokens.word('true')) this.finishNode(node, Kind.Boolean, char);
    else if (char === Char.LowerF && tokens.word('false')) this.finishNode(node, Kind.Boolean, char);
    else if (char === Char.LowerN && tokens.word('null')) this.finishNode(node, Kind.Null, char);
    else this.finishNode(node, Kind.Number, this.readOtherNumber(node, parent, char));
    return node;
  }

  private readOtherNumber(node: number, parent: number, char: number): number {
    const { tokens } = this;
    if (char === Char.Minus && !tokens.text.startsWith('I', tokens.offset + 1)) return tokens.number();
    const word = NON_FINITE.find((candidate) => tokens.word(candidate));
    if (word === undefined) throw this.unexpected(Expected.Value, parent);
    if (this.oddities.firstNonFinite === NONE) this.oddities.firstNonFinite = node;
    return hashText(word);
  }

  private readElements(array: number, depth: number): number {
    const { tokens, table } = this;
    this.enter(depth);
    let sum: number = Kind.Array;
    while (tokens.peek() !== Char.CloseBracket) {
      const element = this.readValue(array, depth);
      sum = (sum + mix(Kind.Array, table.hash[element])) | 0;
      if (!this.readSeparator(array, Char.CloseBracket)) break;
    }
    tokens.offset++;
    return sum;
  }

  private readMembers(object: number, depth: number): number {
    const { tokens, table } = this;
    this.enter(depth);
    for (let char = tokens.peek(); char !== Char.CloseBrace; char = tokens.peek()) {
      if (char !== Char.Quote) throw this.unexpected(Expected.Key, object);
      const key = tokens.key(this.keys);
      if (tokens.peek() !== Char.Colon) throw this.unexpected(Expected.Colon, object);
      tokens.offset++;
      const member = this.readValue(object, depth);
      table.key[member] = key;
      if (!this.readSeparator(object, Char.CloseBrace)) break;
    }
    tokens.offset++;
    return this.settleMembers(object);
  }

  /** Marks overridden members and hashes the rest. It runs after nested objects have used the same scratch lists. */
  private settleMembers(object: number): number {
    const { table, keys, lastMember, lastObject } = this;
    while (lastObject.length < keys.names.length) {
      lastObject.push(NONE);
      lastMember.push(NONE);
    }
    let sum: number = Kind.Object;
    for (let member = object + 1; member < table.count; member = table.next[member]) {
      const key = table.key[member];
      if (lastObject[key] === object) {
        const earlier = lastMember[key];
        sum = (sum - mix(keys.hashes[key], table.hash[earlier])) | 0;
        table.key[earlier] = SHADOWED;
        this.oddities.duplicates.set(earlier, key);
      }
      lastObject[key] = object;
      lastMember[key] = member;
      sum = (sum + mix(keys.hashes[key], table.hash[member])) | 0;
    }
    return sum;
  }

  private enter(depth: number): void {
    if (depth > this.table.depth) this.table.depth = depth;
    if (depth > MAX_DEPTH) throw tooDeep(this.tokens.text, this.tokens.offset);
    this.tokens.offset++;
  }

  /** Consumes a comma, or stops at the closing bracket and returns false. */
  private readSeparator(container: number, closer: Char): boolean {
    const char = this.tokens.peek();
    if (char === closer) return false;
    if (char !== Char.Comma) throw this.unexpected(Expected.Comma, container);
    this.tokens.offset++;
    return true;
  }

  private addNode(): number {
    const { table } = this;
    if (table.count === table.kind.length) table.grow(table.count * 2);
    table.start[table.count] = this.tokens.offset;
    return table.count++;
  }

  private finishNode(node: number, kind: Kind, hash: number): void {
    const { table } = this;
    table.kind[node] = kind;
    table.hash[node] = hash;
    table.end[node] = this.tokens.offset;
    table.next[node] = table.count;
  }

  private unexpected(expected: Expected, container: number): InputError {
    const openedAt = container === NONE ? undefined : this.table.start[container];
    return unexpected(this.tokens.text, this.tokens.offset, expected, openedAt);
  }
}
