// Whether more rules hid just the differences that they were meant to.

import type { Comparison } from '../../compare/comparison';
import type { Place } from '../../compare/place';
import { NONE } from '../../parse/node-table';
import { countOf } from '../collections';

export interface Effect {
  /** The members that are gone. */
  hides: number;
  /** The differences that were not there before, such as an edit in a record that had no partner. */
  reveals: number;
}

/**
 * Undefined if the rules did what they should not: two values that face each other both times must stop differing if
 * they are a member, and not otherwise. New rules may also give an element a better partner. Differences that go
 * with that were no edits, and among twins they make up for members that stay.
 */
export function effectOf(before: Comparison, after: Comparison, members: Place[]): Effect | undefined {
  const [was, is] = [new Lookup(before, after), new Lookup(after, before)];
  const isMember = new Uint8Array(before.differences.length);
  for (const member of members) isMember[member.first] = 1;
  const lost = before.differences.filter((place) => !isMember[place.first] && !is.differs(place));
  const revealed = after.differences.filter((place) => !was.differs(place));
  if (lost.some((place) => is.excuses(place)) || revealed.some((place) => was.excuses(place))) return undefined;
  const staying = countOf(members, (member) => is.differs(member));
  if (staying > lost.length || staying === members.length) return undefined;
  return { hides: members.length - staying, reveals: revealed.length };
}

/** Finds the places of another comparison of the same documents. Embedded JSON may number their nodes differently. */
class Lookup {
  /** For each difference: where it starts on the left, or else on the right, and where what it faces does. */
  private readonly partners = new Map<number, number>();
  private readonly containers = new Map<Place, Place | undefined>();

  constructor(
    private readonly comparison: Comparison,
    private readonly other: Comparison,
  ) {
    for (const place of comparison.differences) this.partners.set(...startsOf(comparison, place));
  }

  differs(place: Place): boolean {
    const [start, partner] = startsOf(this.other, place);
    return this.partners.get(start) === partner;
  }

  /** Whether the same values stand together here, or are left out with their container, and have no difference. */
  excuses(place: Place): boolean {
    const found = this.find(place);
    return found !== undefined && found.count === 0 && !found.kind;
  }

  private find(place: Place): Place | undefined {
    const { comparison, containers } = this;
    if (!place.parent) return comparison.root;
    if (!containers.has(place.parent)) containers.set(place.parent, this.find(place.parent));
    const parent = containers.get(place.parent);
    if (!parent?.descends) return parent;
    const alignment = comparison.alignmentOf(parent);
    const slot = place.right === NONE ? alignment.slotOfLeft(place.leftIndex) : alignment.slotOfRight(place.rightIndex);
    const isSamePair = alignment.leftAt[slot] === place.leftIndex && alignment.rightAt[slot] === place.rightIndex;
    return isSamePair ? comparison.childAt(parent, alignment, slot) : undefined;
  }
}

function startsOf({ left, right }: Comparison, place: Place): [number, number] {
  const rightStart = place.right === NONE ? NONE : right.writtenOffset(right.start[place.right]);
  return place.left === NONE ? [~rightStart, NONE] : [left.writtenOffset(left.start[place.left]), rightStart];
}
