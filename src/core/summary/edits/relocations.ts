// The `rename` groups: what was renamed, moved or wrapped. The same step in many records is one group.

import type { Comparison } from '../../compare/comparison';
import type { Place } from '../../compare/place';
import { Kind } from '../../parse/node-table';
import { plural } from '../../text/counts';
import { displayPath, keyOf } from '../../report/paths';
import { concatenated, distinct, groupBy } from '../collections';
import { halvesOf } from '../facing';
import { ANY_KEY, labelOf, type Field } from '../fields/field';
import { looksLikeId } from '../fields/maps';
import type { Survey } from '../fields/survey';
import type { Facing, Finding } from '../group';
import { halvesByParent } from '../halves';
import { code, named, say, sentenceText, times, type Sentence } from '../sentence';
import { isMember } from '../values';
import { faceMoved } from './moves';
import { faceRenamed } from './renames';
import { faceGathered, faceWrapped, type Wrap } from './wraps';

/** This many renamed keys of one map, all like ids, were given out anew. */
const FEWEST_REKEYED = 6;
const REKEYED = 'rekeyed';

interface Relocation {
  facing: Facing;
  /** Relocations that agree in this, and in where their edits are, can share a sentence. */
  step: string;
  sentence(survey: Survey, alike: Facing[]): Sentence;
}

export function findRelocations(survey: Survey, places: Place[]): Finding[] {
  const { comparison, facings } = survey;
  const objects = halvesByParent(places).filter(({ removed }) => isMember(comparison, removed[0]));
  // Keys that changed their style face each other already. Those that are still free hold an edit.
  const restyled: Facing[] = [];
  for (const place of places) {
    const facing = place.kind === 'removed' && facings.of(place);
    if (facing && isMember(comparison, place) && survey.isFree(facing.added)) restyled.push(facing);
  }
  const renames = restyled.concat(faceRenamed(comparison, facings, objects));
  const wraps = [
    ...concatenated(objects, (halves) => faceGathered(comparison, facings, halves)),
    ...places.filter(({ kind }) => kind === 'type').flatMap((place) => faceWrapped(comparison, facings, place) ?? []),
  ];
  const relocations = renamings(survey, renames).concat(
    wraps.map((wrap) => wrapping(survey, wrap)),
    faceMoved(survey, places).map((facing) => ({ facing, step: 'moved', sentence: sayMoved })),
  );
  const ids = new Map<Field, number>();
  const idOf = (field: Field): number => ids.get(field) ?? ids.set(field, ids.size).size - 1;
  // The new keys of a map need no text to tell their group: there can be many thousands.
  const keyFor = ({ facing, step }: Relocation): Field | string =>
    step === REKEYED && facing.edits.length === 0
      ? survey.fieldOf(facing.removed)
      : `${idOf(survey.fieldOf(facing.removed))} ${idOf(survey.fieldOf(facing.added))} ${step} ${editedParts(comparison, facing)}`;
  return [...groupBy(relocations, keyFor).values()].map((list) => {
    const alike = list.map(({ facing }) => facing);
    const edits = concatenated(alike, (facing) => facing.edits);
    return {
      kind: alike.length > 1 && list[0].step === REKEYED ? 'renumbered' : 'rename',
      members: halvesOf(alike),
      facings: alike,
      edits,
      sentence: say`${list[0].sentence(survey, alike)}${edits.length > 0 ? `, with ${plural(edits.length, 'edit')}` : ''}`,
    };
  });
}

/** The field of a map's values, if both keys are like ids. */
function mapWithIds(survey: Survey, { removed, added }: Facing): Field | undefined {
  const { left, right } = survey.comparison;
  const field = survey.fieldOf(removed);
  const hasIds =
    field.wildcard === ANY_KEY && looksLikeId(left.name(removed.left)) && looksLikeId(right.name(added.right));
  return hasIds ? field : undefined;
}

