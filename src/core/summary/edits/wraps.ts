// Values that went one level down or up: `x` into `[x]` or `{ "data": x }`, and `a` and `b` into `c: { a, b }`.

import type { Comparison } from '../../compare/comparison';
import { otherSide, SIDES, type Place, type Side } from '../../compare/place';
import { Alignment } from '../../compare/presentation/alignment';
import { Pairs } from '../../compare/search/pairs';
import { sameText } from '../../compare/values/scalars';
import type { JsonDocument } from '../../parse/document';
import { Kind, NONE } from '../../parse/node-table';
import { addTo } from '../collections';
import type { Sides, SidesOf } from '../facing';
import type { Survey } from '../fields/survey';
import type { Facing } from '../group';
import type { Halves } from '../halves';
import { isSame, sizeOf } from '../values';
import { areAlike, leavesOf } from './likeness';
import { isTelling } from './renames';

/** A wrapper holds little else. */
const MOST_IN_WRAPPER = 8;
/** Up to this many members, looking through them is quicker than an index. */
const MOST_SEARCHED = 16;

export class Wraps {
  /** The removed halves, by the side that has the wrapper and by the keys that take part. */
  readonly alike: Record<Side, Map<string, Place[]>> = { left: new Map(), right: new Map() };
  private readonly sidesOf: Record<Side, SidesOf>;

  /** It takes what it faces. */
  constructor(private readonly survey: Survey) {
    this.sidesOf = { left: this.sidesFor.bind(this, 'left'), right: this.sidesFor.bind(this, 'right') };
  }

  /** For a value that changed its type. */
  faceWrapped(place: Place): void {
    const { comparison, facings } = this.survey;
    for (let n = 0; n < SIDES.length; n++) {
      const side = SIDES[n];
      const wrapped = wrappedIn(comparison, place, side);
      if (wrapped === NONE) continue;
      const outer = comparison[side];
      const sides = sidesInPlace(place, side, wrapped);
      if (sameText(comparison.left, sides.left, comparison.right, sides.right)) {
        facings.faceSame(place, place, this.sidesOf[side]);
      } else facings.face(place, place, sides);
      this.survey.takePair(place, place);
      const isArray = outer.kind[place[side]] === Kind.Array;
      return addTo(this.alike[side], isArray ? '' : `${outer.key[wrapped]} in${keysIn(outer, place[side])}`, place);
    }
  }

  /** For the members that one object lost and gained. If `exactly`, only where a wrapper holds them and no edit. */
  faceGathered({ removed, added }: Halves, exactly: boolean): void {
    this.gather('left', removed, added, exactly);
    this.gather('right', added, removed, exactly);
  }

  private gather(side: Side, wrappers: Place[], members: Place[], exactly: boolean): void {
    const { comparison, facings } = this.survey;
    const loose = otherSide(side);
    const outer = comparison[side];
    const inner = comparison[loose];
    let byName: Map<string, Place> | undefined;
    for (let n = 0; n < wrappers.length; n++) {
      const wrapper = wrappers[n];
      if (outer.kind[wrapper[side]] !== Kind.Object || facings.has(wrapper)) continue;
      if (members.length > MOST_SEARCHED) byName ??= byNames(inner, members, loose);
      const children = outer.children(wrapper[side]);
      const gathered: Place[] = [];
      let keys = `${outer.key[wrapper[side]]} of`;
      let kept = 0;
      let same = 0;
      let isEvident = false;
      for (let at = 0; at < children.length; at++) {
        const child = children[at];
        const member = byName ? byName.get(outer.name(child)) : withName(inner, members, loose, outer.name(child));
        if (!member || facings.has(member)) continue;
        gathered.push(member);
        keys += ` ${outer.key[child]}`;
        if (outer.hash[child] !== inner.hash[member[loose]]) continue;
        isEvident ||= ++kept > 1 || isTelling(outer, child);
        if (sameText(outer, child, inner, member[loose])) same++;
      }
      const isExact = same === children.length;
      const isLikely = gathered.length === children.length || (isEvident && 2 * gathered.length >= children.length);
      if (gathered.length === 0 || !(exactly ? isExact : isLikely)) continue;
      const removed = side === 'left' ? wrapper : gathered[0];
      const added = side === 'left' ? gathered[0] : wrapper;
      if (isExact) facings.faceSame(removed, added, this.sidesOf[side], gathered.slice(1));
      else facings.face(removed, added, sidesOfGathered(comparison, side, wrapper, gathered), gathered.slice(1));
      this.survey.takePair(removed, added);
      this.survey.take(gathered);
      addTo(this.alike[side], keys, removed);
    }
  }

