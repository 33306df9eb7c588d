// What the sides of a comparison, and the comparison itself, are called.

import type { Side } from '../../core';

export interface Named {
  /** The file's name, or a word such as `Clipboard`. */
  name: string;
  /** Which state of the file, if not the present one: `HEAD`, `saved`. */
  version?: string;
  /** With `/` between the names. */
  path: string;
}

export interface Names {
  labels: Record<Side, string>;
  title: string;
}

export function labelOf({ name, version }: Omit<Named, 'path'>): string {
  return version === undefined ? name : `${name} (${version})`;
}

/** Files of one name are told apart by their folders, and the title has that name once. */
export function namesOf(left: Named, right: Named): Names {
  const { name } = right;
  if (left.name !== name) {
    const labels = { left: labelOf(left), right: labelOf(right) };
    return { labels, title: `${labels.left} ↔ ${labels.right}` };
  }
  const folders = [left, right].map(({ path }) => path.split('/').slice(0, -1).reverse());
  const longer = folders[Number(folders[1].length > folders[0].length)];
  const differing = longer.findIndex((_, at) => folders[0][at] !== folders[1][at]);
  const [a, b] = [left, right].map(({ version }, side) => ({
    label: labelOf({ name: [...folders[side].slice(0, differing + 1).reverse(), name].join('/'), version }),
    mark: [folders[side][differing] === '' ? '/' : folders[side][differing], version].filter(Boolean).join(', '),
  }));
  const marks = a.mark || b.mark ? ` (${a.mark || 'current'} ↔ ${b.mark || 'current'})` : '';
  return { labels: { left: a.label, right: b.label }, title: name + marks };
}