function renamings(survey: Survey, renames: Facing[]): Relocation[] {
  const maps = renames.map((facing) => mapWithIds(survey, facing));
  const byMap = groupBy(maps, (field) => field);
  return renames.map((facing, at) => {
    const isRekeyed = maps[at] && byMap.get(maps[at])!.length >= FEWEST_REKEYED;
    return isRekeyed ? { facing, step: REKEYED, sentence: sayRekeyed } : renaming(survey, facing);
  });
}

/** Where the edits are within the value, so that a record with an edit of its own gets a line of its own. */
function editedParts(comparison: Comparison, facing: Facing): string {
  if (facing.edits.length === 0) return '';
  const partOf = (place: Place): string =>
    place === facing.place ? '' : `${partOf(place.parent!)}/${keyOf(comparison, place) ?? ''}`;
  return distinct(facing.edits.map((edit) => `${edit.kind}${partOf(edit)}`)).join();
}

/** The exact path of one place, or the field of several. */
function where(survey: Survey, places: Place[]): Sentence {
  return places.length === 1 ? [code(displayPath(survey.comparison, places[0]))] : survey.label(places);
}

const removedOf = (facings: Facing[]): Place[] => facings.map(({ removed }) => removed);

/** `users[*]: `, or nothing at the root. */
function within(survey: Survey, facings: Facing[]): Sentence {
  const member = facings[0].removed;
  if (!member.parent!.parent) return [];
  const path =
    facings.length === 1 ? displayPath(survey.comparison, member.parent!) : labelOf(survey.fieldOf(member).parent!);
  return say`${code(path)}: `;
}

function keysOf({ comparison }: Survey, { removed, added }: Facing): [from: string, to: string] {
  return [keyOf(comparison, removed)!, keyOf(comparison, added)!];
}

function renaming(survey: Survey, facing: Facing): Relocation {
  const [from, to] = keysOf(survey, facing);
  return { facing, step: `renamed ${from.length} ${from} ${to}`, sentence: sayRenamed };
}

function sayRenamed(survey: Survey, alike: Facing[]): Sentence {
  const [from, to] = keysOf(survey, alike[0]);
  return say`${within(survey, alike)}${code(from)} is now ${code(to)}${times(alike.length)}`;
}

function sayRekeyed(survey: Survey, alike: Facing[]): Sentence {
  return alike.length === 1
    ? sayRenamed(survey, alike)
    : say`${within(survey, alike)}${alike.length} values have new keys`;
}

function sayMoved(survey: Survey, alike: Facing[]): Sentence {
  const arrivals = alike.map(({ added }) => added);
  return say`${where(survey, removedOf(alike))} moved to ${where(survey, arrivals)}${times(alike.length)}`;
}

function wrapping(survey: Survey, { facing, side, members }: Wrap): Relocation {
  const { comparison } = survey;
  const wrapper = side === 'left' ? facing.removed : facing.added;
  const isInPlace = wrapper.kind === 'type';
  const document = comparison[side];
  let step: Sentence;
  if (isInPlace) {
    const keys = document.kind[wrapper[side]] === Kind.Object ? document.children(wrapper[side]) : [];
    const beside = keys.filter((node) => node !== facing.place[side]).map((node) => document.name(node));
    const holder = keys.length === 0 ? say`an array` : say`an object, as ${code(document.name(facing.place[side]))}`;
    step = say`${side === 'left' ? 'is no longer' : 'is now'} wrapped in ${holder}${beside.length > 0 ? say` beside ${named(beside)}` : ''}`;
  } else {
    const names = named(members.map((member) => keyOf(comparison, member)!));
    step = say`${names} moved ${side === 'left' ? 'out of' : 'into'} ${code(keyOf(comparison, wrapper)!)}`;
  }
  return {
    facing,
    step: sentenceText(step),
    sentence: (_, alike) =>
      say`${isInPlace ? say`${where(survey, removedOf(alike))} ` : within(survey, alike)}${step}${times(alike.length)}`,
  };
}
