// Tells a map, whose keys are data, from a record, whose keys name its fields.

import type { Place } from '../../compare/place';
import type { JsonDocument } from '../../parse/document';
import { Kind, SHADOWED } from '../../parse/node-table';
import { sample } from '../collections';

const OBJECTS_SAMPLED = 8;
const MEMBERS_SAMPLED = 24;
/** The share of the members that must be of one type, have keys like ids, or have one shape. */
const NEARLY_ALL = 0.75;
/** How often a key must occur, on average, to be the name of a field. */
const RECURRING = 1.5;
/** No record has more. */
const MOST_FIELDS = 250;
const FEWEST_ID_KEYS = 3;
const FEWEST_ALIKE_RECORDS = 4;
/** A digit after a word is only a numbered field, as in `line2` or `p95`. */
const FIELD_NAME = /^[$@_]*[A-Za-z\u0080-\uffff][A-Za-z_\-\u0080-\uffff]*$/;

export function looksLikeId(key: string): boolean {
  return !FIELD_NAME.test(key);
}

/** Objects that all have the same few keys are records, whatever the keys. */
export class MapJudge {
  /** By key id: how often it is among the members last counted, which `counted` lists. */
  private readonly uses: Int32Array;
  private counted: number[] = [];
  private readonly isIdKey: (boolean | undefined)[] = [];

  constructor(private readonly document: JsonDocument) {
    this.uses = new Int32Array(document.keys.names.length);
  }

  /** Whether the objects at one field are maps. */
  areMaps(objects: Place[]): boolean {
    const { kind, keys } = this.document;
    if (objects.length === 1 && (objects[0].changed?.length ?? 0) > MOST_FIELDS) return true;
    const members: number[] = [];
    for (const place of sample(objects, OBJECTS_SAMPLED)) this.addMembers(place.left, members);
    if (members.length < FEWEST_ID_KEYS) return false;
    const byKind = [0, 0, 0, 0, 0, 0];
    for (const member of members) byKind[kind[member]]++;
    const usual: Kind = byKind.findIndex((count) => count >= NEARLY_ALL * members.length);
    if (usual < 0) return false;
    const distinct = this.countKeys(members);
    if (distinct.length < MEMBERS_SAMPLED && members.length >= RECURRING * distinct.length) return false;
    let ids = 0;
    for (const key of distinct) if ((this.isIdKey[key] ??= looksLikeId(keys.names[key]))) ids++;
    if (distinct.length >= FEWEST_ID_KEYS && ids >= NEARLY_ALL * distinct.length) return true;
    if (usual !== Kind.Object) {
      return distinct.length >= MEMBERS_SAMPLED && objects.length === 1 && usual !== Kind.String;
    }
    const records = members.filter((member) => kind[member] === Kind.Object);
    return distinct.length >= FEWEST_ALIKE_RECORDS && this.haveOneShape(sample(records, OBJECTS_SAMPLED));
  }

  /** Whether most of the records have a good part of their keys in common. */
  private haveOneShape(records: number[]): boolean {
    const members: number[] = [];
    const ends = records.map((record) => this.addMembers(record, members));
    this.countKeys(members);
    let [start, alike] = [0, 0];
    for (const end of ends) {
      let usual = 0;
      for (let at = start; at < end; at++) {
        if (this.uses[this.document.key[members[at]]] >= NEARLY_ALL * records.length) usual++;
      }
      if (usual > 0 && 3 * usual >= end - start) alike++;
      start = end;
    }
    return 2 * alike > records.length;
  }

  /** Adds the first few, and returns the list's new length. */
  private addMembers(object: number, members: number[]): number {
    const { next, key } = this.document;
    const most = members.length + MEMBERS_SAMPLED;
    for (let member = object + 1; member < next[object] && members.length < most; member = next[member]) {
      if (key[member] !== SHADOWED) members.push(member);
    }
    return members.length;
  }

  /** Returns the distinct keys. */
  private countKeys(members: number[]): number[] {
    const { uses, document } = this;
    for (const key of this.counted) uses[key] = 0;
    this.counted = [];
    for (const member of members) if (uses[document.key[member]]++ === 0) this.counted.push(document.key[member]);
    return this.counted;
  }
}
