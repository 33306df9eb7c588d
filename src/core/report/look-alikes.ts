// A removed and an added element that begin alike would be cut to the same text. Each then also shows where it is its own.

import type { Comparison } from '../compare/comparison';
import type { Place } from '../compare/place';
import { Kind } from '../parse/node-table';
import { commonEnds } from '../text/graphemes';
import { advance, cutToWidth, retreat } from '../text/width';
import { wordStart } from '../text/words';
import { presentSide } from './paths';
import { preview } from './preview';

/** Elements count as beginning alike if they share this many columns. No report cuts a value shorter. */
const FEWEST_SHOWN = 16;
const LEAD_IN = 16;

interface Own {
  text: string;
  /** Where it parts from the element that is most like it. */
  offset: number;
}

const byArray = new WeakMap<Place, Map<Place, Own>>();

/** `short` is the start of the value. */
export function withDistinction(comparison: Comparison, place: Place, short: string, columns: number): string {
  const array = place.parent;
  if (!short.endsWith('…') || !array?.changed || comparison.left.kind[array.left] !== Kind.Array) return short;
  if (!byArray.has(array)) byArray.set(array, distinctionsAmong(comparison, array.changed));
  const own = byArray.get(array)!.get(place);
  if (!own || own.offset < short.length - 1) return short;
  const { text, offset } = own;
  const from = wordStart(text, retreat(text, offset, LEAD_IN));
  if (from < short.length) return text.slice(0, offset) + cutToWidth(text.slice(offset), columns >> 1);
  return `${text.slice(0, advance(text, 0, columns >> 1))}…${text.slice(from, offset)}${cutToWidth(text.slice(offset), columns >> 1)}`;
}

function distinctionsAmong(comparison: Comparison, siblings: Place[]): Map<Place, Own> {
  const found = new Map<Place, Own>();
  const textOf = (place: Place, limit: number): string =>
    preview(comparison[presentSide(place)], place[presentSide(place)], limit);
  const [removed, added] = ['removed', 'added'].map((kind) => siblings.filter((place) => place.kind === kind));
  if (removed.length === 0 || added.length === 0) return found;
  const [oldStarts, newStarts] = [removed, added].map(
    (places) => new Set(places.map((place) => textOf(place, FEWEST_SHOWN))),
  );
  const alike = [
    ...removed.filter((place) => newStarts.has(textOf(place, FEWEST_SHOWN))),
    ...added.filter((place) => oldStarts.has(textOf(place, FEWEST_SHOWN))),
  ].map((place) => ({ place, text: textOf(place, Infinity) }));
  // In sorted order, the most similar text of the other kind is the nearest one above or below.
  alike.sort((a, b) => (a.text < b.text ? -1 : a.text > b.text ? 1 : 0));
  for (const ordered of [alike, alike.toReversed()]) {
    const last: Record<string, string> = {};
    for (const { place, text } of ordered) {
      const other = last[place.kind === 'added' ? 'removed' : 'added'];
      last[place.kind!] = text;
      if (other === undefined || other === text) continue;
      const offset = commonEnds(text, other).prefix;
      if (offset > (found.get(place)?.offset ?? 0)) found.set(place, { text, offset });
    }
  }
  return found;
}