  private sidesFor(side: Side, facing: Facing): Sides {
    const wrapper = wrapperOf(facing, side);
    return wrapper.kind === 'type'
      ? sidesInPlace(wrapper, side, wrappedIn(this.survey.comparison, wrapper, side))
      : sidesOfGathered(this.survey.comparison, side, wrapper, gatheredIn(facing, side));
  }
}

export function wrapperOf({ removed, added }: Facing, side: Side): Place {
  return side === 'left' ? removed : added;
}

/** The members that are loose on the other side. */
export function gatheredIn(facing: Facing, side: Side): Place[] {
  return [wrapperOf(facing, otherSide(side)), ...facing.more];
}

/** The child on one side that the value on the other side became or was, or NONE. */
function wrappedIn(comparison: Comparison, place: Place, side: Side): number {
  const outer = comparison[side];
  const inner = comparison[otherSide(side)];
  const value = place[otherSide(side)];
  if (!outer.isContainer(place[side]) || inner.kind[value] === Kind.Null) return NONE;
  const children = outer.children(place[side]);
  if (children.length > (outer.kind[place[side]] === Kind.Array ? 1 : MOST_IN_WRAPPER)) return NONE;
  for (let at = 0; at < children.length; at++) if (isSame(outer, children[at], inner, value)) return children[at];
  return sizeOf(inner, value) > 2 ? firstAlike(outer, children, inner, value) : NONE;
}

function firstAlike(outer: JsonDocument, children: number[], inner: JsonDocument, value: number): number {
  const fitting = children.filter((child) => outer.kind[child] === inner.kind[value]);
  if (fitting.length === 0) return NONE;
  const leaves = leavesOf(inner, value);
  return fitting.find((child) => areAlike(leaves, leavesOf(outer, child))) ?? NONE;
}

function keysIn(document: JsonDocument, object: number): string {
  let keys = '';
  for (let member = object + 1; member < document.next[object]; member = document.next[member]) {
    keys += ` ${document.key[member]}`;
  }
  return keys;
}

function byNames(document: JsonDocument, members: Place[], side: Side): Map<string, Place> {
  return new Map(members.map((member) => [document.name(member[side]), member]));
}

function withName(document: JsonDocument, members: Place[], side: Side, name: string): Place | undefined {
  for (let at = 0; at < members.length; at++) if (document.name(members[at][side]) === name) return members[at];
  return undefined;
}

function sidesInPlace(place: Place, side: Side, wrapped: number): Sides {
  return side === 'left' ? { left: wrapped, right: place.right } : { left: place.left, right: wrapped };
}

/** The wrapper faces the object that has the members loose, of which only those take part. */
function sidesOfGathered(comparison: Comparison, side: Side, wrapper: Place, members: Place[]): Sides {
  const [outer, inner] = [comparison[side], comparison[otherSide(side)]];
  const children = outer.children(wrapper[side]);
  const loose = members.map((member) => member[otherSide(side)]);
  const [lefts, rights] = side === 'left' ? [children, loose] : [loose, children];
  const pairs = new Pairs(lefts.length, rights.length);
  // The members are in the order of the children.
  for (let position = 0, at = 0; at < loose.length; position++) {
    if (outer.name(children[position]) !== inner.name(loose[at])) continue;
    if (side === 'left') pairs.join(position, at++);
    else pairs.join(at++, position);
  }
  const [left, right] = side === 'left' ? [wrapper.left, wrapper.parent!.right] : [wrapper.parent!.left, wrapper.right];
  return { left, right, alignment: Alignment.byPairs(lefts, rights, pairs) };
}
