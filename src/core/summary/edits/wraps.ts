// Values that went one level down or up: `x` into `[x]` or `{ "data": x }`, and `a` and `b` into `c: { a, b }`.

import type { Comparison } from '../../compare/comparison';
import { otherSide, SIDES, type Place, type Side } from '../../compare/place';
import { Alignment } from '../../compare/presentation/alignment';
import { Pairs } from '../../compare/search/pairs';
import { Kind } from '../../parse/node-table';
import { countOf } from '../collections';
import type { Facings, Sides } from '../facing';
import type { Facing } from '../group';
import type { Halves } from '../halves';
import { isSame, sizeOf } from '../values';
import { areAlike, leavesOf } from './likeness';
import { isTelling } from './renames';

/** A wrapper holds little else. */
const MOST_IN_WRAPPER = 8;

export interface Wrap {
  facing: Facing;
  /** The side that has the wrapper. */
  side: Side;
  /** Those that are loose on the other side. */
  members: Place[];
}

export function mayBeWrapped({ left, right }: Comparison, place: Place): boolean {
  return place.kind === 'type' && (left.isContainer(place.left) || right.isContainer(place.right));
}

/** For a value that changed its type. */
export function faceWrapped(comparison: Comparison, facings: Facings, place: Place): Wrap | undefined {
  for (const side of SIDES) {
    const [outer, inner] = [comparison[side], comparison[otherSide(side)]];
    const value = place[otherSide(side)];
    if (!outer.isContainer(place[side]) || inner.kind[value] === Kind.Null) continue;
    const children = outer.children(place[side]);
    if (children.length > MOST_IN_WRAPPER || (outer.kind[place[side]] === Kind.Array && children.length > 1)) continue;
    const fitting = children.filter((child) => outer.kind[child] === inner.kind[value]);
    let wrapped = fitting.find((child) => isSame(outer, child, inner, value));
    if (wrapped === undefined && fitting.length > 0 && sizeOf(inner, value) > 2) {
      const leaves = leavesOf(inner, value);
      wrapped = fitting.find((child) => areAlike(leaves, leavesOf(outer, child)));
    }
    if (wrapped === undefined) continue;
    const sides = side === 'left' ? { left: wrapped, right: value } : { left: value, right: wrapped };
    return { side, facing: facings.face(place, place, sides), members: [] };
  }
  return undefined;
}

/** For the members that one object lost and gained. */
export function faceGathered(comparison: Comparison, facings: Facings, { removed, added }: Halves): Wrap[] {
  const wraps: Wrap[] = [];
  for (const side of SIDES) {
    const [wrappers, members] = side === 'left' ? [removed, added] : [added, removed];
    const loose = otherSide(side);
    const [outer, inner] = [comparison[side], comparison[loose]];
    let byName: Map<string, Place> | undefined;
    for (const wrapper of wrappers) {
      if (outer.kind[wrapper[side]] !== Kind.Object || facings.has(wrapper)) continue;
      byName ??= new Map(members.map((member) => [inner.name(member[loose]), member]));
      const children = outer.children(wrapper[side]);
      const matches = children.flatMap((child, at) => {
        const member = byName!.get(outer.name(child));
        return member && !facings.has(member) ? [{ member, child, at }] : [];
      });
      const kept = matches.filter(({ member, child }) => outer.hash[child] === inner.hash[member[loose]]);
      const isEvident = kept.length > 1 || countOf(kept, ({ child }) => isTelling(outer, child)) > 0;
      if (2 * matches.length < children.length || !(isEvident || matches.length === children.length) || !matches[0]) {
        continue;
      }
      const gathered = matches.map(({ member }) => member);
      const sides = sidesOf(
        side,
        wrapper,
        children,
        gathered,
        matches.map(({ at }) => at),
      );
      const [first, ...more] = gathered;
      const [from, to] = side === 'left' ? [wrapper, first] : [first, wrapper];
      wraps.push({ side, facing: facings.face(from, to, sides, more), members: gathered });
    }
  }
  return wraps;
}

/** The wrapper faces the object that has the members loose, of which only those take part. */
function sidesOf(side: Side, wrapper: Place, children: number[], members: Place[], positions: number[]): Sides {
  const loose = members.map((member) => member[otherSide(side)]);
  const [lefts, rights] = side === 'left' ? [children, loose] : [loose, children];
  const pairs = new Pairs(lefts.length, rights.length);
  positions.forEach((position, at) => (side === 'left' ? pairs.join(position, at) : pairs.join(at, position)));
  const [left, right] = side === 'left' ? [wrapper.left, wrapper.parent!.right] : [wrapper.parent!.left, wrapper.right];
  return { left, right, alignment: Alignment.byPairs(lefts, rights, pairs) };
}
