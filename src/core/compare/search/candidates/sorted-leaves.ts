import type { Column, Leaves } from './leaves';
import { sortByValue } from './sort';

/** The leaves of some elements, by column and then by value. An entry is a position in that order. */
export class SortedLeaves {
  /** By entry. */
  readonly element: Int32Array;
  readonly value: Float64Array;
  /** The entries that the last `locate` found. */
  from = 0;
  to = 0;
  private readonly spans = new Map<number, { start: number; end: number }>();

  constructor(leaves: Leaves, elements: number[]) {
    const byColumn = new Map<number, { leaves: number[]; owners: number[] }>();
    let count = 0;
    for (const element of elements) {
      for (let leaf = leaves.first[element]; leaf < leaves.first[element + 1]; leaf++, count++) {
        let group = byColumn.get(leaves.column[leaf]);
        if (!group) byColumn.set(leaves.column[leaf], (group = { leaves: [], owners: [] }));
        group.leaves.push(leaf);
        group.owners.push(element);
      }
    }
    this.element = new Int32Array(count);
    this.value = new Float64Array(count);
    let start = 0;
    for (const [column, group] of byColumn) {
      this.fill(start, group.leaves, group.owners, leaves);
      this.spans.set(column, { start, end: (start += group.leaves.length) });
    }
  }

  /** Sets `from` and `to` around the entries within reach of a value, and returns how many they are. */
  locate(column: Column, value: number): number {
    const span = this.spans.get(column.id);
    if (!span) return (this.from = this.to = 0);
    const reach = column.reach(value);
    this.from = this.firstAbove(value - reach, span.start, span.end, true);
    this.to = this.firstAbove(value + reach, this.from, span.end, false);
    return this.to - this.from;
  }

  private firstAbove(limit: number, low: number, high: number, orEqual: boolean): number {
    const { value } = this;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (value[middle] > limit || (orEqual && value[middle] === limit)) high = middle;
      else low = middle + 1;
    }
    return low;
  }

  private fill(start: number, members: number[], owners: number[], leaves: Leaves): void {
    const order = this.element.subarray(start, start + members.length);
    const values = new Float64Array(members.length);
    for (let i = 0; i < members.length; i++) {
      order[i] = i;
      values[i] = leaves.value[members[i]];
    }
    sortByValue(order, values);
    for (let i = 0; i < order.length; i++) {
      this.value[start + i] = values[order[i]];
      order[i] = owners[order[i]];
    }
  }
}
