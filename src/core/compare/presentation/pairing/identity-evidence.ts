// An inferred identity must be borne out by content: row numbers get renumbered. Evidence is weighed in bits, so
// that agreeing in a value that all records have says nothing, and a change to a rare one says much.

import { mix } from '../../../parse/hash';
import { NONE } from '../../../parse/node-table';
import type { Operand } from '../../reading/operand';
import { Pairs } from '../../search/pairs';
import type { ArrayPair } from '../../verdict/array-pair';
import { sampleOf } from './features';
import type { InferredIdentity } from './inferred-identity';
import type { Likeness } from './likeness';
import { RareLeafSearch } from './rare-leaves';

const SAMPLED = 200;
const MOST_COUNTED = 64;
const SPARE_STEPS = 2_000_000;
/** A rival must save this share of its own cost, and this many rare values besides. Two swapped records prove nothing. */
const LEAST_SAVING = 0.5;
const LEAST_SAVED_VALUES = 1.5;

/** Tells the pairs that are plainly right from their members' hashes alone, which spares most arrays the contest. */
export class MemberWitness {
  /** Roughly, by a member's key and hash, how many right elements have it. */
  private counts: Int32Array | undefined = undefined;

  constructor(private readonly arrays: ArrayPair) {}

  confirms(i: number, j: number, identity: InferredIdentity): boolean {
    const { equality, lefts, rights, rightCount, elementScope } = this.arrays;
    const { left, right } = equality;
    const [leftMembers, rightMembers] = [left.children(lefts[i]), right.children(rights[j])];
    const { members } = equality;
    const ofLeft = members.areInStep(leftMembers, rightMembers)
      ? undefined
      : members.join(leftMembers, rightMembers).ofLeft;
    const agrees = leftMembers.map((member, at) => {
      const other = rightMembers[ofLeft ? ofLeft[at] : at];
      if (other === undefined || left.document.hash[member] === right.document.hash[other]) return other !== undefined;
      return (
        !left.document.isContainer(member) && equality.equal(member, other, left.memberScope(member, elementScope))
      );
    });
    const differing = leftMembers.filter((_, at) => !agrees[at]);
    // No other partner could need less than one edit.
    if (differing.length === 0 || (differing.length === 1 && !left.document.isContainer(differing[0]))) return true;
    let balance = 0;
    leftMembers.forEach((member, at) => {
      const bits = Math.log2((Math.min(rightCount, MOST_COUNTED) + 1) / Math.max(1, this.countOf(left, member)));
      if (member !== identity.leftNode(i)) balance += agrees[at] ? bits : -bits;
    });
    return balance > 0;
  }

  private countOf(operand: Operand, member: number): number {
    if (!this.counts) {
      const { right } = this.arrays.equality;
      const members = sampleOf(this.arrays.rightCount, MOST_COUNTED).flatMap((j) =>
        right.children(this.arrays.rights[j]),
      );
      const counts = (this.counts = new Int32Array(8 << (32 - Math.clz32(members.length))));
      for (const each of members) counts[slotOf(right, each, counts)]++;
    }
    return this.counts[slotOf(operand, member, this.counts)];
  }
}

function slotOf({ document, sharedKeys }: Operand, member: number, counts: Int32Array): number {
  return mix(sharedKeys[document.key[member]] ?? 0, document.hash[member]) & (counts.length - 1);
}

/** Of the identities, the surest first, the one that explains the elements best; undefined if content alone does. */
export function bestExplanation(likeness: Likeness, identities: InferredIdentity[]): InferredIdentity | undefined {
  const { lefts, rights, features, credits } = likeness;
  const search = new RareLeafSearch(likeness, new Pairs(lefts.length, rights.length));
  const sample = sampleOf(lefts.length, SAMPLED);
  const numberOf = new Map(rights.map((j, right) => [j, right]));
  const rareValue = Math.log2(1 + rights.length);
  const costOf = (left: number, right: number): number => {
    const isPaired = right !== NONE && likeness.mayPair(left, right);
    if (isPaired) likeness.score(left, right, 0);
    let cost = 0;
    for (let leaf = features.left.first[left]; leaf < features.left.first[left + 1]; leaf++) {
      const change = isPaired ? 1 - credits[leaf] : 1;
      if (change > 0) cost += change * Math.log2(1 + rights.length / Math.max(1, search.countAround(leaf)));
    }
    return cost;
  };
  const byContent = sample.map((left) => search.bestFor(left, SPARE_STEPS / sample.length).right);
  const partnersBy = (identity: InferredIdentity): number[] =>
    sample.map((left, at) => {
      const partner = numberOf.get(identity.partnerOf(lefts[left]));
      // An element that it leaves alone may still pair by content, with another such.
      return partner ?? (byContent[at] !== NONE && !identity.claims(rights[byContent[at]]) ? byContent[at] : NONE);
    });
  const beats = (rival: number[], holder: number[], discount = 0): boolean => {
    let saved = 0;
    let spent = 0;
    sample.forEach((left, at) => {
      if (rival[at] === holder[at]) return;
      const cost = Math.max(0, costOf(left, rival[at]) - (rival[at] === NONE ? 0 : discount));
      saved += costOf(left, holder[at]) - cost;
      if (rival[at] !== NONE) spent += cost;
    });
    return saved > LEAST_SAVING * spent + LEAST_SAVED_VALUES * rareValue;
  };
  let best = identities[0];
  for (const rival of identities.slice(1)) if (beats(partnersBy(rival), partnersBy(best))) best = rival;
  const shifted = sample.flatMap((left, at): [number, number][] =>
    byContent[at] === NONE || !best.differs(lefts[left], rights[byContent[at]])
      ? []
      : [[lefts[left], rights[byContent[at]]]],
  );
  // Row numbers that closed up are one cause, not a rare value changed in every row.
  return beats(byContent, partnersBy(best), best.keepsOrder(shifted) ? rareValue - 1 : 0) ? undefined : best;
}
