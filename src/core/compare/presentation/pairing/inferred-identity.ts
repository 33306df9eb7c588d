// Guesses which member identifies the records of an array. It only affects how differences are presented.

import type { JsonDocument } from '../../../parse/document';
import { Kind, NONE } from '../../../parse/node-table';
import type { Scope } from '../../../rules/scope';
import type { ArrayPair } from '../../verdict/array-pair';
import { filled } from '../../search/pairs';
import { sameValue } from '../../values/scalars';

/** Names that identities tend to have, the surest first. */
const IDENTITY_NAMES = [
  /^[_$@]?(id|uuid|guid|uid)$/i,
  /^(key|name|slug|sku|code|email|login|username)$/i,
  /^(path|url|href|title|label)$/i,
  /^(name|title|label)[A-Z_]/,
  /([a-z](Id|ID|Key|Name|Code)|[ _-]([iI][dD]|key|name|code))$/,
];

/** Members in which formats such as Kubernetes and GeoJSON keep a record's identity. */
const WRAPPERS = /^(metadata|meta|properties|attributes|node)$/;

const SAMPLED_ELEMENTS = 4;
const MOST_CANDIDATES = 6;

/** Among this many records, a short text that never repeats is no accident, whatever its member is called. */
const FEWEST_FOR_ANY_NAME = 16;
const LONGEST_CODE = 16;
const ANY_NAME_RANK = IDENTITY_NAMES.length;

export class InferredIdentity {
  constructor(
    readonly path: string[],
    private readonly left: IdentityValues,
    private readonly right: IdentityValues,
  ) {}

  /** Whether at least this share of the smaller side's values, and at least one, occurs on both sides. */
  sharesAtLeast(share: number): boolean {
    let wanted = Math.max(1, share * Math.min(this.left.count, this.right.count));
    return this.left.nodes.some((_, i) => this.partnerOf(i) !== NONE && --wanted <= 0);
  }

  /** The position of the right element with the same identity, or NONE. */
  partnerOf(i: number): number {
    return this.left.nodes[i] === NONE ? NONE : this.right.find(this.left.document, this.left.nodes[i]);
  }

  differs(i: number, j: number): boolean {
    return this.left.nodes[i] !== NONE && this.right.nodes[j] !== NONE && this.partnerOf(i) !== j;
  }
}

export function inferIdentity(arrays: ArrayPair): InferredIdentity | undefined {
  let unshared: InferredIdentity | undefined;
  for (const { path, hasIdentityName } of candidates(arrays)) {
    const left = IdentityValues.of(arrays.equality.left.document, arrays.lefts, path);
    const right = left && IdentityValues.of(arrays.equality.right.document, arrays.rights, path);
    if (!left || !right) continue;
    const identity = new InferredIdentity(path, left, right);
    if (identity.sharesAtLeast(hasIdentityName ? 0 : 0.9)) return identity;
    // Ids that are made anew each time pair nothing, so a member that does is preferred.
    if (hasIdentityName) unshared ??= identity;
  }
  return unshared;
}

function candidates({
  equality,
  lefts,
  rights,
  elementScope,
}: ArrayPair): { path: string[]; hasIdentityName: boolean }[] {
  const [document, elements] = lefts.length > 0 ? [equality.left.document, lefts] : [equality.right.document, rights];
  const found = new Map<string, { path: string[]; rank: number }>();
  const collect = (object: number, scope: Scope, above: string[]): void => {
    if (document.kind[object] !== Kind.Object) return;
    for (const member of document.children(object)) {
      const name = document.name(member);
      if (scope.member(name).ignored) continue;
      if (above.length === 0 && WRAPPERS.test(name)) collect(member, scope.member(name), [name]);
      const rank = rankOf(document, member, Math.min(lefts.length, rights.length));
      if (rank !== NONE) {
        found.set([...above, name].join('\0'), { path: [...above, name], rank: rank + above.length / 2 });
      }
    }
  };
  const stride = Math.ceil(elements.length / SAMPLED_ELEMENTS);
  for (let at = 0; at < elements.length; at += stride) collect(elements[at], elementScope, []);
  const ranked = [...found.values()].sort((a, b) => a.rank - b.rank);
  return ranked.slice(0, MOST_CANDIDATES).map(({ path, rank }) => ({ path, hasIdentityName: rank < ANY_NAME_RANK }));
}

function rankOf(document: JsonDocument, member: number, records: number): number {
  if (!isIdentityKind(document, member)) return NONE;
  const rank = IDENTITY_NAMES.findIndex((names) => names.test(document.name(member)));
  const isCode =
    document.kind[member] === Kind.String && document.end[member] - document.start[member] - 2 <= LONGEST_CODE;
  return rank === NONE && isCode && records >= FEWEST_FOR_ANY_NAME ? ANY_NAME_RANK : rank;
}

function isIdentityKind(document: JsonDocument, node: number): boolean {
  return document.kind[node] === Kind.String || document.kind[node] === Kind.Number;
}

/** One side's values of a candidate member. */
class IdentityValues {
  /** By position: the value's node, or NONE. */
  readonly nodes: number[];
  count = 0;
  /** Open addressing by the values' hashes; holds position + 1. */
  private readonly slots: Int32Array;

  private constructor(
    readonly document: JsonDocument,
    length: number,
  ) {
    this.nodes = filled(length, NONE);
    this.slots = new Int32Array(2 << (32 - Math.clz32(length)));
  }

  /** Undefined if a value repeats, or if most objects lack one. */
  static of(document: JsonDocument, elements: number[], path: string[]): IdentityValues | undefined {
    const values = new IdentityValues(document, elements.length);
    const keys = path.map((name) => document.keys.find(name));
    let objects = 0;
    for (let position = 0; position < elements.length; position++) {
      let node = elements[position];
      if (document.kind[node] === Kind.Object) objects++;
      for (let step = 0; step < keys.length && node !== NONE; step++) node = document.member(node, keys[step]);
      if (node === NONE || !isIdentityKind(document, node)) continue;
      const slot = values.slotOf(document, node);
      if (values.slots[slot] > 0) return undefined;
      values.slots[slot] = position + 1;
      values.nodes[position] = node;
      values.count++;
    }
    return values.count * 2 >= objects ? values : undefined;
  }

  /** The position with the same value as `node`, or NONE. */
  find(document: JsonDocument, node: number): number {
    return this.slots[this.slotOf(document, node)] - 1;
  }

  private slotOf(document: JsonDocument, node: number): number {
    const hash = document.hash[node];
    const mask = this.slots.length - 1;
    for (let slot = (hash ^ (hash >>> 15)) & mask; ; slot = (slot + 1) & mask) {
      if (this.slots[slot] === 0) return slot;
      const own = this.nodes[this.slots[slot] - 1];
      const mayBeSame = this.document.hash[own] === hash && this.document.kind[own] === document.kind[node];
      if (mayBeSame && sameValue(document, node, this.document, own)) return slot;
    }
  }
}
