import type { Column } from '../search/candidates/leaves';
import { add, negate, parseDecimal, toDouble } from '../values/decimal';
import { coordinate, QUICK_ERROR, reach, withinByDoubles, type Limits } from '../values/tolerance';

/** From here up, doubles blur integers that are close together, such as 64-bit ids. */
const LEAST_BLURRED = 1e15;
const GREATEST_ORIGIN = 1e100;

/** One path from an array element to its leaves. */
export class PathColumn implements Column {
  readonly exact: boolean;
  /** Numbers are measured from the first one if it is large; otherwise from 0. */
  private origin: number | undefined = undefined;

  constructor(
    readonly id: number,
    /** Undefined where the values are hashes, which must be the same. */
    readonly limits: Limits | undefined,
    readonly repeated: boolean,
    /** It lies under `subset`. */
    readonly open: boolean,
  ) {
    this.exact = limits === undefined;
  }

  reach(value: number): number {
    return this.limits ? reach(value, this.limits) : 0;
  }

  /** Whether two coordinates are surely those of equal numbers, each the only one of its element in this column. */
  provesEqual(a: number, b: number): boolean {
    if (this.repeated || this.open || this.origin !== 0) return false;
    const areUnclamped = Math.max(Math.abs(a), Math.abs(b)) < GREATEST_ORIGIN;
    return areUnclamped && withinByDoubles(a, b, this.limits!, QUICK_ERROR) === true;
  }

  /** For the number in `source[start, end)`. */
  coordinateOf(source: string, start: number, end: number): number {
    const value = toDouble(source, start, end);
    return this.origin === 0 ? coordinate(value) : this.fromOrigin(value, source.slice(start, end));
  }

  private fromOrigin(value: number, text: string): number {
    // A relative tolerance depends on the distance from 0, so it allows no other origin.
    this.origin ??=
      Math.abs(value) >= LEAST_BLURRED && Math.abs(value) < GREATEST_ORIGIN && this.limits!.relative === 0
        ? Math.round(value)
        : 0;
    if (this.origin === 0) return coordinate(value);
    if (Math.abs(value - this.origin) > Math.abs(this.origin) / 2) return coordinate(Number(text) - this.origin);
    const { digits, exponent } = add(parseDecimal(text), negate({ digits: BigInt(this.origin), exponent: 0n }));
    return Number(`${digits}e${exponent}`);
  }
}
