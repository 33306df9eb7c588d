// Sorts the differences into their fields. Where a whole list goes to one field, the field shares that list.

import type { Comparison } from '../../compare/comparison';
import type { DifferenceKind, Place } from '../../compare/place';
import { Kind, NONE } from '../../parse/node-table';
import { addTo, concatenated, groupBy } from '../collections';
import type { Facings } from '../facing';
import { changedKind } from '../values';
import { ANY_ELEMENT, ANY_KEY, Field } from './field';
import { MapJudge } from './maps';

type Sort = 'numbers' | 'strings' | DifferenceKind;

/** The field that lists a place. Changed numbers in nested arrays, such as coordinates, share one at any depth. */
export function homeOf(comparison: Comparison, field: Field, place: Place): Field {
  return field.owner !== field && changedKind(comparison, place) === Kind.Number ? field.owner.elements! : field;
}

export class Sorting {
  /** Those with a difference of their own. */
  readonly fields: Field[] = [];
  /** By the number of a difference or an edit. */
  readonly fieldByPlace: Field[];
  private readonly maps: MapJudge;
  private readonly pending: [Field, Place[]][];

  /** The edits inside the facings made so far are sorted in too, under the removed value's path. */
  constructor(
    private readonly comparison: Comparison,
    private readonly facings: Facings,
  ) {
    this.fieldByPlace = new Array<Field>(facings.placeCount);
    this.maps = new MapJudge(comparison.left);
    this.pending = [[new Field(undefined, undefined), [comparison.root]]];
    for (const [field, places] of this.pending) this.sortInto(field, places);
  }

  private sortInto(field: Field, places: Place[]): void {
    const joined = this.facings.placeCount > this.comparison.differences.length ? this.editedAmong(places) : [];
    const all = joined.length > 0 ? places.concat(joined) : places;
    let hasContainers = false;
    const sortOf = (place: Place): Sort | undefined => {
      if (place.changed) hasContainers = true;
      if (!place.kind) return undefined;
      this.fieldByPlace[place.first] = field;
      const changed = changedKind(this.comparison, place);
      return changed === Kind.Number ? 'numbers' : changed === Kind.String ? 'strings' : place.kind;
    };
    groupBy(all, sortOf).forEach((alike, sort) => this.add(field, alike, sort));
    if (!hasContainers) return;
    const { kind } = this.comparison.left;
    const containers = groupBy(all, (place) => place.changed && kind[place.left]);
    const [arrays, objects] = [containers.get(Kind.Array), containers.get(Kind.Object)];
    if (arrays) this.pending.push([(field.elements = new Field(field, undefined, ANY_ELEMENT)), changedIn(arrays)]);
    if (objects) this.sortMembers(field, objects);
  }

  /** For the removals that face an addition with edits, the place of the two. */
  private editedAmong(places: Place[]): Place[] {
    const joined: Place[] = [];
    for (let at = 0; at < places.length; at++) {
      const facing = places[at].kind === 'removed' ? this.facings.of(places[at]) : undefined;
      if (facing && facing.edits.length > 0) joined.push(facing.place);
    }
    return joined;
  }

  private sortMembers(field: Field, objects: Place[]): void {
    const { left, right } = this.comparison;
    if (this.maps.areMaps(objects)) {
      this.pending.push([(field.anyKey = new Field(field, undefined, ANY_KEY)), changedIn(objects)]);
      return;
    }
    const named = (field.named = new Map<string, Field>());
    const byName = new Map<string, Place[]>();
    for (let at = 0; at < objects.length; at++) {
      const members = objects[at].changed!;
      for (let n = 0; n < members.length; n++) {
        const member = members[n];
        addTo(byName, member.left === NONE ? right.name(member.right) : left.name(member.left), member);
      }
    }
    byName.forEach((members, name) => {
      const child = new Field(field, name);
      named.set(name, child);
      this.pending.push([child, members]);
    });
  }

  private add(field: Field, places: Place[], sort: Sort): void {
    const home = homeOf(this.comparison, field, places[0]);
    if (home.numbers.length + home.strings.length + home.others.length === 0) this.fields.push(home);
    if (sort === 'numbers') home.numbers = home.numbers.length === 0 ? places : home.numbers.concat(places);
    else if (sort === 'strings') home.strings = places;
    else home.others.push(places);
  }
}

function changedIn(containers: Place[]): Place[] {
  return concatenated(containers, (container) => container.changed!);
}
