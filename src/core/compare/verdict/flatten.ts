// Flattens elements into leaves. A column is one path from the element, without the indexes of non-positional arrays.

import { Kind } from '../../parse/node-table';
import type { Side } from '../../parse/side';
import type { Scope } from '../../rules/scope';
import { Form } from '../reading/meaning';
import type { Operand } from '../reading/operand';
import { Leaves, type LeafTable } from '../search/candidates/leaves';
import type { Limits } from '../values/tolerance';
import { PathColumn } from './column';

class Path {
  readonly members = new Map<number, Path>();
  readonly elements = new Map<number, Path>();
  exact: PathColumn | undefined = undefined;
  /** By form: numbers and instants. */
  readonly measures: (PathColumn | undefined)[] = [undefined, undefined, undefined, undefined];

  constructor(
    readonly scope: Scope,
    readonly repeated: boolean,
    readonly open: boolean,
    readonly depth: number,
  ) {}

  below(scope: Scope, repeats: boolean): Path {
    return new Path(scope, this.repeated || repeats, this.open || this.scope.subset, this.depth + 1);
  }
}

const ANY_INDEX = -1;

/** A container this far below the element is one leaf. Otherwise every level of a deep document would flatten all the rest. */
const MOST_LEVELS = 24;

/** `equality` leaves out what the elements' hashes already cover. `similarity` keeps every scalar and empty container. */
export type Purpose = 'equality' | 'similarity';

export class Flattened implements LeafTable {
  readonly columns: PathColumn[] = [];
  readonly left: Leaves;
  readonly right: Leaves;

  /** `elements` are nodes, all with the rules of `scope`. */
  constructor(
    operands: Record<Side, Operand>,
    elements: Record<Side, number[]>,
    scope: Scope,
    private readonly purpose: Purpose,
  ) {
    const root = new Path(scope, false, false, 0);
    this.left = this.flatten(operands.left, elements.left, root);
    this.right = this.flatten(operands.right, elements.right, root);
  }

  private flatten(operand: Operand, nodes: number[], root: Path): Leaves {
    const leaves = new Leaves(nodes.length);
    for (let element = 0; element < nodes.length; element++) {
      leaves.current = element;
      this.collect(operand, nodes[element], root, leaves);
      leaves.first[element + 1] = leaves.count;
    }
    return leaves;
  }

  private collect(operand: Operand, node: number, path: Path, leaves: Leaves): void {
    const kind: Kind = operand.document.kind[node];
    if (kind < Kind.Array) return this.collectScalar(operand, node, path, leaves);
    if (path.depth === MOST_LEVELS || (this.purpose === 'equality' && path.scope.plain)) {
      return this.collectWhole(operand, node, path, leaves);
    }
    const before = leaves.count;
    if (kind === Kind.Object) this.collectMembers(operand, node, path, leaves);
    else this.collectElements(operand, node, path, leaves);
    const standsForItself = this.purpose === 'equality' ? path.open : leaves.count === before;
    if (standsForItself) leaves.add(this.exactColumn(path), kind);
  }

  private collectMembers(operand: Operand, object: number, path: Path, leaves: Leaves): void {
    const { next, key } = operand.document;
    for (let member = object + 1; member < next[object]; member = next[member]) {
      if (!operand.counts(member)) continue;
      const sharedKey = operand.sharedKeys[key[member]];
      let child = path.members.get(sharedKey);
      if (!child) {
        child = path.below(operand.memberScope(member, path.scope), operand.keys.colliding.has(sharedKey));
        path.members.set(sharedKey, child);
      }
      this.collect(operand, member, child, leaves);
    }
  }

  private collectElements(operand: Operand, array: number, path: Path, leaves: Leaves): void {
    const { next } = operand.document;
    const { scope } = path;
    const byIndex =
      scope.arrays === 'positional' || (scope.arrays === 'ordered' && !scope.subset && this.purpose === 'equality');
    for (let element = array + 1, rank = 0; element < next[array]; element = next[element]) {
      if (!operand.counts(element)) continue;
      const index = rank++;
      let child = path.elements.get(byIndex ? index : ANY_INDEX);
      if (!child) {
        child = path.below(scope.counted(index), !byIndex);
        path.elements.set(byIndex ? index : ANY_INDEX, child);
      }
      this.collect(operand, element, child, leaves);
    }
  }

  private collectScalar(operand: Operand, node: number, path: Path, leaves: Leaves): void {
    const { document, scalars } = operand;
    const limits = scalars.limitsOf(node, path.scope);
    if (!limits) return this.collectWhole(operand, node, path, leaves);
    if (document.kind[node] === Kind.Number) {
      const column = (path.measures[Form.Number] ??= this.newColumn(path, limits));
      return leaves.add(column, column.coordinateOf(document.text, document.start[node], document.end[node]));
    }
    const { form, text } = scalars.meaningOf(node, path.scope);
    const column = (path.measures[form] ??= this.newColumn(path, limits));
    leaves.add(column, column.coordinateOf(text, 0, text.length));
  }

  private collectWhole(operand: Operand, node: number, path: Path, leaves: Leaves): void {
    if (path.open || this.purpose === 'similarity') leaves.add(this.exactColumn(path), operand.hash(node, path.scope));
  }

  private exactColumn(path: Path): PathColumn {
    return (path.exact ??= this.newColumn(path, undefined));
  }

  private newColumn(path: Path, limits: Limits | undefined): PathColumn {
    const column = new PathColumn(this.columns.length, limits, path.repeated, path.open);
    this.columns.push(column);
    return column;
  }
}
