// What a row says besides its values: the note after them, and the sentence for a screen reader.

import {
  deltaOf,
  describeChange,
  displayPath,
  describeDifference,
  describeHidden,
  EXCUSE_PHRASES,
  formatCount,
  identityLabel,
} from '../../core';
import { KIND_NAMES, nameLabel, namedPath, plural, presentSide, preview, SIDES, Slot } from '../../core';
import type { Comparison, Place } from '../../core';
import type { Places } from '../places';
import type { Block, Gap } from './items';
import type { Outline } from './outline';

const LONGEST_SPOKEN = 80;
const SMALLEST_PLAIN = 1e-6;
const TIME_UNITS = [
  ['days', 86_400],
  ['hours', 3600],
  ['min', 60],
] as const;

export function joinNotes(...parts: (string | false | undefined)[]): string | undefined {
  return parts.filter(Boolean).join(' · ') || undefined;
}

export function noteOf({ places, options }: Outline, { place, open, only, text }: Block): string | undefined {
  const { comparison } = places;
  const isHidden = options.showHidden && place.excuse !== undefined;
  if (place.state === Slot.MovedFrom) return `moved to ${place.rightIndex}`;
  const isFirstOfTwo = only === 'left' && place.right >= 0;
  const delta = !isFirstOfTwo && (place.kind === 'changed' || isHidden) ? deltaOf(comparison, place) : undefined;
  const lineCount = text?.passages.lineCount ?? 0;
  return joinNotes(
    !isFirstOfTwo && relocationOf(places, place, options.inline && !only),
    nameLabel(comparison, place),
    open && identityLabel(comparison, place),
    SIDES.some((side) => place[side] >= 0 && comparison[side].isEmbedded(place[side])) && 'JSON in a string',
    text?.passages.isFormatted && 'JSON, formatted',
    lineCount > 1 && plural(lineCount, 'line'),
    place.kind === 'moved' && `moved from ${place.leftIndex}`,
    place.kind === 'type' &&
      !isFirstOfTwo &&
      SIDES.map((side) => KIND_NAMES[comparison[side].kind[place[side]]]).join(' → '),
    delta && describeDelta(delta.text, delta.isTime).replace(/^-/, '−'),
    place.excuse && !isFirstOfTwo && EXCUSE_PHRASES[place.excuse],
    !open && place.changed && plural(place.count, places.isRename(place) ? 'edit' : 'difference'),
  );
}

/** Short enough for a glance: `+2.5`, `+2.04e-10`, `+39.1 days`. */
function describeDelta(text: string, isTime: boolean): string {
  const size = Math.abs(Number(text));
  const [unit, seconds] = TIME_UNITS.find(([, length]) => size >= 2 * length) ?? [];
  if (isTime) return seconds ? `${text[0]}${Number((size / seconds).toFixed(1))} ${unit}` : `${text} s`;
  return size > 0 && size < SMALLEST_PLAIN ? text[0] + Number(size.toPrecision(3)).toExponential() : text;
}

/** Where a value went, or came from. With `hidesOldName`, the row of a rename has room for only the new one. */
function relocationOf(places: Places, place: Place, hidesOldName: boolean): string | undefined {
  const { comparison, explanation } = places;
  if (places.isRename(place)) {
    return hidesOldName ? `renamed from ${displayPath(comparison, place, place.parent)}` : 'renamed';
  }
  const isHalf = (place.kind === 'added' || place.kind === 'removed') && !explanation.renameAround(place);
  const facing = isHalf ? explanation.known?.facingOf(place) : undefined;
  const hasOneOtherHalf = facing?.more.every((member) => member.kind === place.kind);
  if (!facing || !hasOneOtherHalf) return undefined;
  return place.kind === 'added'
    ? `was at ${displayPath(comparison, facing.removed)}`
    : `now at ${displayPath(comparison, facing.added)}`;
}

export function labelOf(places: Places, { place, open }: Block, note: string | undefined): string {
  const { comparison, explanation } = places;
  if (places.isRename(place)) {
    const { added } = explanation.renameAt(place)!;
    const edits = place.kind ? describeChange(comparison, place) : place.count > 0 && plural(place.count, 'edit');
    return `Renamed ${displayPath(comparison, place)} to ${displayPath(comparison, added, added.parent)}${edits ? `: ${edits}` : ''}`;
  }
  if (place.kind) {
    return `${place.kind === 'changed' || place.kind === 'type' ? 'Changed ' : ''}${describeDifference(comparison, place)}`;
  }
  if (place.excuse) return describeHidden(comparison, place);
  const side = presentSide(place);
  const content = !open
    ? preview(comparison[side], place[side], LONGEST_SPOKEN)
    : place.descends && plural(place.count, 'difference');
  return [namedPath(comparison, place, place.parent), content, !open && note].filter(Boolean).join(': ');
}

/** `12 unchanged` */
export function describeGap(comparison: Comparison, gap: Gap): string {
  return `${formatCount(gap.size)} ${contentOf(comparison, gap)}`;
}

function contentOf(comparison: Comparison, { parent: { place }, from, to, size, filtered }: Gap): string {
  if (filtered > 0) return filtered === size ? 'filtered out' : `more (${formatCount(filtered)} filtered out)`;
  if (!place.descends) return 'more';
  const alignment = comparison.hidesAnything(place) ? comparison.alignmentOf(place) : undefined;
  for (let slot = from; alignment && slot < to; slot++) {
    if (comparison.hidesAnything(comparison.childAt(place, alignment, slot))) return 'equal under the rules';
  }
  return 'unchanged';
}
