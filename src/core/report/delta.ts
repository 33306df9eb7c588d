import type { Comparison } from '../compare/comparison';
import type { Place } from '../compare/place';
import { add, magnitude, negate, parseDecimal, type Decimal } from '../compare/values/decimal';
import { instantOf } from '../compare/values/timestamps';
import { Kind, NONE } from '../parse/node-table';

/** Numbers with more digits or a larger exponent have no delta worth reading. */
const LONGEST_NUMBER = 64;
const LARGEST_EXPONENT = 300n;
const MOST_ZEROS_WRITTEN = 15n;

export interface Delta {
  /** Right minus left, exactly, with its sign: `+0.1`. */
  text: string;
  /** Whether it is seconds between timestamps. */
  isTime: boolean;
}

/** The distance between two numbers or two timestamps. */
export function deltaOf({ left, right }: Comparison, { left: a, right: b }: Place): Delta | undefined {
  if (a === NONE || b === NONE || left.kind[a] !== right.kind[b]) return undefined;
  const isTime = left.kind[a] === Kind.String;
  if (!isTime && !(left.kind[a] === Kind.Number && left.isFiniteNumber(a) && right.isFiniteNumber(b))) return undefined;
  if (Math.max(left.end[a] - left.start[a], right.end[b] - right.start[b]) > LONGEST_NUMBER) return undefined;
  const texts = isTime ? [instantOf(left.string(a)), instantOf(right.string(b))] : [left.source(a), right.source(b)];
  if (texts[0] === undefined || texts[1] === undefined) return undefined;
  const [from, to] = [parseDecimal(texts[0]), parseDecimal(texts[1])];
  if ([from, to].some(({ exponent }) => exponent > LARGEST_EXPONENT || exponent < -LARGEST_EXPONENT)) return undefined;
  const delta = add(to, negate(from));
  return { text: (delta.digits < 0n ? '-' : '+') + spell(magnitude(delta)), isTime };
}

function spell({ digits, exponent }: Decimal): string {
  if (digits === 0n) return '0';
  for (; digits % 10n === 0n; exponent++) digits /= 10n;
  const text = String(digits);
  if (exponent > MOST_ZEROS_WRITTEN || -exponent > MOST_ZEROS_WRITTEN + BigInt(text.length)) {
    return `${text}e${exponent}`;
  }
  if (exponent >= 0n) return text + '0'.repeat(Number(exponent));
  const padded = text.padStart(1 - Number(exponent), '0');
  return `${padded.slice(0, Number(exponent))}.${padded.slice(Number(exponent))}`;
}
