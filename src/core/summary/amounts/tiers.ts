// Splits amounts where a gap sets the larger ones apart: 0.0003, 0.0007, 0.0009 | 0.01, 0.02 | 10000.

/** No smaller, so that a round number always fits into a gap. */
const NARROWEST_GAP = 2.6;
/** Among evenly spread amounts, a gap of ratio r above the k smallest has the chance r⁻ᵏ. */
const LOG_OF_CHANCE = Math.log(1e4);
/** Amounts that are this much larger have another cause, however many they are. */
const OTHER_CAUSE = 50;
/** A tier that is this large, next to those below it, is no outlier. */
const SUBSTANTIAL_SHARE = 0.25;

/** The amounts up to and including `bound`. */
export interface Bulk {
  count: number;
  bound: number;
}

interface Octave {
  count: number;
  least: number;
  most: number;
}

/**
 * The fewest tiers that are `enough`, and those above them that belong to them. Amounts up to `floor` are one tier.
 * Undefined if no number of tiers is enough.
 */
export function bulkOf(amounts: Float64Array, enough: (bulk: Bulk) => boolean, floor = 0): Bulk | undefined {
  const octaves = octavesOf(amounts);
  let bulk: Bulk | undefined;
  /** The least amount above `bulk`. */
  let beyond = Infinity;
  for (let at = 0, count = 0; at < octaves.length; at++) {
    count += octaves[at].count;
    const [bound, next] = [octaves[at].most, octaves[at + 1]?.least];
    if (next !== undefined && !(next > floor && isGap(next / bound, count))) continue;
    const tiers = { count, bound };
    const belongs = !bulk || (beyond < OTHER_CAUSE * bulk.bound && count > (1 + SUBSTANTIAL_SHARE) * bulk.count);
    if (belongs && enough(tiers)) [bulk, beyond] = [tiers, next];
    else if (bulk) break;
  }
  return bulk;
}

/** In rising order. No gap fits between two powers of two, so the amounts within them need no sorting. */
function octavesOf(amounts: Float64Array): Octave[] {
  const byExponent = new Map<number, Octave>();
  for (let at = 0; at < amounts.length; at++) {
    const amount = amounts[at];
    const exponent = Math.floor(Math.log2(amount));
    const octave = byExponent.get(exponent);
    if (!octave) byExponent.set(exponent, { count: 1, least: amount, most: amount });
    else {
      octave.count++;
      if (amount < octave.least) octave.least = amount;
      if (amount > octave.most) octave.most = amount;
    }
  }
  return [...byExponent.values()].sort((a, b) => a.least - b.least);
}

function isGap(ratio: number, below: number): boolean {
  return ratio >= NARROWEST_GAP && below * Math.log(ratio) >= LOG_OF_CHANCE;
}

/** The least of 1, 2, 5, 10, 20, … at any scale that is not less than `amount`, which is positive. */
export function roundUp(amount: number): number {
  for (let exponent = Math.floor(Math.log10(amount)) - 1; ; exponent++) {
    for (const digit of [1, 2, 5]) {
      const round = Number(`${digit}e${exponent}`);
      if (round >= amount) return round;
    }
  }
}

/** Without the digits that only binary arithmetic put there. */
export function spell(amount: number): string {
  return String(Number(amount.toPrecision(12)));
}
