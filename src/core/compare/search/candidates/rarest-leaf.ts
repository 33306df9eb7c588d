import { BoxTree } from './box-tree';
import type { LeafTable } from './leaves';
import type { Points } from './points';
import { Pool, Remaining, type Relation, type Want } from './pool';
import { SortedLeaves } from './sorted-leaves';

/** With more candidates than this, combining all the axes is likely to be quicker than scanning. */
const MOST_SCANNED = 24;

/** Tries the right elements that have a left element's rarest leaf, in rising order of it. */
export class RarestLeafPool extends Pool {
  private readonly sorted: SortedLeaves;
  private readonly remaining: Remaining;
  private readonly taken = new Set<number>();
  private tree: BoxTree | undefined = undefined;
  private from = 0;
  private to = 0;

  constructor(
    private readonly relation: Relation,
    private readonly table: LeafTable,
    private readonly points: Points,
    private readonly rights: number[],
  ) {
    super(relation);
    this.sorted = new SortedLeaves(table.right, rights);
    this.remaining = new Remaining(this.sorted.element.length);
  }

  override find(left: number, want: Want): readonly number[] {
    if (this.chooseLeaf(left)) return super.find(left, want);
    this.tree ??= new BoxTree(this.relation, this.points, this.rights, this.taken);
    return this.tree.find(left, want);
  }

  refill(): void {
    this.taken.clear();
    this.remaining.refill();
    this.tree?.refill();
  }

  protected search(left: number): void {
    const { remaining, taken } = this;
    const signatures = this.table.right.signature;
    const needed = this.table.left.signature[left];
    for (let entry = remaining.from(this.from); entry < this.to && !this.satisfied; entry = remaining.from(entry + 1)) {
      const right = this.sorted.element[entry];
      if ((needed & ~signatures[right]) !== 0) continue;
      if (!taken.has(right) && !this.offer(right)) continue;
      taken.add(right);
      remaining.remove(entry);
    }
  }

  /** Sets the entries to scan, and returns whether scanning them is the better way. */
  private chooseLeaf(element: number): boolean {
    const { sorted, table } = this;
    const { first, column, value } = table.left;
    let fewest = Infinity;
    let isOnAxis = true;
    for (let leaf = first[element]; leaf < first[element + 1] && fewest > 1; leaf++) {
      const count = sorted.locate(table.columns[column[leaf]], value[leaf]);
      if (count >= fewest) continue;
      fewest = count;
      this.from = sorted.from;
      this.to = sorted.to;
      isOnAxis = this.points.axes.includes(table.columns[column[leaf]]);
    }
    return fewest <= MOST_SCANNED || (fewest < Infinity && (!isOnAxis || this.points.axes.length === 1));
  }
}
