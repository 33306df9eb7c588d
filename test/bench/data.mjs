// What the benchmark's pairs are made from: public data sets, and seeded randomness.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { unpacked } from '../../scripts/npm-packages.mjs';

export const published = (spec, file) => readFileSync(join(unpacked(spec), file), 'utf8');
export const dataset = (name) => JSON.parse(published('vega-datasets@3.2.1', `data/${name}.json`));
export const flights = (count) => dataset('flights-200k').slice(0, count);
export const listOf = (length, make) => Array.from({ length }, (_, n) => make(n));

let state;
export const reseed = () => (state = 506952116);
export const random = () => (state = (state * 48271) % 2147483647) / 2147483647;

export function shuffled(items) {
  const copy = [...items];
  for (let i = copy.length - 1; i > 0; i--) {
    const j = Math.floor(random() * (i + 1));
    [copy[i], copy[j]] = [copy[j], copy[i]];
  }
  return copy;
}

/** A deep copy in which every number has moved by less than `amount`. */
export function jittered(value, amount) {
  const move = (_, item) =>
    typeof item === 'number' ? Number((item + (random() * 1.8 - 0.9) * amount).toFixed(6)) : item;
  return JSON.parse(JSON.stringify(value), move);
}

/** A shuffled copy in which `count` records went through `edit`. */
export function edited(records, count, edit) {
  const copy = shuffled(structuredClone(records));
  copy.slice(0, count).forEach(edit);
  return shuffled(copy);
}

export const below = (limit) => Math.floor(random() * limit);
export const rounded = (number) => Number(number.toFixed(6));
export const hex = (digits) => listOf(digits, () => below(16).toString(16)).join('');
export const uuid = () => `${hex(8)}-${hex(4)}-4${hex(3)}-a${hex(3)}-${hex(12)}`;
