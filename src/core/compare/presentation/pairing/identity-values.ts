import { Kind, NONE } from '../../../parse/node-table';
import type { Scope } from '../../../rules/scope';
import type { Operand } from '../../reading/operand';
import { filled } from '../../search/pairs';
import { doubleOf } from '../../values/scalars';

/** A number with a fraction is a measurement. */
export function isIdentityKind({ document }: Operand, node: number): boolean {
  return (
    document.kind[node] === Kind.String || (document.kind[node] === Kind.Number && doubleOf(document, node) % 1 === 0)
  );
}

/** One side's values of a member that may be an identity. */
export class IdentityValues {
  /** By position: the value's node, or NONE. */
  readonly nodes: number[];
  count = 0;
  /** Open addressing by the values' hashes; holds position + 1. */
  private readonly slots: Int32Array;
  private readonly hashes: Int32Array;

  private constructor(
    private readonly operand: Operand,
    private readonly scope: Scope,
    length: number,
  ) {
    this.nodes = filled(length, NONE);
    this.slots = new Int32Array(2 << (32 - Math.clz32(length)));
    this.hashes = new Int32Array(length);
  }

  /** `scope` is the member's. Undefined if a value repeats, or if most objects lack one. */
  static of(operand: Operand, elements: number[], path: string[], scope: Scope): IdentityValues | undefined {
    const values = new IdentityValues(operand, scope, elements.length);
    const keys = path.map((name) => operand.keys.find(name));
    let objects = 0;
    for (let position = 0; position < elements.length; position++) {
      let node = elements[position];
      if (operand.document.kind[node] === Kind.Object) objects++;
      for (let step = 0; step < keys.length && node !== NONE; step++) {
        node = operand.member(node, keys[step], path[step]);
      }
      if (node === NONE || !isIdentityKind(operand, node)) continue;
      const slot = values.slotOf(operand, node, (values.hashes[position] = operand.scalars.valueHash(node, scope)));
      if (values.slots[slot] > 0) return undefined;
      values.slots[slot] = position + 1;
      values.nodes[position] = node;
      values.count++;
    }
    return values.count * 2 >= objects ? values : undefined;
  }

  /** NaN unless the value at a position is a number. */
  numberAt(position: number): number {
    const { document } = this.operand;
    return document.kind[this.nodes[position]] === Kind.Number ? doubleOf(document, this.nodes[position]) : NaN;
  }

  /** The position with the same value as that at a position of `other`, or NONE. */
  find(other: IdentityValues, position: number): number {
    return other.nodes[position] === NONE
      ? NONE
      : this.slots[this.slotOf(other.operand, other.nodes[position], other.hashes[position])] - 1;
  }

  private slotOf({ scalars }: Operand, node: number, hash: number): number {
    const mask = this.slots.length - 1;
    for (let slot = (hash ^ (hash >>> 15)) & mask; ; slot = (slot + 1) & mask) {
      if (this.slots[slot] === 0) return slot;
      const own = this.slots[slot] - 1;
      if (this.hashes[own] === hash && scalars.isSame(node, this.operand.scalars, this.nodes[own], this.scope)) {
        return slot;
      }
    }
  }
}
