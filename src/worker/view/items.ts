// What the view is made of: blocks of rows, and gaps for what is folded away.

import type { Place, Side } from '../../core';
import type { Places } from '../places';
import type { OpenedText } from './text/opened-text';

/** One row for a value, or for an open container its first and last rows and all between. */
export class Block {
  /** Set if only one side is shown. */
  only: Side | undefined = undefined;
  foldable = false;
  open = false;
  /** The rows beneath it, if it is an open string. */
  text: OpenedText | undefined = undefined;
  /** The user opened, closed or revealed something at or beneath it. Only then is its key needed for the layout. */
  isTouched = false;
  /** The first row, and the number of rows. Set by the outline. */
  top = 0;
  height = 1;
  items: Item[] | undefined = undefined;
  readonly depth: number;
  /** The place that the comparison judged; an ancestor, for what is inside an added or removed value. */
  readonly judged: Place;
  private knownKey: string | undefined = undefined;

  constructor(
    private readonly places: Places,
    readonly place: Place,
    readonly parent: Block | undefined,
    /** The right half of a place whose left half is the block before. */
    readonly isSecondHalf = false,
  ) {
    this.depth = parent ? parent.depth + 1 : 0;
    this.judged = parent && !parent.place.descends ? parent.judged : place;
  }

  get key(): string {
    return (this.knownKey ??= this.parent ? this.parent.key + this.places.keyStep(this.place) : '$');
  }
}

/** Children of `parent` that are not shown, as [from, to) slots. */
export interface Gap {
  parent: Block;
  from: number;
  to: number;
  /** Without the new names of members, which are shown in the rows of their old ones. */
  size: number;
  /** How many of them hold differences that the filters keep out. */
  filtered: number;
  top: number;
  height: number;
}

export type Item = Block | Gap;

export function isGap(item: Item): item is Gap {
  return !(item instanceof Block);
}
