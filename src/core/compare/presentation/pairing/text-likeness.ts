// How much of their text two strings share.

/** Above this, two strings share most of their text. */
export const MOST_OF_THE_TEXT = 0.6;

/** Of a longer text, only this much of each end is looked at. */
const LONGEST_END = 1000;
const SLOT_BITS = 16;

let counts: Int16Array | undefined;

/** From 0 to 1: the share in their common ends, in the short runs that both have, or at equal places, whichever is most. */
export function textLikeness(a: string, b: string): number {
  const shortest = Math.min(a.length, b.length);
  let prefix = 0;
  let suffix = 0;
  while (prefix < shortest && a.charCodeAt(prefix) === b.charCodeAt(prefix)) prefix++;
  while (prefix + suffix < shortest && a.charCodeAt(a.length - 1 - suffix) === b.charCodeAt(b.length - 1 - suffix)) {
    suffix++;
  }
  const total = a.length + b.length;
  if (total === 0) return 1;
  const byEnds = (2 * (prefix + suffix)) / total;
  const lengthsAllow = (2 * shortest) / total;
  return byEnds >= lengthsAllow || lengthsAllow <= MOST_OF_THE_TEXT
    ? byEnds
    : Math.max(byEnds, byRuns(ends(a), ends(b)), byPlaces(a, b));
}

function ends(text: string): string {
  return text.length > 2 * LONGEST_END ? text.slice(0, LONGEST_END) + text.slice(-LONGEST_END) : text;
}

function byPlaces(a: string, b: string): number {
  if (a.length !== b.length) return 0;
  let same = 0;
  for (let at = 0; at < a.length; at++) if (a.charCodeAt(at) === b.charCodeAt(at)) same++;
  return same / a.length;
}

/** Dice's coefficient. Any two long texts share most pairs of letters, so the runs grow with the texts. */
function byRuns(a: string, b: string): number {
  const longest = Math.max(a.length, b.length);
  const run = longest < 16 ? 2 : longest < 128 ? 3 : 5;
  const slots = (counts ??= new Int16Array(1 << SLOT_BITS));
  let shared = 0;
  for (let end = 0; end <= a.length; end++) slots[slotOf(a, end, run)]++;
  for (let end = 0; end <= b.length; end++) {
    const slot = slotOf(b, end, run);
    if (slots[slot] === 0) continue;
    slots[slot]--;
    shared++;
  }
  for (let end = 0; end <= a.length; end++) slots[slotOf(a, end, run)] = 0;
  return (2 * shared) / (a.length + b.length + 2);
}

function slotOf(text: string, last: number, run: number): number {
  let hash = 0;
  for (let at = last - run + 1; at <= last; at++) {
    hash = Math.imul(hash + (at >= 0 && at < text.length ? text.charCodeAt(at) : 0), 0x9e3779b1);
    hash ^= hash >>> 15;
  }
  return hash & ((1 << SLOT_BITS) - 1);
}
