// Elements as pairing sees them: every scalar and empty container is a leaf. Numbers keep their value, so that
// they can be near, and texts their node.

import { Kind } from '../../../parse/node-table';
import type { Side } from '../../../parse/side';
import type { Scope } from '../../../rules/scope';
import { Form } from '../../reading/meaning';
import type { Operand } from '../../reading/operand';
import type { Column, Leaves, LeafTable } from '../../search/candidates/leaves';
import { range } from '../../search/pairs';
import { coordinate, reach, type Limits } from '../../values/tolerance';
import type { ArrayPair } from '../../verdict/array-pair';
import { Flattener, Path } from '../../verdict/flattener';

/** With fewer leftovers than this, some of their siblings show what is usual for each field. */
const FEWEST_WITHOUT_SIBLINGS = 16;
const LARGEST_SIBLING = 200;

export class Feature implements Column {
  readonly exact: boolean;
  readonly repeated: boolean;
  readonly open = false;
  readonly scope: Scope;
  hasFractions = false;
  /** How far apart its numbers usually are, and how far two may be and still be near. */
  spread = 0;
  radius = 0;

  constructor(
    readonly id: number,
    readonly holds: 'hashes' | 'texts' | 'numbers',
    path: Path<Feature>,
    private readonly limits?: Limits,
  ) {
    this.exact = holds !== 'numbers';
    this.repeated = path.repeated;
    this.scope = path.scope;
  }

  /** Within this, the rules say that two values are equal. */
  tolerated(value: number): number {
    return this.limits ? reach(value, this.limits) : 0;
  }

  reach(value: number): number {
    return Math.max(this.radius, this.tolerated(value));
  }
}

/** Each element's leaves are in order of column and value, so that two elements compare in one pass. */
export class Features extends Flattener<Feature> implements LeafTable {
  readonly left: Leaves;
  readonly right: Leaves;
  /** Some elements of the left array, which are not to be paired. */
  readonly siblings: Leaves;
  hasTexts = false;
  /** By leaf, for those that are texts. */
  private readonly nodes = new Map<Leaves, number[]>();
  private collected: number[] = [];

  /** Elements are numbered by their place in `lefts` and `rights`, which are positions in the arrays. */
  constructor(
    private readonly arrays: ArrayPair,
    lefts: number[],
    rights: number[],
  ) {
    super();
    const root = new Path<Feature>(arrays.elementScope);
    const flatten = (side: Side, nodes: number[]): Leaves => {
      const collected: number[] = (this.collected = []);
      const leaves = this.flatten(arrays.equality[side], nodes, root);
      sortWithinElements(leaves, collected);
      this.nodes.set(leaves, collected);
      return leaves;
    };
    this.left = flatten(
      'left',
      lefts.map((i) => arrays.lefts[i]),
    );
    this.right = flatten(
      'right',
      rights.map((j) => arrays.rights[j]),
    );
    this.siblings = flatten('left', lefts.length < FEWEST_WITHOUT_SIBLINGS ? siblingsOf(arrays, lefts) : []);
  }

  textOf(leaves: Leaves, leaf: number): string {
    const { scalars } = this.arrays.equality[leaves === this.right ? 'right' : 'left'];
    return scalars.textOf(this.nodes.get(leaves)![leaf], this.columns[leaves.column[leaf]].scope);
  }

  protected addScalar(operand: Operand, node: number, path: Path<Feature>, leaves: Leaves): void {
    const { scalars } = operand;
    const { scope } = path;
    const form = scalars.formOf(node, scope);
    if (form === undefined) return this.addWhole(operand, node, path, leaves);
    if (form === Form.Text || form === Form.Masked) {
      this.collected[leaves.count] = node;
      this.hasTexts = true;
      return leaves.add((path.byForm[Form.Text] ??= this.newColumn('texts', path)), scalars.hash(node, scope));
    }
    const column = (path.byForm[form] ??= this.newColumn('numbers', path, scalars.limitsOf(node, scope)));
    const value = coordinate(scalars.doubleOf(node, scope));
    if (value % 1 !== 0) column.hasFractions = true;
    leaves.add(column, value);
  }

  protected addWhole(operand: Operand, node: number, path: Path<Feature>, leaves: Leaves): void {
    leaves.add((path.exact ??= this.newColumn('hashes', path)), operand.hash(node, path.scope));
  }

  protected addContainer(kind: Kind, count: number, path: Path<Feature>, leaves: Leaves): void {
    if (count > 0) return;
    leaves.add((path.exact ??= this.newColumn('hashes', path)), kind);
  }

  protected looksInto(): boolean {
    return true;
  }

  protected keepsIndexes(scope: Scope): boolean {
    return scope.arrays === 'positional';
  }

  private newColumn(holds: Feature['holds'], path: Path<Feature>, limits?: Limits): Feature {
    const column = new Feature(this.columns.length, holds, path, limits);
    this.columns.push(column);
    return column;
  }
}

/** Up to `most` of `count` positions, evenly spread. */
export function sampleOf(count: number, most: number): number[] {
  const length = Math.min(count, most);
  return range(0, length).map((at) => Math.floor((at * count) / length));
}

function siblingsOf({ lefts, equality }: ArrayPair, leftovers: number[]): number[] {
  return sampleOf(lefts.length, FEWEST_WITHOUT_SIBLINGS)
    .filter((i) => !leftovers.includes(i))
    .map((i) => lefts[i])
    .filter((node) => equality.left.document.next[node] - node <= LARGEST_SIBLING);
}

function sortWithinElements({ first, column, value, elements }: Leaves, nodes: number[]): void {
  const compare = (a: number, b: number): number => column[a] - column[b] || value[a] - value[b];
  for (let element = 0; element < elements; element++) {
    const start = first[element];
    const end = first[element + 1];
    let sortedUpTo = start + 1;
    while (sortedUpTo < end && compare(sortedUpTo - 1, sortedUpTo) <= 0) sortedUpTo++;
    if (sortedUpTo >= end) continue;
    const order = range(start, end).sort(compare);
    const columns = order.map((leaf) => column[leaf]);
    const values = order.map((leaf) => value[leaf]);
    if (nodes.length > start) order.map((leaf) => nodes[leaf]).forEach((node, at) => (nodes[start + at] = node));
    column.set(columns, start);
    value.set(values, start);
  }
}
