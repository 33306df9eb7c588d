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
  private steps: string[] | undefined = undefined;

  constructor(
    readonly parent: Field | undefined,
    /** A key, or else which wildcard stands for the step. */
    readonly name: string | undefined,
    readonly wildcard?: typeof ANY_ELEMENT | typeof ANY_KEY,
  ) {
    this.owner = wildcard === ANY_ELEMENT ? parent!.owner : this;
  }

  get segments(): string[] {
    return (this.steps ??= this.parent ? this.parent.segments.concat(this.wildcard ?? nameSegment(this.name!)) : []);
  }

  get pattern(): string {
    return `$${this.segments.join('')}`;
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
  const byEnding = groupBy(fields, (field) => (field.owner.name === undefined ? field : endingOf(field).join('')));
  return named([...byEnding.values()].map(sharedLabel));
}

/** From the last key on. */
function endingOf(field: Field): string[] {
  return field.segments.slice(field.owner.segments.length - 1);
}

function sharedLabel(fields: Field[]): string {
  const paths = fields.map((field) => field.segments);
  const [first] = paths;
  const allHave = (at: number): boolean => paths.every((path) => path.at(at) === first.at(at));
  if (paths.every((path) => path.length === first.length)) {
    return asLabel(first.map((segment, at) => (allHave(at) ? segment : ANY_KEY)));
  }
  const shortest = paths.reduce((length, path) => Math.min(length, path.length), Infinity);
  let tail = 1;
  while (tail < shortest && allHave(-1 - tail)) tail++;
  while (first.at(-tail) === ANY_ELEMENT || first.at(-tail) === ANY_KEY) tail--;
  let head = 0;
  while (head < shortest - tail && allHave(head)) head++;
  return `${asLabel(first.slice(0, head))}..${asLabel(first.slice(-tail))}`;
}

function asLabel(segments: string[]): string {
  return segments.join('').replace(/^\./, '') || '$';
}
