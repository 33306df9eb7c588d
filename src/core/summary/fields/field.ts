// A field is a path without its indexes and without the keys of maps: `orders[*].total`, `packages.*.dev`.

import type { Place } from '../../compare/place';
import { nameSegment } from '../../rules/pattern';
import { groupBy } from '../collections';
import { named, type Sentence } from '../sentence';

export const ANY_ELEMENT = '[*]';
export const ANY_KEY = '.*';

/** Shared by all fields, so their lists are replaced and never added to. */
const NO_ITEMS: never[] = [];

export class Field {
  /** The differences here: numbers that changed, strings that changed, and a list for each kind of the rest. */
  numbers: Place[] = NO_ITEMS;
  strings: Place[] = NO_ITEMS;
  others: Place[][] = NO_ITEMS;
  /** Only the fields with a difference at or beneath them exist. An object's members are `named` or `anyKey`. */
  named: Field[] | undefined = undefined;
  anyKey: Field | undefined = undefined;
  elements: Field | undefined = undefined;
  /** The field itself, or for elements at any depth that of the outermost array. */
  readonly owner: Field;
  readonly depth: number;
  private end: string | undefined = undefined;
  private steps: string[] | undefined = undefined;

  constructor(
    readonly parent: Field | undefined,
    /** A key, or else which wildcard stands for the step. */
    readonly name: string | undefined,
    readonly wildcard?: typeof ANY_ELEMENT | typeof ANY_KEY,
  ) {
    this.owner = wildcard === ANY_ELEMENT ? parent!.owner : this;
    this.depth = parent ? parent.depth + 1 : 0;
  }

  get segments(): string[] {
    return (this.steps ??= this.parent ? this.parent.segments.concat(this.wildcard ?? nameSegment(this.name!)) : []);
  }

  get pattern(): string {
    return `$${this.segments.join('')}`;
  }

  /** The same for fields with one last key, and as many arrays beneath it. */
  get ending(): string {
    return (this.end ??= `${this.depth - this.owner.depth}.${this.owner.name}`);
  }

  /** The nearest key at or above the field. */
  get key(): string {
    return this.name ?? this.parent?.key ?? '';
  }
}

/** For people: `orders[*].total`, or `$` for the root. */
export function labelOf(field: Field): string {
  return asLabel(field.segments);
}

/** Fields with one key share a path: `a.x` and `b.x` give `*.x`, and `a.x` and `a.b.c.x` give `a..x`. */
export function describeFields(fields: Field[]): Sentence {
  if (fields.length === 1) return named([labelOf(fields[0])]);
  const byEnding = groupBy(fields, (field) => (field.owner.name === undefined ? field : field.ending));
  return named([...byEnding.values()].map(sharedLabel));
}

function sharedLabel(fields: Field[]): string {
  const first = fields[0].segments;
  // Paths can be thousands, so they are walked and not spelled out.
  const differs = first.map(() => false);
  let [shortest, longest, top] = [Infinity, 0, fields[0]];
  for (const field of fields) {
    shortest = Math.min(shortest, field.depth);
    longest = Math.max(longest, field.depth);
    for (let a = fields[0], b = field; a !== b && a.parent && b.parent; a = a.parent, b = b.parent) {
      if (a.name !== b.name || a.wildcard !== b.wildcard) differs[a.depth - 1] = true;
    }
    top = commonAncestor(top, field);
  }
  if (shortest === longest) return asLabel(first.map((segment, at) => (differs[at] ? ANY_KEY : segment)));
  let tail = 1;
  while (tail < shortest && !differs.at(-1 - tail)) tail++;
  while (first.at(-tail) === ANY_ELEMENT || first.at(-tail) === ANY_KEY) tail--;
  return `${asLabel(first.slice(0, Math.min(top.depth, shortest - tail)))}..${asLabel(first.slice(-tail))}`;
}

function commonAncestor(a: Field, b: Field): Field {
  while (a !== b) {
    if (a.depth < b.depth) b = b.parent!;
    else a = a.parent!;
  }
  return a;
}

function asLabel(segments: string[]): string {
  return segments.join('').replace(/^\./, '') || '$';
}
