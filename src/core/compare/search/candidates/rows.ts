const BLOCK = 32;
const misplacedInFront = new Int32Array(BLOCK);
const misplacedAtBack = new Int32Array(BLOCK);

/** A copy of some elements' points, which can be rearranged. */
export class Rows {
  readonly elements: Int32Array;
  /** Row `r`'s start at `r * width`. */
  readonly coordinates: Float64Array;
  private readonly cuts = new Map<number, number>();

  /** `points` are by element. */
  constructor(
    points: Float64Array,
    readonly width: number,
    elements: ArrayLike<number>,
  ) {
    this.elements = new Int32Array(elements);
    this.coordinates = copyRows(points, width, this.elements);
  }

  /** Notes that the rows of a range lie in two parts, so that a tree need not part them again. */
  noteCut(start: number, middle: number, end: number): void {
    if (start < middle && middle < end) this.cuts.set(start * (this.elements.length + 1) + end, middle);
  }

  cutOf(start: number, end: number): number | undefined {
    return this.cuts.get(start * (this.elements.length + 1) + end);
  }

  /** Moves the rows at or below a plane to the front, and returns where the others start. */
  partition(start: number, end: number, axis: number, plane: number): number {
    const { coordinates, width } = this;
    if (end - start > 2 * BLOCK) ({ start, end } = this.partitionBlocks(start, end, axis, plane));
    for (;;) {
      while (start < end && coordinates[start * width + axis] <= plane) start++;
      while (start < end && coordinates[(end - 1) * width + axis] > plane) end--;
      if (start === end) return start;
      this.swap(start++, --end);
    }
  }

  /**
   * Works inwards a block at a time, and returns the range that is left to do. A row's side cannot be foreseen,
   * and listing the misplaced rows of a block needs no branch on it.
   */
  private partitionBlocks(start: number, end: number, axis: number, plane: number): { start: number; end: number } {
    const { coordinates, width } = this;
    let front = 0;
    let fronts = 0;
    let back = 0;
    let backs = 0;
    while (end - start > 2 * BLOCK) {
      if (front === fronts) {
        front = fronts = 0;
        for (let row = start; row < start + BLOCK; row++) {
          misplacedInFront[fronts] = row;
          fronts += +(coordinates[row * width + axis] > plane);
        }
      }
      if (back === backs) {
        back = backs = 0;
        for (let row = end - 1; row >= end - BLOCK; row--) {
          misplacedAtBack[backs] = row;
          backs += +(coordinates[row * width + axis] <= plane);
        }
      }
      while (front < fronts && back < backs) this.swap(misplacedInFront[front++], misplacedAtBack[back++]);
      if (front === fronts) start += BLOCK;
      if (back === backs) end -= BLOCK;
    }
    return { start, end };
  }

  /** Moves the lowest rows before the row `wanted`, or as near to it as the range allows, and returns that row. */
  select(start: number, end: number, axis: number, wanted: number): number {
    const { coordinates, width } = this;
    const row = Math.max(start, Math.min(end, wanted));
    while (start < row && row < end) {
      const pivot = coordinates[((start + end) >>> 1) * width + axis];
      let low = start;
      let high = end - 1;
      while (low <= high) {
        while (coordinates[low * width + axis] < pivot) low++;
        while (coordinates[high * width + axis] > pivot) high--;
        if (low <= high) this.swap(low++, high--);
      }
      if (row <= high) end = high + 1;
      else start = low;
    }
    return row;
  }

  /** The same for any order of the rows before `end`. */
  checksum(axis: number, end: number): number {
    const bits = new Int32Array(this.coordinates.buffer);
    let sum = 0;
    for (let at = axis * 2; at < end * this.width * 2; at += this.width * 2) {
      sum = (sum + (bits[at] ^ bits[at + 1])) | 0;
    }
    return sum;
  }

  swap(a: number, b: number): void {
    const { coordinates, elements, width } = this;
    const element = elements[a];
    elements[a] = elements[b];
    elements[b] = element;
    for (let axis = 0; axis < width; axis++) {
      const value = coordinates[a * width + axis];
      coordinates[a * width + axis] = coordinates[b * width + axis];
      coordinates[b * width + axis] = value;
    }
  }
}

function copyRows(points: Float64Array, width: number, elements: Int32Array): Float64Array {
  const rows = new Float64Array(elements.length * width);
  for (let row = 0; row < elements.length; row++) {
    for (let axis = 0; axis < width; axis++) rows[row * width + axis] = points[elements[row] * width + axis];
  }
  return rows;
}
