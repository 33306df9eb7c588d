// Values that went to another parent: the same value is removed here and added there.

import type { DifferenceKind, Place } from '../../compare/place';
import type { Facings } from '../facing';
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
  const isEqual = (removed: Place, added: Place): boolean => isSame(left, removed.left, right, added.right);
  const face: PairVisitor = (removed, added) => {
    if (removed.parent === added.parent) return;
    facings.facePair(removed, added);
    found.push(removed);
  };
  const hasSome = (kind: DifferenceKind): boolean => places.some((place) => place.kind === kind);
  if (!hasSome('removed') || !hasSome('added') || places.every((place) => place.parent === places[0].parent)) return [];

  const content = byContent(comparison);
  // Within one record a value keeps its key, or as an element its content.
  const keyOrContent: KeyOf = (place, side) => {
    if (!isMember(comparison, place)) return content(place, side);
    return side === 'left' ? left.keys.hashes[left.key[place.left]] : right.keys.hashes[right.key[place.right]];
  };
  const faceAlike: PairVisitor = (removed, added) => {
    for (const pair of alikePairs(comparison, [removed], [added])) face(...pair);
  };
  const meet: PairVisitor = (removed, added) => {
    if (!isEqual(removed, added)) faceAlike(removed, added);
    else if (isMember(comparison, removed) || isTelling(left, removed.left)) face(removed, added);
  };
  visitRecords(survey, places, (halves) => visitSolePairs(halves, keyOrContent, meet));

  const large: Halves = { removed: [], added: [] };
  for (let at = 0; at < places.length; at++) {
    const place = places[at];
    if (!isOpenHalf(facings, place)) continue;
    const size = place.kind === 'added' ? sizeOf(right, place.right) : sizeOf(left, place.left);
    if (size >= SMALLEST_UNMISTAKABLE) addHalf(large, place);
  }
  visitSolePairs(large, content, (removed, added) => {
    if (isEqual(removed, added)) face(removed, added);
  });
  return found;
}

function isOpenHalf(facings: Facings, place: Place): boolean {
  return (place.kind === 'removed' || place.kind === 'added') && place.parent !== undefined && !facings.has(place);
}

function addHalf(halves: Halves, place: Place): void {
  (place.kind === 'added' ? halves.added : halves.removed).push(place);
}

/** `places` are in order, so a record is done with at the first place beyond it. */
function visitRecords(survey: Survey, places: Place[], visit: (halves: Halves) => void): void {
  const around: (Halves & { record: Place })[] = [];
  const leaveBefore = (first: number): void => {
    for (let last = around.at(-1); last && last.record.first + last.record.count <= first; last = around.at(-1)) {
      around.pop();
      if (last.removed.length > 0 && last.added.length > 0) visit(last);
    }
  };
  for (let at = 0; at < places.length; at++) {
    const place = places[at];
    if (!isOpenHalf(survey.facings, place)) continue;
    leaveBefore(place.first);
    const record = recordOf(survey, place);
    if (around.at(-1)?.record !== record) around.push({ record, removed: [], added: [] });
    addHalf(around.at(-1)!, place);
  }
  leaveBefore(Infinity);
}

/** The nearest element or value of a map that holds a place, or else the root. */
function recordOf(survey: Survey, place: Place): Place {
  let record = place.parent!;
  let field: Field = survey.fieldOf(place).parent!;
  for (; record.parent && !field.wildcard; field = field.parent!) record = record.parent;
  return record;
}
