import assert from 'node:assert/strict';
import fc from 'fast-check';
import { randomness, shuffled } from './support/arbitraries.mjs';
import { compare, forAll, listed, report } from './support/engine.mjs';

const list = (count, make) => Array.from({ length: count }, (_, n) => make(n));
const kinds = (...args) => Object.fromEntries(Object.entries(compare(...args).counts).filter(([, count]) => count > 0));
const seeded = (runs, check) => forAll(randomness, runs, (random) => check(random.start()));
const widestChange = (...args) =>
  report(...args).differences.reduce(
    (widest, { kind, left, right }) =>
      Math.max(widest, kind === 'changed' ? Math.abs(left.text - right.text) : Infinity),
    0,
  );
const jittered = (value, amount, random) =>
  JSON.parse(JSON.stringify(value), (_, item) => (typeof item === 'number' ? item + (random() - 0.5) * amount : item));

describe('records whose numbers drifted', () => {
  const shapes = {
    records: (random) => ({
      delay: Math.floor(random() * 60),
      miles: Math.floor(random() * 2000),
      hour: random() * 24,
    }),
    points: (random) => [30 + random(), 50 + random()],
    'labelled readings': (random) => ({ unit: random() < 0.5 ? 'kg' : 'lb', net: random() * 100, tare: random() }),
    vectors: (random) => ({ vector: list(40, () => random() - 0.5) }),
  };
  for (const [name, make] of Object.entries(shapes)) {
    it(`${name} find their own partners, few or many, in any order`, () => {
      forAll(
        fc.tuple(randomness, fc.constantFrom(1, 2, 5, 40, 600), fc.constantFrom('unordered', 'set')),
        12,
        ([seed, count, arrays]) => {
          const random = seed.start();
          const left = list(count, () => make(random));
          const right = shuffled(jittered(left, 1e-5, random), random);
          assert.ok(widestChange(left, right, { arrays }) < 2e-5);
        },
      );
    });
  }

  it('take the nearest of the records that agree in all else', () => {
    seeded(3, (random) => {
      const left = list(500, (n) => ({ kind: n % 3, open: true, size: random() * 1000 }));
      const right = shuffled(
        left.map((record) => ({ ...record, size: record.size + 1e-6 })),
        random,
      );
      assert.ok(widestChange(left, right) < 2e-6);
    });
  });

  it('pair by their places when they moved too far to be near', () => {
    seeded(3, (random) => {
      const left = list(2000, () => ({ x: random(), y: random() }));
      assert.ok(widestChange(left, jittered(left, 0.05, random)) <= 0.025);
    });
  });

  it('an ordered ring keeps its order around an inserted point', () => {
    const ring = [
      [1.5, 40.25],
      [2.75, 41.5],
      [4.25, 43.75],
    ];
    const moved = ring.map(([x, y]) => [x + 0.0001, y]);
    assert.deepEqual(listed(ring, moved.toSpliced(1, 0, [2.1, 40.9]), { arrays: 'ordered' }), [
      'changed /0/0 /0/0',
      'added - /1',
      'changed /1/0 /2/0',
      'changed /2/0 /3/0',
    ]);
  });

  it('unrelated records do not pair because some are near by chance', () => {
    seeded(3, (random) => {
      const records = () => list(2000, () => ({ x: random(), y: random(), z: random() }));
      assert.ok(kinds(records(), records()).removed > 1900);
    });
  });
});

describe('records whose texts were edited', () => {
  const word = (random) => Math.floor(random() * 36 ** 6).toString(36);

  it('pair though no leaf is equal', () => {
    forAll(fc.tuple(randomness, fc.constantFrom(3, 400)), 6, ([seed, count]) => {
      const random = seed.start();
      const pages = list(count, () => [word(random), `${word(random)} ${word(random)}`]);
      const site = (host, mark) =>
        pages.map(([slug, text]) => ({ to: `https://${host}.example/${slug}`, text: text + mark }));
      assert.deepEqual(kinds(site('old', ''), shuffled(site('new', '!'), random)), { changed: 2 * count });
    });
  });

  it('stay apart when they only look as alike as all the others', () => {
    const user = (n) => ({ id: n, who: `user number ${n}`, mail: `user${n}@example.org` });
    assert.deepEqual(
      kinds(
        list(20, user),
        list(20, (n) => user(n + 2)),
      ),
      { removed: 2, added: 2 },
    );
  });
});

