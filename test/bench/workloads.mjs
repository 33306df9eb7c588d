// The benchmark's pairs. Each has `left`, `right`, `rules` and, where the edits were planted, their number.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { CACHE } from '../../scripts/npm-packages.mjs';
import { writeFiles } from '../../scripts/vscode/workbench.mjs';
import { CLIFFS, NOISE } from './cliffs.mjs';
import { dataset, edited, flights, jittered, listOf, published, random, reseed, shuffled } from './data.mjs';
import { MIGRATIONS } from './migrations.mjs';
import { RULE_PAIRS } from './rule-pairs.mjs';

const HARD_SIZE = 100_000;

const list = (make) => listOf(HARD_SIZE, make);

const releases = (name, from, to, file) => ({
  left: published(`${name}@${from}`, file),
  right: published(`${name}@${to}`, file),
});

function editedFlights(count, planted = count / 1000) {
  const left = flights(count);
  return { left, right: edited(left, planted, (flight) => (flight.delay += 10000)), planted };
}

function noisyFlights(count) {
  const left = flights(count);
  return { left, right: shuffled(jittered(left, 0.01)), rules: { tolerance: { absolute: 0.01 } }, planted: 0 };
}

export const WORKLOADS = {
  'compat-data': () => releases('@mdn/browser-compat-data', '8.1.2', '8.1.9', 'data.json'),
  countries: () => releases('world-countries', '4.1.1', '5.1.0', 'countries.json'),
  movies() {
    const left = dataset('movies');
    return { left, right: edited(left, 100, (movie) => (movie['IMDB Votes'] += 7)), planted: 100 };
  },
  earthquakes() {
    const left = dataset('earthquakes');
    const right = jittered(left, 0.01);
    right.features = edited(right.features, 50, (quake) => (quake.properties.mag += 1));
    for (const quake of right.features) quake.properties.updated += 60000;
    return { left, right, rules: { ignore: ['updated'], tolerance: { absolute: 0.01 } }, planted: 50 };
  },
  'flights-20k': () => editedFlights(20_000),
  'flights-200k': () => editedFlights(200_000),
  'noisy-flights-20k': () => noisyFlights(20_000),
  'noisy-flights-200k': () => noisyFlights(200_000),
};

const withinOne = { tolerance: { absolute: 1 } };

export const HARD_SHAPES = {
  // The members are in another order, so that no text is the same.
  'all-identical': () => ({ left: list(() => ({ a: 1, b: 'x' })), right: list(() => ({ b: 'x', a: 1 })), planted: 0 }),
  // One outlier at opposite ends keeps index against index from settling it.
  'all-within-tolerance': () => ({
    left: [9, ...list(random)],
    right: [...list(random), 9],
    rules: withinOne,
    planted: 0,
  }),
  chain: () => ({ left: list((n) => n), right: shuffled(list((n) => n + 1)), rules: withinOne, planted: 0 }),
  'every-record-edited': () => editedFlights(HARD_SIZE, HARD_SIZE),
  'nothing-in-common': () => ({
    left: list((n) => ({ n, text: `left ${n}` })),
    right: list((n) => ({ n: -n - 1, text: `right ${n}` })),
    planted: 2 * HARD_SIZE,
  }),
  'reversed-ordered': () => ({
    left: list((n) => n),
    right: list((n) => n).reverse(),
    rules: { arrays: 'ordered' },
    planted: HARD_SIZE - 1,
  }),
  'shuffled-subset'() {
    const left = flights(HARD_SIZE);
    return {
      left,
      right: shuffled(left.map((flight, gate) => ({ ...flight, gate }))),
      rules: { subset: true },
      planted: 0,
    };
  },
  'wide-object': () => ({
    left: Object.fromEntries(list((n) => [`key ${n}`, n])),
    right: Object.fromEntries(shuffled(list((n) => [`key ${n}`, n % 1000 ? n : -1]))),
    planted: HARD_SIZE / 1000,
  }),
};

export const PAIRS = { ...WORKLOADS, ...HARD_SHAPES, ...CLIFFS, ...RULE_PAIRS, ...NOISE, ...MIGRATIONS };

/** The folder of a pair, written on first use. Delete .cache/bench after changing a workload. */
export function pairFolder(name) {
  const folder = join(CACHE, 'bench', name);
  if (!existsSync(join(folder, 'planted.json'))) {
    reseed();
    const { left, right, rules = {}, planted = null, atMost } = PAIRS[name]();
    const text = (value) => (typeof value === 'string' ? value : JSON.stringify(value));
    writeFiles(folder, {
      'left.json': text(left),
      'right.json': text(right),
      'rules.json': rules,
      'planted.json': text(atMost ? { atMost } : planted),
    });
  }
  return folder;
}
