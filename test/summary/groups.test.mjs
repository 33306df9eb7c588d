import assert from 'node:assert/strict';
import { describeDifference, summarize } from '../../src/core/index.ts';
import { compare } from '../core/support/engine.mjs';
import { list, randomizer, round } from './support/random.mjs';

/** Each group as "kind: title", and then the other differences. */
function entries(left, right, rules) {
  const { comparison, groups, others } = summarize(compare(left, right, rules));
  return [
    ...groups.map(({ kind, title }) => `${kind}: ${title}`),
    ...others.map((place) => describeDifference(comparison, place)),
  ];
}

const rows = (count, make) => list(count, (id) => ({ id, name: `row ${id}`, kind: 'row', ...make(id) }));
const keyed = (count, make) => Object.fromEntries(list(count, (n) => [`lib/p${n}`, { license: 'MIT', ...make(n) }]));
const ENDPOINT = { summary: 'Registers a client', operationId: 'register', tags: ['public'], status: 201 };

describe('the groups', () => {
  for (const [name, left, right, expected] of [
    [
      'leave a one-off edit alone',
      { a: 1.5, b: 'x', gone: true },
      { a: 1.5000001, b: 'y', fresh: true },
      ['a: 1.5 → 1.5000001', 'b: "x" → "y"', 'gone: removed true', 'fresh: added true'],
    ],
    [
      'see through the keys of a map',
      { packages: keyed(85, () => ({ dev: true })) },
      { packages: keyed(85, () => ({})) },
      ['repeat: `packages.*.dev`: removed `true`, 85 times'],
    ],
    [
      'follow a key to any depth',
      { a: { on: 1 }, b: [{ c: { on: 1 } }] },
      { a: { on: 2 }, b: [{ c: { on: 2 } }] },
      ['repeat: `$..on`: `1 → 2`, 2 times'],
    ],
    [
      'let the odd repeat stand out',
      rows(300, () => ({ v: 'old' })),
      rows(300, (n) => ({ v: n === 7 ? 'nwe' : 'new' })),
      ['repeat: `[*].v`: `"old" → "new"`, 299 times', '[id=7].v: "old" → "nwe"'],
    ],
    [
      'let the odd replacement stand out',
      rows(300, (n) => ({ q: `irate(m${n}[5m])` })),
      rows(300, (n) => ({ q: `rate(m${n}[${n === 7 ? '5m' : '$step'}])` })),
      [
        'replace: `irate` → `rate` and `5m` → `$step`, in 299 values of `[*].q`',
        '[id=7].q: "irate(m7[5m])" → "rate(m7[5m])"',
      ],
    ],
    [
      'let the odd price stand out',
      rows(300, (n) => ({ price: 100 + n })),
      rows(300, (n) => ({ price: round((100 + n) * (n === 7 ? 1.2 : 1.025)) })),
      ['field: `[*].price`: 299 of 300 numbers rose by 2.5%', '[id=7].price: 107 → 128.4'],
    ],
    [
      'let the price that fell stand out',
      rows(300, (n) => ({ price: 100 + n })),
      rows(300, (n) => ({ price: 100 + n + (n === 7 ? -5 : 5) })),
      ['field: `[*].price`: 299 of 300 numbers rose by 5', '[id=7].price: 107 → 102'],
    ],
    [
      'let an emptied text stand out',
      rows(40, (n) => ({ t: `a${n}` })),
      rows(40, (n) => ({ t: n === 7 ? '' : `b${n}` })),
      ['field: `[*].t`: 39 of 40 strings changed', '[id=7].t: "a7" → ""'],
    ],
    [
      'name a renamed key',
      { paths: { '/a': ENDPOINT, '/z': {} } },
      { paths: { '/b': ENDPOINT, '/z': {} } },
      ['rename: `paths`: `/a` is now `/b`'],
    ],
    [
      'keep a renamed key with an edit apart',
      rows(9, (n) => ({ mail: `u${n}@x.org` })),
      rows(9, (n) => ({ email: n === 7 ? '' : `u${n}@x.org` })),
      ['rename: `[*]`: `mail` is now `email`, 8 times', 'rename: `[id=7]`: `mail` is now `email`, with 1 edit'],
    ],
    [
      'take no two default records for one',
      { a: { x: 1, y: 1, z: 1, n: 'Ann' }, b: { x: 1, y: 1, z: 1, n: 'Bo' } },
      { a: { x: 1, y: 1, z: 1, n: 'Ann' }, c: { x: 1, y: 1, z: 1, n: 'Cy' } },
      ['b: removed {"x": 1, "y": 1, "z": 1, "n": "Bo"}', 'c: added {"x": 1, "y": 1, "z": 1, "n": "Cy"}'],
    ],
    [
      'follow a value to another parent',
      { old: { api: ENDPOINT }, now: {} },
      { old: {}, now: { api: ENDPOINT } },
      ['rename: `old.api` moved to `now.api`'],
    ],
    [
      'follow an element to another array',
      { todo: [ENDPOINT, 1], done: [2] },
      { todo: [1], done: [2, ENDPOINT] },
      ['rename: `todo[operationId="register"]` moved to `done[1]`'],
    ],
    [
      'see a wrapped document',
      [ENDPOINT],
      { data: [ENDPOINT], page: 1 },
      ['rename: `$` is now wrapped in an object, as `data` beside `page`'],
    ],
    [
      'see unwrapped values',
      rows(3, (n) => ({ v: [n] })),
      rows(3, (n) => ({ v: n })),
      ['rename: `[*].v` is no longer wrapped in an array, 3 times'],
    ],
    [
      'see members gathered',
      { city: 'Lyon', zip: 69001, n: 1 },
      { address: { city: 'Lyon', zip: 69002 }, n: 1 },
      ['rename: `city` and `zip` moved into `address`, with 1 edit'],
    ],
    [
      'see members spread',
      { address: { city: 'Lyon', zip: 69001 } },
      { city: 'Lyon', zip: 69001 },
      ['rename: `city` and `zip` moved out of `address`'],
    ],
    [
      'see a map with new keys',
      Object.fromEntries(list(8, (n) => [`a${n}`, { title: `note ${n}` }])),
      Object.fromEntries(list(8, (n) => [`b${n}`, { title: `note ${n}` }])),
      ['renumbered: 8 values have new keys'],
    ],
    [
      'name the styles of keys',
      { user_id: 1, last_name: 'x' },
      { userId: 1, lastName: 'x' },
      ['form: 2 keys went from snake_case to camelCase'],
    ],
    [
      'take a new member that is often empty for no form',
      rows(20, () => ({})),
      rows(20, (n) => ({ note: n % 2 ? '' : `n${n}` })),
      ['field: `[*].note`: 20 strings were added'],
    ],
  ]) {
    it(name, () => assert.deepEqual(entries(left, right), expected));
  }

  it('name each key that a map lost, though the values were alike', () => {
    assert.deepEqual(
      entries(
        keyed(6, () => ({})),
        keyed(4, () => ({})),
      ),
      ['["lib/p4"]: removed {"license": "MIT"}', '["lib/p5"]: removed {"license": "MIT"}'],
    );
  });

  it('leave out an id whose reference went elsewhere or stayed behind', () => {
    const flow = (prefix, next) =>
      list(12, (n) => ({ id: `${prefix}.${n}`, name: `node ${n}`, x: 7 * n, y: 9 * n, next: next(n) }));
    const left = flow('a1', (n) => `a1.${(n + 1) % 12}`);
    const right = flow('b2', (n) => ({ 3: 'b2.0', 8: 'a1.9' })[n] ?? `b2.${(n + 1) % 12}`);
    const [group, ...others] = entries(left, right);
    assert.equal(group, 'renumbered: `[*].id`: 11 ids were replaced consistently, in 21 places');
    assert.deepEqual(
      others.map((line) => line.split('].')[1]),
      ['next: "a1.4" → "b2.0"', 'id: "a1.9" → "b2.9"'],
    );
  });

  it('give many fields with one cause one line', () => {
    const { jittered, next } = randomizer(1);
    const left = rows(30, () => Object.fromEntries([...'abcdefghij'].map((key) => [key, round(next())])));
    const right = left.map(({ id, ...row }) => ({ id, ...jittered(row, 1e-4) }));
    assert.match(
      entries(left, right).join('\n'),
      /^drift: `\[\*\]\.a`, .* and 7 more: \d+ of 300 numbers moved by at most 0\.0001$/,
    );
  });

  it('give the two halves of a rename one place, with the edits inside', () => {
    const summary = summarize(compare({ a: ENDPOINT, n: 1 }, { b: { ...ENDPOINT, status: 200 }, n: 2 }));
    const { comparison, facingOf } = summary;
    const [removed, added, changed] = comparison.differences;
    const facing = facingOf(removed);
    assert.deepEqual(
      [facing.removed, facing.added, facingOf(added), facingOf(changed)],
      [removed, added, facing, undefined],
    );
    assert.deepEqual(
      facing.edits.map((edit) => describeDifference(comparison, edit)),
      ['a.status: 201 → 200'],
    );
    assert.deepEqual(facing.place.changed, facing.edits);
  });

  it('leave the comparison as it is, also where an object faces its own wrapper', () => {
    const members = Object.fromEntries(list(70, (n) => [`m${n}`, n]));
    const comparison = compare({ ...members, kept: 1 }, { data: members, kept: 1 });
    assert.match(summarize(comparison).groups[0].title, /moved into `data`$/);
    assert.equal(comparison.alignmentOf(comparison.root).slots.length, 72);
  });

  it('keep their keys when a count changes', () => {
    const keysAfter = (count) =>
      summarize(
        compare(
          rows(9, () => ({ v: 1 })),
          rows(9, (n) => ({ v: n < count ? 2 : 1 })),
        ),
      ).groups.map(({ key }) => key);
    assert.deepEqual(keysAfter(5), keysAfter(4));
  });

  it('reach into embedded JSON', () => {
    const events = (level) => rows(4, (n) => ({ body: JSON.stringify({ n, level }) }));
    assert.deepEqual(entries(events(1), events(2), { embeddedJson: true }), [
      'repeat: `[*].body.level`: `1 → 2`, 4 times',
    ]);
  });
});

describe('the arrays that differ in order only', () => {
  const left = { steps: [1, 2], edited: [1, 2, 3], users: rows(3, () => ({ roles: ['a', 'b'] })) };
  const right = { steps: [2, 1], edited: [2, 1], users: rows(3, () => ({ roles: ['b', 'a'] })) };

  it('are listed by path, each with the rule that makes its order matter', () => {
    const { reordered } = summarize(compare(left, right));
    assert.deepEqual(
      reordered.map(({ path, places }) => `${path} ${places.length}`),
      ['steps 1', 'users[*].roles 3'],
    );
    for (const { rules, places } of reordered) assert.equal(compare(left, right, rules).counts.moved, places.length);
  });
});
