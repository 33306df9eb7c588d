/** The items by key, in the order in which the keys first appear. Items without a key are left out. */
export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K | undefined): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (key !== undefined) addTo(groups, key, item);
  }
  return groups;
}

export function addTo<K, T>(groups: Map<K, T[]>, key: K, item: T): void {
  const group = groups.get(key);
  if (group) group.push(item);
  else groups.set(key, [item]);
}

export function longest<T>(lists: Iterable<T[]>): T[] {
  let found: T[] = [];
  for (const list of lists) if (list.length > found.length) found = list;
  return found;
}

/** At most `size` items, evenly spread. */
export function sample<T>(items: T[], size: number): T[] {
  if (items.length <= size) return items;
  const some: T[] = [];
  for (let at = 0.5; at < size; at++) some.push(items[Math.floor((at * items.length) / size)]);
  return some;
}

export function distinct<T>(items: Iterable<T>): T[] {
  return [...new Set(items)];
}

export function countOf<T>(items: Iterable<T>, test: (item: T) => boolean): number {
  let count = 0;
  for (const item of items) if (test(item)) count++;
  return count;
}
