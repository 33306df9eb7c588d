// Decides which strings of a layout are opened into lines, and keeps them.

import { holdsJson, Kind, NONE, SIDES, type Comparison, type Place } from '../../../core';
import type { ViewOptions } from '../../../protocol/rows';
import { columnsAt, fitRow } from '../fit';
import { valuesAt } from '../tokens';
import { OpenedText } from './opened-text';
import { passagesOf, type Passages } from './passages';

/** Later differences and longer strings wait to be opened, so that they never delay the first rows. */
const MOST_OPENED_AT_FIRST = 300;
const LONGEST_OPENED_AT_FIRST = 100_000;
/** A line break at the very end makes no second line. */
const SEVERAL_LINES = /\n[^]/;
/** A hash or the like: no more readable over several rows. */
const ONE_WORD = /^[\w+/=-]*$/;
/** Base64, as a data URL or in lines of one of its usual lengths. A notebook's picture would fill a thousand rows. */
const ENCODED = /^(data:[\w+./;=-]*;base64,[\w+/=]*|(([\w+/]{60}|[\w+/]{64}|[\w+/]{76})\r?\n){2,}[\w+/=]*\r?\n?)$/;

/** Outlives a layout, so that resizing the view does not diff again. */
const knownPassages = new WeakMap<Place, Passages>();

/** Whether all that a place has is a string, on one side or both. */
export function isText(comparison: Comparison, place: Place): boolean {
  return SIDES.every((side) => place[side] === NONE || comparison[side].kind[place[side]] === Kind.String);
}

export function hasSeveralLines(comparison: Comparison, place: Place): boolean {
  return contents(comparison, place).some((text) => SEVERAL_LINES.test(text));
}

function contents(comparison: Comparison, place: Place): string[] {
  return SIDES.map((side) => (place[side] === NONE ? '' : comparison[side].string(place[side])));
}

export class Texts {
  private readonly opened = new Map<string, OpenedText>();

  constructor(
    private readonly options: ViewOptions,
    private readonly columns: number,
  ) {}

  /** A difference starts open if its row is cut, and it has lines, JSON, or edits that the row cannot show. */
  startsOpen(comparison: Comparison, place: Place, depth: number, ordinal = Infinity): boolean {
    if (ordinal > MOST_OPENED_AT_FIRST) return false;
    const texts = contents(comparison, place);
    if (texts.some((text) => text.length > LONGEST_OPENED_AT_FIRST)) return false;
    if (texts.every((text) => text === '' || ENCODED.test(text))) return false;
    const { room } = fitRow(comparison, place, columnsAt(depth, this.columns), false);
    const { isCut, rest } = valuesAt(comparison, place, room);
    if (!isCut) return false;
    return (
      hasSeveralLines(comparison, place) ||
      texts.every(holdsJson) ||
      (rest !== '' && !texts.every((text) => ONE_WORD.test(text)))
    );
  }

  open(comparison: Comparison, place: Place, depth: number, key: string): OpenedText {
    if (!this.opened.has(key)) {
      const [left, right] = contents(comparison, place);
      if (!knownPassages.has(place)) knownPassages.set(place, passagesOf(left, right));
      const { revealed, inline } = this.options;
      const columns = columnsAt(depth + 1, this.columns);
      this.opened.set(key, new OpenedText(knownPassages.get(place)!, revealed[key] ?? [], columns, inline));
    }
    return this.opened.get(key)!;
  }
}
