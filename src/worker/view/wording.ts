// What a row says besides its values: the note after them, and the sentence for a screen reader.

import { deltaOf, describeDifference, describeHidden, EXCUSE_PHRASES, formatCount, identityLabel } from '../../core';
import { KIND_NAMES, nameLabel, namedPath, plural, presentSide, preview, SIDES, Slot } from '../../core';
import type { Comparison } from '../../core';
import type { Block, Gap } from './blocks';

const LONGEST_SPOKEN = 80;

export function joinNotes(...parts: (string | false | undefined)[]): string | undefined {
  return parts.filter(Boolean).join(' · ') || undefined;
}

export function noteOf(
  comparison: Comparison,
  { place, open, only, text }: Block,
  isHidden: boolean,
): string | undefined {
  if (place.state === Slot.MovedFrom) return `moved to ${place.rightIndex}`;
  const isFirstOfTwo = only === 'left' && place.right >= 0;
  const delta = !isFirstOfTwo && (place.kind === 'changed' || isHidden) ? deltaOf(comparison, place) : undefined;
  const lineCount = text?.passages.lineCount ?? 0;
  return joinNotes(
    nameLabel(comparison, place),
    open && identityLabel(comparison, place),
    SIDES.some((side) => place[side] >= 0 && comparison[side].isEmbedded(place[side])) && 'JSON in a string',
    text?.passages.isFormatted && 'JSON, formatted',
    lineCount > 1 && plural(lineCount, 'line'),
    place.kind === 'moved' && `moved from ${place.leftIndex}`,
    place.kind === 'type' &&
      !isFirstOfTwo &&
      SIDES.map((side) => KIND_NAMES[comparison[side].kind[place[side]]]).join(' → '),
    delta && `${delta.text.replace('-', '−')}${delta.isTime ? ' s' : ''}`,
    place.excuse && !isFirstOfTwo && EXCUSE_PHRASES[place.excuse],
    !open && place.changed && plural(place.count, 'difference'),
  );
}

export function labelOf(comparison: Comparison, { place, open }: Block, note: string | undefined): string {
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
  return `${formatCount(gap.to - gap.from)} ${contentOf(comparison, gap)}`;
}

function contentOf(comparison: Comparison, { parent: { place }, from, to, filtered }: Gap): string {
  if (filtered > 0) return filtered === to - from ? 'filtered out' : `more (${formatCount(filtered)} filtered out)`;
  if (!place.descends) return 'more';
  const alignment = comparison.hidesAnything(place) ? comparison.alignmentOf(place) : undefined;
  for (let slot = from; alignment && slot < to; slot++) {
    if (comparison.hidesAnything(comparison.childAt(place, alignment, slot))) return 'equal under the rules';
  }
  return 'unchanged';
}
