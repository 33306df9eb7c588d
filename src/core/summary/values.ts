// Small questions about the values at a place.

import type { Comparison } from '../compare/comparison';
import type { Place } from '../compare/place';
import { sameText, sameValue } from '../compare/values/scalars';
import type { JsonDocument } from '../parse/document';
import { Kind } from '../parse/node-table';

export function isMember(comparison: Comparison, place: Place): boolean {
  return place.parent !== undefined && comparison.left.kind[place.parent.left] === Kind.Object;
}

/** One of the comparison's differences, and not an edit inside a facing. */
export function isOwn({ differences }: Comparison, place: Place): boolean {
  return place.first < differences.length;
}

/** The type of a changed value, if it is written as that on both sides. */
export function changedKind({ left, right }: Comparison, place: Place): Kind | undefined {
  const isKept = place.kind === 'changed' && left.kind[place.left] === right.kind[place.right];
  return isKept ? left.kind[place.left] : undefined;
}

/** The nodes at and beneath one. */
export function sizeOf(document: JsonDocument, node: number): number {
  return document.next[node] - node;
}

/** Whether two values are equal with no rule's help, and with their elements in one order. */
export function isSame(one: JsonDocument, a: number, other: JsonDocument, b: number): boolean {
  if (one.hash[a] !== other.hash[b] || one.kind[a] !== other.kind[b]) return false;
  if (!one.isContainer(a)) return sameValue(one, a, other, b);
  return sameText(one, a, other, b) || haveSameChildren(one, a, other, b);
}

function haveSameChildren(one: JsonDocument, a: number, other: JsonDocument, b: number): boolean {
  const [mine, theirs] = [one.children(a), other.children(b)];
  if (mine.length !== theirs.length) return false;
  if (one.kind[a] === Kind.Array) return mine.every((child, at) => isSame(one, child, other, theirs[at]));
  const byName = new Map(theirs.map((member) => [other.name(member), member]));
  return mine.every((member) => {
    const partner = byName.get(one.name(member));
    return partner !== undefined && isSame(one, member, other, partner);
  });
}

export function stringsAt({ left, right }: Comparison, place: Place): [string, string] {
  return [left.string(place.left), right.string(place.right)];
}

/** The nearest element that holds a place, or else its container. */
export function recordOf(comparison: Comparison, place: Place): Place | undefined {
  for (let at = place.parent; at?.parent; at = at.parent) if (!isMember(comparison, at)) return at;
  return place.parent;
}
