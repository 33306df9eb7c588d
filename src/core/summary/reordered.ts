// The arrays that differ in order only. On a commit whose point was a new order, they are the whole change.

import type { Comparison } from '../compare/comparison';
import type { Place } from '../compare/place';
import { displayPath, keyOf } from '../report/paths';
import { printable } from '../text/printable';
import { groupBy } from './collections';
import { ANY_ELEMENT, ANY_KEY, Field, labelOf } from './fields/field';
import { MapJudge } from './fields/maps';
import type { Reordered } from './group';
import { isMember } from './values';

export function reorderedArrays(comparison: Comparison): Reordered[] {
  if (comparison.reordered.length === 0) return [];
  const maps = new MapJudge(comparison.left);
  const root = new Field(undefined, undefined);
  const known = new Map<Place, Field>();
  const members = new Map<Field, Map<string, Field>>();
  const fieldOf = (place: Place): Field => {
    const { parent } = place;
    if (!parent) return root;
    const above = known.get(parent) ?? known.set(parent, fieldOf(parent)).get(parent)!;
    if (!isMember(comparison, place)) return (above.elements ??= new Field(above, undefined, ANY_ELEMENT));
    if (!above.anyKey && !members.has(above)) {
      if (maps.areMaps([parent])) above.anyKey = new Field(above, undefined, ANY_KEY);
      else members.set(above, new Map());
    }
    const [name, byName] = [keyOf(comparison, place)!, members.get(above)!];
    return above.anyKey ?? byName.get(name) ?? byName.set(name, new Field(above, name)).get(name)!;
  };
  return [...groupBy(comparison.reordered, fieldOf)].map(([field, places]) => ({
    path: places.length === 1 ? displayPath(comparison, places[0]) : printable(labelOf(field)),
    places,
    rules: { overrides: [{ path: field.pattern, arrays: 'ordered' }] },
  }));
}
