// How many values a field has, changed or not: the 300 of "40 of 300". Worked out only for the fields that ask.

import type { Comparison } from '../../compare/comparison';
import type { Place } from '../../compare/place';
import { Kind, SHADOWED } from '../../parse/node-table';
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

export class Census {
  private readonly known = new Map<Field, number[]>();
  /** Scratch space: by key id, the list that is being filled. */
  private readonly byKey: (number[] | undefined)[];
  /** By left node. */
  private marks: Uint8Array | undefined = undefined;

  constructor(
    private readonly comparison: Comparison,
    private readonly facings: Facings,
  ) {
    this.byKey = new Array<number[] | undefined>(comparison.left.keys.names.length);
  }

  /** The left nodes at a field. */
  valuesAt(field: Field): number[] {
    if (!field.parent) return [this.comparison.root.left];
    if (!this.known.has(field)) this.listChildren(field.parent);
    return this.known.get(field)!;
  }

  /**
   * The values at a field that are of one type and pass a test, which those at `passing` are known to.
   * Numbers count at any depth of arrays.
   */
  count(field: Field, wanted: Kind, test?: (node: number) => boolean, passing: Place[] = []): Population {
    const { kind, next } = this.comparison.left;
    const marks = this.marked();
    const descends = wanted === Kind.Number && field.owner !== field;
    const population = { all: 0, compared: 0 };
    const visit = (node: number): void => {
      if (kind[node] === wanted && (!test || marks[node] === Mark.Passing || test(node))) {
        population.all++;
        if (marks[node] !== Mark.Removed) population.compared++;
      } else if (descends && kind[node] === Kind.Array) {
        for (let child = node + 1; child < next[node]; child = next[child]) visit(child);
      }
    };
    for (const place of passing) marks[place.left] = Mark.Passing;
    for (const node of this.valuesAt(field)) visit(node);
    for (const place of passing) marks[place.left] = Mark.None;
    return population;
  }

  /** One pass serves all the children, or wide records would be read once for each field. */
  private listChildren(field: Field): void {
    const { kind, next, key, keys } = this.comparison.left;
    // First, since it may use the scratch space too.
    const parents = this.valuesAt(field);
    const listFor = (child: Field | undefined): number[] | undefined => child && this.known.set(child, []).get(child);
    const elements = listFor(field.elements);
    const anyKey = listFor(field.anyKey);
    const { byKey } = this;
    const keyIds = [...(field.named ?? [])].map(([name, child]) => {
      const [id, list] = [keys.find(name), listFor(child)];
      if (id >= 0) byKey[id] = list;
      return id;
    });
    for (const node of parents) {
      const isArray = kind[node] === Kind.Array;
      if (!isArray && kind[node] !== Kind.Object) continue;
      for (let child = node + 1; child < next[node]; child = next[child]) {
        if (key[child] === SHADOWED) continue;
        (isArray ? elements : (anyKey ?? byKey[key[child]]))?.push(child);
      }
    }
    for (const id of keyIds) if (id >= 0) byKey[id] = undefined;
  }

  private marked(): Uint8Array {
    if (this.marks) return this.marks;
    const { comparison, facings } = this;
    const marks = new Uint8Array(comparison.left.nodeCount);
    const markRemoved = (place: Place): void => {
      if (place.kind !== 'removed' || facings.of(place)) return;
      for (let node = place.left; node < comparison.left.next[place.left]; node++) marks[node] = Mark.Removed;
    };
    if (comparison.counts.removed > 0) comparison.differences.forEach(markRemoved);
    for (const { edits } of facings.all) edits.forEach(markRemoved);
    return (this.marks = marks);
  }
}
