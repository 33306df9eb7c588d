import {
  displayPath,
  Kind,
  NONE,
  recordName,
  SIDES,
  type Comparison,
  type Facing,
  type Place,
  type Side,
} from '../../core';
import type { ViewOptions } from '../../protocol/rows';
import type { Places } from '../places';

export type Choices = Pick<ViewOptions, 'hiddenKinds' | 'query' | 'cause' | 'showHidden'>;

/** Which places the kind filters, the search, the chosen cause and the "show hidden" switch let through. */
export class Filter {
  /** By number of a difference, how many before it pass. */
  private readonly passingBefore: Int32Array;
  private readonly comparison: Comparison;
  private readonly query: string;
  /** The summary may be made later, and the rows of a layout must not change under it. */
  private readonly knowsRenames: boolean;
  private readonly withinNamed = new Map<Place, boolean>();

  constructor(
    private readonly places: Places,
    private readonly options: Choices,
  ) {
    const { comparison, explanation } = places;
    const { differences } = (this.comparison = comparison);
    const { hiddenKinds, cause } = options;
    this.query = options.query.trim().toLowerCase();
    this.passingBefore = new Int32Array(differences.length + 1);
    // Half a rename would be misleading to see, and harmful to take.
    const isFound = (place: Place): boolean => {
      const rename = this.query ? explanation.renameAt(place) : undefined;
      return rename ? this.matchesQuery(rename.removed) || this.matchesQuery(rename.added) : this.matchesQuery(place);
    };
    differences.forEach((place, number) => {
      const passes =
        !hiddenKinds.includes(place.kind!) &&
        (cause === undefined || explanation.causeOf(place) === cause) &&
        isFound(place);
      this.passingBefore[number + 1] = this.passingBefore[number] + Number(passes);
    });
    this.knowsRenames = explanation.known !== undefined;
  }

  /** The rename that a place is a half of, if both halves pass and so share a row. */
  sharedRename(place: Place): Facing | undefined {
    const rename = this.knowsRenames ? this.places.explanation.renameAt(place) : undefined;
    return rename && this.ordinal(rename.removed) && this.ordinal(rename.added) ? rename : undefined;
  }

  get matching(): number {
    return this.passingBefore.at(-1)!;
  }

  /** A passing difference's number among those that pass, from 1. */
  ordinal(place: Place): number | undefined {
    if (this.isInRename(place)) {
      const { explanation } = this.places;
      return place.kind || this.places.isRename(place)
        ? this.ordinal(explanation.renameAround(place)!.removed)
        : undefined;
    }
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
    if (this.isInRename(place)) return place.count > own;
    if (place.count > own && this.passingBefore[place.first + place.count] > this.passingBefore[place.first + own]) {
      return true;
    }
    if (!this.options.showHidden || !place.descends || !this.comparison.hidesAnything(place)) return false;
    if (!this.query) return true;
    for (const hidden of this.comparison.hiddenPlaces(place)) if (this.matchesQuery(hidden)) return true;
    return false;
  }

  /** Such places are numbered on from the comparison's last difference. */
  private isInRename(place: Place): boolean {
    return (
      place.first >= this.comparison.differences.length && this.places.explanation.renameAround(place) !== undefined
    );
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
