// The differences sorted into their fields, and which of them a group has taken.

import type { Comparison } from '../../compare/comparison';
import type { Place } from '../../compare/place';
import { Kind, NONE } from '../../parse/node-table';
import { addTo } from '../collections';
import type { Facings } from '../facing';
import type { Sentence } from '../sentence';
import { Census } from './census';
import { ANY_ELEMENT, ANY_KEY, describeFields, Field } from './field';
import { areMaps } from './maps';

export class Survey {
  /** Those with a difference of their own. */
  readonly fields: Field[] = [];
  readonly census: Census;
  /** Both are by the number of a difference or an edit. */
  private readonly fieldByPlace: Field[];
  private readonly taken: Uint8Array;

  /** The edits inside the facings made so far are sorted in too, under the removed value's path. */
  constructor(
    readonly comparison: Comparison,
    readonly facings: Facings,
  ) {
    this.fieldByPlace = new Array<Field>(facings.placeCount);
    this.taken = new Uint8Array(facings.placeCount);
    this.census = new Census(comparison, facings);
    const pending: [Field, Place[]][] = [[new Field(undefined, undefined), [comparison.root]]];
    for (const [field, places] of pending) this.sortInto(field, places, pending);
  }

  fieldOf(place: Place): Field {
    return this.fieldByPlace[place.first];
  }

  /** The fields of some places, in words. */
  label(places: Place[]): Sentence {
    return describeFields(places.map((place) => this.fieldOf(place)));
  }

  readonly isFree = (place: Place): boolean => this.taken[place.first] === 0;

  take(places: Place[]): void {
    for (const place of places) this.taken[place.first] = 1;
  }

  release(places: Place[]): void {
    for (const place of places) this.taken[place.first] = 0;
  }

  private sortInto(field: Field, places: Place[], pending: [Field, Place[]][]): void {
    const { kind } = this.comparison.left;
    const objects: Place[] = [];
    const elements: Place[] = [];
    for (let at = 0; at < places.length; at++) {
      const place = places[at];
      if (place.kind) this.add(field, place);
      const facing = place.kind === 'removed' ? this.facings.of(place) : undefined;
      if (facing && facing.place.count > 0) places.push(facing.place);
      if (!place.changed) continue;
      if (kind[place.left] === Kind.Object) objects.push(place);
      else for (const element of place.changed) elements.push(element);
    }
    if (elements.length > 0) pending.push([(field.elements = new Field(field, undefined, ANY_ELEMENT)), elements]);
    if (objects.length > 0) this.sortMembers(field, objects, pending);
  }

  private sortMembers(field: Field, objects: Place[], pending: [Field, Place[]][]): void {
    const { left, right } = this.comparison;
    if (areMaps(left, objects)) {
      pending.push([(field.anyKey = new Field(field, undefined, ANY_KEY)), objects.flatMap((map) => map.changed!)]);
      return;
    }
    const byName = new Map<string, Place[]>();
    for (const object of objects) {
      for (const member of object.changed!) {
        addTo(byName, member.left === NONE ? right.name(member.right) : left.name(member.left), member);
      }
    }
    field.named = new Map();
    for (const [name, members] of byName) {
      const child = new Field(field, name);
      field.named.set(name, child);
      pending.push([child, members]);
    }
  }

  private add(field: Field, place: Place): void {
    const { left, right } = this.comparison;
    const isOfOneType = place.kind === 'changed' && left.kind[place.left] === right.kind[place.right];
    const kind = isOfOneType ? (left.kind[place.left] as Kind) : undefined;
    // Numbers in nested arrays, such as coordinates, are one field at whatever depth.
    const home = kind === Kind.Number && field.owner !== field ? field.owner.elements! : field;
    if (home.numbers.length + home.strings.length + home.others.length === 0) this.fields.push(home);
    (kind === Kind.Number ? home.numbers : kind === Kind.String ? home.strings : home.others).push(place);
    this.fieldByPlace[place.first] = field;
  }
}
