/**
 * The items by key, in the order in which the keys first appear. Items without a key are left out.
 * Where all have one key, as they often do, its list is `items` itself. It gives up at one key more than `most`.
 */
export function groupBy<T, K>(items: T[], keyOf: (item: T) => K | undefined, most = Infinity): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  if (items.length === 0) return groups;
  const first = keyOf(items[0]);
  let at = 1;
  while (at < items.length && keyOf(items[at]) === first) at++;
  if (first !== undefined) groups.set(first, at === items.length ? items : items.slice(0, at));
  for (; at < items.length && groups.size <= most; at++) {
    const key = keyOf(items[at]);
    if (key !== undefined) addTo(groups, key, items[at]);
  }
  return groups;
}

/** Splits lists until the items of each agree in every key. */
export function splitBy<T>(lists: T[][], keysOf: ((item: T) => unknown)[]): T[][] {
  return keysOf.reduce((parts, keyOf) => parts.flatMap((part) => [...groupBy(part, keyOf).values()]), lists);
}

export function addTo<K, T>(groups: Map<K, T[]>, key: K, item: T): void {
  const group = groups.get(key);
  if (group) group.push(item);
  else groups.set(key, [item]);
}

/** As `flatMap`, which is several times slower. The list of a single item is that list itself. */
export function concatenated<T, U>(items: T[], listOf: (item: T) => U[]): U[] {
  if (items.length === 1) return listOf(items[0]);
  const all: U[] = [];
  for (let at = 0; at < items.length; at++) {
    const list = listOf(items[at]);
    for (let n = 0; n < list.length; n++) all.push(list[n]);
  }
  return all;
}

/** As `filter`, but where all pass, as they often do, the result is `items` itself. */
export function selected<T>(items: T[], test: (item: T) => boolean): T[] {
  let at = 0;
  while (at < items.length && test(items[at])) at++;
  if (at === items.length) return items;
  const passing = items.slice(0, at);
  for (at++; at < items.length; at++) if (test(items[at])) passing.push(items[at]);
  return passing;
}

export function areSame<T>(some: T[], others: T[]): boolean {
  return some === others || (some.length === others.length && some.every((item, at) => item === others[at]));
}

export function longest<T>(lists: Iterable<T[]>): T[] {
  let found: T[] = [];
  for (const list of lists) if (list.length > found.length) found = list;
  return found;
}

const GOLDEN_RATIO = 0.618034;

/** At most `size` items, one from each stretch. The steps are uneven, so that no period in the items is missed. */
export function sample<T>(items: ArrayLike<T>, size: number): T[] {
  if (items.length <= size) return Array.isArray(items) ? (items as T[]) : Array.from(items);
  const some: T[] = [];
  for (let at = 0; at < size; at++) {
    some.push(items[Math.floor(((at + ((at * GOLDEN_RATIO + 0.5) % 1)) * items.length) / size)]);
  }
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
