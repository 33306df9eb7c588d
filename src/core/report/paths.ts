// Three ways to name a place: for people, as a JSON Pointer into one side, and as a pattern for a rule.

import type { Comparison } from '../compare/comparison';
import type { Place, Side } from '../compare/place';
import { Kind, NONE } from '../parse/node-table';
import { nameSegment } from '../rules/pattern';
import { preview } from './preview';
import { printable } from '../text/printable';

const PLAIN_NAME = /^[\p{L}_$@][\p{L}\p{N}_$@-]*$/u;
/** The same, for text that does not need the Unicode tables, which are slow to load. */
const PLAIN_ASCII_NAME = /^[A-Za-z_$@][\w$@-]*$/;
const LONGEST_IDENTITY = 48;

/** The side whose text stands for a place: the left, if it is there. */
export function presentSide(place: Place): Side {
  return place.left === NONE ? 'right' : 'left';
}

/** The key of a member; undefined for an element or the root. */
export function keyOf(comparison: Comparison, place: Place): string | undefined {
  const side = presentSide(place);
  const document = comparison[side];
  return place.parent && document.kind[place.parent[side]] === Kind.Object ? document.name(place[side]) : undefined;
}

/** `users[id=42].email`, or `$` for the root. With `below`, only the part beneath that ancestor. */
export function displayPath(comparison: Comparison, place: Place, below?: Place): string {
  let path = '';
  for (let at = place; at.parent && at !== below; at = at.parent) {
    path = (at.count > 1 ? sharedStep(comparison, at) : pathStep(comparison, at)) + path;
  }
  return path.startsWith('.') ? path.slice(1) : path || '$';
}

const sharedSteps = new WeakMap<Place, string>();

/** The step of a container that is on the path of several differences. */
function sharedStep(comparison: Comparison, place: Place): string {
  if (!sharedSteps.has(place)) sharedSteps.set(place, pathStep(comparison, place));
  return sharedSteps.get(place)!;
}

/** `.email`, `["a key"]`, `[id=42]` or `[3]`. */
export function pathStep(comparison: Comparison, place: Place): string {
  const key = keyOf(comparison, place);
  if (key !== undefined) return nameStep(key);
  return `[${identityLabel(comparison, place) ?? (place.rightIndex === NONE ? place.leftIndex : place.rightIndex)}]`;
}

function nameStep(name: string): string {
  const isPlain = /[^ -~]/.test(name) ? PLAIN_NAME.test(name) : PLAIN_ASCII_NAME.test(name);
  return isPlain ? `.${name}` : `[${printable(JSON.stringify(name))}]`;
}

/** `id=42`, for an element that has an identity. */
export function identityLabel(comparison: Comparison, element: Place): string | undefined {
  const side = presentSide(element);
  const document = comparison[side];
  if (!element.parent || document.kind[element.parent[side]] !== Kind.Array) return undefined;
  const parts: string[] = [];
  for (const path of comparison.identityOf(element.parent)) {
    const node = comparison.operand(side).nodeAt(element[side], path);
    if (node === NONE) return undefined;
    const name = path.map((step) => (typeof step === 'number' ? `[${step}]` : nameStep(step))).join('');
    parts.push(`${name.replace(/^\./, '') || '$'}=${preview(document, node, LONGEST_IDENTITY)}`);
  }
  return parts.join() || undefined;
}

/** RFC 6901. The place must exist on that side. Inside embedded JSON, it ends at the string. */
export function pointerOf(comparison: Comparison, place: Place, side: Side): string {
  return pointerBelow(comparison, embeddingOf(comparison, place, side) ?? place, side, undefined);
}

/** For a place inside embedded JSON, the pointer that goes on from the string. */
export function innerPointerOf(comparison: Comparison, place: Place, side: Side): string | undefined {
  const string = embeddingOf(comparison, place, side);
  return string && string !== place ? pointerBelow(comparison, place, side, string) : undefined;
}

function pointerBelow(comparison: Comparison, place: Place, side: Side, top: Place | undefined): string {
  const document = comparison[side];
  let pointer = '';
  for (let at = place; at.parent && at !== top; at = at.parent) {
    const isMember = document.kind[at.parent[side]] === Kind.Object;
    pointer = `/${isMember ? pointerToken(document.name(at[side])) : at.index(side)}${pointer}`;
  }
  return pointer;
}

/** The outermost string of embedded JSON that a place is, or is in, on one side. */
export function embeddingOf(comparison: Comparison, place: Place, side: Side): Place | undefined {
  const document = comparison[side];
  let string: Place | undefined;
  for (let at: Place | undefined = place; at && document.original !== document; at = at.parent) {
    if (at[side] !== NONE && document.isEmbedded(at[side])) string = at;
  }
  return string;
}

export function pointerToken(name: string): string {
  return name.includes('~') || name.includes('/') ? name.replaceAll('~', '~0').replaceAll('/', '~1') : name;
}

/** A JSONPath for this place in every element of its arrays. Only a positional array keeps the index. */
export function patternOf(comparison: Comparison, place: Place): string {
  let pattern = '';
  for (let at = place; at.parent; at = at.parent) {
    const key = keyOf(comparison, at);
    const index = at.parent.scope.arrays === 'positional' ? at.index(presentSide(at)) : '*';
    pattern = (key === undefined ? `[${index}]` : nameSegment(key)) + pattern;
  }
  return `$${pattern}`;
}
