// abs(a − b) ≤ max(absolute, relative × max(abs(a), abs(b))), decided in decimal.

import type { Tolerance } from '../../rules/rules';
import { magnitude, multiply, negate, parseDecimal, POWERS_OF_TEN, signOfSum } from './decimal';

export type Limits = Required<Tolerance>;

/** More than the error that a few operations gather: on the nearest doubles, and on those that `toDouble` gives. */
const NEAREST_ERROR = 2 ** -51;
export const QUICK_ERROR = 2 ** -47;
const TINY = 1e-300;
const HUGE = 1e300;
/** A whole number below this is still exact after one rounded multiplication. */
const SAFE_SCALED = 1e14;
const MOST_SCALED_DIGITS = 15;

/** The rule itself, on numbers as written. */
export function withinExactly(left: string, right: string, limits: Limits): boolean {
  const a = parseDecimal(left);
  const b = parseDecimal(right);
  const [high, low] = signOfSum(a, negate(b)) >= 0 ? [a, b] : [b, a];
  const relative = parseDecimal(String(limits.relative));
  const allowances = [
    parseDecimal(String(limits.absolute)),
    multiply(relative, magnitude(a)),
    multiply(relative, magnitude(b)),
  ];
  return allowances.some((allowance) => signOfSum(high, negate(low), negate(allowance)) <= 0);
}

/** The rule on doubles; undefined where rounding could change the answer. */
export function withinByDoubles(
  a: number,
  b: number,
  { absolute, relative }: Limits,
  error: number,
): boolean | undefined {
  const size = Math.max(Math.abs(a), Math.abs(b));
  if (size > HUGE || size < TINY) return undefined;
  const allowance = Math.max(absolute, relative * size);
  const excess = Math.abs(a - b) - allowance;
  return Math.abs(excess) > (size + 2 * allowance) * error ? excess < 0 : undefined;
}

/** The rule for numbers as written, by doubles where they are enough. */
export function within(left: string, right: string, limits: Limits): boolean {
  const a = Number(left);
  const b = Number(right);
  const areShort = left.length <= MOST_SCALED_DIGITS && right.length <= MOST_SCALED_DIGITS;
  return (
    withinByDoubles(a, b, limits, NEAREST_ERROR) ??
    (areShort ? withinByScaling(a, b, limits) : undefined) ??
    withinExactly(left, right, limits)
  );
}

/**
 * The rule for numbers on the very boundary, such as 1.0 and 1.1 within 0.1. Both must be written with at most
 * 15 digits, as a double then stands for just one decimal, and scaling them to integers is exact.
 */
function withinByScaling(a: number, b: number, { absolute, relative }: Limits): boolean | undefined {
  // A zero may be a tiny number that a double cannot hold.
  if (relative > 0 || a === 0 || b === 0) return undefined;
  for (const scale of POWERS_OF_TEN) {
    const x = Math.round(a * scale);
    const y = Math.round(b * scale);
    const allowance = Math.round(absolute * scale);
    if (Math.max(Math.abs(x), Math.abs(y), allowance) >= SAFE_SCALED) break;
    if (x / scale === a && y / scale === b && allowance / scale === absolute) return Math.abs(x - y) <= allowance;
  }
  return undefined;
}

/** A number's place in an index. Clamping keeps close numbers close when a double cannot hold them. */
export function coordinate(value: number): number {
  return Math.max(-HUGE, Math.min(HUGE, value));
}

/** A distance from a coordinate that surely covers every number within tolerance of it. */
export function reach(value: number, { absolute, relative }: Limits): number {
  if (relative > 0.999) return Infinity;
  const size = Math.abs(value);
  return (
    (relative === 0 ? absolute : Math.max(absolute, (relative * size) / (1 - relative))) * (1 + 1e-9) +
    size * QUICK_ERROR +
    TINY
  );
}
