// Exact arithmetic on numbers as written. The cost follows the digits, never the exponent.

import { Char } from '../../parse/chars';

/** `digits × 10^exponent` */
export interface Decimal {
  digits: bigint;
  exponent: bigint;
}

const JSON_NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$/;
const NUMBER = /^(-?)(\d+)(?:\.(\d+))?(?:[eE]([+-]?\d+))?$/;
/** Up to this length, adding up the digits loses only a few units in the last place. */
const LONGEST_SUMMED = 19;

export const POWERS_OF_TEN = Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

export function spellsNumber(text: string): boolean {
  return JSON_NUMBER.test(text);
}

/** One spelling for each value. Words such as NaN are their own. */
export function canonicalNumber(text: string): string {
  const parts = NUMBER.exec(text);
  if (!parts) return text;
  const [, sign, whole, fraction = '', exponent] = parts;
  const digits = whole + fraction;
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  let start = 0;
  while (start < end && digits[start] === '0') start++;
  if (start === end) return '0e0';
  const shift = whole.length - end;
  return `${sign}${digits.slice(start, end)}e${exponent === undefined ? shift : BigInt(exponent) + BigInt(shift)}`;
}

export function parseDecimal(text: string): Decimal {
  const [digits, exponent] = canonicalNumber(text).split('e');
  return { digits: BigInt(digits), exponent: BigInt(exponent) };
}

/** The number in `text[start, end)` as a double: the nearest one for up to 15 digits, and within 2⁻⁴⁹ of it always. */
export function toDouble(text: string, start: number, end: number): number {
  if (end - start > LONGEST_SUMMED) return Number(text.slice(start, end));
  const negative = text.charCodeAt(start) === Char.Minus;
  let digits = 0;
  let places = 0;
  for (let offset = negative ? start + 1 : start; offset < end; offset++) {
    const char = text.charCodeAt(offset);
    if (char === Char.Dot) places = end - offset - 1;
    else if (char > Char.Nine) return Number(text.slice(start, end));
    else digits = digits * 10 + (char - Char.Zero);
  }
  return (negative ? -digits : digits) / POWERS_OF_TEN[places];
}

export function negate({ digits, exponent }: Decimal): Decimal {
  return { digits: -digits, exponent };
}

export function magnitude(value: Decimal): Decimal {
  return value.digits < 0n ? negate(value) : value;
}

export function multiply(a: Decimal, b: Decimal): Decimal {
  return { digits: a.digits * b.digits, exponent: a.exponent + b.exponent };
}

/** The exact sum. It writes out every digit between the two, so their sizes must be near. */
export function add(a: Decimal, b: Decimal): Decimal {
  const exponent = a.exponent < b.exponent ? a.exponent : b.exponent;
  return { digits: a.digits * 10n ** (a.exponent - exponent) + b.digits * 10n ** (b.exponent - exponent), exponent };
}

/** The place just above the leading digit: 1 for 5, 3 for 100, -1 for 0.05. */
function leadingPlace(value: Decimal): bigint {
  return value.exponent + BigInt(magnitude(value).digits.toString().length);
}

/** The sign of a sum of a few terms. A term a hundred times the size of the others decides alone. */
export function signOfSum(...terms: Decimal[]): number {
  const [largest, second, ...rest] = terms
    .filter((term) => term.digits !== 0n)
    .sort((a, b) => Math.sign(Number(leadingPlace(b) - leadingPlace(a))));
  if (!largest) return 0;
  if (!second || leadingPlace(largest) - leadingPlace(second) >= 2n) return largest.digits < 0n ? -1 : 1;
  return signOfSum(add(largest, second), ...rest);
}
