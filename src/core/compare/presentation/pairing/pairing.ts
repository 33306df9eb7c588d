// Pairs what matching left over, so that an edit is reported at its field. This never changes the verdict:
// whatever is paired here is not equal, and is reported either way.

import type { JsonDocument } from '../../../parse/document';
import { Kind, NONE } from '../../../parse/node-table';
import type { MemberPath } from '../../../rules/pattern';
import { ArrayPair } from '../../verdict/array-pair';
import { matchEqual } from '../../search/unordered';
import { identityParts } from '../../verdict/identity';
import type { Pairs } from '../../search/pairs';
import { inferIdentity, type InferredIdentity } from './inferred-identity';
import { pairSimilar } from './similarity';

export interface Leftovers {
  lefts: number[];
  rights: number[];
}

export class Pairing {
  constructor(
    private readonly arrays: ArrayPair,
    private readonly pairs: Pairs,
    private readonly onBudget: () => void,
  ) {}

  /** Returns the identity that it inferred: empty if there is none, undefined if it had no need to look. */
  pairContainers(leftovers: Leftovers): MemberPath[] | undefined {
    const { arrays, pairs } = this;
    const { left, right } = arrays.equality;
    const containers = {
      lefts: leftovers.lefts.filter((i) => left.document.isContainer(arrays.lefts[i])),
      rights: leftovers.rights.filter((j) => right.document.isContainer(arrays.rights[j])),
    };
    if (containers.lefts.length === 0 || containers.rights.length === 0) return undefined;
    const inferred = inferIdentity(arrays);
    if (arrays.leftIdentities) for (const group of this.byIdentity(containers)) this.pairByContent(group);
    if (inferred) {
      const available = new Set(containers.rights);
      for (const i of containers.lefts) {
        const j = inferred.partnerOf(i);
        if (available.has(j) && pairs.ofLeft[i] === NONE && pairs.ofRight[j] === NONE && this.mayPair(i, j)) {
          pairs.join(i, j);
        }
      }
    }
    this.pairByContent(containers, inferred);
    return inferred ? [inferred.path] : [];
  }

  /** ["a", "b", "c"] → ["a", "x", "c"]: in each gap between elements that stayed, scalars pair in order. */
  pairScalarsInPlace(moved: boolean[]): void {
    const { arrays, pairs } = this;
    const { left, right } = arrays.equality;
    const stays = (i: number): boolean => i !== NONE && pairs.ofLeft[i] !== NONE && !moved[i];
    for (let i = 0, j = 0; i < arrays.lefts.length; i++) {
      if (stays(i)) j = pairs.ofLeft[i] + 1;
      if (pairs.ofLeft[i] !== NONE || left.document.isContainer(arrays.lefts[i])) continue;
      for (; j < arrays.rights.length && !stays(pairs.ofRight[j]); j++) {
        if (pairs.ofRight[j] !== NONE || right.document.isContainer(arrays.rights[j])) continue;
        if (this.mayPair(i, j)) pairs.join(i, j++);
        break;
      }
    }
  }

  private byIdentity({ lefts, rights }: Leftovers): Iterable<Leftovers> {
    const groups = new Map<number, Leftovers>();
    for (const i of lefts) {
      const identity = this.arrays.leftIdentities![i];
      if (identity !== NONE) {
        (groups.get(identity) ?? groups.set(identity, { lefts: [], rights: [] }).get(identity)!).lefts.push(i);
      }
    }
    for (const j of rights) groups.get(this.arrays.rightIdentities![j])?.rights.push(j);
    return groups.values();
  }

  private pairByContent(candidates: Leftovers, inferred?: InferredIdentity): void {
    const { arrays } = this;
    let free = this.stillFree(candidates);
    if (
      this.pairSole(free, inferred) ||
      free.lefts.length === 0 ||
      free.rights.length === 0 ||
      this.allKeptApart(free)
    ) {
      return;
    }
    const sameKind = (i: number, j: number): boolean =>
      arrays.equality.left.document.kind[arrays.lefts[i]] === arrays.equality.right.document.kind[arrays.rights[j]];
    if (pairSimilar(arrays, free.lefts, free.rights, (i, j) => sameKind(i, j) && this.mayPair(i, j), this.pairs)) {
      this.onBudget();
    }
    free = this.stillFree(free);
    this.pairSole(free, inferred);
  }

  private pairSole({ lefts, rights }: Leftovers, inferred?: InferredIdentity): boolean {
    if (lefts.length !== 1 || rights.length !== 1) return false;
    if (
      !this.mayPair(lefts[0], rights[0]) ||
      inferred?.differs(lefts[0], rights[0]) ||
      this.areUnrelatedTuples(lefts[0], rights[0])
    ) {
      return false;
    }
    this.pairs.join(lefts[0], rights[0]);
    return true;
  }

  /** [[0, 0], [1, 2]] → [[0, 0], [3, 4]] reads better as one point removed and one added than as four numbers. */
  private areUnrelatedTuples(i: number, j: number): boolean {
    const { equality, lefts, rights, elementScope } = this.arrays;
    const mode = elementScope.arrays;
    if (Math.min(lefts.length, rights.length) < 2 || mode === 'ordered' || mode === 'positional') return false;
    if (!isTuple(equality.left.document, lefts[i]) || !isTuple(equality.right.document, rights[j])) return false;
    return matchEqual(new ArrayPair(equality, lefts[i], rights[j], elementScope)).ofLeft.every(
      (partner) => partner === NONE,
    );
  }

  /** Whether `matchBy` rules out every pair, so that no search is needed. */
  private allKeptApart({ lefts, rights }: Leftovers): boolean {
    const { leftIdentities, rightIdentities } = this.arrays;
    if (!leftIdentities || !rightIdentities) return false;
    const onRight = new Set(rights.map((j) => rightIdentities[j]));
    return !onRight.has(NONE) && lefts.every((i) => leftIdentities[i] !== NONE && !onRight.has(leftIdentities[i]));
  }

  private stillFree({ lefts, rights }: Leftovers): Leftovers {
    const { ofLeft, ofRight } = this.pairs;
    return { lefts: lefts.filter((i) => ofLeft[i] === NONE), rights: rights.filter((j) => ofRight[j] === NONE) };
  }

  /** The parts of an identity that both have must agree, or completing it would make the two differ again. */
  private mayPair(i: number, j: number): boolean {
    const { leftIdentities, rightIdentities, equality, lefts, rights, scope } = this.arrays;
    if (!leftIdentities || !rightIdentities) return true;
    if (leftIdentities[i] !== NONE && rightIdentities[j] !== NONE) return leftIdentities[i] === rightIdentities[j];
    const rightParts = identityParts(equality.right, rights[j], scope);
    return identityParts(equality.left, lefts[i], scope).every(
      (part, at) => (part ?? rightParts[at]) === (rightParts[at] ?? part),
    );
  }
}

function isTuple(document: JsonDocument, node: number): boolean {
  const elements = document.kind[node] === Kind.Array ? document.children(node) : [];
  return elements.length > 1 && !elements.some((element) => document.isContainer(element));
}
