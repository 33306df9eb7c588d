import { mix } from '../../parse/hash';
import { NONE } from '../../parse/node-table';
import type { Side } from '../../parse/side';
import type { Scope } from '../../rules/scope';
import { Read, type Operand } from '../reading/operand';
import type { LeafTable } from '../search/candidates/leaves';
import type { Lists } from '../search/lists';
import { identityParts, type Identities } from './identity';
import type { Members } from './members';
import { OpenLeaves } from './open-leaves';
import { markSameBytes } from './same-bytes';

const FEWEST_FOR_TWINS = 16;

/** What decides on two elements. */
export interface Judge {
  readonly left: Operand;
  readonly right: Operand;
  readonly members: Members;
  readonly identities: Identities;
  equal(a: number, b: number, scope: Scope): boolean;
}

/** The elements that count of two arrays, to be paired. The searches refer to the elements by position. */
export class ArrayPair implements Lists {
  readonly leftCount: number;
  readonly rightCount: number;
  readonly keysSuffice: boolean;
  readonly lefts: number[];
  readonly rights: number[];
  readonly elementScope: Scope;
  /** By position; both are undefined without `matchBy`. */
  readonly leftIdentities: number[] | undefined;
  readonly rightIdentities: number[] | undefined;
  /** What `identical` has found, as in Alignment. Only long arrays keep it. */
  readonly twins: Int32Array | undefined;
  private allIdentified: boolean | undefined = undefined;

  constructor(
    readonly equality: Judge,
    leftArray: number,
    rightArray: number,
    readonly scope: Scope,
  ) {
    const { left, right, identities } = equality;
    this.lefts = left.children(leftArray);
    this.rights = right.children(rightArray);
    this.twins = this.lefts.length >= FEWEST_FOR_TWINS ? new Int32Array(this.lefts.length) : undefined;
    this.elementScope = scope.element(0);
    this.leftCount = this.lefts.length;
    this.rightCount = this.rights.length;
    this.keysSuffice = this.elementScope.plain;
    const identified = scope.matchBy.length > 0;
    this.leftIdentities = identified ? identities.ofElements(left, leftArray, scope) : undefined;
    this.rightIdentities = identified ? identities.ofElements(right, rightArray, scope) : undefined;
  }

  identitiesDiffer(i: number, j: number): boolean {
    if (!this.leftIdentities) return false;
    const a = this.leftIdentities[i];
    const b = this.rightIdentities![j];
    return a !== b && a !== NONE && b !== NONE;
  }

  /** For elements that are not equal. The parts of an identity that both have must agree, or completing it would make the two differ again. */
  mayPair(i: number, j: number): boolean {
    const { leftIdentities, rightIdentities, equality, lefts, rights, scope } = this;
    if (!leftIdentities || !rightIdentities) return true;
    if (leftIdentities[i] !== NONE && rightIdentities[j] !== NONE) return leftIdentities[i] === rightIdentities[j];
    const rightParts = identityParts(equality.right, rights[j], scope);
    return identityParts(equality.left, lefts[i], scope).every(
      (part, at) => (part ?? rightParts[at]) === (rightParts[at] ?? part),
    );
  }

  nodeAt(side: Side, position: number): number {
    return side === 'left' ? this.lefts[position] : this.rights[position];
  }

  equal(i: number, j: number): boolean {
    return !this.identitiesDiffer(i, j) && this.equality.equal(this.lefts[i], this.rights[j], this.elementScope);
  }

  identical(i: number, j: number): boolean {
    const isSame = this.equality.left.isIdentical(this.lefts[i], this.equality.right, this.rights[j]);
    if (isSame && this.twins) this.twins[i] = j + 1;
    return isSame;
  }

  findTwins(proposed: Int32Array): Int32Array | undefined {
    const { left, right } = this.equality;
    if (!this.twins || !left.document.ascii || !right.document.ascii || left.isContextual) return undefined;
    if (this.rightCount > 0) {
      markSameBytes(left.document, this.lefts, right.document, this.rights, proposed, this.twins);
    }
    return this.twins;
  }

  /** Whether index against index already makes the arrays equal, which it then does in every mode. */
  equalInStep(): boolean {
    const { length } = this.lefts;
    if (this.scope.subset ? length > this.rights.length : length !== this.rights.length) return false;
    for (let i = 0; i < length; i++) if (!this.equal(i, i)) return false;
    return true;
  }

  leftPrint(i: number): number {
    return this.equality.left.document.hash[this.lefts[i]];
  }

  rightPrint(j: number): number {
    return this.equality.right.document.hash[this.rights[j]];
  }

  readAhead(rights: ArrayLike<number>, from: number, inFull: boolean): void {
    this.equality.right.readAhead(this.rights, rights, from, inFull ? Read.All : Read.Text);
  }

  get keysTell(): boolean {
    return this.scope.whole.isEquivalence;
  }

  leavesOf(lefts: number[], rights: number[]): LeafTable {
    const elements = { left: lefts.map((i) => this.lefts[i]), right: rights.map((j) => this.rights[j]) };
    const table = new OpenLeaves(this.equality, elements, this.elementScope);
    // Identities keep elements apart that their leaves would let be equal.
    if (this.leftIdentities) table.left.isPartial.fill(1);
    return table;
  }

  leftKey(i: number): number {
    return this.keyed(this.equality.left.hash(this.lefts[i], this.elementScope), this.leftIdentities, i);
  }

  rightKey(j: number): number {
    return this.keyed(this.equality.right.hash(this.rights[j], this.elementScope), this.rightIdentities, j);
  }

  keysOf(side: Side, positions: number[]): Int32Array {
    const operand = this.equality[side];
    const nodes = side === 'left' ? this.lefts : this.rights;
    const identities = side === 'left' ? this.leftIdentities : this.rightIdentities;
    const keys = new Int32Array(positions.length);
    for (let at = 0; at < positions.length; at++) {
      keys[at] = this.keyed(operand.hash(nodes[positions[at]], this.elementScope), identities, positions[at]);
    }
    return keys;
  }

  private keyed(hash: number, identities: number[] | undefined, position: number): number {
    if (!identities) return hash;
    // An element without an identity may equal one that has any.
    this.allIdentified ??= !this.leftIdentities!.includes(NONE) && !this.rightIdentities!.includes(NONE);
    return this.allIdentified ? mix(identities[position], hash) : hash;
  }
}
