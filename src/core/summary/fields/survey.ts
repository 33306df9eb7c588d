// What the finders share: the differences by field, and which of them a group has taken.

import type { Comparison } from '../../compare/comparison';
import type { Place } from '../../compare/place';
import type { Kind } from '../../parse/node-table';
import { Movement } from '../amounts/movement';
import { areSame, selected } from '../collections';
import type { Facings } from '../facing';
import { halvesIn, type Halves } from '../halves';
import type { Sentence } from '../sentence';
import { Census } from './census';
import { describeFields, type Field } from './field';
import { homeOf, Sorting } from './sorting';

export class Survey {
  /** Those with a difference of their own. */
  readonly fields: Field[];
  private knownCensus: Census | undefined = undefined;
  /** By their first place. */
  private readonly movements = new Map<Place, Movement>();
  private readonly sorting: Sorting;
  /** By the number of a difference or an edit. */
  private readonly taken: Uint8Array;
  /** Until then, no list needs to be looked through for its free places. */
  private hasTaken = false;

  constructor(
    readonly comparison: Comparison,
    readonly facings: Facings,
    private readonly mixedContainers: Place[],
  ) {
    this.sorting = new Sorting(comparison, facings);
    this.fields = this.sorting.fields;
    this.taken = new Uint8Array(facings.placeCount);
  }

  get census(): Census {
    return (this.knownCensus ??= new Census(this.comparison, this.facings));
  }

  fieldOf(place: Place): Field {
    return this.sorting.fieldOf(place);
  }

  homeOf(place: Place): Field {
    return homeOf(this.comparison, this.fieldOf(place), place);
  }

  /** The fields of some places, in words. */
  label(places: Place[]): Sentence {
    const fields = new Set<Field>();
    for (let at = 0, last; at < places.length; at++) {
      const field = this.fieldOf(places[at]);
      if (field !== last) fields.add((last = field));
    }
    return describeFields([...fields]);
  }

  /** Several finders ask for the same changed numbers, and reading them is the costly part. */
  movementOf(numbers: Place[]): Movement {
    const known = this.movements.get(numbers[0]);
    if (known && areSame(known.places, numbers)) return known;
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

  /** Here and below, a pair is given by its removed half. */
  freePairs(pairs: Place[]): Place[] {
    const isFree = (removed: Place): boolean => this.isFree(removed) && this.isFree(this.facings.addedFor(removed));
    return this.hasTaken ? selected(pairs, isFree) : pairs;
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

  /** The comparison's own objects, or arrays, that have both a removal and an addition. */
  mixed(kind: Kind): Place[] {
    const { left } = this.comparison;
    return selected(this.mixedContainers, (container) => left.kind[container.left] === kind);
  }

  freeHalves(containers: Place[]): Halves[] {
    const isOpen = this.hasTaken ? this.isFree : undefined;
    const found: Halves[] = [];
    for (let at = 0; at < containers.length; at++) {
      const known = this.sorting.knownHalves(containers[at]);
      const halves = known
        ? { removed: this.free(known.removed), added: this.free(known.added) }
        : halvesIn(containers[at], isOpen);
      if (halves && halves.removed.length > 0 && halves.added.length > 0) found.push(halves);
    }
    return found;
  }

  take(places: Place[]): void {
    this.hasTaken ||= places.length > 0;
    for (let at = 0; at < places.length; at++) this.taken[places[at].first] = 1;
  }

  takePair(removed: Place, added: Place): void {
    this.hasTaken = true;
    this.taken[removed.first] = this.taken[added.first] = 1;
  }

  takePairs(pairs: Place[]): void {
    this.markPairs(pairs, 1);
  }

  /** Hides some free pairs while something is looked for. */
  without<T>(pairs: Place[], search: () => T): T {
    this.markPairs(pairs, 1);
    const found = search();
    this.markPairs(pairs, 0);
    return found;
  }

  private markPairs(pairs: Place[], isTaken: number): void {
    const { taken, facings } = this;
    this.hasTaken ||= pairs.length > 0;
    for (let at = 0; at < pairs.length; at++) {
      taken[pairs[at].first] = taken[facings.addedFor(pairs[at]).first] = isTaken;
    }
  }

  private isUntaken(place: Place): boolean {
    return this.taken[place.first] === 0;
  }
}
