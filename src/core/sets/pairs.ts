import type { Side } from '../parse/side';

/** A file of two folders. A side is the path as that folder spells it, if it has the file. */
export interface PathPair extends Partial<Record<Side, string>> {
  path: string;
}

/** The order of a set: by UTF-16 units, so the same in every locale. */
export function byPath(a: { path: string }, b: { path: string }): number {
  return a.path < b.path ? -1 : Number(a.path > b.path);
}

/** Pairs equal relative paths, and then those that are equal in Unicode's normal form, which macOS may have changed. */
export function pairByPath(left: string[], right: string[]): PathPair[] {
  const pairs = new Map<string, PathPair>(left.map((path) => [path, { path, left: path }]));
  const inRight = new Set(right);
  const leftOnly = new Map(left.filter((path) => !inRight.has(path)).map((path) => [path.normalize(), path]));
  for (const path of right) {
    const partner = pairs.has(path) ? path : leftOnly.get(path.normalize());
    if (partner !== undefined && partner !== path) {
      leftOnly.delete(path.normalize());
      pairs.delete(partner);
    }
    pairs.set(path, { path, left: partner, right: path });
  }
  return [...pairs.values()].sort(byPath);
}
