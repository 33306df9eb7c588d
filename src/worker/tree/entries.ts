// The rows of the tree that stand for one place, and how a long run of rows is split.

import {
  describeChange,
  describeExcused,
  formatCount,
  keyOf,
  Kind,
  namedPath,
  plural,
  printable,
  shortValue,
  type Place,
} from '../../core';
import type { TreeEntry } from '../../protocol/results';
import type { Places } from '../places';

const MOST_CHILDREN = 100;
const LONGEST_VALUE = 40;

export type Run = NonNullable<TreeEntry['group']>;

/** The runs that stand for a long one, a hundred at most; none for a short one. */
export function runsIn({ from, to }: Run): Run[] {
  if (to - from <= MOST_CHILDREN) return [];
  let size = MOST_CHILDREN;
  while (to - from > size * MOST_CHILDREN) size *= MOST_CHILDREN;
  return Array.from({ length: Math.ceil((to - from) / size) }, (_, at) => ({
    from: from + at * size,
    to: Math.min(to, from + (at + 1) * size),
  }));
}

/** Makes keys unique among siblings. */
export function withOwnKeys(entries: TreeEntry[]): TreeEntry[] {
  const keys = new Set<string>();
  for (const entry of entries) {
    while (keys.has(entry.key)) entry.key += '~';
    keys.add(entry.key);
  }
  return entries;
}

/** A difference, a container of some, or a renamed member. Its label is its path beneath `below`. */
export function entryFor(places: Places, place: Place, below: Place | undefined, key: string): TreeEntry {
  const { comparison, explanation } = places;
  const rename = explanation.renameAt(place);
  const newKey = rename?.place === place ? printable(JSON.stringify(keyOf(comparison, rename.added))) : undefined;
  const content = (limit?: number): string | undefined => {
    if (place.kind === 'moved' && limit) {
      // The label is an index, which does not say what moved.
      return `${shortValue(comparison.right, place.right, limit >> 1)} ${describeChange(comparison, place)}`;
    }
    if (!newKey) return place.kind && describeChange(comparison, place, limit);
    const edits = place.kind
      ? describeChange(comparison, place, limit)
      : place.count > 0 && plural(place.count, 'edit');
    return `renamed to ${newKey}${edits ? `, ${edits}` : ''}`;
  };
  const container = comparison.left.kind[place.left] === Kind.Array ? 'array' : 'object';
  return {
    ref: places.refOf(place),
    key,
    label: namedPath(comparison, place, below),
    description: content(LONGEST_VALUE) ?? formatCount(place.count),
    tooltip: `${namedPath(comparison, place)}: ${content() ?? plural(place.count, 'difference')}`,
    icon: newKey ? 'renamed' : (place.kind ?? container),
    hasChildren: place.changed !== undefined,
    count: place.count,
    actions: places.actionsAt(place),
  };
}

export function hiddenEntry(places: Places, place: Place): TreeEntry {
  const { comparison } = places;
  const label = namedPath(comparison, place);
  return {
    ref: places.refOf(place),
    key: label,
    label,
    description: describeExcused(comparison, place, LONGEST_VALUE),
    tooltip: `${label}: ${describeExcused(comparison, place)}`,
    icon: 'hidden',
    hasChildren: false,
    count: 0,
    actions: places.actionsAt(place).filter((action) => !action.startsWith('edit')),
  };
}
