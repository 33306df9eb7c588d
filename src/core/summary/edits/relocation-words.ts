// What is said of values that were renamed, moved or wrapped alike. They are given by their removed halves.

import type { Place, Side } from '../../compare/place';
import { Kind } from '../../parse/node-table';
import { displayPath, keyOf } from '../../report/paths';
import { labelOf } from '../fields/field';
import type { Survey } from '../fields/survey';
import { code, named, say, times, type Sentence } from '../sentence';
import { gatheredIn, wrapperOf } from './wraps';

export function sayRenamed(survey: Survey, alike: Place[]): Sentence {
  const { comparison, facings } = survey;
  const [from, to] = [alike[0], facings.addedFor(alike[0])].map((place) => code(keyOf(comparison, place)!));
  return say`${within(survey, alike)}${from} is now ${to}${times(alike.length)}`;
}

export function sayRekeyed(survey: Survey, alike: Place[]): Sentence {
  return alike.length === 1
    ? sayRenamed(survey, alike)
    : say`${within(survey, alike)}${alike.length} values have new keys`;
}

export function sayMoved(survey: Survey, alike: Place[]): Sentence {
  const arrivals = alike.map((removed) => survey.facings.addedFor(removed));
  return say`${where(survey, alike)} moved to ${where(survey, arrivals)}${times(alike.length)}`;
}

export function sayWrapped(survey: Survey, alike: Place[], side: Side): Sentence {
  const { comparison, facings } = survey;
  const facing = facings.of(alike[0])!;
  const wrapper = wrapperOf(facing, side);
  if (wrapper.kind !== 'type') {
    const names = named(gatheredIn(facing, side).map((member) => keyOf(comparison, member)!));
    const step = say`moved ${side === 'left' ? 'out of' : 'into'} ${code(keyOf(comparison, wrapper)!)}`;
    return say`${within(survey, alike)}${names} ${step}${times(alike.length)}`;
  }
  const document = comparison[side];
  const keys = document.kind[wrapper[side]] === Kind.Object ? document.children(wrapper[side]) : [];
  const beside = keys.filter((node) => node !== facing.place[side]).map((node) => document.name(node));
  const holder = keys.length === 0 ? say`an array` : say`an object, as ${code(document.name(facing.place[side]))}`;
  const step = say`wrapped in ${holder}${beside.length > 0 ? say` beside ${named(beside)}` : ''}`;
  return say`${where(survey, alike)} ${side === 'left' ? 'is no longer' : 'is now'} ${step}${times(alike.length)}`;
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
