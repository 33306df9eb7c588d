// Tells a map, whose keys are data, from a record, whose keys name its fields.

import type { Place } from '../../compare/place';
import type { JsonDocument } from '../../parse/document';
import { Kind, KIND_NAMES, SHADOWED } from '../../parse/node-table';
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
  /** Scratch space, since a document can have thousands of fields: the members under study, and their types. */
  private readonly members = new Int32Array(OBJECTS_SAMPLED * MEMBERS_SAMPLED);
  private memberCount = 0;
  private readonly byKind = new Int32Array(KIND_NAMES.length);
  /** By key id: how often it is among `members`. */
  private readonly uses: Int32Array;

  constructor(private readonly document: JsonDocument) {
    this.uses = new Int32Array(document.keys.names.length);
  }

  /** Whether the objects at one field are maps. */
  areMaps(objects: Place[]): boolean {
    if (objects.length === 1 && (objects[0].changed?.length ?? 0) > MOST_FIELDS) return true;
    this.clear();
    const some = sample(objects, OBJECTS_SAMPLED);
    let distinct = 0;
    for (let at = 0; at < some.length; at++) distinct += this.addMembers(some[at].left);
    if (distinct < FEWEST_ID_KEYS) return false;
    if (distinct < MEMBERS_SAMPLED && this.memberCount >= RECURRING * distinct) return false;
    const usual = this.usualKind();
    if (usual === undefined) return false;
    if (this.haveIdKeys(distinct)) return true;
    if (usual !== Kind.Object) return distinct >= MEMBERS_SAMPLED && objects.length === 1 && usual !== Kind.String;
    return distinct >= FEWEST_ALIKE_RECORDS && this.haveOneShape(sample(this.records(), OBJECTS_SAMPLED));
  }

  private usualKind(): Kind | undefined {
    const { byKind, members, memberCount } = this;
    const { kind } = this.document;
    byKind.fill(0);
    for (let at = 0; at < memberCount; at++) {
      if (++byKind[kind[members[at]]] >= NEARLY_ALL * memberCount) return kind[members[at]];
    }
    return undefined;
  }

  /** Uses up the counts, to meet each key once. */
  private haveIdKeys(distinct: number): boolean {
    const { members, uses } = this;
    const { key, keys } = this.document;
    let names = 0;
    for (let at = 0; at < this.memberCount; at++) {
      const id = key[members[at]];
      if (uses[id] > 0 && !looksLikeId(keys.names[id]) && distinct - ++names < NEARLY_ALL * distinct) return false;
      uses[id] = 0;
    }
    return true;
  }

  private records(): number[] {
    const records: number[] = [];
    for (let at = 0; at < this.memberCount; at++) {
      if (this.document.kind[this.members[at]] === Kind.Object) records.push(this.members[at]);
    }
    return records;
  }

  /** Whether most of the records have a good part of their keys in common. */
  private haveOneShape(records: number[]): boolean {
    const { members, uses } = this;
    this.clear();
    const ends = records.map((record) => {
      this.addMembers(record);
      return this.memberCount;
    });
    let alike = 0;
    for (let n = 0, start = 0; n < ends.length; start = ends[n++]) {
      let usual = 0;
      for (let at = start; at < ends[n]; at++) {
        if (uses[this.document.key[members[at]]] >= NEARLY_ALL * records.length) usual++;
      }
      if (usual > 0 && 3 * usual >= ends[n] - start) alike++;
    }
    return 2 * alike > records.length;
  }

  /** Adds the first few, and returns how many of their keys are new. */
  private addMembers(object: number): number {
    const { next, key } = this.document;
    const { members, uses } = this;
    const most = this.memberCount + MEMBERS_SAMPLED;
    let fresh = 0;
    for (let member = object + 1; member < next[object] && this.memberCount < most; member = next[member]) {
      if (key[member] === SHADOWED) continue;
      members[this.memberCount++] = member;
      if (uses[key[member]]++ === 0) fresh++;
    }
    return fresh;
  }

  private clear(): void {
    while (this.memberCount > 0) this.uses[this.document.key[this.members[--this.memberCount]]] = 0;
  }
}
