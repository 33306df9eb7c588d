// The benchmark's pairs. Each has `left`, `right`, `rules` and, where the edits were planted, their number.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CACHE, unpacked } from '../../scripts/npm-packages.mjs';
import { writeFiles } from '../../scripts/vscode/workbench.mjs';

const HARD_SIZE = 100_000;

const published = (spec, file) => readFileSync(join(unpacked(spec), file), 'utf8');
const dataset = (name) => JSON.parse(published('vega-datasets@3.2.1', `data/${name}.json`));
const flights = (count) => dataset('flights-200k').slice(0, count);
const list = (make) => Array.from({ length: HARD_SIZE }, (_, n) => make(n));

let state;
const random = () => (state = (state * 48271) % 2147483647) / 2147483647;

function shuffled(items) {
  const copy = [...items];
  for (let i = copy.length - 1; i > 0; i--) {
    const j = Math.floor(random() * (i + 1));
    [copy[i], copy[j]] = [copy[j], copy[i]];
  }
  return copy;
}

/** A deep copy in which every number has moved by less than `amount`. */
function jittered(value, amount) {
  const move = (_, item) =>
    typeof item === 'number' ? Number((item + (random() * 1.8 - 0.9) * amount).toFixed(6)) : item;
  return JSON.parse(JSON.stringify(value), move);
}

/** A shuffled copy in which `count` records went through `edit`. */
function edited(records, count, edit) {
  const copy = shuffled(structuredClone(records));
  copy.slice(0, count).forEach(edit);
  return shuffled(copy);
}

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

/** The folder of a pair, written on first use. Delete .cache/bench after changing a workload. */
export function pairFolder(name) {
  const folder = join(CACHE, 'bench', name);
  if (!existsSync(join(folder, 'planted.json'))) {
    state = 506952116;
    const { left, right, rules = {}, planted = null } = { ...WORKLOADS, ...HARD_SHAPES }[name]();
    const text = (value) => (typeof value === 'string' ? value : JSON.stringify(value));
    writeFiles(folder, {
      'left.json': text(left),
      'right.json': text(right),
      'rules.json': rules,
      'planted.json': text(planted),
    });
  }
  return folder;
}
