// Values that went to another parent: the same value is removed here and added there.

import type { Place } from '../../compare/place';
import { groupBy } from '../collections';
import type { Field } from '../fields/field';
import type { Survey } from '../fields/survey';
import { byContent, visitSolePairs, type Halves, type KeyOf, type PairVisitor } from '../halves';
import { isMember, isSame, sizeOf } from '../values';
import { alikePairs } from './likeness';
import { isTelling } from './renames';

/** A container of this many nodes is known again anywhere in the document, and under any key. */
const SMALLEST_UNMISTAKABLE = 4;

/** Returns the removed halves. */
export function faceMoved(survey: Survey, places: Place[]): Place[] {
  const { comparison, facings } = survey;
  const { left, right } = comparison;
  const found: Place[] = [];
  const open = (list: Place[]): Halves => ({
    removed: list.filter((place) => place.kind === 'removed' && place.parent && !facings.has(place)),
    added: list.filter((place) => place.kind === 'added' && place.parent && !facings.has(place)),
  });
  const isEqual = (removed: Place, added: Place): boolean => isSame(left, removed.left, right, added.right);
  const face: PairVisitor = (removed, added) => {
    if (removed.parent === added.parent) return;
    facings.facePair(removed, added);
    found.push(removed);
  };
  if (places.every((place) => place.parent === places[0].parent)) return [];
  const all = open(places);
  if (all.removed.length === 0 || all.added.length === 0) return [];

  const content = byContent(comparison);
  // Within one record a value keeps its key, or as an element its content.
  const keyOrContent: KeyOf = (place, side) => {
    const { key, keys } = comparison[side];
    return isMember(comparison, place) ? keys.hashes[key[place[side]]] : content(place, side);
  };
  for (const record of groupBy([...all.removed, ...all.added], (place) => recordOf(survey, place)).values()) {
    if (record.length < 2) continue;
    visitSolePairs(open(record), keyOrContent, (removed, added) => {
      if (!isEqual(removed, added)) alikePairs(comparison, [removed], [added]).forEach((pair) => face(...pair));
      else if (isMember(comparison, removed) || isTelling(left, removed.left)) face(removed, added);
    });
  }
  const isLarge = (place: Place): boolean => {
    const side = place.kind === 'added' ? 'right' : 'left';
    return sizeOf(comparison[side], place[side]) >= SMALLEST_UNMISTAKABLE;
  };
  visitSolePairs(open(places.filter(isLarge)), content, (removed, added) => {
    if (isEqual(removed, added)) face(removed, added);
  });
  return found;
}

/** The nearest element or value of a map that holds a place, or else the root. */
function recordOf(survey: Survey, place: Place): Place {
  let record = place.parent!;
  let field: Field = survey.fieldOf(place).parent!;
  for (; record.parent && !field.wildcard; field = field.parent!) record = record.parent;
  return record;
}
