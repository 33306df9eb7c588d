// The differences nested by path. Chains of single children are one entry, and long lists are grouped.

import { formatCount, namedPath, plural, type Place } from '../../core';
import type { TreeEntry } from '../../protocol/results';
import type { Places } from '../places';
import { entryFor, runsIn, withOwnKeys, type Run } from './entries';

/** Without `parent`, the top level. */
export function childrenByPath(places: Places, parent: Place | undefined, group: Run | undefined): TreeEntry[] {
  const { root } = places.comparison;
  if (!parent && root.kind) return [entryFor(places, root, undefined, '$')];
  const owner = parent ?? root;
  const children = owner.changed ?? [];
  const { from, to } = group ?? { from: 0, to: children.length };
  const runs = runsIn({ from, to });
  if (runs.length > 0) return runs.map((run) => runEntry(places, owner, run));
  return withOwnKeys(
    children.slice(from, to).map((child) => entryFor(places, endOfChain(child), owner, places.keyStep(child))),
  );
}

export function pathByPath(places: Places, target: Place): TreeEntry[] {
  const path: TreeEntry[] = [];
  const wanted = target.kind || (target.parent && target.count > 0) ? target.first : -1;
  for (let parent: Place | undefined, group: Run | undefined; parent !== target || group;) {
    const entry = childrenByPath(places, parent, group).find((candidate) => {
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

function runEntry(places: Places, owner: Place, group: Run): TreeEntry {
  const [first, last] = [owner.changed![group.from], owner.changed![group.to - 1]];
  const count = last.first + last.count - first.first;
  const label = [first, last].map((child) => namedPath(places.comparison, child, owner)).join(' … ');
  return {
    ref: places.refOf(owner),
    key: `#${group.from}`,
    label,
    description: formatCount(count),
    tooltip: `${label}: ${plural(count, 'difference')}`,
    icon: 'group',
    hasChildren: true,
    count,
    group,
    actions: [],
  };
}
