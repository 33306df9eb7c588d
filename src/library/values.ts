// JSON.stringify and JSON.parse, but with BigInts as exact numbers, and with errors that say where.

import { printable } from '../core';
import { StructuralDiffError } from './error';

const STEPS_SHOWN = 20;

/** What JSON.parse might round or refuse. */
const ODD_NUMBER = /\d{16}|NaN|Infinity/;
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|NaN|-?Infinity|-?\d[\d.eE+-]*/g;

/** A number passes the built-in functions as a string that starts with this, as no other string will. */
function newMark(): string {
  return `${Math.random()}${Math.random()}`.replace(/\D/g, '') + ':';
}

export function parse(text: string): unknown {
  if (!ODD_NUMBER.test(text)) return JSON.parse(text);
  const mark = newMark();
  const marked = text.replace(STRING_OR_NUMBER, (token) => (token.startsWith('"') ? token : `"${mark}${token}"`));
  return JSON.parse(marked, (_, value: unknown) => {
    if (typeof value !== 'string' || !value.startsWith(mark)) return value;
    const source = value.slice(mark.length);
    return /^-?\d{16,}$/.test(source) && String(Number(source)) !== source ? BigInt(source) : Number(source);
  });
}

export function stringify(value: unknown): string {
  let text: string | undefined;
  try {
    text = JSON.stringify(value);
  } catch (error) {
    // Anything else came from the caller's own toJSON or getter, or is a full stack.
    if ((Object(error) as Error).name !== 'TypeError') throw error;
    text = stringifyWatching(value);
  }
  if (text !== undefined) return text;
  const what = typeof value === 'function' || typeof value === 'symbol' ? `A ${typeof value}` : 'undefined';
  throw new StructuralDiffError('not-json', `${what} is not a JSON value.`);
}

/** Several times slower. */
function stringifyWatching(root: unknown): string | undefined {
  const mark = newMark();
  const open: { holder: unknown; step: string | number }[] = [];
  const text = JSON.stringify(root, function (this: unknown, key: string, value: unknown) {
    if (typeof value === 'bigint' || value instanceof BigInt) return `${mark}${value}`;
    if (typeof value !== 'object' || value === null) return value;
    while (open.length > 0 && open.at(-1)!.holder !== this) open.pop();
    const isCycle = open.some(({ holder }) => holder === value);
    open.push({ holder: value, step: Array.isArray(this) ? Number(key) : key });
    if (isCycle) throw cycleAt(open.slice(1).map(({ step }) => step));
    return value;
  }) as string | undefined;
  return text?.replace(new RegExp(`"${mark}(-?\\d+)"`, 'g'), '$1');
}

function cycleAt(path: (string | number)[]): StructuralDiffError {
  const steps = path.slice(0, STEPS_SHOWN).map((step) => (typeof step === 'number' ? `[${step}]` : `.${step}`));
  const shown = printable(`$${steps.join('')}${path.length > STEPS_SHOWN ? '…' : ''}`);
  return new StructuralDiffError('cycle', `${shown} leads back to a value that holds it.`, { path });
}
