// Sorts the differences into their fields. Where a whole list goes to one field, the field shares that list.

import type { Comparison } from '../../compare/comparison';
import type { Place } from '../../compare/place';
import { Kind, NONE } from '../../parse/node-table';
import { concatenated } from '../collections';
import type { Facings } from '../facing';
import type { Halves } from '../halves';
import { changedKind } from '../values';
import { ANY_ELEMENT, ANY_KEY, Field } from './field';
import { MapJudge } from './maps';

const enum Sort {
  Removed,
  Added,
  Numbers,
  Strings,
  OtherChanges,
  Type,
  Moved,
}

/** A shorter list is split again in less time than it is remembered. */
const SHORTEST_REMEMBERED = 1000;

/** The field that lists a place. Changed numbers in nested arrays, such as coordinates, share one at any depth. */
export function homeOf(comparison: Comparison, field: Field, place: Place): Field {
  return field.owner !== field && changedKind(comparison, place) === Kind.Number ? field.owner.elements! : field;
}

export class Sorting {
  /** Those with a difference of their own. */
  readonly fields: Field[] = [];
  /** Every field, and its places until they are sorted. */
  private readonly all = [new Field(undefined, undefined)];
  private readonly pending: Place[][];
  /** By the number of a difference or an edit: the position of its field in `all`. */
  private readonly positions: Int32Array;
  /** The position of the newest field with each name. */
  private readonly lastByName = new Map<string, number>();
  /** Scratch space: by sort, how many of a field's places are not yet listed. */
  private readonly counts = new Int32Array(Sort.Moved + 1);
  private readonly maps: MapJudge;
  /** By the long list that they are from. */
  private readonly halves = new Map<Place[], Halves>();

  /** The edits inside the facings made so far are sorted in too, under the removed value's path. */
  constructor(
    private readonly comparison: Comparison,
    private readonly facings: Facings,
  ) {
    this.positions = new Int32Array(facings.placeCount);
    this.maps = new MapJudge(comparison.left);
    this.pending = [[comparison.root]];
    for (let at = 0; at < this.all.length; at++) this.sortInto(at);
    this.pending.length = 0;
  }

  fieldOf(place: Place): Field {
    return this.all[this.positions[place.first]];
  }

  /** A large container's removals and additions, if sorting has already parted them. */
  knownHalves({ changed }: Place): Halves | undefined {
    return changed!.length < SHORTEST_REMEMBERED ? undefined : this.halves.get(changed!);
  }

  private sortInto(position: number): void {
    const { positions, counts } = this;
    const { kind } = this.comparison.left;
    const field = this.all[position];
    const places = this.withEdited(this.pending[position]);
    let differences = 0;
    let arrays = 0;
    let objects = 0;
    for (let at = 0; at < places.length; at++) {
      const place = places[at];
      if (place.kind) {
        positions[place.first] = position;
        counts[this.sortOf(place)]++;
        differences++;
      }
      if (!place.changed) continue;
      if (kind[place.left] === Kind.Array) arrays++;
      else objects++;
    }
    if (differences > 0) this.addDifferences(field, places);
    if (arrays > 0) {
      const containers = arrays === places.length ? places : this.containers(places, Kind.Array);
      this.follow((field.elements = new Field(field, undefined, ANY_ELEMENT)), changedIn(containers));
    }
    if (objects > 0) this.sortMembers(field, objects === places.length ? places : this.containers(places, Kind.Object));
  }

  private addDifferences(field: Field, places: Place[]): void {
    const only = this.counts.indexOf(places.length);
    if (only >= 0) {
      this.counts[only] = 0;
      return this.add(field, places, only);
    }
    const lists = this.bySort(places);
    lists.forEach((alike, sort) => this.add(field, alike, sort));
    if (places.length < SHORTEST_REMEMBERED) return;
    this.halves.set(places, { removed: lists[Sort.Removed] ?? [], added: lists[Sort.Added] ?? [] });
  }

  private sortOf(place: Place): Sort {
    if (place.kind === 'removed') return Sort.Removed;
    if (place.kind === 'added') return Sort.Added;
    if (place.kind !== 'changed') return place.kind === 'type' ? Sort.Type : Sort.Moved;
    const changed = changedKind(this.comparison, place);
    return changed === Kind.Number ? Sort.Numbers : changed === Kind.String ? Sort.Strings : Sort.OtherChanges;
  }

  /** Sparse. Each list is made at its full length, since one that grows takes several times the memory. */
  private bySort(places: Place[]): Place[][] {
    const { counts } = this;
    const lists: Place[][] = [];
    for (let at = places.length - 1; at >= 0; at--) {
      if (!places[at].kind) continue;
      const sort = this.sortOf(places[at]);
      (lists[sort] ??= new Array<Place>(counts[sort]))[--counts[sort]] = places[at];
    }
    return lists;
  }

  private containers(places: Place[], wanted: Kind): Place[] {
    const { kind } = this.comparison.left;
    return places.filter((place) => place.changed && kind[place.left] === wanted);
  }

  private follow(field: Field, places: Place[]): void {
    this.all.push(field);
    this.pending.push(places);
  }

  /** Adds, for the removals that face an addition with edits, the place of the two. */
  private withEdited(places: Place[]): Place[] {
    const { facings } = this;
    if (facings.edited.length === 0) return places;
    let joined: Place[] | undefined;
    for (let at = 0; at < places.length; at++) {
      const place = places[at];
      if (place.kind === 'removed' && facings.editsOf(place).length > 0) (joined ??= []).push(facings.of(place)!.place);
    }
    return joined ? places.concat(joined) : places;
  }

  private sortMembers(field: Field, objects: Place[]): void {
    const { left, right } = this.comparison;
    if (this.maps.areMaps(objects)) {
      this.follow((field.anyKey = new Field(field, undefined, ANY_KEY)), changedIn(objects));
      return;
    }
    const { all, pending, lastByName } = this;
    const first = all.length;
    for (let at = 0; at < objects.length; at++) {
      const members = objects[at].changed!;
      for (let n = 0; n < members.length; n++) {
        const member = members[n];
        const name = member.left === NONE ? right.name(member.right) : left.name(member.left);
        const position = lastByName.get(name) ?? NONE;
        if (position >= first) pending[position].push(member);
        else {
          lastByName.set(name, all.length);
          this.follow(new Field(field, name), [member]);
        }
      }
    }
    field.named = all.slice(first);
  }

  private add(field: Field, places: Place[], sort: Sort): void {
    const home = homeOf(this.comparison, field, places[0]);
    if (home.numbers.length + home.strings.length + home.others.length === 0) this.fields.push(home);
    if (sort === Sort.Numbers) home.numbers = home.numbers.length === 0 ? places : home.numbers.concat(places);
    else if (sort === Sort.Strings) home.strings = places;
    else home.others = [...home.others, places];
  }
}

function changedIn(containers: Place[]): Place[] {
  return concatenated(containers, (container) => container.changed!);
}
