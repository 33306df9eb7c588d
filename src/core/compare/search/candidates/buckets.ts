// Groups elements by what must be exactly equal, and indexes the rest inside each group.

import { NONE } from '../../../parse/node-table';
import { READ_AHEAD, type Lists } from '../lists';
import { matchLikelyPairs, type Indexed } from '../likely-pairs';
import { maximise, type Graph } from '../matching';
import { range, type Pairs } from '../pairs';
import { BoxTree } from './box-tree';
import { HashChains } from './hash-chains';
import type { LeafTable } from './leaves';
import { Points } from './points';
import { ListPool, type Pool, type Relation } from './pool';
import { RarestLeafPool } from './rarest-leaf';
import { sortByValue } from './sort';

/** Up to this many elements on either side, trying them all is cheaper than an index. */
const MOST_UNINDEXED = 8;
const FEWEST_FOR_LIKELY_PAIRS = 16;

/** Made apart from its field: V8 would put the literal in the old generation, where it keeps both documents alive. */
function relationOf(lists: Lists, lefts: number[], rights: number[]): Relation {
  return (left, right) => lists.equal(lefts[left], rights[right]);
}

/** Elements with one key. Its pools number them by their place in `lefts` and `rights`. */
export class Bucket implements Graph, Indexed {
  private knownTable: LeafTable | undefined = undefined;
  private knownPoints: Points | undefined = undefined;
  private whole: Pool | undefined = undefined;
  readonly related: Relation;

  constructor(
    private readonly lists: Lists,
    readonly lefts: number[],
    readonly rights: number[],
  ) {
    this.related = relationOf(lists, lefts, rights);
  }

  /** The one pool of all the right elements, full again. */
  wholePool(): Pool {
    this.whole?.refill();
    return (this.whole ??= this.pool(range(0, this.rights.length)));
  }

  pool(rights: number[]): Pool {
    if (rights.length <= MOST_UNINDEXED || !this.isWorthIndexing()) return new ListPool(this.related, rights);
    const { table, points } = this;
    if (table.columns.length === 0) return new ListPool(this.related, rights);
    const coveredByAxes =
      points.axes.length > 1 && !table.columns.some((column) => column.open && !points.axes.includes(column));
    return coveredByAxes
      ? new BoxTree(this.related, points, rights)
      : new RarestLeafPool(this.related, table, points, rights);
  }

  /** Grows `pairs` to a maximum matching. */
  match(pairs: Pairs): void {
    const isLarge = Math.min(this.lefts.length, this.rights.length) - pairs.size > FEWEST_FOR_LIKELY_PAIRS;
    if (isLarge && this.isWorthIndexing() && matchLikelyPairs(pairs, this)) {
      return;
    }
    maximise(pairs, this);
  }

  /** Orders left elements along the first axis. On a line, giving each in turn its lowest partner is already optimal. */
  sweepOrder(lefts: number[]): Iterable<number> {
    if (lefts.length <= MOST_UNINDEXED || !this.isWorthIndexing()) return lefts;
    const { axes, left } = this.points;
    if (axes.length === 0) return lefts;
    const order = new Int32Array(lefts);
    const values = new Float64Array(this.lefts.length);
    for (const element of lefts) values[element] = left[element * axes.length];
    sortByValue(order, values);
    return order;
  }

  private isWorthIndexing(): boolean {
    return Math.min(this.lefts.length, this.rights.length) > MOST_UNINDEXED && !this.lists.keysSuffice;
  }

  readAhead(rights: number[], from: number): void {
    const next = rights.slice(from, from + READ_AHEAD).map((right) => (right === NONE ? NONE : this.rights[right]));
    this.lists.readAhead(next, 0, true);
  }

  get table(): LeafTable {
    return (this.knownTable ??= this.lists.leavesOf(this.lefts, this.rights));
  }

  get points(): Points {
    return (this.knownPoints ??= new Points(this.table));
  }
}

/**
 * The buckets of the given elements, for the keys that both sides have. Members keep
 * their order. They come one at a time, so that a hundred thousand small ones never exist together.
 */
export function* bucketsOf(lists: Lists, lefts: number[], rights: number[]): Generator<Bucket> {
  const leftKeys = lists.keysOf('left', lefts);
  const rightKeys = lists.keysOf('right', rights);
  if (areAll(leftKeys, leftKeys[0]) && areAll(rightKeys, leftKeys[0])) return yield new Bucket(lists, lefts, rights);
  if (lefts.length * rights.length <= 1) return;
  const leftChains = new HashChains(leftKeys);
  const rightChains = new HashChains(rightKeys);
  for (let at = 0; at < lefts.length; at++) {
    if (leftChains.first(leftKeys[at]) !== at) continue;
    const firstRight = rightChains.first(leftKeys[at]);
    if (firstRight !== NONE) yield new Bucket(lists, leftChains.pick(at, lefts), rightChains.pick(firstRight, rights));
  }
}

/** False of none. */
function areAll(keys: Int32Array, key: number): boolean {
  for (let at = 0; at < keys.length; at++) if (keys[at] !== key) return false;
  return keys.length > 0;
}
