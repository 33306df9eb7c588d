// Pairs the containers that matching left over, so that an edit is reported at its field. This never changes the
// verdict: whatever is paired here is not equal, and is reported either way.

import { NONE } from '../../../parse/node-table';
import type { MemberPath } from '../../../rules/pattern';
import type { Relation } from '../../search/candidates/pool';
import type { Pairs } from '../../search/pairs';
import type { ArrayPair } from '../../verdict/array-pair';
import { pairByContent } from './by-content';
import { bestExplanation, MemberWitness } from './identity-evidence';
import { inferIdentities, type InferredIdentity } from './inferred-identity';
import { hasBothSides, stillFree, type Leftovers } from './leftovers';
import { Likeness, type Terms } from './likeness';
import { areUnrelatedTuples, shareOnlyTheirIdentity } from './unrelated';

/** If this share of an identity's values is on both sides, a new value most likely means a new record. */
const TRUSTED_SHARE = 0.5;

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
    if (!hasBothSides(containers)) return undefined;
    if (arrays.leftIdentities) for (const group of this.byIdentity(containers)) this.pairByContent(group);
    const free = stillFree(containers, pairs);
    if (!hasBothSides(free) || this.allKeptApart(free)) return undefined;
    const identity = this.pairByInferredIdentity(free);
    return identity ? [identity.path] : [];
  }

  /** Pairs by the identity that content bears out, if there is one, and the rest by content. */
  private pairByInferredIdentity(leftovers: Leftovers): InferredIdentity | undefined {
    const { arrays, pairs } = this;
    const identities = inferIdentities(arrays);
    const first = identities.next().value;
    if (!first?.isShared) {
      this.pairByContent(leftovers, first);
      return first;
    }
    const witness = new MemberWitness(arrays);
    let hasDoubts = false;
    this.pairBy(first, leftovers, (i, j) => witness.confirms(i, j, first) || !(hasDoubts = true));
    const doubtful = stillFree(leftovers, pairs);
    const isContested = hasDoubts && doubtful.lefts.length + doubtful.rights.length > 2;
    const rivals = isContested ? [first, ...identities].filter(({ isShared }) => isShared) : [];
    const best = isContested ? bestExplanation(this.likenessOf(doubtful), rivals) : first;
    // Pairs that looked right may then have been so by chance.
    if (best !== first) for (const i of leftovers.lefts) if (pairs.ofLeft[i] !== NONE) pairs.split(i);
    if (best) {
      this.pairRelated(best, stillFree(leftovers, pairs));
      this.pairByContent(stillFree(leftovers, pairs), best);
    } else {
      this.pairAlike(stillFree(leftovers, pairs), { shareRowNumber: (i, j) => first.partnerOf(i) === j });
      this.pairRelated(first, stillFree(leftovers, pairs));
    }
    // What names most of the elements goes on naming them.
    return doubtful.lefts.length * 2 < arrays.leftCount ? first : best;
  }

  private pairRelated(identity: InferredIdentity, leftovers: Leftovers): void {
    this.pairBy(identity, leftovers, (i, j) => !shareOnlyTheirIdentity(this.arrays, i, j, identity.leftNode(i)));
  }

  private pairBy(identity: InferredIdentity, { lefts, rights }: Leftovers, accepts: Relation): void {
    const isAvailable = new Uint8Array(this.arrays.rightCount);
    for (const j of rights) isAvailable[j] = 1;
    for (const i of lefts) {
      const j = identity.partnerOf(i);
      if (j !== NONE && isAvailable[j] && this.arrays.mayPair(i, j) && accepts(i, j)) this.pairs.join(i, j);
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

  private pairByContent(free: Leftovers, identity?: InferredIdentity): void {
    if (!hasBothSides(free) || this.pairSole(free, identity)) return;
    this.pairAlike(free, identity?.sharesAtLeast(TRUSTED_SHARE) ? { areOthers: (i, j) => identity.differs(i, j) } : {});
    this.pairSole(stillFree(free, this.pairs), identity);
  }

  private pairAlike(free: Leftovers, terms: Partial<Terms>): void {
    if (pairByContent(this.likenessOf(free, terms), this.pairs)) this.onBudget();
  }

  private likenessOf({ lefts, rights }: Leftovers, terms: Partial<Terms> = {}): Likeness {
    const { arrays } = this;
    const { left, right } = arrays.equality;
    const mayPair: Relation = (i, j) =>
      left.document.kind[arrays.lefts[i]] === right.document.kind[arrays.rights[j]] && arrays.mayPair(i, j);
    return new Likeness(arrays, lefts, rights, { ...terms, mayPair });
  }

  private pairSole({ lefts, rights }: Leftovers, identity?: InferredIdentity): boolean {
    if (lefts.length !== 1 || rights.length !== 1) return false;
    const [i, j] = [lefts[0], rights[0]];
    // Had a shared identity spoken for them, they would be paired by now.
    if (!this.arrays.mayPair(i, j) || identity?.names(i, j) || areUnrelatedTuples(this.arrays, i, j)) return false;
    this.pairs.join(i, j);
    return true;
  }

  /** Whether `matchBy` rules out every pair, so that no search is needed. */
  private allKeptApart({ lefts, rights }: Leftovers): boolean {
    const { leftIdentities, rightIdentities } = this.arrays;
    if (!leftIdentities || !rightIdentities) return false;
    const onRight = new Set(rights.map((j) => rightIdentities[j]));
    return !onRight.has(NONE) && lefts.every((i) => leftIdentities[i] !== NONE && !onRight.has(leftIdentities[i]));
  }
}
