// How many values a field has, changed or not: the 300 of "40 of 300". Worked out only for the fields that ask.

import type { Comparison } from '../../compare/comparison';
import type { Place } from '../../compare/place';
import { Kind, KIND_NAMES, NONE, SHADOWED } from '../../parse/node-table';
import type { Facings } from '../facing';
import type { Field } from './field';

export interface Population {
  /** On the left. */
  all: number;
  /** Those that were not removed. */
  compared: number;
}

const enum Mark {
  None,
  Removed,
  Passing,
}

/** The left nodes at one field. */
class Column {
  /** The others are found by `Census.links`. */
  last = NONE;
  readonly countByKind = KIND_NAMES.map(() => 0);
}

export class Census {
  private readonly columns = new Map<Field, Column>();
  /** Scratch space: by key id, the column that is being filled. */
  private readonly byKey: (Column | undefined)[];
  /** By left node, the one before it in its column. Lists of nodes would take several times the memory to grow. */
  private readonly links: Int32Array;
  /** By left node. */
  private marks: Uint8Array | undefined = undefined;

  constructor(
    private readonly comparison: Comparison,
    private readonly facings: Facings,
  ) {
    this.byKey = new Array<Column | undefined>(comparison.left.keys.names.length);
    this.links = new Int32Array(comparison.left.nodeCount);
  }

  /** The left nodes at a field, in no order. */
  valuesAt(field: Field): number[] {
    const nodes: number[] = [];
    for (let node = this.columnOf(field).last; node !== NONE; node = this.links[node]) nodes.push(node);
    return nodes;
  }

  /** The values at a field that are of one type, removed or not. */
  countAll(field: Field, wanted: Kind): number {
    const { countByKind } = this.columnOf(field);
    return descends(field, wanted) && countByKind[Kind.Array] > 0 ? this.tally(field, wanted).all : countByKind[wanted];
  }

  /** Those that also pass a test, which the values at `passing` are known to. */
  count(field: Field, wanted: Kind, test?: (node: number) => boolean, passing: Place[] = []): Population {
    if (!test && this.comparison.counts.removed === 0) {
      const all = this.countAll(field, wanted);
      return { all, compared: all };
    }
    const marks = this.marked();
    for (const place of passing) marks[place.left] = Mark.Passing;
    const population = this.tally(field, wanted, test);
    for (const place of passing) marks[place.left] = Mark.None;
    return population;
  }

  private tally(field: Field, wanted: Kind, test?: (node: number) => boolean): Population {
    const { kind, next } = this.comparison.left;
    const { links } = this;
    const marks = this.marked();
    const isDeep = descends(field, wanted);
    const population = { all: 0, compared: 0 };
    const visit = (node: number): void => {
      if (kind[node] === wanted && (!test || marks[node] === Mark.Passing || test(node))) {
        population.all++;
        if (marks[node] !== Mark.Removed) population.compared++;
      } else if (isDeep && kind[node] === Kind.Array) {
        for (let child = node + 1; child < next[node]; child = next[child]) visit(child);
      }
    };
    for (let node = this.columnOf(field).last; node !== NONE; node = links[node]) visit(node);
    return population;
  }

  private columnOf(field: Field): Column {
    if (!this.columns.has(field)) {
      if (field.parent) this.listChildren(field.parent);
      else this.enter(this.newColumn(field), this.comparison.root.left);
    }
    return this.columns.get(field)!;
  }

  private newColumn(field: Field): Column {
    return this.columns.set(field, new Column()).get(field)!;
  }

  private enter(column: Column, node: number): void {
    this.links[node] = column.last;
    column.last = node;
    column.countByKind[this.comparison.left.kind[node]]++;
  }

  /** One pass serves all the children, or wide records would be read once for each field. */
  private listChildren(field: Field): void {
    const { keys } = this.comparison.left;
    // First, since it may use the scratch space too.
    const { last } = this.columnOf(field);
    const elements = field.elements && this.newColumn(field.elements);
    const anyKey = field.anyKey && this.newColumn(field.anyKey);
    const { byKey, links } = this;
    const keyIds = (field.named ?? []).map((child) => {
      const [id, column] = [keys.find(child.name!), this.newColumn(child)];
      if (id >= 0) byKey[id] = column;
      return id;
    });
    for (let node = last; node !== NONE; node = links[node]) this.enterChildren(node, elements, anyKey);
    for (const id of keyIds) if (id >= 0) byKey[id] = undefined;
  }

  private enterChildren(node: number, elements: Column | undefined, anyKey: Column | undefined): void {
    const { kind, next, key } = this.comparison.left;
    const isArray = kind[node] === Kind.Array;
    for (let child = node + 1; child < next[node]; child = next[child]) {
      const column = isArray ? elements : key[child] === SHADOWED ? undefined : (anyKey ?? this.byKey[key[child]]);
      if (column) this.enter(column, child);
    }
  }

  private marked(): Uint8Array {
    if (this.marks) return this.marks;
    const { comparison, facings } = this;
    const marks = new Uint8Array(comparison.left.nodeCount);
    const markRemoved = (place: Place): void => {
      if (place.kind !== 'removed' || facings.has(place)) return;
      for (let node = place.left; node < comparison.left.next[place.left]; node++) marks[node] = Mark.Removed;
    };
    if (comparison.counts.removed > 0) comparison.differences.forEach(markRemoved);
    for (const { edits } of facings.edited) edits.forEach(markRemoved);
    return (this.marks = marks);
  }
}

/** Numbers count at any depth of arrays. */
function descends(field: Field, wanted: Kind): boolean {
  return wanted === Kind.Number && field.owner !== field;
}
