// The leaves that the elements' hashes leave open: numbers and instants within limits, and all under `subset`.

import { Kind } from '../../parse/node-table';
import type { Side } from '../../parse/side';
import type { Scope } from '../../rules/scope';
import { Form } from '../reading/meaning';
import type { Operand } from '../reading/operand';
import type { Leaves, LeafTable } from '../search/candidates/leaves';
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
    this.left = this.flatten(operands.left, elements.left, root);
    this.right = this.flatten(operands.right, elements.right, root);
  }

  protected addScalar(operand: Operand, node: number, path: Path<PathColumn>, leaves: Leaves): void {
    const { document, scalars } = operand;
    const limits = scalars.limitsOf(node, path.scope);
    if (!limits) return this.addWhole(operand, node, path, leaves);
    if (document.kind[node] === Kind.Number) {
      const column = (path.byForm[Form.Number] ??= this.newColumn(path, limits));
      return leaves.add(column, column.coordinateOf(document.text, document.start[node], document.end[node]));
    }
    const { form, text } = scalars.meaningOf(node, path.scope);
    const column = (path.byForm[form] ??= this.newColumn(path, limits));
    leaves.add(column, column.coordinateOf(text, 0, text.length));
  }

  protected addWhole(operand: Operand, node: number, path: Path<PathColumn>, leaves: Leaves): void {
    if (path.open) leaves.add((path.exact ??= this.newColumn(path)), operand.hash(node, path.scope));
  }

  protected addContainer(kind: Kind, _: number, path: Path<PathColumn>, leaves: Leaves): void {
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
