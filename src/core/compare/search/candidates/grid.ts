// An index for points that lie far apart, as most do when the tolerance is only meant for noise. Space is cut into
// cells that are many reaches wide, so a partner is nearly always in the same cell, and else in the next.

import { mix } from '../../../parse/hash';
import { NONE } from '../../../parse/node-table';
import type { Pairs } from '../pairs';
import { ABSENT, type Points } from './points';
import { Pool, type Relation } from './pool';
import { Rows } from './rows';

const REACHES_A_CELL = 32;
/** A search may have to look into two cells on each axis. */
const MOST_AXES = 4;
/** Keeps round values off the cells' walls. */
const SHIFT = 0.41;
/** The grid is given up if a slot holds more, or if a point shares its slot with more on average. */
const MOST_IN_A_SLOT = 128;
const MOST_NEIGHBOURS = 4;

/** Elements in the order of their slots. Slot `s` has those from `starts[s]` up to `starts[s + 1]`. */
interface Sorted {
  elements: Int32Array;
  starts: Int32Array;
}

/** Says which cell a point is in. A slot is the last bits of a cell's hash. */
export class Grid {
  /** The axes that are cut, and on each the cells to a unit. */
  readonly axes: number[] = [];
  readonly scales: number[] = [];

  constructor(readonly points: Points) {
    const width = points.axes.length;
    for (let axis = 0; axis < width && this.axes.length < MOST_AXES; axis++) {
      const largest = Math.max(largestSize(points.left, axis, width), largestSize(points.right, axis, width));
      const reach = points.axes[axis].reach(largest);
      if (largest === ABSENT || reach === Infinity) continue;
      this.axes.push(axis);
      this.scales.push(1 / (REACHES_A_CELL * reach));
    }
  }

  /** Pairs free elements that share a slot and are within reach. Returns all right elements, or undefined if they are too crowded. */
  pairWithinSlots(pairs: Pairs): Sorted | undefined {
    const { points } = this;
    const slotCount = slotsFor(pairs.ofRight.length);
    const rightSlots = this.slotsOf(points.right, slotCount);
    if (isCrowded(rightSlots, slotCount)) return undefined;
    const left = sortBySlot(this.slotsOf(points.left, slotCount), slotCount);
    const right = sortBySlot(rightSlots, slotCount);
    const leftRows = new Rows(points.left, points.axes.length, left.elements);
    const rightRows = new Rows(points.right, points.axes.length, right.elements);
    const isAllFree = pairs.size === 0;
    for (let slot = 0; slot < slotCount; slot++) {
      const end = right.starts[slot + 1];
      for (let i = left.starts[slot], first = right.starts[slot]; i < left.starts[slot + 1]; i++) {
        if (!isAllFree && pairs.ofLeft[left.elements[i]] !== NONE) continue;
        for (let j = first; j < end; j++) {
          if (!points.reaches(leftRows.coordinates, i, rightRows.coordinates, j)) continue;
          if (!isAllFree && pairs.ofRight[rightRows.elements[j]] !== NONE) continue;
          pairs.join(left.elements[i], rightRows.elements[j]);
          rightRows.swap(j, first++);
          break;
        }
      }
    }
    return right;
  }

  sort(rights: number[]): Sorted {
    const slotCount = slotsFor(rights.length);
    const { coordinates } = new Rows(this.points.right, this.points.axes.length, rights);
    const { elements, starts } = sortBySlot(this.slotsOf(coordinates, slotCount), slotCount);
    return { elements: elements.map((at) => rights[at]), starts };
  }

  private slotsOf(coordinates: Float64Array, slotCount: number): Int32Array {
    const { axes, scales } = this;
    const width = this.points.axes.length;
    const slots = new Int32Array(coordinates.length / width);
    for (let row = 0; row < slots.length; row++) {
      let hash = 0;
      for (let at = 0; at < axes.length; at++) {
        hash = mix(hash, cellOf(coordinates[row * width + axes[at]], scales[at]));
      }
      slots[row] = hash & (slotCount - 1);
    }
    return slots;
  }
}

export class GridPool extends Pool {
  /** By place in the sorted elements. */
  private readonly taken: Uint8Array;

  constructor(
    related: Relation,
    private readonly grid: Grid,
    private readonly sorted: Sorted,
  ) {
    super(related);
    this.taken = new Uint8Array(sorted.elements.length);
  }

  refill(): void {
    this.taken.fill(0);
  }

  protected search(left: number): void {
    this.searchFrom(left, 0, 0);
  }

  /** `hash` is that of the cell's place on the axes before `at`. */
  private searchFrom(left: number, at: number, hash: number): void {
    const { axes, scales, points } = this.grid;
    if (at === axes.length) return this.searchSlot(hash & (this.sorted.starts.length - 2));
    const value = points.left[left * points.axes.length + axes[at]];
    const reach = points.axes[axes[at]].reach(value);
    const low = cellOf(value - reach, scales[at]);
    const high = cellOf(value + reach, scales[at]);
    this.searchFrom(left, at + 1, mix(hash, low));
    if (high !== low) this.searchFrom(left, at + 1, mix(hash, high));
  }

  private searchSlot(slot: number): void {
    const { elements, starts } = this.sorted;
    for (let at = starts[slot]; at < starts[slot + 1] && !this.satisfied; at++) {
      if (this.taken[at] === 0 && this.offer(elements[at])) this.taken[at] = 1;
    }
  }
}

function cellOf(value: number, scale: number): number {
  return Math.floor(value * scale + SHIFT) | 0;
}

/** A power of two. */
function slotsFor(count: number): number {
  return 1 << (32 - Math.clz32(count));
}

function largestSize(coordinates: Float64Array, axis: number, width: number): number {
  let largest = 0;
  for (let at = axis; at < coordinates.length; at += width) largest = Math.max(largest, Math.abs(coordinates[at]));
  return largest;
}

function isCrowded(slots: Int32Array, slotCount: number): boolean {
  const counts = new Uint8Array(slotCount);
  let allowance = (slots.length * MOST_NEIGHBOURS) / 2;
  for (let row = 0; row < slots.length; row++) {
    const earlier = counts[slots[row]]++;
    if (earlier === MOST_IN_A_SLOT || (allowance -= earlier) < 0) return true;
  }
  return false;
}

function sortBySlot(slots: Int32Array, slotCount: number): Sorted {
  const starts = endsOf(slots, slotCount);
  const elements = new Int32Array(slots.length);
  for (let row = slots.length - 1; row >= 0; row--) elements[--starts[slots[row]]] = row;
  return { elements, starts };
}

function endsOf(slots: Int32Array, slotCount: number): Int32Array {
  const ends = new Int32Array(slotCount + 1);
  for (let row = 0; row < slots.length; row++) ends[slots[row]]++;
  return accumulate(ends);
}

function accumulate(counts: Int32Array): Int32Array {
  for (let slot = 1; slot < counts.length; slot++) counts[slot] += counts[slot - 1];
  return counts;
}
