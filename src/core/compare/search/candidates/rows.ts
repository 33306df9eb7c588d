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
    elements: number[],
  ) {
    this.elements = new Int32Array(elements);
    this.coordinates = new Float64Array(elements.length * width);
    for (let row = 0; row < elements.length; row++) {
      for (let axis = 0; axis < width; axis++) {
        this.coordinates[row * width + axis] = points[elements[row] * width + axis];
      }
    }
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
    for (;;) {
      while (start < end && coordinates[start * width + axis] <= plane) start++;
      while (start < end && coordinates[(end - 1) * width + axis] > plane) end--;
      if (start === end) return start;
      this.swap(start++, --end);
    }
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
