import type { Place, Side } from '../../compare/place';
import { spellsNumber } from '../../compare/values/decimal';
import type { JsonDocument } from '../../parse/document';
import { mix } from '../../parse/hash';
import { Kind, SHADOWED } from '../../parse/node-table';
import { foldedHash, foldKey } from '../../rules/letter-case';
import { numberAt } from '../amounts/movement';
import { isEpoch } from './epochs';
import { isEmpty } from './forms';

const SHORTEST_GENERATED = 6;
const SHORTEST_EPOCH = 10;
const BLANK = 0x5ca1ab1e;

/** Hashes that know no key style, no empty member and no quotes around a number. */
export class LooseReader {
  private readonly foldedKeys: string[] = [];
  /** By key id; 0 until it is known. */
  private readonly keyHashes: Int32Array;

  constructor(private readonly document: JsonDocument) {
    this.keyHashes = new Int32Array(document.keys.names.length);
  }

  foldedKey(member: number): string {
    return (this.foldedKeys[this.document.key[member]] ??= foldKey(this.document.name(member)));
  }

  keyHash(member: number): number {
    return (this.keyHashes[this.document.key[member]] ||= foldedHash(this.document.name(member)));
  }

  generatedIn(places: Place[], side: Side): Set<number> {
    const { next, hash } = this.document;
    const hashes = new Set<number>();
    for (const place of places) {
      for (let node = place[side]; node < next[place[side]]; node++) {
        if (this.looksGenerated(node)) hashes.add(hash[node]);
      }
    }
    return hashes;
  }

  hash(node: number, elsewhere: Set<number>): number {
    const { document } = this;
    const { kind, next, key } = document;
    if (kind[node] < Kind.Array) return this.scalarHash(node, elsewhere);
    let sum: number = kind[node];
    for (let child = node + 1; child < next[node]; child = next[child]) {
      if (kind[node] === Kind.Array) sum = (sum + mix(0, this.hash(child, elsewhere))) | 0;
      else if (key[child] !== SHADOWED && kind[child] !== Kind.Null && !isEmpty(document, child)) {
        sum = (sum + mix(this.keyHash(child), this.hash(child, elsewhere))) | 0;
      }
    }
    return sum;
  }

  private scalarHash(node: number, elsewhere: Set<number>): number {
    const { document } = this;
    if (!elsewhere.has(document.hash[node]) && this.looksGenerated(node)) return BLANK;
    if (document.kind[node] === Kind.Number) return numberHash(numberAt(document, node));
    const text = document.kind[node] === Kind.String ? document.string(node) : '';
    return spellsNumber(text) ? numberHash(Number(text)) : document.hash[node];
  }

  private looksGenerated(node: number): boolean {
    const { document } = this;
    const length = document.end[node] - document.start[node];
    if (document.kind[node] === Kind.Number) return length >= SHORTEST_EPOCH && isEpoch(numberAt(document, node));
    if (document.kind[node] !== Kind.String || length < SHORTEST_GENERATED + 2) return false;
    const text = document.string(node);
    return spellsNumber(text) ? isEpoch(Number(text)) : /\d/.test(text);
  }
}

function numberHash(value: number): number {
  return mix(value | 0, ((value % 1) * 2 ** 30) | 0);
}
