// Tells a map, whose keys are data, from a record, whose keys name its fields.

import type { Place } from '../../compare/place';
import type { JsonDocument } from '../../parse/document';
import { Kind } from '../../parse/node-table';
import { countOf, groupBy, longest, sample } from '../collections';

const OBJECTS_SAMPLED = 8;
const MEMBERS_SAMPLED = 24;
/** The share of the members that must be of one type, have keys like ids, or have one shape. */
const NEARLY_ALL = 0.75;
const FEWEST_ID_KEYS = 3;
const FEWEST_ALIKE_RECORDS = 4;
/** A digit after a word is only a numbered field, as in `line2` or `p95`. */
const FIELD_NAME = /^[$@_]*[A-Za-z\u0080-\uffff][A-Za-z_\-\u0080-\uffff]*$/;

export function looksLikeId(key: string): boolean {
  return !FIELD_NAME.test(key);
}

/** Whether the objects at one field are maps. Objects that all have the same few keys are records, whatever the keys. */
export function areMaps(document: JsonDocument, objects: Place[]): boolean {
  const lists = sample(objects, OBJECTS_SAMPLED).map((place) => firstChildren(document, place.left));
  const members = lists.flat();
  if (members.length < FEWEST_ID_KEYS) return false;
  const keys = new Set(members.map((member) => document.name(member)));
  if (keys.size < MEMBERS_SAMPLED && members.length >= 1.5 * keys.size) return false;
  const typical = longest(groupBy(members, (member) => document.kind[member]).values());
  if (typical.length < NEARLY_ALL * members.length) return false;
  if (keys.size >= FEWEST_ID_KEYS && countOf(keys, looksLikeId) >= NEARLY_ALL * keys.size) return true;
  const kind: Kind = document.kind[typical[0]];
  if (kind !== Kind.Object) return keys.size >= MEMBERS_SAMPLED && objects.length === 1 && kind !== Kind.String;
  return keys.size >= FEWEST_ALIKE_RECORDS && haveOneShape(document, sample(typical, MEMBERS_SAMPLED));
}

/** Whether the records have keys in common, and not just by the way. */
function haveOneShape(document: JsonDocument, records: number[]): boolean {
  const keyLists = records.map((record) => firstChildren(document, record).map((member) => document.key[member]));
  const uses = groupBy(keyLists.flat(), (key) => key);
  const isUsual = (key: number): boolean => uses.get(key)!.length >= NEARLY_ALL * records.length;
  return countOf(keyLists, (keys) => keys.length > 0 && countOf(keys, isUsual) >= keys.length / 3) > records.length / 2;
}

function firstChildren({ next }: JsonDocument, container: number): number[] {
  const children: number[] = [];
  for (let child = container + 1; child < next[container] && children.length < MEMBERS_SAMPLED; child = next[child]) {
    children.push(child);
  }
  return children;
}
