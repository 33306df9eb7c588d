// Keys that got another name: a removed and an added member of one object that hold the same, or nearly.

import type { Comparison } from '../../compare/comparison';
import type { Place } from '../../compare/place';
import type { JsonDocument } from '../../parse/document';
import { Kind } from '../../parse/node-table';
import { countOf, groupBy } from '../collections';
import type { Facings } from '../facing';
import type { Facing } from '../group';
import { onlyPairs, type Halves } from '../halves';
import { isSame, sizeOf } from '../values';
import { alikePairs } from './likeness';

/** As written, with a string's quotes. Shorter values are often equal by chance. */
const SHORTEST_TELLING = { [Kind.Number]: 4, [Kind.String]: 7 } as Partial<Record<Kind, number>>;
const SHORTEST_SHARED_NAME = 4;
/** Two names that keep the value this often, and in this share of their meetings, are one key wherever they meet. */
const FEWEST_RECURRING = 3;
const AGREEING_SHARE = 0.8;

/** Whether finding this value again is more than chance. */
export function isTelling(document: JsonDocument, node: number): boolean {
  if (document.isContainer(node)) return sizeOf(document, node) > 1;
  return document.end[node] - document.start[node] >= (SHORTEST_TELLING[document.kind[node] as Kind] ?? Infinity);
}

export function faceRenamed(comparison: Comparison, facings: Facings, objects: Halves[]): Facing[] {
  const { left, right } = comparison;
  const found: Facing[] = [];
  const isOpen = (place: Place): boolean => !facings.of(place);
  const face = ([removed, added]: [Place, Place]): void => {
    if (isOpen(removed) && isOpen(added)) found.push(facings.face([removed], [added]));
  };
  const namesOf = ([removed, added]: [Place, Place]): [string, string] => [
    left.name(removed.left),
    right.name(added.right),
  ];
  const equalPairs = objects
    .flatMap((halves) => onlyPairs(halves, (place, side) => comparison[side].hash[place[side]]))
    .filter(([removed, added]) => isSame(left, removed.left, right, added.right));

  const newNames = new Map<string, string>();
  for (const [old, pairs] of groupBy(equalPairs, (pair) => namesOf(pair)[0])) {
    for (const [name, agreeing] of groupBy(pairs, (pair) => namesOf(pair)[1])) {
      if (agreeing.length >= FEWEST_RECURRING && 2 * agreeing.length > pairs.length) newNames.set(old, name);
    }
  }
  const meetings = objects.flatMap((halves) =>
    onlyPairs(halves, (place, side) =>
      side === 'left' ? newNames.get(left.name(place.left)) : right.name(place.right),
    ),
  );
  for (const pairs of groupBy(meetings, (pair) => namesOf(pair)[0]).values()) {
    const agreeing = countOf(pairs, ([removed, added]) => left.hash[removed.left] === right.hash[added.right]);
    if (agreeing >= AGREEING_SHARE * pairs.length) pairs.forEach(face);
  }
  for (const pair of equalPairs) if (isTelling(left, pair[0].left) || areAkin(...namesOf(pair))) face(pair);
  for (const { removed, added } of objects) {
    alikePairs(comparison, removed.filter(isOpen), added.filter(isOpen)).forEach(face);
  }
  return found;
}

/** `enable` and `enabled`, `timeout` and `requestTimeout`. */
function areAkin(one: string, other: string): boolean {
  const [short, long] = [one.toLowerCase(), other.toLowerCase()].sort((a, b) => a.length - b.length);
  return short.length >= SHORTEST_SHARED_NAME && long.includes(short);
}
