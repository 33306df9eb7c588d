// Guesses which member identifies the records of an array. It only affects how differences are presented.

import type { KeyTable } from '../../../parse/keys';
import { Kind, NONE } from '../../../parse/node-table';
import type { Scope } from '../../../rules/scope';
import type { Operand } from '../../reading/operand';
import type { ArrayPair } from '../../verdict/array-pair';
import { IdentityValues, isIdentityKind } from './identity-values';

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
const SHARE_FOR_ANY_NAME = 0.9;
const FEWEST_FOR_ORDER = 6;
const SHARE_FOR_ORDER = 0.9;

export class InferredIdentity {
  /** Enough of its values occur on both sides. Ids that are made anew each time pair nothing. */
  readonly isShared: boolean;

  constructor(
    readonly path: string[],
    private readonly left: IdentityValues,
    private readonly right: IdentityValues,
    leastShare: number,
  ) {
    this.isShared = this.sharesAtLeast(leastShare);
  }

  /** Whether at least this share of the smaller side's values, and at least one, occurs on both sides. */
  sharesAtLeast(share: number): boolean {
    let wanted = Math.max(1, share * Math.min(this.left.count, this.right.count));
    return this.left.nodes.some((_, i) => this.partnerOf(i) !== NONE && --wanted <= 0);
  }

  leftNode(i: number): number {
    return this.left.nodes[i];
  }

  /** Whether, among these pairs of positions, the right values nearly always rise with the left ones. */
  keepsOrder(pairs: [i: number, j: number][]): boolean {
    const values = pairs.map(([i, j]) => [this.left.numberAt(i), this.right.numberAt(j)]).sort(([a], [b]) => a - b);
    const rising = values.filter(([, value], at) => at > 0 && value > values[at - 1][1]).length;
    return values.length >= FEWEST_FOR_ORDER && rising >= SHARE_FOR_ORDER * (values.length - 1);
  }

  /** The position of the right element with the same identity, or NONE. */
  partnerOf(i: number): number {
    return this.right.find(this.left, i);
  }

  /** Whether some left element has the identity of this right one. */
  claims(j: number): boolean {
    return this.left.find(this.right, j) !== NONE;
  }

  /** Whether both elements have one. */
  names(i: number, j: number): boolean {
    return this.left.nodes[i] !== NONE && this.right.nodes[j] !== NONE;
  }

  differs(i: number, j: number): boolean {
    return this.names(i, j) && this.partnerOf(i) !== j;
  }
}

/** The members that are unique on both sides: the shared ones, the surest first, and then one that only names. */
export function* inferIdentities(arrays: ArrayPair): Generator<InferredIdentity, undefined> {
  const { equality, lefts, rights } = arrays;
  let unshared: InferredIdentity | undefined;
  for (const { path, scope, rank } of candidates(arrays)) {
    const left = IdentityValues.of(equality.left, lefts, path, scope);
    const right = left && IdentityValues.of(equality.right, rights, path, scope);
    if (!left || !right) continue;
    const identity = new InferredIdentity(path, left, right, rank < ANY_NAME_RANK ? 0 : SHARE_FOR_ANY_NAME);
    if (identity.isShared) yield identity;
    else if (rank < ANY_NAME_RANK) unshared ??= identity;
  }
  if (unshared) yield unshared;
}

interface Candidate {
  path: string[];
  scope: Scope;
  rank: number;
}

function candidates({ equality, lefts, rights, elementScope }: ArrayPair): Candidate[] {
  const [operand, elements] = lefts.length > 0 ? [equality.left, lefts] : [equality.right, rights];
  const { document } = operand;
  const found = new Map<string, Candidate>();
  const collect = (object: number, objectScope: Scope, above: string): void => {
    if (document.kind[object] !== Kind.Object) return;
    for (let member = object + 1; member < document.next[object]; member = document.next[member]) {
      if (!operand.counts(member)) continue;
      const name = document.name(member);
      if (above === '' && document.kind[member] === Kind.Object && WRAPPERS.test(name)) {
        collect(member, objectScope.member(name), name);
      }
      const rank = rankOf(operand, member, Math.min(lefts.length, rights.length));
      const label = above ? `${above}\0${name}` : name;
      if (rank === NONE || found.has(label)) continue;
      const scope = objectScope.member(name);
      if (operand.scalars.isExcusedAlone(member, scope, objectScope)) continue;
      const candidate = above ? { path: [above, name], scope, rank: rank + 0.5 } : { path: [name], scope, rank };
      found.set(label, candidate);
    }
  };
  const stride = Math.ceil(elements.length / SAMPLED_ELEMENTS);
  for (let at = 0; at < elements.length; at += stride) collect(elements[at], elementScope, '');
  return [...found.values()].sort((a, b) => a.rank - b.rank).slice(0, MOST_CANDIDATES);
}

function rankOf(operand: Operand, member: number, records: number): number {
  const { document } = operand;
  const rank = rankOfKey(document.keys, document.key[member]);
  if (rank !== NONE) return isIdentityKind(operand, member) ? rank : NONE;
  const isCode =
    document.kind[member] === Kind.String && document.end[member] - document.start[member] - 2 <= LONGEST_CODE;
  return isCode && records >= FEWEST_FOR_ANY_NAME ? ANY_NAME_RANK : NONE;
}

/** The same few names come up in array after array. They go by their hash, since a name keeps its whole document alive. */
const knownRanks = new Map<number, number>();
const MOST_KNOWN_RANKS = 1000;

function rankOfName(name: string): number {
  return IDENTITY_NAMES.findIndex((names) => names.test(name));
}

function rankOfKey({ names, hashes }: KeyTable, key: number): number {
  let rank = knownRanks.get(hashes[key]);
  if (rank !== undefined) return rank;
  rank = rankOfName(names[key]);
  if (knownRanks.size === MOST_KNOWN_RANKS) knownRanks.clear();
  knownRanks.set(hashes[key], rank);
  return rank;
}
