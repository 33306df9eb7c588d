import { NONE } from '../parse/node-table';
import type { Side } from '../parse/side';
import type { Scope } from '../rules/scope';
import { Slot, type Alignment } from './presentation/alignment';
import type { Excuse } from './excuses';

export type { Excuse } from './excuses';
export { otherSide, SIDES, type Side } from '../parse/side';

export const DIFFERENCE_KINDS = ['added', 'removed', 'changed', 'type', 'moved'] as const;
export type DifferenceKind = (typeof DIFFERENCE_KINDS)[number];

/** One slot of the aligned documents: a value on one side or both, and what the comparison says of it. */
export class Place {
  kind: DifferenceKind | undefined = undefined;
  excuse: Excuse | undefined = undefined;
  /** Both sides are containers of one type, whose children face each other. */
  descends = false;
  /** The differences here and beneath. */
  count = 0;
  /** Its number in the list of differences, or that of the first one beneath it. */
  first = NONE;
  /** The children with a difference at or beneath them, in order. */
  changed: Place[] | undefined = undefined;
  /** How the children face each other. Kept where it is costly to work out again. */
  alignment: Alignment | undefined = undefined;

  constructor(
    readonly parent: Place | undefined,
    /** Its position in the parent's alignment. */
    readonly slot: number,
    readonly state: Slot,
    /** Nodes, or NONE. */
    readonly left: number,
    readonly right: number,
    /** Positions among the parent's children on each side, or NONE. */
    readonly leftIndex: number,
    readonly rightIndex: number,
    readonly scope: Scope,
  ) {}

  /** The node on one side, or NONE if there is none or it is a `null` that counts as absent. */
  node(side: Side): number {
    if (side === 'left') return this.state === Slot.Added ? NONE : this.left;
    return this.state === Slot.Removed ? NONE : this.right;
  }

  index(side: Side): number {
    return side === 'left' ? this.leftIndex : this.rightIndex;
  }
}
