// A k-d tree over the points of right elements. Each node knows the box around its points.

import { ABSENT, type Points } from './points';
import { Pool, type Relation } from './pool';
import { Rows } from './rows';

export const LEAF_SIZE = 24;

export class BoxTree extends Pool {
  private readonly width: number;
  /** Elements and their points, arranged so that each node covers one run of them. */
  private readonly rows: Rows;
  private readonly elements: Int32Array;
  private readonly coordinates: Float64Array;
  /** By node. The lower child is the next node; a leaf has no upper child. */
  private readonly starts: number[] = [];
  /** In a leaf, the taken elements are moved before this. */
  private firstUntaken: number[] = [];
  private readonly ends: number[] = [];
  private readonly upperChild: number[] = [];
  private readonly exhausted: boolean[] = [];
  /** By node and axis: the least coordinate, then the greatest. */
  private readonly boxes: number[] = [];
  private readonly sought: Float64Array;
  private readonly pending: number[] = [];

  /** `taken` is by element, and may be shared with another pool over the same elements. */
  constructor(
    related: Relation,
    private readonly points: Points,
    rights: number[] | Rows,
    private readonly taken: Set<number> | undefined = undefined,
  ) {
    super(related);
    const width = (this.width = points.axes.length);
    this.rows = rights instanceof Rows ? rights : new Rows(points.right, width, rights);
    ({ elements: this.elements, coordinates: this.coordinates } = this.rows);
    this.sought = new Float64Array(width * 2);
    this.build(0, this.elements.length, 0);
    this.refill();
  }

  refill(): void {
    this.firstUntaken = [...this.starts];
    this.exhausted.fill(false);
  }

  protected search(left: number): void {
    const { width, points, sought } = this;
    for (let axis = 0; axis < width; axis++) {
      const value = points.left[left * width + axis];
      const reach = value === ABSENT ? Infinity : points.axes[axis].reach(value);
      sought[axis * 2] = value - reach;
      sought[axis * 2 + 1] = value + reach;
    }
    // A list of nodes, not recursion: testing a partner can lead into another tree, a thousand levels deep.
    const { pending } = this;
    while (pending.length > 0) pending.pop();
    pending.push(0);
    while (pending.length > 0 && !this.satisfied) {
      const node = pending.pop()!;
      if (this.exhausted[node] || !this.overlaps(node)) continue;
      const upper = this.upperChild[node];
      if (upper === 0) this.searchLeaf(node);
      else if (this.exhausted[node + 1] && this.exhausted[upper]) this.exhausted[node] = true;
      else pending.push(upper, node + 1);
    }
  }

  private searchLeaf(node: number): void {
    const { elements, taken } = this;
    for (let at = this.firstUntaken[node]; at < this.ends[node] && !this.satisfied; at++) {
      if (!this.contains(at) || !(taken?.has(elements[at]) || this.offer(elements[at]))) continue;
      taken?.add(elements[at]);
      this.rows.swap(at, this.firstUntaken[node]++);
    }
    this.exhausted[node] = this.firstUntaken[node] === this.ends[node];
  }

  private overlaps(node: number): boolean {
    const { boxes, sought } = this;
    for (let i = 0, at = node * sought.length; i < sought.length; i += 2, at += 2) {
      if (boxes[at] > sought[i + 1] || boxes[at + 1] < sought[i]) return false;
    }
    return true;
  }

  private contains(at: number): boolean {
    const { coordinates, sought, width } = this;
    for (let axis = 0; axis < width; axis++) {
      const value = coordinates[at * width + axis];
      if (value < sought[axis * 2] || value > sought[axis * 2 + 1]) return false;
    }
    return true;
  }

  private build(start: number, end: number, firstAxis: number): number {
    const node = this.starts.push(start) - 1;
    this.ends.push(end);
    this.upperChild.push(0);
    this.exhausted.push(false);
    const known = end - start > LEAF_SIZE ? this.rows.cutOf(start, end) : undefined;
    if (known !== undefined) return this.buildOnCut(node, start, known, end);
    this.measure(start, end);
    if (end - start <= LEAF_SIZE) return node;
    const axis = this.axisToSplit(node, firstAxis);
    const middle = axis < 0 ? (start + end) >>> 1 : this.partition(start, end, axis);
    this.build(start, middle, axis + 1);
    this.upperChild[node] = this.build(middle, end, axis + 1);
    return node;
  }

  /** The rows are arranged already, so the box can be put together from the children's. */
  private buildOnCut(node: number, start: number, middle: number, end: number): number {
    const { boxes } = this;
    const size = this.width * 2;
    for (let at = 0; at < size; at++) boxes.push(0);
    const lower = this.build(start, middle, 0);
    const upper = (this.upperChild[node] = this.build(middle, end, 0));
    for (let at = 0; at < size; at += 2) {
      boxes[node * size + at] = Math.min(boxes[lower * size + at], boxes[upper * size + at]);
      boxes[node * size + at + 1] = Math.max(boxes[lower * size + at + 1], boxes[upper * size + at + 1]);
    }
    return node;
  }

  private measure(start: number, end: number): void {
    const { coordinates, width } = this;
    for (let axis = 0; axis < width; axis++) {
      let least = Infinity;
      let greatest = -Infinity;
      for (let at = start * width + axis; at < end * width; at += width) {
        if (coordinates[at] < least) least = coordinates[at];
        if (coordinates[at] > greatest) greatest = coordinates[at];
      }
      this.boxes.push(least, greatest);
    }
  }

  /** Axes take turns. One that a search would span whole is used only when no other is left. */
  private axisToSplit(node: number, firstAxis: number): number {
    let narrow = -1;
    for (let turn = 0; turn < this.width; turn++) {
      const axis = (firstAxis + turn) % this.width;
      const least = this.boxes[(node * this.width + axis) * 2];
      const spread = this.boxes[(node * this.width + axis) * 2 + 1] - least;
      if (spread > 2 * this.points.axes[axis].reach(least)) return axis;
      if (spread > 0 && narrow < 0) narrow = axis;
    }
    return narrow;
  }

  /** Splits near the median, never inside a run of equal coordinates, which a search would have to enter twice. */
  private partition(start: number, end: number, axis: number): number {
    const { coordinates, width } = this;
    const middle = (start + end) >>> 1;
    const slack = (end - start) >>> 3;
    for (let low = start, high = end, random = end; ;) {
      random = (Math.imul(random, 1664525) + 1013904223) >>> 0;
      const pivot = coordinates[(low + Math.floor((random / 2 ** 32) * (high - low))) * width + axis];
      let below = low;
      let above = high;
      for (let at = low; at < above;) {
        const value = coordinates[at * width + axis];
        if (value < pivot) this.rows.swap(at++, below++);
        else if (value > pivot) this.rows.swap(at, --above);
        else at++;
      }
      if (below > middle + slack) high = below;
      else if (above < middle - slack) low = above;
      else return above === end || (below > start && middle - below < above - middle) ? below : above;
    }
  }
}
