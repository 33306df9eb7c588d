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

/**
 * The fewest tiers that are `enough`, and those above them that belong to them. Amounts up to `floor` are one tier.
 * Undefined if no number of tiers is enough.
 */
export function bulkOf(amounts: Float64Array, enough: (bulk: Bulk) => boolean, floor = 0): Bulk | undefined {
  const sorted = amounts.toSorted();
  let bulk: Bulk | undefined;
  for (let count = 1; count <= sorted.length; count++) {
    const bound = sorted[count - 1];
    if (count < sorted.length && !(sorted[count] > floor && isGap(sorted[count] / bound, count))) continue;
    const tiers = { count, bound };
    if (bulk) {
      const belongs = sorted[bulk.count] < OTHER_CAUSE * bulk.bound && count > (1 + SUBSTANTIAL_SHARE) * bulk.count;
      if (!belongs || !enough(tiers)) break;
      bulk = tiers;
    } else if (enough(tiers)) bulk = tiers;
  }
  return bulk;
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
