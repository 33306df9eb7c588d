// Noise can be so thick that a value is not known again: its key has another style, or most of a record is new.
// Such a removal and addition are put face to face here, so that the noise between them is found like any other.

import type { Comparison } from '../../compare/comparison';
import type { Place, Side } from '../../compare/place';
import { Slot } from '../../compare/presentation/alignment';
import { Kind, NONE } from '../../parse/node-table';
import { foldKey } from '../../rules/letter-case';
import { compareWith } from '../again';
import { groupBy, sample } from '../collections';
import type { Facings } from '../facing';
import {
  halvesIn,
  mixedContainers,
  pairsInTurn,
  visitSolePairs,
  type Halves,
  type KeyOf,
  type PairVisitor,
} from '../halves';
import { LooseReader } from './loose-reader';
import { RestyledRecords } from './restyled-records';

/** Of an array's removals and additions, this share must find each other. Fewer are only alike by chance. */
const LEAST_SHARE = 0.5;
const SAMPLED = 32;
/** With fewer members, folding every key costs little. */
const FEWEST_PROBED = 2000;
const NEARLY_ALL = 0.75;

type Readers = Record<Side, LooseReader>;

/** Returns the removed halves. */
export function faceDisguised(comparison: Comparison, facings: Facings, mixed: Place[]): Place[] {
  const faced: Place[] = [];
  if (mixed.length === 0) return faced;
  const readers = { left: new LooseReader(comparison.left), right: new LooseReader(comparison.right) };
  let partners: Map<number, number> | undefined;
  const restyled = new RestyledRecords(comparison, readers);
  const keyHash: KeyOf = (place, side) =>
    side === 'left' ? readers.left.keyHash(place.left) : readers.right.keyHash(place.right);
  const keyCount = comparison.left.keys.names.length + comparison.right.keys.names.length;
  const mayBeRestyled = keyCount > mixed.length || hasRestyledKey(comparison);
  const pending = [mixed];
  const face: PairVisitor = (removed, added) => {
    const facing = facings.facePair(removed, added);
    faced.push(removed);
    if (facing && facing.edits.length > 1) pending.push(mixedContainers(facing.place));
  };
  const faceIfOneKey: PairVisitor = (removed, added) => {
    if (readers.left.foldedKey(removed.left) === readers.right.foldedKey(added.right)) face(removed, added);
  };
  const faceMembers = (object: Place): void => {
    if (!haveNewKeys(comparison, readers, object.changed!)) visitSolePairs(halvesIn(object)!, keyHash, faceIfOneKey);
  };
  const faceElements = (all: Halves): void => {
    const hasNewStyle = areRestyled(comparison, readers, all);
    const halves = hasNewStyle && fewerOf(all) > SAMPLED ? restyled.face(all, facings) : all;
    const before = faced.length;
    if (halves !== all) for (const removed of all.removed) if (facings.has(removed)) faced.push(removed);
    const pairs = lookAlikes(readers, halves);
    if (faced.length - before + pairs.length >= LEAST_SHARE * fewerOf(all)) {
      return pairs.forEach((pair) => face(pair[0], pair[1]));
    }
    if (!hasNewStyle) return;
    partners ??= partnersWhateverTheKeys(comparison);
    const { left, right } = comparison;
    const rightStart: KeyOf = (place, side) =>
      side === 'left'
        ? (partners!.get(left.writtenOffset(left.start[place.left])) ?? NONE)
        : right.writtenOffset(right.start[place.right]);
    visitSolePairs(halves, rightStart, face);
  };
  for (const containers of pending) {
    for (let at = 0; at < containers.length; at++) {
      if (comparison.left.kind[containers[at].left] === Kind.Array) faceElements(halvesIn(containers[at])!);
      else if (mayBeRestyled) faceMembers(containers[at]);
    }
  }
  return faced;
}

function fewerOf({ removed, added }: Halves): number {
  return Math.min(removed.length, added.length);
}

/** Anywhere in the documents. Thousands of records have few keys, so this is quicker than asking each. */
function hasRestyledKey({ left, right }: Comparison): boolean {
  const spellings = groupBy(right.keys.names, foldKey);
  return left.keys.names.some((name) => spellings.get(foldKey(name))?.some((other) => other !== name));
}

/** Whether nearly all of a few of a large map's values are there again, and none under its old key in a new style. */
function haveNewKeys({ left, right }: Comparison, readers: Readers, members: Place[]): boolean {
  if (members.length < FEWEST_PROBED) return false;
  const some = sample(members, 3 * SAMPLED).filter(({ kind }) => kind === 'removed');
  if (some.length < SAMPLED) return false;
  const hashes = some.map((place) => left.hash[place.left]);
  const wanted = new Set(hashes);
  const again = members.filter((place) => place.kind === 'added' && wanted.has(right.hash[place.right]));
  const byHash = groupBy(again, (place) => right.hash[place.right]);
  const keptKeys = some.flatMap((place, at) => {
    const equals = byHash.get(hashes[at]);
    return equals?.length === 1 ? readers.left.foldedKey(place.left) === readers.right.foldedKey(equals[0].right) : [];
  });
  return keptKeys.length >= NEARLY_ALL * some.length && !keptKeys.includes(true);
}

/** Elements that agree but for their form, and for values that look generated and are on one side only. */
function lookAlikes(readers: Readers, halves: Halves): [Place, Place][] {
  if (fewerOf(halves) === 0 || !mayMeet(readers, halves)) return [];
  const elsewhere = {
    left: readers.right.generatedIn(halves.added, 'right'),
    right: readers.left.generatedIn(halves.removed, 'left'),
  };
  return pairsInTurn(halves, (place, side) => readers[side].hash(place[side], elsewhere[side]));
}

/** A cheap test for long lists: with all that looks generated left out, does any of a few have a like? */
function mayMeet(readers: Readers, halves: Halves): boolean {
  if (fewerOf(halves) <= SAMPLED) return true;
  const { removed, added } = halves;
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
