// Guesses which member identifies the records of an array. It only affects how differences are presented.

import type { JsonDocument } from '../../parse/document';
import { Kind, NONE } from '../../parse/node-table';
import type { Scope } from '../../rules/scope';
import type { ArrayPair } from '../arrays/array-pair';
import { HashChains } from '../candidates/hash-chains';
import { sameValue } from '../values/scalars';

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

export class InferredIdentity {
  private readonly left: IdentityValues;
  private readonly right: IdentityValues;

  constructor(
    arrays: ArrayPair,
    readonly path: string[],
  ) {
    this.left = new IdentityValues(arrays.equality.left.document, arrays.lefts, path);
    this.right = new IdentityValues(arrays.equality.right.document, arrays.rights, path);
  }

  get isUsable(): boolean {
    return this.left.isCommonAndUnique() && this.right.isCommonAndUnique();
  }

  /** Whether any value occurs on both sides. Ids that are made anew each time identify nothing. */
  get isShared(): boolean {
    return this.left.nodes.some((_, i) => this.partnerOf(i) !== NONE);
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
  for (const path of candidatePaths(arrays)) {
    const identity = new InferredIdentity(arrays, path);
    if (!identity.isUsable) continue;
    if (identity.isShared) return identity;
    unshared ??= identity;
  }
  return unshared;
}

function candidatePaths({ equality, lefts, rights, elementScope }: ArrayPair): string[][] {
  const [document, elements] = lefts.length > 0 ? [equality.left.document, lefts] : [equality.right.document, rights];
  const found = new Map<string, { path: string[]; rank: number }>();
  const collect = (object: number, scope: Scope, above: string[]): void => {
    if (document.kind[object] !== Kind.Object) return;
    for (const member of document.children(object)) {
      const name = document.name(member);
      if (scope.member(name).ignored) continue;
      if (above.length === 0 && WRAPPERS.test(name)) collect(member, scope.member(name), [name]);
      const rank = isIdentityKind(document, member) ? IDENTITY_NAMES.findIndex((names) => names.test(name)) : NONE;
      if (rank !== NONE)
        found.set([...above, name].join('\0'), { path: [...above, name], rank: rank * 2 + above.length });
    }
  };
  const stride = Math.ceil(elements.length / SAMPLED_ELEMENTS);
  for (let at = 0; at < elements.length; at += stride) collect(elements[at], elementScope, []);
  const ranked = [...found.values()].sort((a, b) => a.rank - b.rank);
  return ranked.slice(0, MOST_CANDIDATES).map(({ path }) => path);
}

function isIdentityKind(document: JsonDocument, node: number): boolean {
  return document.kind[node] === Kind.String || document.kind[node] === Kind.Number;
}

/** One side's values of a candidate member. */
class IdentityValues {
  /** By position: the value's node, or NONE. */
  readonly nodes: number[];
  private readonly holders: number[] = [];
  private readonly chains: HashChains;

  constructor(
    readonly document: JsonDocument,
    private readonly elements: number[],
    path: string[],
  ) {
    const keys = path.map((name) => document.keys.find(name));
    this.nodes = elements.map((element, position) => {
      let node = element;
      for (const key of keys) if (node !== NONE) node = document.member(node, key);
      if (node === NONE || !isIdentityKind(document, node)) return NONE;
      this.holders.push(position);
      return node;
    });
    this.chains = new HashChains(this.holders.map((position) => document.hash[this.nodes[position]]));
  }

  /** The first position with the same value as `node`, or NONE. */
  find(document: JsonDocument, node: number): number {
    for (let item = this.chains.first(document.hash[node]); item !== NONE; item = this.chains.next(item)) {
      const own = this.nodes[this.holders[item]];
      const isItself = document === this.document && own === node;
      if (
        isItself ||
        (document.kind[node] === this.document.kind[own] && sameValue(document, node, this.document, own))
      ) {
        return this.holders[item];
      }
    }
    return NONE;
  }

  isCommonAndUnique(): boolean {
    const objects = this.elements.filter((element) => this.document.kind[element] === Kind.Object).length;
    return (
      this.holders.length * 2 >= objects &&
      this.holders.every((position) => this.find(this.document, this.nodes[position]) === position)
    );
  }
}
