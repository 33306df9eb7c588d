// Noisy pairs put together at random: some steady fields, some noisy ones, a shape, and a few planted edits.
import { list, mapLeaves, round } from './random.mjs';

const iso = (ms) => new Date(ms).toISOString();
const anew = (make) => ({ make, next: (_, random) => make(random) });

/** `make` gives a value, `next` what the noise makes of it, and `edit` a real edit of that. */
const NOISES = {
  uuid: { ...anew(({ uuid }) => uuid()), edit: () => 'none' },
  upperUuid: anew(({ uuid }) => `{${uuid().toUpperCase()}}`),
  hash: { ...anew(({ hex }) => `W/"${hex(24)}"`), edit: () => null },
  shortHash: anew(({ hex }) => hex(10)),
  token: { ...anew(({ token }) => `req_${token(16)}`), edit: (text) => text.replace('req', 'job') },
  signed: anew(({ token }) => `https://cdn.example/a.png?sig=${token(32, '-_')}&v=2`),
  stamp: { ...anew(({ time }) => time()), edit: () => 'yesterday' },
  localStamp: anew(({ time }) => time().slice(0, 19).replace('T', ' ')),
  skew: {
    make: ({ time }) => time(),
    next: (text, { below }) => iso(Date.parse(text) + 1 + below(20_000)),
    edit: (text) => iso(Date.parse(text) + 9e9),
  },
  seconds: {
    make: ({ below }) => 1.8e9 + below(1e5),
    next: (value, { below }) => value + 300 + below(300),
    edit: () => 0,
  },
  rounding: {
    make: ({ price }) => price(),
    next: (value, { next }) => value * (1 + (next() - 0.5) * 1e-13),
    edit: (value) => value + 0.01,
  },
  jitter: {
    make: ({ next }) => round(next() * 360 - 180),
    next: (value, { next }) => round(value + (next() - 0.5) * 1e-3, 7),
    edit: (value) => value + 0.5,
  },
  shorter: { make: ({ next }) => 1 + next() * 99, next: (value) => round(value, 4), edit: (value) => value + 1 },
  single: { make: ({ next }) => 10 ** (next() * 6), next: Math.fround, edit: (value) => value * 1.01 },
  vector: {
    make: ({ next }) => list(6, () => next()),
    next: (values, { next }) => values.map((value) => value + (next() - 0.5) * 1e-7),
  },
  quoted: { make: ({ below }) => below(900), next: String, edit: (text) => `${text}1` },
};

const STEADY = {
  title: [({ word }) => `${word()} ${word()}`, (text) => `${text}!`],
  state: [({ pick }) => pick(['on', 'off']), () => 'broken'],
  ownerId: [({ uuid }) => uuid(), (_, { uuid }) => uuid()],
  deliverBy: [({ time }) => time(), (_, { time }) => time()],
  amount: [({ price }) => price(), (value) => round(value + 0.01, 2)],
  count: [({ below }) => below(99), (value) => value + 1],
};

const SHAPES = [
  (rows) => rows,
  (rows) => ({ data: { items: rows }, page: 1 }),
  (rows) => ({ byKey: Object.fromEntries(rows.map(({ code, ...row }) => [code, row])) }),
  (rows) => ({ edges: rows.map(({ code, ...node }) => ({ code, node })) }),
  (rows) => ({
    teams: list(4, (n) => ({ name: `team ${n}`, members: rows.filter(({ code }) => code.length % 4 === n) })),
  }),
];

export function mixedNoise(random) {
  const { below, pick, shuffled, word } = random;
  const noisy = shuffled(Object.keys(NOISES))
    .slice(0, 1 + below(4))
    .map((sort) => ({ sort, name: sort === 'seconds' ? `${word()}_at` : word(), ...NOISES[sort] }));
  const steady = shuffled(Object.keys(STEADY)).slice(0, 2 + below(5));
  const left = list(pick([12, 25, 80]), (n) => ({
    code: `${word()}${'x'.repeat(n % 4)}-${n}`,
    ...Object.fromEntries(steady.map((name) => [name, STEADY[name][0](random)])),
    ...Object.fromEntries(noisy.map(({ name, make }) => [name, make(random)])),
  }));
  const right = left.map((row) => ({
    ...row,
    ...Object.fromEntries(noisy.map(({ name, next }) => [name, next(row[name], random)])),
  }));
  const edits = shuffled([
    ...steady.map((name) => [name, STEADY[name][1]]),
    ...noisy.filter(({ edit }) => edit).map(({ name, edit }) => [name, edit]),
  ]).slice(0, below(4));
  edits.forEach(([name, edit], at) => (right[at][name] = edit(right[at][name], random)));
  const shape = pick(SHAPES);
  const restyled =
    below(8) === 0 ? (key) => (key.includes('-') ? key : key[0].toUpperCase() + key.slice(1)) : undefined;
  return {
    left: shape(left),
    right: mapLeaves(shape(below(2) ? shuffled(right) : right), (leaf) => leaf, restyled),
    planted: edits.length,
    about: `${noisy.map(({ sort, name }) => `${sort}=${name}`)} in ${left.length}, shape ${SHAPES.indexOf(shape)}, edits ${edits.map(([name]) => name)}${restyled ? ', restyled' : ''}`,
  };
}
