// The `rename` groups: what was renamed, moved or wrapped. The same step in many records is one group.

import type { Place } from '../../compare/place';
import { Kind } from '../../parse/node-table';
import { plural } from '../../text/counts';
import { displayPath, keyOf } from '../../report/paths';
import { concatenated, distinct, groupBy, selected } from '../collections';
import { ANY_KEY, labelOf, type Field } from '../fields/field';
import { looksLikeId } from '../fields/maps';
import type { Survey } from '../fields/survey';
import type { Finding } from '../group';
import { code, named, say, sentenceText, times, type Sentence } from '../sentence';
import { isMember } from '../values';
import { faceMoved } from './moves';
import { faceRenamed } from './renames';
import { faceGathered, faceWrapped, mayBeWrapped, type Wrap } from './wraps';

/** This many renamed keys of one map, all like ids, were given out anew. */
const FEWEST_REKEYED = 6;

interface Step {
  /** Relocations that agree in this, and in where their edits are, can share a sentence. */
  step: string;
  /** Takes their removed halves. */
  sentence: (survey: Survey, alike: Place[]) => Sentence;
}

interface Relocation extends Step {
  removed: Place;
}

const MOVING: Step = { step: 'moved', sentence: sayMoved };
const REKEYING: Step = { step: 'rekeyed', sentence: sayRekeyed };

export function findRelocations(survey: Survey): Finding[] {
  const { comparison, facings } = survey;
  const { removed, added, type } = comparison.counts;
  if (type === 0 && (removed === 0 || added === 0)) return [];
  const objects = survey.freeHalves().filter((halves) => isMember(comparison, halves.removed[0]));
  // Keys that changed their style face each other already. Those that are still free hold an edit.
  const renames = faceRenamed(comparison, facings, objects);
  survey.takePairs(renames);
  const places = selected(survey.freeDifferences(), (place) => place.kind !== 'changed');
  const wraps = [
    ...concatenated(places.length > 0 ? objects : [], (halves) => faceGathered(comparison, facings, halves)),
    ...places
      .filter((place) => mayBeWrapped(comparison, place))
      .flatMap((place) => faceWrapped(comparison, facings, place) ?? []),
  ];
  const { rekeyed, relocations } = renamings(survey, renames);
  for (const wrap of wraps) relocations.push(wrapping(survey, wrap));
  for (const removed of faceMoved(survey, places)) relocations.push({ removed, ...MOVING });
  const ids = new Map<Field, number>();
  const idOf = (field: Field): number => ids.get(field) ?? ids.set(field, ids.size).size - 1;
  const keyFor = ({ removed, step }: Relocation): string =>
    `${idOf(survey.fieldOf(removed))} ${idOf(survey.fieldOf(facings.addedFor(removed)))} ${step} ${editedParts(survey, removed)}`;
  const others = [...groupBy(relocations, keyFor).values()].map((list) => {
    const alike = list.map(({ removed }) => removed);
    return findingOf(survey, list[0], alike);
  });
  return [...rekeyed.map((alike) => findingOf(survey, REKEYING, alike)), ...others];
}

function findingOf(survey: Survey, { step, sentence }: Step, alike: Place[]): Finding {
  const { facings } = survey;
  // They all have their edits in the same parts.
  const edits = facings.editsOf(alike[0]).length === 0 ? [] : concatenated(alike, (pair) => facings.editsOf(pair));
  return {
    kind: alike.length > 1 && step === REKEYING.step ? 'renumbered' : 'rename',
    members: facings.halvesOf(alike),
    hasFacings: true,
    edits,
    sentence: say`${sentence(survey, alike)}${edits.length > 0 ? `, with ${plural(edits.length, 'edit')}` : ''}`,
  };
}

/** The field of a map's values, if both keys are like ids. */
function mapWithIds(survey: Survey, removed: Place): Field | undefined {
  const { left, right } = survey.comparison;
  const field = survey.fieldOf(removed);
  if (field.wildcard !== ANY_KEY || !looksLikeId(left.name(removed.left))) return undefined;
  return looksLikeId(right.name(survey.facings.addedFor(removed).right)) ? field : undefined;
}

/** The new keys of a map with no edit beneath them need no text to tell their group: there can be many thousands. */
function renamings(survey: Survey, renames: Place[]): { rekeyed: Place[][]; relocations: Relocation[] } {
  const { facings } = survey;
  const rekeyed: Place[][] = [];
  const relocations: Relocation[] = [];
  const isEdited = (removed: Place): boolean => facings.editsOf(removed).length > 0;
  groupBy(renames, (removed) => mapWithIds(survey, removed) ?? null).forEach((alike, map) => {
    if (!map || alike.length < FEWEST_REKEYED) {
      for (const removed of alike) relocations.push(renaming(survey, removed));
      return;
    }
    const edited = facings.edited.length > 0 ? alike.filter(isEdited) : [];
    if (edited.length < alike.length) rekeyed.push(edited.length > 0 ? alike.filter((pair) => !isEdited(pair)) : alike);
    for (const removed of edited) relocations.push({ removed, ...REKEYING });
  });
  return { rekeyed, relocations };
}

/** Where the edits are within the value, so that a record with an edit of its own gets a line of its own. */
function editedParts({ comparison, facings }: Survey, removed: Place): string {
  if (facings.editsOf(removed).length === 0) return '';
  const facing = facings.of(removed)!;
  const partOf = (place: Place): string =>
    place === facing.place ? '' : `${partOf(place.parent!)}/${keyOf(comparison, place) ?? ''}`;
  return distinct(facing.edits.map((edit) => `${edit.kind}${partOf(edit)}`)).join();
}

/** The exact path of one place, or the field of several. */
function where(survey: Survey, places: Place[]): Sentence {
  return places.length === 1 ? [code(displayPath(survey.comparison, places[0]))] : survey.label(places);
}

/** `users[*]: `, or nothing at the root. */
function within(survey: Survey, alike: Place[]): Sentence {
  const member = alike[0];
  if (!member.parent!.parent) return [];
  const path =
    alike.length === 1 ? displayPath(survey.comparison, member.parent!) : labelOf(survey.fieldOf(member).parent!);
  return say`${code(path)}: `;
}

function keysOf({ comparison, facings }: Survey, removed: Place): [from: string, to: string] {
  return [keyOf(comparison, removed)!, keyOf(comparison, facings.addedFor(removed))!];
}

function renaming(survey: Survey, removed: Place): Relocation {
  const [from, to] = keysOf(survey, removed);
  return { removed, step: `renamed ${from.length} ${from} ${to}`, sentence: sayRenamed };
}

function sayRenamed(survey: Survey, alike: Place[]): Sentence {
  const [from, to] = keysOf(survey, alike[0]);
  return say`${within(survey, alike)}${code(from)} is now ${code(to)}${times(alike.length)}`;
}

function sayRekeyed(survey: Survey, alike: Place[]): Sentence {
  return alike.length === 1
    ? sayRenamed(survey, alike)
    : say`${within(survey, alike)}${alike.length} values have new keys`;
}

function sayMoved(survey: Survey, alike: Place[]): Sentence {
  const arrivals = alike.map((removed) => survey.facings.addedFor(removed));
  return say`${where(survey, alike)} moved to ${where(survey, arrivals)}${times(alike.length)}`;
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
    removed: facing.removed,
    step: sentenceText(step),
    sentence: (_, alike) =>
      say`${isInPlace ? say`${where(survey, alike)} ` : within(survey, alike)}${step}${times(alike.length)}`,
  };
}
