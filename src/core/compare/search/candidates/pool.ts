import { NONE } from '../../../parse/node-table';
import { range } from '../pairs';

export const enum Want {
  /** One partner, which leaves the pool. */
  TakeOne,
  /** Every partner; they leave the pool. */
  TakeAll,
  /** One partner, which stays. */
  SeeOne,
  SeeAll,
}

export type Relation = (left: number, right: number) => boolean;

/** Right elements that can be searched for the partners of a left one. Subclasses only decide whom to try. */
export abstract class Pool {
  private want = Want.SeeAll;
  private left = NONE;
  private surveyor: ((right: number) => boolean) | undefined = undefined;
  private readonly found: number[] = [];
  /** The search has what it wants. */
  protected satisfied = false;

  constructor(private readonly related: Relation) {}

  /** The list is reused by the next search of this pool. */
  find(left: number, want: Want): readonly number[] {
    this.want = want;
    this.left = left;
    while (this.found.length > 0) this.found.pop();
    this.satisfied = false;
    this.search(left);
    return this.found;
  }

  /** Shows up to `most` candidates to `keeps`, related or not. One that it does not keep leaves the pool, uncounted. */
  survey(left: number, most: number, keeps: (right: number) => boolean): void {
    // Made apart from its field: V8 would put the literal in the old generation, where it keeps both documents alive.
    const surveyor = (right: number): boolean => {
      const isKept = keeps(right);
      this.satisfied = isKept && --most === 0;
      return !isKept;
    };
    this.surveyor = surveyor;
    this.satisfied = false;
    this.search(left);
    this.surveyor = undefined;
  }

  /** Puts back everything that was taken. */
  abstract refill(): void;

  /** Offers every element that may be a partner of `left`, until satisfied. */
  protected abstract search(left: number): void;

  /** Returns whether `right` was taken, in which case it must not be offered again. */
  protected offer(right: number): boolean {
    if (this.surveyor) return this.surveyor(right);
    if (!this.related(this.left, right)) return false;
    this.found.push(right);
    this.satisfied = this.want === Want.TakeOne || this.want === Want.SeeOne;
    return this.want === Want.TakeOne || this.want === Want.TakeAll;
  }
}

/** Tries everyone, in order. */
export class ListPool extends Pool {
  private readonly remaining: Remaining;

  constructor(
    related: Relation,
    private readonly rights: number[],
  ) {
    super(related);
    this.remaining = new Remaining(rights.length);
  }

  refill(): void {
    this.remaining.refill();
  }

  protected search(): void {
    const { remaining, rights } = this;
    for (let at = remaining.from(0); at < rights.length && !this.satisfied; at = remaining.from(at + 1)) {
      if (this.offer(rights[at])) remaining.remove(at);
    }
  }
}

/** Positions in a list, from which some are removed. Skipping the removed ones takes near constant time. */
export class Remaining {
  private readonly skip: number[];

  constructor(length: number) {
    this.skip = range(0, length + 1);
  }

  /** The first remaining position at or after `position`, or the length. */
  from(position: number): number {
    const { skip } = this;
    while (skip[position] !== position) position = skip[position] = skip[skip[position]];
    return position;
  }

  refill(): void {
    for (let position = 0; position < this.skip.length; position++) this.skip[position] = position;
  }

  remove(position: number): void {
    this.skip[position] = position + 1;
  }
}
