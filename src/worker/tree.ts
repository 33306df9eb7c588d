// The differences nested by path. Chains of single children are one entry, and long lists are grouped.

import { describeChange, formatCount, Kind, namedPath, plural, type Place } from '../core';
import type { TreeEntry } from '../protocol/results';
import type { Places } from './places';

const MOST_CHILDREN = 100;
const LONGEST_VALUE = 40;

type Group = TreeEntry['group'];

/** Without `parent`, the top level. */
export function treeChildren(places: Places, parent: Place | undefined, group: Group): TreeEntry[] {
  const { root } = places.comparison;
  if (!parent && root.kind) return [entryFor(places, root, undefined, '$')];
  const owner = parent ?? root;
  const children = owner.changed ?? [];
  const { from, to } = group ?? { from: 0, to: children.length };
  const entries: TreeEntry[] = [];
  if (to - from > MOST_CHILDREN) {
    let size = MOST_CHILDREN;
    while (to - from > size * MOST_CHILDREN) size *= MOST_CHILDREN;
    for (let start = from; start < to; start += size) {
      entries.push(groupEntry(places, owner, start, Math.min(to, start + size)));
    }
    return entries;
  }
  const keys = new Set<string>();
  for (const child of children.slice(from, to)) {
    let key = places.keyStep(child);
    while (keys.has(key)) key += '~';
    keys.add(key);
    entries.push(entryFor(places, endOfChain(child), owner, key));
  }
  return entries;
}

export function treePath(places: Places, target: Place): TreeEntry[] {
  const path: TreeEntry[] = [];
  const wanted = target.kind || (target.parent && target.count > 0) ? target.first : -1;
  for (let parent: Place | undefined, group: Group; parent !== target || group;) {
    const entry = treeChildren(places, parent, group).find((candidate) => {
      const place = places.resolve(candidate.ref);
      const [first, last] = candidate.group
        ? [place.changed![candidate.group.from], place.changed![candidate.group.to - 1]]
        : [place, place];
      return first.first <= wanted && wanted < last.first + last.count;
    });
    if (!entry) break;
    path.push(entry);
    parent = places.resolve(entry.ref);
    group = entry.group;
    if (!group && parent.first === target.first && parent.count === target.count) break;
  }
  return path;
}

function endOfChain(place: Place): Place {
  while (!place.kind && place.changed?.length === 1) place = place.changed[0];
  return place;
}

function entryFor(places: Places, place: Place, below: Place | undefined, key: string): TreeEntry {
  const { comparison } = places;
  return {
    ref: places.refOf(place),
    key,
    label: namedPath(comparison, place, below),
    description: place.kind ? describeChange(comparison, place, LONGEST_VALUE) : formatCount(place.count),
    tooltip: place.kind
      ? `${namedPath(comparison, place)}: ${describeChange(comparison, place)}`
      : `${namedPath(comparison, place)}: ${plural(place.count, 'difference')}`,
    icon: place.kind ?? (comparison.left.kind[place.left] === Kind.Array ? 'array' : 'object'),
    hasChildren: place.changed !== undefined,
    count: place.count,
    actions: places.actionsAt(place),
  };
}

function groupEntry(places: Places, owner: Place, from: number, to: number): TreeEntry {
  const [first, last] = [owner.changed![from], owner.changed![to - 1]];
  const count = last.first + last.count - first.first;
  const label = [first, last].map((child) => namedPath(places.comparison, child, owner)).join(' … ');
  return {
    ref: places.refOf(owner),
    key: `#${from}`,
    label,
    description: formatCount(count),
    tooltip: `${label}: ${plural(count, 'difference')}`,
    icon: 'group',
    hasChildren: true,
    count,
    group: { from, to },
    actions: [],
  };
}
