// Learns, from a few of a field's changed strings, which parts of them are new each time.

import { STAND_IN } from '../../compare/reading/string-steps';
import { compileMask } from '../../rules/masks';
import { countOf, groupBy, sample } from '../collections';
import { commonLead, expressed, knownShapes, type Shape } from './shapes';
import { learnToken } from './tokens';

const SAMPLED = 12;
/** A shape that changes in fewer of the strings was edited there. */
const LEAST_SHARE = 0.2;
const MOST_TOLD_APART = 8;

type Texts = [string, string];

let shapes: Shape[] | undefined;

export function masked(text: string, mask: Shape[]): string {
  for (const { matches } of mask) text = text.replace(matches, STAND_IN);
  return text;
}

/** Masks a text as the entries in force do, since a new entry comes after them. */
export function maskerFor(entries: string[] = []): (text: string) => string {
  if (entries.length === 0) return (text) => text;
  const masks = entries.map(compileMask);
  return (text) =>
    masks.reduce((whole, mask) => {
      const bounds = mask(whole) ?? [];
      const kept = [0, ...bounds].flatMap((start, at) => (at % 2 === 0 ? [whole.slice(start, bounds[at])] : []));
      return kept.join(STAND_IN);
    }, text);
}

/** The shapes to mask, in order. None if no shape explains the changes. */
export function learnMask<T>(items: T[], textsOf: (item: T) => Texts): Shape[] {
  const mask: Shape[] = [];
  const size = Math.min(SAMPLED, items.length);
  let open = sample(items, SAMPLED).map(textsOf);
  const isEnough = (count: number): boolean => count > 0 && count >= LEAST_SHARE * size;
  const passed: Shape[] = [];
  for (const known of (shapes ??= knownShapes())) {
    if (!isEnough(open.length)) break;
    const changing = open.filter((texts) => changesIn(texts, known, passed));
    if (!isEnough(changing.length)) {
      passed.push(known);
      continue;
    }
    const shape = narrowed(known, changing);
    mask.push(shape);
    open = open.map(([a, b]): Texts => [masked(a, [shape]), masked(b, [shape])]).filter(([a, b]) => a !== b);
  }
  if (2 * open.length <= size) return mask;
  const maskedTexts = (item: T): Texts => textsOf(item).map((text) => masked(text, mask)) as Texts;
  // A token may hold a known shape by chance, and is then better learnt whole.
  const token = learnToken(open, () => items.map(maskedTexts));
  if (token) return [...mask, token];
  const whole = mask.length > 0 && learnToken(sample(items, SAMPLED).map(textsOf), () => items.map(textsOf));
  return whole ? [whole] : isEnough(size - open.length) ? mask : [];
}

/** Whether both texts have the shape equally often, and not alike. Digits alone are no hash. */
function changesIn([a, b]: Texts, shape: Shape, passed: Shape[]): boolean {
  if (a.search(shape.matches) < 0) return false;
  const [mine, theirs] = [a, b].map((text) => masked(text, passed).match(shape.matches) ?? []);
  const isNew = (match: string, at: number): boolean => match !== theirs[at] && /\D/.test(match + theirs[at]);
  return mine.length === theirs.length && mine.some(isNew);
}

/** Of the two UUIDs in `/users/…/sessions/…` only one is new each time. The text before it tells them apart. */
function narrowed(shape: Shape, pairs: Texts[]): Shape {
  if (pairs.some(([a]) => a.match(shape.matches)!.length > MOST_TOLD_APART)) return shape;
  const occurrences = pairs.flatMap(([a, b]) => {
    const theirs = b.match(shape.matches) ?? [];
    return [...a.matchAll(shape.matches)].map((match, rank) => ({
      rank,
      before: a.slice(0, match.index),
      isNew: match[0] !== theirs[rank],
    }));
  });
  const changing: string[] = [];
  const steady: string[] = [];
  for (const ofRank of groupBy(occurrences, ({ rank }) => rank).values()) {
    const isUsuallyNew = 2 * countOf(ofRank, ({ isNew }) => isNew) > ofRank.length;
    (isUsuallyNew ? changing : steady).push(...ofRank.map(({ before }) => before));
  }
  if (2 * steady.length <= pairs.length || changing.length === 0) return shape;
  const lead = commonLead(changing);
  const follows = new RegExp(`${lead}$`);
  if (steady.some((before) => follows.test(before))) return shape;
  return expressed(`${lead}(?:${shape.source})`, shape.nouns, shape.isTime);
}
