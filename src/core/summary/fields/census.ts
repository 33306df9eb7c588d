// How many values a field has, changed or not: the 300 of "40 of 300". Worked out only for the fields that ask.

import type { Comparison } from '../../compare/comparison';
import { Kind, SHADOWED } from '../../parse/node-table';
import type { Facings } from '../facing';
import type { Field } from './field';

export interface Population {
  /** On the left. */
  all: number;
  /** Those that were not removed. */
  compared: number;
}

export class Census {
  private readonly known = new Map<Field, number[]>();
  private removed: Uint8Array | undefined = undefined;

  constructor(
    private readonly comparison: Comparison,
    private readonly facings: Facings,
  ) {}

  /** The left nodes at a field. */
  valuesAt(field: Field): number[] {
    if (!field.parent) return [this.comparison.root.left];
    if (!this.known.has(field)) this.listChildren(field.parent);
    return this.known.get(field)!;
  }

  /** The values at a field that are of one type, and pass a test. Numbers count at any depth of arrays. */
  count(field: Field, wanted: Kind, test?: (node: number) => boolean): Population {
    const { kind, next } = this.comparison.left;
    const removed = this.removedNodes();
    const descends = wanted === Kind.Number && field.owner !== field;
    const population = { all: 0, compared: 0 };
    const visit = (node: number): void => {
      if (kind[node] === wanted && (!test || test(node))) {
        population.all++;
        population.compared += 1 - removed[node];
      } else if (descends && kind[node] === Kind.Array) {
        for (let child = node + 1; child < next[node]; child = next[child]) visit(child);
      }
    };
    this.valuesAt(field).forEach(visit);
    return population;
  }

  /** One pass serves all the children, or wide records would be read once for each field. */
  private listChildren(field: Field): void {
    const { kind, next, key, keys } = this.comparison.left;
    const listFor = (child: Field | undefined): number[] | undefined => child && this.known.set(child, []).get(child);
    const elements = listFor(field.elements);
    const anyKey = listFor(field.anyKey);
    const byKey = new Map([...(field.named ?? [])].map(([name, child]) => [keys.find(name), listFor(child)]));
    for (const node of this.valuesAt(field)) {
      const isArray = kind[node] === Kind.Array;
      if (!isArray && kind[node] !== Kind.Object) continue;
      for (let child = node + 1; child < next[node]; child = next[child]) {
        if (key[child] === SHADOWED) continue;
        (isArray ? elements : (anyKey ?? byKey.get(key[child])))?.push(child);
      }
    }
  }

  private removedNodes(): Uint8Array {
    if (this.removed) return this.removed;
    const { comparison, facings } = this;
    const removed = new Uint8Array(comparison.left.nodeCount);
    for (const places of [comparison.differences, ...facings.all.map((facing) => facing.edits)]) {
      for (const place of places) {
        if (place.kind === 'removed' && !facings.of(place)) {
          removed.fill(1, place.left, comparison.left.next[place.left]);
        }
      }
    }
    return (this.removed = removed);
  }
}
