// Which member of one object faces which of another.

import { Kind, NONE } from '../../parse/node-table';
import type { Operand } from '../reading/operand';
import { Pairs } from '../search/pairs';

export class Members {
  /** No object has two members whose keys match each other, so a key has at most one partner. */
  readonly areDistinct: boolean;
  /** Scratch space: by shared key, a position + 1 among the members being joined. */
  private readonly positionByKey: Int32Array;

  constructor(
    private readonly left: Operand,
    private readonly right: Operand,
  ) {
    this.areDistinct = left.keys.colliding.size === 0;
    this.positionByKey = new Int32Array(left.sharedKeys.length + right.sharedKeys.length);
  }

  /** Whether each member faces the one at its own position. */
  areInStep(lefts: number[], rights: number[]): boolean {
    if (lefts.length !== rights.length || !this.areDistinct) return false;
    for (let at = 0; at < lefts.length; at++) {
      if (keyOf(this.left, lefts[at]) !== keyOf(this.right, rights[at])) return false;
    }
    return true;
  }

  /** Whether two objects have the same keys in the same order, and leave out only scalars that face each other. */
  faceInStep(a: number, b: number): boolean {
    const { left, right } = this;
    const { next, key, kind } = left.document;
    const { next: rightNext, key: rightKey } = right.document;
    let i = a + 1;
    let j = b + 1;
    for (; i < next[a] && j < rightNext[b]; i = next[i], j = rightNext[j]) {
      if (key[i] < 0 || rightKey[j] < 0 || left.sharedKeys[key[i]] !== right.sharedKeys[rightKey[j]]) return false;
      const counts = left.counts(i);
      if (counts !== right.counts(j) || (!counts && kind[i] >= Kind.Array)) return false;
    }
    return i === next[a] && j === rightNext[b] && this.areDistinct;
  }

  join(lefts: number[], rights: number[]): Pairs {
    if (!this.areDistinct) return this.joinColliding(lefts, rights);
    const { left, right, positionByKey } = this;
    const pairs = new Pairs(lefts.length, rights.length);
    for (let j = 0; j < rights.length; j++) positionByKey[keyOf(right, rights[j])] = j + 1;
    for (let i = 0; i < lefts.length; i++) {
      const j = positionByKey[keyOf(left, lefts[i])] - 1;
      if (j !== NONE) pairs.join(i, j);
    }
    for (const member of rights) positionByKey[keyOf(right, member)] = 0;
    return pairs;
  }

  /** For two members that face each other. */
  areSpelledAlike(a: number, b: number): boolean {
    return this.left.sharedKeys === this.left.keys.spellings || spellingOf(this.left, a) === spellingOf(this.right, b);
  }

  /** {id, ID} against {ID, id}: where either object has several members of one key that count, spelling decides. */
  private joinColliding(lefts: number[], rights: number[]): Pairs {
    const { left, right } = this;
    const pairs = new Pairs(lefts.length, rights.length);
    const joinSole = (ofLeft: Map<number, number>, ofRight: Map<number, number>): void => {
      for (const [key, i] of ofLeft) {
        const j = ofRight.get(key) ?? NONE;
        if (i !== NONE && j !== NONE && pairs.ofLeft[i] === NONE && pairs.ofRight[j] === NONE) pairs.join(i, j);
      }
    };
    const countedKeyOf = (operand: Operand, member: number): number =>
      operand.counts(member) ? keyOf(operand, member) : -member - 1 - (operand === left ? 0 : left.document.nodeCount);
    for (const by of [countedKeyOf, spellingOf, keyOf]) {
      joinSole(solePositions(left, lefts, by), solePositions(right, rights, by));
    }
    return pairs;
  }
}

function keyOf({ sharedKeys, document }: Operand, member: number): number {
  return sharedKeys[document.key[member]];
}

function spellingOf({ keys, document }: Operand, member: number): number {
  return keys.spellings[document.key[member]];
}

/** By key, the position of the only member that has it, or NONE if several do. */
function solePositions(operand: Operand, members: number[], by: typeof keyOf): Map<number, number> {
  const positions = new Map<number, number>();
  members.forEach((member, at) => positions.set(by(operand, member), positions.has(by(operand, member)) ? NONE : at));
  return positions;
}
