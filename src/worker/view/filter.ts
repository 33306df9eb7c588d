import { displayPath, Kind, NONE, recordName, SIDES, type Comparison, type Place, type Side } from '../../core';
import type { ViewOptions } from '../../protocol/rows';

/** Which places the kind filters, the search and the "show hidden" switch let through. */
export class Filter {
  /** By number of a difference, how many before it pass. */
  private readonly passingBefore: Int32Array;
  private readonly query: string;
  private readonly withinNamed = new Map<Place, boolean>();

  constructor(
    private readonly comparison: Comparison,
    private readonly options: ViewOptions,
  ) {
    const { differences } = comparison;
    this.query = options.query.trim().toLowerCase();
    this.passingBefore = new Int32Array(differences.length + 1);
    differences.forEach((place, number) => {
      const passes = !options.hiddenKinds.includes(place.kind!) && this.matchesQuery(place);
      this.passingBefore[number + 1] = this.passingBefore[number] + Number(passes);
    });
  }

  get matching(): number {
    return this.passingBefore.at(-1)!;
  }

  /** A passing difference's number among those that pass, from 1. */
  ordinal(place: Place): number | undefined {
    const ordinal = place.kind && this.passingBefore[place.first + 1];
    return ordinal && ordinal > this.passingBefore[place.first] ? ordinal : undefined;
  }

  /** Whether there is something to show at or beneath a place. */
  shows(place: Place): boolean {
    return this.ordinal(place) !== undefined || this.showsExcuse(place) || this.showsBeneath(place);
  }

  showsExcuse(place: Place): boolean {
    return this.options.showHidden && place.excuse !== undefined && this.matchesQuery(place);
  }

  showsBeneath(place: Place): boolean {
    const own = place.kind ? 1 : 0;
    if (place.count > own && this.passingBefore[place.first + place.count] > this.passingBefore[place.first + own]) {
      return true;
    }
    if (!this.options.showHidden || !place.descends || !this.comparison.hidesAnything(place)) return false;
    if (!this.query) return true;
    for (const hidden of this.comparison.hiddenPlaces(place)) if (this.matchesQuery(hidden)) return true;
    return false;
  }

  /** Whether the query is in the name of this record, or of one around it. */
  private isWithinNamed(place: Place | undefined): boolean {
    if (!place) return false;
    let found = this.withinNamed.get(place);
    if (found === undefined) {
      const hasQuery = (side: Side): boolean | undefined =>
        recordName(this.comparison, place, side)?.toLowerCase().includes(this.query);
      this.withinNamed.set(place, (found = this.isWithinNamed(place.parent) || SIDES.some(hasQuery)));
    }
    return found;
  }

  private matchesQuery(place: Place): boolean {
    const { comparison, query } = this;
    if (!query || displayPath(comparison, place).toLowerCase().includes(query)) return true;
    if (this.isWithinNamed(place.parent)) return true;
    return SIDES.some((side) => {
      const document = comparison[side];
      const node = place[side];
      if (node === NONE) return false;
      const texts =
        document.kind[node] === Kind.String ? [document.source(node), document.string(node)] : [document.source(node)];
      return texts.some((text) => text.toLowerCase().includes(query));
    });
  }
}
