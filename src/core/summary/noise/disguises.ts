// Noise can be so thick that a value is not known again: its key has another style, or most of a record is new.
// Such a removal and addition are put face to face here, so that the noise between them is found like any other.

import type { Comparison } from '../../compare/comparison';
import type { Place, Side } from '../../compare/place';
import { Slot } from '../../compare/presentation/alignment';
import { Kind } from '../../parse/node-table';
import { compareWith } from '../again';
import { sample } from '../collections';
import type { Facings } from '../facing';
import { halvesByParent, onlyPairs, pairsInTurn, type Halves } from '../halves';
import { isMember } from '../values';
import { LooseReader } from './loose-reader';

/** Of an array's removals and additions, this share must find each other. Fewer are only alike by chance. */
const LEAST_SHARE = 0.5;
const SAMPLED = 32;

type Readers = Record<Side, LooseReader>;

export function faceDisguised(comparison: Comparison, facings: Facings): void {
  if (comparison.counts.removed === 0 || comparison.counts.added === 0) return;
  const readers = { left: new LooseReader(comparison.left), right: new LooseReader(comparison.right) };
  let partners: Map<number, number> | undefined;
  const pairsOf = (halves: Halves): [Place, Place][] => {
    if (isMember(comparison, halves.removed[0])) {
      return onlyPairs(halves, (place, side) => readers[side].foldedKey(place[side]));
    }
    const pairs = lookAlikes(readers, halves);
    if (pairs.length > 0 || !areRestyled(comparison, readers, halves)) return pairs;
    partners ??= partnersWhateverTheKeys(comparison);
    const { left, right } = comparison;
    return onlyPairs(halves, (place, side) =>
      side === 'left'
        ? partners!.get(left.writtenOffset(left.start[place.left]))
        : right.writtenOffset(right.start[place.right]),
    );
  };
  const pending = [comparison.differences];
  for (const places of pending) {
    for (const [removed, added] of halvesByParent(places).flatMap(pairsOf)) {
      const { edits } = facings.face([removed], [added]);
      if (edits.length > 1) pending.push(edits);
    }
  }
}

/** Elements that agree but for their form, and for values that look generated and are on one side only. */
function lookAlikes(readers: Readers, halves: Halves): [Place, Place][] {
  if (!mayMeet(readers, halves)) return [];
  const elsewhere = {
    left: readers.right.generatedIn(halves.added, 'right'),
    right: readers.left.generatedIn(halves.removed, 'left'),
  };
  const pairs = pairsInTurn(halves, (place, side) => readers[side].hash(place[side], elsewhere[side]));
  return pairs.length >= LEAST_SHARE * Math.min(halves.removed.length, halves.added.length) ? pairs : [];
}

/** A cheap test for long lists: with all that looks generated left out, does any of a few have a like? */
function mayMeet(readers: Readers, { removed, added }: Halves): boolean {
  if (Math.min(removed.length, added.length) <= SAMPLED) return true;
  const none = new Set<number>();
  const hashOf = (place: Place): number =>
    place.kind === 'removed' ? readers.left.hash(place.left, none) : readers.right.hash(place.right, none);
  const [fewer, more] = removed.length < added.length ? [removed, added] : [added, removed];
  const hashes = new Set(sample(fewer, SAMPLED).map(hashOf));
  return more.some((place) => hashes.has(hashOf(place)));
}

/** Whether the first added record has a key of the first removed one in another style. */
function areRestyled({ left, right }: Comparison, readers: Readers, { removed, added }: Halves): boolean {
  const [a, b] = [removed[0].left, added[0].right];
  if (left.kind[a] !== Kind.Object || right.kind[b] !== Kind.Object) return false;
  const names = new Map(left.children(a).map((member) => [readers.left.foldedKey(member), left.name(member)]));
  return right
    .children(b)
    .some((member) => (names.get(readers.right.foldedKey(member)) ?? right.name(member)) !== right.name(member));
}

/** Records in another style whose values also moved need the whole pairing. Each is known by where it starts. */
function partnersWhateverTheKeys(comparison: Comparison): Map<number, number> {
  const partners = new Map<number, number>();
  if (comparison.rules.ignoreKeyCase) return partners;
  const again = compareWith(comparison, { ignoreKeyCase: true });
  const { left, right } = again;
  for (const pending = [again.root]; pending.length > 0;) {
    const place = pending.pop()!;
    if (!place.descends) continue;
    partners.set(left.writtenOffset(left.start[place.left]), right.writtenOffset(right.start[place.right]));
    const alignment = again.alignmentOf(place);
    alignment.slots.forEach((state, slot) => {
      const isPair = state === Slot.Paired || state === Slot.MovedTo;
      if (isPair && left.isContainer(alignment.leftNode(slot))) pending.push(again.childAt(place, alignment, slot));
    });
  }
  return partners;
}
