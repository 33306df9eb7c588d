// The differences sorted into their fields, and which of them a group has taken.

import type { Comparison } from '../../compare/comparison';
import type { DifferenceKind, Place } from '../../compare/place';
import { Kind, NONE } from '../../parse/node-table';
import { Movement } from '../amounts/movement';
import { addTo, concatenated, groupBy, selected } from '../collections';
import type { Facings } from '../facing';
import type { Facing } from '../group';
import { visitHalves, type Halves } from '../halves';
import type { Sentence } from '../sentence';
import { Census } from './census';
import { ANY_ELEMENT, ANY_KEY, describeFields, Field } from './field';
import { MapJudge } from './maps';

type Sort = 'numbers' | 'strings' | DifferenceKind;

export class Survey {
  /** Those with a difference of their own. */
  readonly fields: Field[] = [];
  readonly census: Census;
  private readonly maps: MapJudge;
  /** By their first place. */
  private readonly movements = new Map<Place, Movement>();
  /** Both are by the number of a difference or an edit. */
  private readonly fieldByPlace: Field[];
  private readonly taken: Uint8Array;
  /** Until then, no list needs to be looked through for its free places. */
  private hasTaken = false;

  /** The edits inside the facings made so far are sorted in too, under the removed value's path. */
  constructor(
    readonly comparison: Comparison,
    readonly facings: Facings,
  ) {
    this.fieldByPlace = new Array<Field>(facings.placeCount);
    this.taken = new Uint8Array(facings.placeCount);
    this.census = new Census(comparison, facings);
    this.maps = new MapJudge(comparison.left);
    const pending: [Field, Place[]][] = [[new Field(undefined, undefined), [comparison.root]]];
    for (const [field, places] of pending) this.sortInto(field, places, pending);
  }

  fieldOf(place: Place): Field {
    return this.fieldByPlace[place.first];
  }

  /** The field that lists a place. Changed numbers in nested arrays, such as coordinates, share one at any depth. */
  homeOf(place: Place): Field {
    const field = this.fieldOf(place);
    return field.owner !== field && this.changedKind(place) === Kind.Number ? field.owner.elements! : field;
  }

  /** The type of a changed value, if it is written as that on both sides. */
  changedKind(place: Place): Kind | undefined {
    const { left, right } = this.comparison;
    return place.kind === 'changed' && left.kind[place.left] === right.kind[place.right]
      ? left.kind[place.left]
      : undefined;
  }

  /** The fields of some places, in words. */
  label(places: Place[]): Sentence {
    return describeFields([...groupBy(places, (place) => this.fieldOf(place)).keys()]);
  }

  /** Several finders ask for the same changed numbers, and reading them is the costly part. */
  movementOf(numbers: Place[]): Movement {
    const known = this.movements.get(numbers[0]);
    const isSameList =
      known?.places.length === numbers.length && known.places.every((place, at) => place === numbers[at]);
    if (isSameList) return known;
    const movement = new Movement(this.comparison, numbers);
    this.movements.set(numbers[0], movement);
    return movement;
  }

  /** Bound, since V8 puts a function literal that is assigned to a field in the old generation, with both documents. */
  readonly isFree = this.isUntaken.bind(this);

  get hasFree(): boolean {
    return this.taken.includes(0);
  }

  /** The free ones of some places. */
  free(places: Place[]): Place[] {
    return this.hasTaken ? selected(places, this.isFree) : places;
  }

  /** The comparison's own differences that are free. */
  freeDifferences(): Place[] {
    const { taken, comparison } = this;
    if (!this.hasTaken) return comparison.differences;
    const free: Place[] = [];
    for (let at = taken.indexOf(0); at >= 0 && at < comparison.differences.length; at = taken.indexOf(0, at + 1)) {
      free.push(comparison.differences[at]);
    }
    return free;
  }

  /** Of the comparison's own containers. */
  freeHalves(): Halves[] {
    const { counts, root } = this.comparison;
    const found: Halves[] = [];
    if (counts.removed > 0 && counts.added > 0) visitHalves(root, this.isFree, (halves) => found.push(halves));
    return found;
  }

  take(places: Place[]): void {
    this.hasTaken ||= places.length > 0;
    for (let at = 0; at < places.length; at++) this.taken[places[at].first] = 1;
  }

  takePairs(pairs: Facing[]): void {
    this.markPairs(pairs, 1);
  }

  /** Hides some free pairs while something is looked for. */
  without<T>(pairs: Facing[], search: () => T): T {
    this.markPairs(pairs, 1);
    const found = search();
    this.markPairs(pairs, 0);
    return found;
  }

  private markPairs(pairs: Facing[], isTaken: number): void {
    const { taken } = this;
    this.hasTaken ||= pairs.length > 0;
    for (let at = 0; at < pairs.length; at++) taken[pairs[at].removed.first] = taken[pairs[at].added.first] = isTaken;
  }

  private isUntaken(place: Place): boolean {
    return this.taken[place.first] === 0;
  }

  private sortInto(field: Field, places: Place[], pending: [Field, Place[]][]): void {
    const joined = this.facings.placeCount > this.comparison.differences.length ? this.editedAmong(places) : [];
    const all = joined.length > 0 ? places.concat(joined) : places;
    let hasContainers = false;
    const sortOf = (place: Place): Sort | undefined => {
      if (place.changed) hasContainers = true;
      if (!place.kind) return undefined;
      this.fieldByPlace[place.first] = field;
      const changed = this.changedKind(place);
      return changed === Kind.Number ? 'numbers' : changed === Kind.String ? 'strings' : place.kind;
    };
    groupBy(all, sortOf).forEach((alike, sort) => this.add(alike, sort));
    if (!hasContainers) return;
    const { kind } = this.comparison.left;
    const containers = groupBy(all, (place) => place.changed && kind[place.left]);
    const [arrays, objects] = [containers.get(Kind.Array), containers.get(Kind.Object)];
    if (arrays) pending.push([(field.elements = new Field(field, undefined, ANY_ELEMENT)), changedIn(arrays)]);
    if (objects) this.sortMembers(field, objects, pending);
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

  private sortMembers(field: Field, objects: Place[], pending: [Field, Place[]][]): void {
    const { left, right } = this.comparison;
    if (this.maps.areMaps(objects)) {
      pending.push([(field.anyKey = new Field(field, undefined, ANY_KEY)), changedIn(objects)]);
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
      pending.push([child, members]);
    });
  }

  private add(places: Place[], sort: Sort): void {
    const home = this.homeOf(places[0]);
    if (home.numbers.length + home.strings.length + home.others.length === 0) this.fields.push(home);
    if (sort === 'numbers') home.numbers = home.numbers.length === 0 ? places : home.numbers.concat(places);
    else if (sort === 'strings') home.strings = places;
    else home.others.push(places);
  }
}

function changedIn(containers: Place[]): Place[] {
  return concatenated(containers, (container) => container.changed!);
}
