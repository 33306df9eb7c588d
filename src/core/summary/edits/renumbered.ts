// Ids that were given out anew, and the references that followed them.

import type { Comparison } from '../../compare/comparison';
import type { Place, Side } from '../../compare/place';
import { HashChains } from '../../compare/search/candidates/hash-chains';
import { sameText } from '../../compare/values/scalars';
import type { JsonDocument } from '../../parse/document';
import { Kind, NONE } from '../../parse/node-table';
import { numberAt } from '../amounts/movement';
import { concatenated, countOf, distinct, sample, selected } from '../collections';
import type { Field } from '../fields/field';
import { namesAnId } from '../fields/names';
import type { Survey } from '../fields/survey';
import type { Finding } from '../group';
import { pairsInTurn } from '../halves';
import { say } from '../sentence';
import { isOwn, recordOf } from '../values';

const FEWEST_IDS = 3;
const FEWEST_UNREFERENCED = 5;
const FEWEST_REFERENCED = 2;
const MOST_ID_FIELDS = 8;
const SAMPLED = 16;
/** It is tried in place, which saves making the string. */
const ID = /\d{1,20}|"(?=[^\s"]{0,79}\d)[^\s"]{1,80}"/y;

/** By the hash of an old id, the place where it was replaced. */
type Ids = Map<number, Place>;

export function findRenumbered(survey: Survey): Finding[] {
  const candidates = survey.fields
    .filter(({ numbers, strings }) => numbers.length >= FEWEST_IDS || strings.length >= FEWEST_IDS)
    .flatMap((field) => (['numbers', 'strings'] as const).map((type) => ({ field, type, count: field[type].length })))
    .filter(({ field, count }) => count >= FEWEST_IDS && field.owner === field && namesAnId(field.key))
    .map((candidate) => ({ ...candidate, isOwnId: /^_?(uu|gu|u)?id$/i.test(candidate.field.key) }))
    .sort((a, b) => Number(b.isOwnId) - Number(a.isOwnId) || b.count - a.count);
  return candidates.slice(0, MOST_ID_FIELDS).flatMap(({ field, type }) => renumberingOf(survey, field, type) ?? []);
}

function renumberingOf(survey: Survey, field: Field, type: 'numbers' | 'strings'): Finding | undefined {
  const { comparison, facings } = survey;
  const { left, right } = comparison;
  const isOpen = (place: Place): boolean => isOwn(comparison, place) && survey.isFree(place);
  const ids = oneToOne(comparison, selected(field[type], isOpen));
  if (ids.size < FEWEST_IDS) return undefined;
  const follows = (place: Place): boolean => {
    const id = ids.get(left.hash[place.left]);
    if (!id || !isOpen(place)) return false;
    return id === place || (sameText(left, id.left, left, place.left) && sameText(right, id.right, right, place.right));
  };
  const referring = survey.fields.filter((other) => {
    const some = other === field ? [] : sample(other[type], SAMPLED);
    const count = countOf(some, follows);
    // Small numbers often follow by chance.
    return type === 'strings' ? count > 0 : 2 * count > some.length && (count >= FEWEST_IDS || namesAnId(other.key));
  });
  const elements = swappedElements(survey, ids);
  const referenced = referring
    .flatMap((other) => other[type].filter(follows))
    .filter((place) => recordOf(comparison, place) !== recordOf(comparison, ids.get(left.hash[place.left])!));
  const isReferenced =
    distinct(referenced.map((place) => left.hash[place.left])).length + elements.length >= FEWEST_REFERENCED;
  if (!isReferenced && !(type === 'numbers' && areRowNumbers(survey, field, ids))) return undefined;
  if (type === 'strings' && dropLingering(right, ids) && ids.size < FEWEST_IDS) return undefined;

  const changed = concatenated([field, ...referring], (each) => selected(each[type], follows));
  const swapped = isReferenced ? swappedElements(survey, ids).flat() : [];
  const members = swapped.length > 0 ? changed.concat(swapped) : changed;
  survey.take(members);
  for (const member of swapped) survey.take(facings.editsOf(member));
  const sentence = say`${survey.label([ids.values().next().value!])}: ${ids.size} ids were replaced consistently`;
  const places = (members.length + changed.length) / 2;
  return {
    kind: 'renumbered',
    members,
    sentence: places > ids.size ? say`${sentence}, in ${places} places` : sentence,
  };
}

/** Leaves out the ids that went two ways, or that two went to. */
function oneToOne({ left, right }: Comparison, places: Place[]): Ids {
  const ids: Ids = new Map();
  const torn: number[] = [];
  for (let at = 0; at < places.length; at++) {
    const place = places[at];
    if (!isId(left, place.left) || !isId(right, place.right)) continue;
    const known = ids.get(left.hash[place.left]);
    if (!known) ids.set(left.hash[place.left], place);
    else if (right.hash[known.right] !== right.hash[place.right]) torn.push(left.hash[place.left]);
  }
  for (const old of torn) ids.delete(old);
  const firsts = ids.size === places.length ? places : [...ids.values()];
  const fresh = hashesOf(right, firsts, 'right');
  const chains = new HashChains(fresh);
  for (let at = 0; at < firsts.length; at++) {
    if (chains.next(chains.first(fresh[at])) !== NONE) ids.delete(left.hash[firsts[at].left]);
  }
  return ids;
}

function isId({ text, start, end }: JsonDocument, node: number): boolean {
  ID.lastIndex = start[node];
  return ID.test(text) && ID.lastIndex === end[node];
}

function hashesOf({ hash }: JsonDocument, places: Place[], side: Side): Int32Array {
  const hashes = new Int32Array(places.length);
  for (let at = 0; at < places.length; at++) hashes[at] = hash[places[at][side]];
  return hashes;
}

/** An old id that the right side still has was not replaced everywhere, which is worth a line of its own. */
function dropLingering(right: JsonDocument, ids: Ids): boolean {
  const fresh = new Set([...ids.values()].map((place) => right.hash[place.right]));
  const before = ids.size;
  for (let node = 0; node < right.nodeCount; node++) {
    if (right.kind[node] === Kind.String && !fresh.has(right.hash[node])) ids.delete(right.hash[node]);
  }
  return ids.size < before;
}

/** With nothing that refers to them, numbers are ids if each record has its own, and they kept their order or all changed. */
function areRowNumbers({ comparison, census }: Survey, field: Field, ids: Ids): boolean {
  const { left, right } = comparison;
  if (ids.size < FEWEST_UNREFERENCED) return false;
  const values = census.valuesAt(field);
  if (ids.size < values.length && new Set(values.map((node) => left.hash[node])).size < values.length) return false;
  if (2 * ids.size > values.length) return true;
  const news = [...ids.values()]
    .sort((a, b) => numberAt(left, a.left) - numberAt(left, b.left))
    .map((place) => numberAt(right, place.right));
  return news.every((value, at) => at === 0 || news[at - 1] < value);
}

/** Removed and added elements that are the same once the ids in them are replaced. */
function swappedElements(survey: Survey, ids: Ids): [Place, Place][] {
  const { comparison } = survey;
  const { left, right } = comparison;
  const textOf = (node: number, side: Side): string => {
    const document = comparison[side];
    const id = side === 'left' ? ids.get(left.hash[node]) : undefined;
    if (id && sameText(left, id.left, left, node)) return right.source(id.right);
    if (!document.isContainer(node)) return document.source(node);
    const isObject = document.kind[node] === Kind.Object;
    const parts = document
      .children(node)
      .map((child) => (isObject ? JSON.stringify(document.name(child)) : '') + textOf(child, side));
    return isObject ? `{${parts.sort().join()}}` : `[${parts.join()}]`;
  };
  return survey
    .freeHalves(survey.mixed(Kind.Array))
    .flatMap((halves) => pairsInTurn(halves, (place, side) => textOf(place[side], side)));
}
