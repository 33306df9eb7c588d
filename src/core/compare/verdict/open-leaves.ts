// The leaves that the elements' hashes leave open: numbers and instants within limits, and all under `subset`.

import { Kind } from '../../parse/node-table';
import type { Side } from '../../parse/side';
import type { Scope } from '../../rules/scope';
import { Form } from '../reading/meaning';
import type { Operand } from '../reading/operand';
import { Leaves, type LeafTable } from '../search/candidates/leaves';
import type { Limits } from '../values/tolerance';
import { PathColumn } from './column';
import { Flattener, Path } from './flattener';

export class OpenLeaves extends Flattener<PathColumn> implements LeafTable {
  readonly left: Leaves;
  readonly right: Leaves;

  /** `elements` are nodes, all with the rules of `scope`. */
  constructor(operands: Record<Side, Operand>, elements: Record<Side, number[]>, scope: Scope) {
    super();
    const root = new Path<PathColumn>(scope);
    // A field that is added between the two sides would make the compiler start again.
    this.left = new Leaves(elements.left.length);
    this.right = new Leaves(elements.right.length);
    this.flatten(operands.left, elements.left, root, this.left);
    this.flatten(operands.right, elements.right, root, this.right);
  }

  /** Two elements of nothing but numbers are equal if those stand at the same paths, and each is within its limits. */
  proveEqual(i: number, j: number): boolean {
    const { left, right, columns } = this;
    const end = left.first[i + 1];
    let a = left.first[i];
    let b = right.first[j];
    if (left.isPartial[i] || right.isPartial[j] || end - a !== right.first[j + 1] - b) return false;
    for (; a < end; a++, b++) {
      const id = left.column[a];
      if (id !== right.column[b] || !columns[id].provesEqual(left.value[a], right.value[b])) return false;
    }
    return true;
  }

  protected addScalar(operand: Operand, node: number, path: Path<PathColumn>, leaves: Leaves): void {
    const { document } = operand;
    const column = path.byForm[Form.Number];
    if (column && document.kind[node] === Kind.Number && document.isFiniteNumber(node)) {
      leaves.add(column, column.coordinateOf(document.text, document.start[node], document.end[node]));
    } else this.addAnyScalar(operand, node, path, leaves);
  }

  private addAnyScalar(operand: Operand, node: number, path: Path<PathColumn>, leaves: Leaves): void {
    const { document, scalars } = operand;
    const limits = scalars.limitsOf(node, path.scope);
    if (!limits) return this.addWhole(operand, node, path, leaves);
    if (document.kind[node] === Kind.Number) {
      const column = (path.byForm[Form.Number] ??= this.newColumn(path, limits));
      return leaves.add(column, column.coordinateOf(document.text, document.start[node], document.end[node]));
    }
    leaves.isPartial[leaves.current] = 1;
    const { form, text } = scalars.meaningOf(node, path.scope);
    const column = (path.byForm[form] ??= this.newColumn(path, limits));
    leaves.add(column, column.coordinateOf(text, 0, text.length));
  }

  protected addWhole(operand: Operand, node: number, path: Path<PathColumn>, leaves: Leaves): void {
    leaves.isPartial[leaves.current] = 1;
    if (path.open) leaves.add((path.exact ??= this.newColumn(path)), operand.hash(node, path.scope));
  }

  protected addContainer(kind: Kind, count: number, path: Path<PathColumn>, leaves: Leaves): void {
    if (count === 0 || (kind === Kind.Array && path.scope.matchBy.length > 0)) leaves.isPartial[leaves.current] = 1;
    if (path.open) leaves.add((path.exact ??= this.newColumn(path)), kind);
  }

  protected looksInto(scope: Scope): boolean {
    return !scope.plain;
  }

  protected keepsIndexes({ arrays, subset }: Scope): boolean {
    return arrays === 'positional' || (arrays === 'ordered' && !subset);
  }

  private newColumn(path: Path<PathColumn>, limits?: Limits): PathColumn {
    const column = new PathColumn(this.columns.length, limits, path.repeated, path.open);
    this.columns.push(column);
    return column;
  }
}