describe('leftover scalars', () => {
  it('a long list of edited strings pairs each with its own', () => {
    seeded(2, (random) => {
      const paths = list(3000, (n) => `/team-${n % 50}/page-${Math.floor(n / 50)}`);
      const right = shuffled(
        paths.map((path) => `https://new.example${path}`),
        random,
      );
      const { differences } = report(
        paths.map((path) => `https://old.example${path}`),
        right,
      );
      assert.equal(
        differences.filter(({ left, right }) => left?.text.replace('old', 'new') === right?.text).length,
        3000,
      );
    });
  });

  for (const [name, left, right, rules, expected] of [
    ['near fractions pair', [19.99, 5, 40], [40, 5, 20.49], {}, ['changed /0 /2']],
    ['far fractions do not', [1.5, 5], [5, 3.25], {}, ['removed /0 -', 'added - /1']],
    [
      'one more than drifted',
      [1.5, 7.25, 3.5],
      [7.2501, 9.5, 1.5001, 3.5001],
      {},
      ['added - /1', 'changed /0 /2', 'changed /1 /0', 'changed /2 /3'],
    ],
    ['a vector with repeats', [0, 1, 0, 0, 1, 0, 1], [0, 1, 7, 0, 1, 9, 1], {}, ['changed /2 /2', 'changed /5 /5']],
    ['two numbers are no vector', [1, 2], [1, 3], {}, ['removed /1 -', 'added - /1']],
    [
      'ids stay apart',
      ['3f0c1a52-7d1e-4b7a-9c11-0a5e6b2d8f40'],
      ['b7e94d10-52aa-4c03-8e6f-91d27c40ab35'],
      {},
      ['removed /0 -', 'added - /0'],
    ],
    ['in a set', ['colour', 'a', 'a'], ['a', 'color'], { arrays: 'set' }, ['changed /0 /1']],
    ['never under subset', ['colour', 1.5], ['color', 1.5001], { subset: true }, ['removed /0 -', 'removed /1 -']],
    [
      'in order, an edited line finds its own',
      ['a', 'total = count', 'z'],
      ['a', 'import os', 'total = count + 1', 'z'],
      { arrays: 'ordered' },
      ['added - /1', 'changed /1 /2'],
    ],
  ]) {
    it(name, () => assert.deepEqual(listed(left, right, rules), expected));
  }
});

describe('an inferred identity', () => {
  const numbered = (rows) => rows.map((row, n) => ({ id: n + 1, ...row }));

  it('gives way where rows were renumbered, wherever the gap is', () => {
    forAll(fc.tuple(randomness, fc.integer({ min: 0, max: 290 })), 15, ([seed, gap]) => {
      const random = seed.start();
      const rows = list(300, () => ({ at: random(), fee: Math.floor(random() * 100), type: 'stop', open: true }));
      const { differences } = report(numbered(rows), numbered(rows.toSpliced(gap, 1)));
      const others = differences.filter(({ path }) => !path.endsWith('.id'));
      assert.deepEqual(
        others.map(({ kind, left }) => `${kind} ${left.pointer}`),
        [`removed /${gap}`],
      );
    });
  });

  it('gives way to row numbers that closed up, even where neighbours are much alike', () => {
    seeded(3, (random) => {
      const rows = list(3000, (n) => ({
        day: Math.floor(n / 50),
        gate: Math.floor(random() * 20),
        seats: Math.floor(random() * 50),
      }));
      const { differences } = report(numbered(rows), numbered(rows.filter((_, n) => n % 100 !== 7)));
      assert.deepEqual(
        differences.filter(({ path }) => !path.endsWith('.id')).map(({ kind }) => kind),
        list(30, () => 'removed'),
      );
    });
  });

  it('gives way to another that explains more, which then names the rows', () => {
    const rows = list(8, (n) => ({ name: `town ${n}`, fee: n * 7, zone: n * 3 }));
    const { differences } = report(numbered(rows), numbered(rows.slice(1)));
    assert.deepEqual([differences.length, differences[1].path], [8, '[name="town 1"].id']);
  });

  it('holds where few values are possible, so that another record fits by chance', () => {
    seeded(5, (random) => {
      const flags = () =>
        numbered(list(200, () => ({ a: random() < 0.5, b: random() < 0.5, c: random() < 0.5, d: random() < 0.5 })));
      assert.ok(report(flags(), shuffled(flags(), random)).differences.every(({ path }) => /\]\.[a-d]$/.test(path)));
    });
  });

  it('does not pair two large records with nothing else in common', () => {
    const record = (id, from) => ({ id, type: 'place', ...list(12, (n) => (from + n) * 1000) });
    assert.deepEqual(listed([record(1, 0), record(2, 20)], [record(1, 0), record(2, 90)]), [
      'removed /1 -',
      'added - /1',
    ]);
  });

  it('is not a masked value, but is one that counts no less than its siblings', () => {
    const paths = (...args) => report(...args).differences.map(({ path }) => path);
    assert.deepEqual(paths([{ id: '0123456789ab', v: 1 }], [{ id: '0123456789ac', v: 2 }], { mask: ['hex'] }), [
      '[0].v',
    ]);
    assert.deepEqual(paths([{ id: 1, v: 1 }], [{ id: 1 }], { ignoreValues: true }), ['[id=1].v']);
  });
});
