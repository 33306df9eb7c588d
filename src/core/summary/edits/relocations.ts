// The `rename` groups: what was renamed, moved or wrapped. The same step in many records is one group.

import type { Comparison } from '../../compare/comparison';
import type { Place } from '../../compare/place';
import { Kind } from '../../parse/node-table';
import { plural } from '../../text/counts';
import { displayPath, keyOf } from '../../report/paths';
import { distinct, groupBy } from '../collections';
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

interface Relocation {
  facing: Facing;
  /** Relocations that agree in this, and in where their edits are, can share a sentence. */
  step: string;
  sentence(alike: Facing[]): Sentence;
}

export function findRelocations(survey: Survey, places: Place[]): Finding[] {
  const { comparison, facings } = survey;
  const objects = halvesByParent(places).filter(({ removed }) => isMember(comparison, removed[0]));
  // Keys that changed their style face each other already. Those that are still free hold an edit.
  const restyled = places.flatMap((place) => {
    const facing = place.kind === 'removed' && isMember(comparison, place) && facings.of(place);
    return facing && survey.isFree(facing.added[0]) ? [facing] : [];
  });
  const renames = [...restyled, ...faceRenamed(comparison, facings, objects)];
  const wraps = [
    ...objects.flatMap((halves) => faceGathered(comparison, facings, halves)),
    ...places.flatMap((place) => (place.kind === 'type' && faceWrapped(comparison, facings, place)) || []),
  ];
  const rekeyed = new Set(rekeyedAmong(survey, renames));
  const relocations = [
    ...renames.map((facing) => (rekeyed.has(facing) ? rekeying(survey, facing) : renaming(survey, facing))),
    ...wraps.map((wrap) => wrapping(survey, wrap)),
    ...faceMoved(survey, places).map((facing) => moving(survey, facing)),
  ];
  const ids = new Map<Field, number>();
  const idOf = (field: Field): number => ids.get(field) ?? ids.set(field, ids.size).size - 1;
  const keyFor = ({ facing, step }: Relocation): string =>
    `${idOf(survey.fieldOf(facing.removed[0]))} ${idOf(survey.fieldOf(facing.added[0]))} ${step} ${editedParts(comparison, facing)}`;
  return [...groupBy(relocations, keyFor).values()].map((list) => {
    const alike = list.map(({ facing }) => facing);
    const edits = alike.flatMap((facing) => facing.edits);
    return {
      kind: alike.length > 1 && rekeyed.has(alike[0]) ? 'renumbered' : 'rename',
      members: distinct(alike.flatMap((facing) => [...facing.removed, ...facing.added])),
      facings: alike,
      edits,
      sentence: say`${list[0].sentence(alike)}${edits.length > 0 ? `, with ${plural(edits.length, 'edit')}` : ''}`,
    };
  });
}

function rekeyedAmong(survey: Survey, renames: Facing[]): Facing[] {
  const { left, right } = survey.comparison;
  const byMap = groupBy(renames, ({ removed: [from], added: [to] }) => {
    const field = survey.fieldOf(from);
    const areIds = looksLikeId(left.name(from.left)) && looksLikeId(right.name(to.right));
    return field.wildcard === ANY_KEY && areIds ? field : undefined;
  });
  return [...byMap.values()].filter((list) => list.length >= FEWEST_REKEYED).flat();
}

/** Where the edits are within the value, so that a record with an edit of its own gets a line of its own. */
function editedParts(comparison: Comparison, facing: Facing): string {
  const partOf = (place: Place): string =>
    place === facing.place ? '' : `${partOf(place.parent!)}/${keyOf(comparison, place) ?? ''}`;
  return distinct(facing.edits.map((edit) => `${edit.kind}${partOf(edit)}`)).join();
}

/** The exact path of one place, or the field of several. */
function where(survey: Survey, places: Place[]): Sentence {
  return places.length === 1 ? [code(displayPath(survey.comparison, places[0]))] : survey.label(places);
}

const firstRemoved = (facings: Facing[]): Place[] => facings.map(({ removed }) => removed[0]);

/** `users[*]: `, or nothing at the root. */
function within(survey: Survey, facings: Facing[]): Sentence {
  const [member] = facings[0].removed;
  if (!member.parent!.parent) return [];
  const path =
    facings.length === 1 ? displayPath(survey.comparison, member.parent!) : labelOf(survey.fieldOf(member).parent!);
  return say`${code(path)}: `;
}

function renaming(survey: Survey, facing: Facing): Relocation {
  const [from, to] = [facing.removed[0], facing.added[0]].map((place) => keyOf(survey.comparison, place)!);
  return {
    facing,
    step: `renamed ${from.length} ${from} ${to}`,
    sentence: (alike) => say`${within(survey, alike)}${code(from)} is now ${code(to)}${times(alike.length)}`,
  };
}

function rekeying(survey: Survey, facing: Facing): Relocation {
  return {
    facing,
    step: 'rekeyed',
    sentence: (alike) =>
      alike.length === 1
        ? renaming(survey, facing).sentence(alike)
        : say`${within(survey, alike)}${alike.length} values have new keys`,
  };
}

function moving(survey: Survey, facing: Facing): Relocation {
  return {
    facing,
    step: 'moved',
    sentence: (alike) =>
      say`${where(survey, firstRemoved(alike))} moved to ${where(
        survey,
        alike.map(({ added }) => added[0]),
      )}${times(alike.length)}`,
  };
}

function wrapping(survey: Survey, { facing, side }: Wrap): Relocation {
  const { comparison } = survey;
  const [[wrapper], members] = side === 'left' ? [facing.removed, facing.added] : [facing.added, facing.removed];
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
    sentence: (alike) =>
      say`${isInPlace ? say`${where(survey, firstRemoved(alike))} ` : within(survey, alike)}${step}${times(alike.length)}`,
  };
}
