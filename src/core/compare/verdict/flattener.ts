// Flattens elements into leaves. A column is one path from the element, without the indexes of arrays whose
// elements may move. Subclasses decide what a leaf holds.

import { Kind } from '../../parse/node-table';
import type { Scope } from '../../rules/scope';
import type { Operand } from '../reading/operand';
import { Leaves, type Column } from '../search/candidates/leaves';

const ANY_INDEX = -1;

/** A container this far below the element is one leaf. Otherwise every level of a deep document would flatten all the rest. */
const MOST_LEVELS = 24;

export class Path<C> {
  readonly members = new Map<number, Path<C>>();
  readonly elements = new Map<number, Path<C>>();
  /** The shared keys of the last object here, and their paths. Records repeat them, which spares the look-up. */
  readonly lastKeys: number[] = [];
  readonly lastMembers: Path<C>[] = [];
  exact: C | undefined = undefined;
  /** By the form of the scalars in it. */
  readonly byForm: (C | undefined)[] = [undefined, undefined, undefined, undefined];

  constructor(
    readonly scope: Scope,
    /** An element can have several values here. */
    readonly repeated = false,
    /** It lies under `subset`. */
    readonly open = false,
    readonly depth = 0,
  ) {}

  below(scope: Scope, repeats: boolean): Path<C> {
    return new Path(scope, this.repeated || repeats, this.open || this.scope.subset, this.depth + 1);
  }
}

export abstract class Flattener<C extends Column> {
  readonly columns: C[] = [];

  protected abstract addScalar(operand: Operand, node: number, path: Path<C>, leaves: Leaves): void;
  /** For a container that is not looked into. */
  protected abstract addWhole(operand: Operand, node: number, path: Path<C>, leaves: Leaves): void;
  /** For a container, after its `count` leaves. */
  protected abstract addContainer(kind: Kind, count: number, path: Path<C>, leaves: Leaves): void;
  protected abstract looksInto(scope: Scope): boolean;
  protected abstract keepsIndexes(scope: Scope): boolean;

  protected flatten(operand: Operand, nodes: number[], root: Path<C>, leaves = new Leaves(nodes.length)): Leaves {
    for (let element = 0; element < nodes.length; element++) {
      leaves.current = element;
      this.collect(operand, nodes[element], root, leaves);
      leaves.first[element + 1] = leaves.count;
    }
    return leaves;
  }

  private collect(operand: Operand, node: number, path: Path<C>, leaves: Leaves): void {
    const kind: Kind = operand.document.kind[node];
    if (kind < Kind.Array) return this.addScalar(operand, node, path, leaves);
    if (path.depth === MOST_LEVELS || !this.looksInto(path.scope)) return this.addWhole(operand, node, path, leaves);
    const before = leaves.count;
    if (kind === Kind.Object) this.collectMembers(operand, node, path, leaves);
    else this.collectElements(operand, node, path, leaves);
    this.addContainer(kind, leaves.count - before, path, leaves);
  }

  private collectMembers(operand: Operand, object: number, path: Path<C>, leaves: Leaves): void {
    const { next, key, kind } = operand.document;
    const { lastKeys, lastMembers } = path;
    for (let member = object + 1, at = 0; member < next[object]; member = next[member]) {
      if (!operand.counts(member)) continue;
      const sharedKey = operand.sharedKeys[key[member]];
      if (at === lastKeys.length || lastKeys[at] !== sharedKey) {
        lastKeys[at] = sharedKey;
        lastMembers[at] = memberPath(operand, member, sharedKey, path);
      }
      const child = lastMembers[at++];
      if (kind[member] < Kind.Array) this.addScalar(operand, member, child, leaves);
      else this.collect(operand, member, child, leaves);
    }
  }

  private collectElements(operand: Operand, array: number, path: Path<C>, leaves: Leaves): void {
    const { next } = operand.document;
    const byIndex = this.keepsIndexes(path.scope);
    for (let element = array + 1, rank = 0; element < next[array]; element = next[element]) {
      if (!operand.counts(element)) continue;
      const index = byIndex ? rank++ : ANY_INDEX;
      let child = path.elements.get(index);
      if (!child) {
        child = path.below(path.scope.counted(Math.max(0, index)), !byIndex);
        path.elements.set(index, child);
      }
      this.collect(operand, element, child, leaves);
    }
  }
}

function memberPath<C>(operand: Operand, member: number, sharedKey: number, object: Path<C>): Path<C> {
  let path = object.members.get(sharedKey);
  if (!path) {
    path = object.below(operand.memberScope(member, object.scope), operand.keys.colliding.has(sharedKey));
    object.members.set(sharedKey, path);
  }
  return path;
}
