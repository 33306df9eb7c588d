// How far two numbers of a field may be apart and still be near. That follows from the field's spread, and from
// how many records there are: among many, an unrelated one comes close by chance.

import { sampleOf, type Features } from './features';

const SAMPLED_ELEMENTS = 128;
/** Of the values at each end, so that an outlier does not widen the spread. */
const TRIMMED_SHARE = 0.05;
/** A field that hardly varies still drifts in its last digits. */
const LEAST_SPREAD_BY_SIZE = 0.001;
const WIDEST_SHARE = 0.05;
/** How likely it may be that a record finds an unrelated one near in enough fields. */
const CHANCE = 0.02;
const MOST_TELLING_FIELDS = 6;

/** Sets the spread of each column of numbers. One with several an element has that of their least and greatest. */
export function measureSpreads(features: Features): void {
  const ends = new Map<number, [least: number[], greatest: number[]]>();
  for (const { first, column, value, elements } of [features.left, features.right, features.siblings]) {
    for (const element of sampleOf(elements, SAMPLED_ELEMENTS)) {
      for (let leaf = first[element], end = first[element + 1]; leaf < end; leaf++) {
        const id = column[leaf];
        if (features.columns[id].exact) continue;
        const [least, greatest] = ends.get(id) ?? ends.set(id, [[], []]).get(id)!;
        least.push(value[leaf]);
        while (leaf + 1 < end && column[leaf + 1] === id) leaf++;
        greatest.push(value[leaf]);
      }
    }
  }
  for (const [id, lists] of ends) {
    const column = features.columns[id];
    for (const list of lists) {
      const values = new Float64Array(list).sort();
      const trimmed = Math.floor(values.length * TRIMMED_SHARE);
      const bySize = column.hasFractions ? Math.abs(values[values.length >> 1]) * LEAST_SPREAD_BY_SIZE : 0;
      column.spread = Math.max(column.spread, values[values.length - 1 - trimmed] - values[trimmed], bySize);
    }
  }
}

/** `agreeing` is the share of an element's numbers that are to be near. `length` is that of the longer array. */
export function setRadii({ columns, left, right }: Features, agreeing: number, length: number): void {
  let numbers = 0;
  for (let leaf = 0; leaf < left.count; leaf++) if (!columns[left.column[leaf]].exact) numbers++;
  const fields = Math.min(MOST_TELLING_FIELDS, Math.max(2, Math.ceil((agreeing * numbers) / left.elements)));
  const share = Math.min(WIDEST_SHARE, (CHANCE / right.elements) ** (1 / fields) / 2);
  for (const column of columns) {
    column.radius = column.spread * share;
    if (column.hasFractions) continue;
    // Integers as close together as their neighbours are more often ids or counts.
    column.radius = Math.floor(Math.min(column.radius, column.spread / length / 2));
  }
}
