import assert from 'node:assert/strict';
import { describeDifference, markdownReport, summarize, takeEdits } from '../../src/core/index.ts';
import { applyEdits } from '../../src/core/edit/text-edit.ts';
import { compare, listed, patchTextOf, report, reportOf } from './support/engine.mjs';

const messages = (...args) => {
  const comparison = compare(...args);
  return comparison.differences.map((place) => describeDifference(comparison, place));
};

describe('reports', () => {
  it('messages stand alone, in the order of the documents', () => {
    const left = { users: [{ id: 7 }, { id: 42, age: 30 }], 'a.b': '1', gone: [1, { x: 2 }] };
    const right = { first: true, users: [{ id: 42, age: 31 }, { id: 7 }], 'a.b': 1 };
    assert.deepEqual(messages(left, right), [
      'first: added true',
      'users[id=42].age: 30 → 31',
      '["a.b"]: "1" → 1 (string to number)',
      'gone: removed [1, {"x": 2}]',
    ]);
  });

  it('a long string shows the part that changed', () => {
    const [message] = messages({ s: `${'a'.repeat(500)}OLD` }, { s: `${'a'.repeat(500)}NEW` });
    assert.match(message, /^s: …a{20}OLD" → …a{20}NEW"$/);
  });

  it('hidden counts go by rule', () => {
    const rules = { ignore: ['at', 'same'], tolerance: { absolute: 1 }, timeTolerance: 0, ignoreCase: true };
    const left = { at: 1, same: 1, point: [1, 5], n: 1, s: 'a', t: '2024-01-01T00:00Z' };
    const right = { at: 2, same: 1, point: [5, 1], n: 2, s: 'A', t: '2024-01-01T01:00+01' };
    const { hidden, hiddenPlaces } = report(left, right, rules);
    assert.deepEqual(hidden, { order: 1, ignore: 1, tolerance: 2, other: 1 });
    assert.deepEqual(
      hiddenPlaces.map(({ path, rule }) => `${path} ${rule}`),
      ['at ignore', 'point arrays', 'n tolerance', 's ignoreCase', 't timeTolerance'],
    );
  });

  it('a repeated element is not mistaken for a change of order', () => {
    assert.equal(report('[1,2,1,7]', '[9,2,1,8]').hidden.order, 0);
  });

  it('a patch keeps numbers as written and drops comments', () => {
    assert.equal(
      patchTextOf(compare('{}', '{"a/~": [1.50, /* x */ 1e400,]}')),
      '[\n  {"op":"add","path":"/a~1~0","value":[1.50,1e400]}\n]\n',
    );
  });

  it('Markdown keeps all text from the documents in code', () => {
    const comparison = compare({ '[x](command:y)': '```\n<img>' }, {});
    const markdown = markdownReport(comparison, { left: '`a`.json', right: '*b*.json' }, summarize(comparison));
    assert.equal(
      markdown,
      '### Structural diff: `` `a`.json `` → `*b*.json`\n\n**1 difference: 1 removed.**\n\n````diff\n- ["[x](command:y)"]: removed "```\\n<img>"\n````\n',
    );
  });
});

describe('pairing', () => {
  const indexes = (count) => [...Array(count).keys()];

  it('finds one edited field in every record, when no single value is rare', () => {
    const left = indexes(1024).map((n) => ({ ...indexes(10).map((bit) => (n >> bit) & 1), state: 'old' }));
    const right = left.map((record) => ({ ...record, state: 'new' })).reverse();
    assert.deepEqual(
      listed(left, right),
      indexes(1024).map((n) => `changed /${n}/state /${1023 - n}/state`),
    );
  });

  it('counts leaves within tolerance as agreeing', () => {
    const left = [
      { x: 1, y: 2, z: 3 },
      { x: 11, y: 12, z: 13 },
    ];
    const right = [
      { x: 11.1, y: 12.1, z: 99 },
      { x: 1.1, y: 2.1, z: 77 },
    ];
    assert.deepEqual(listed(left, right, { tolerance: { absolute: 0.5 } }), ['changed /0/z /1/z', 'changed /1/z /0/z']);
  });

  it('reports a replaced point whole, and names records by a nested identity', () => {
    const feature = (nameEn, point) => ({ properties: { nameEn }, ring: [[0, 0], point] });
    assert.deepEqual(messages([feature('A', [1, 2])], [feature('A', [3, 4])]), [
      '[properties.nameEn="A"].ring[1]: removed [1, 2]',
      '[properties.nameEn="A"].ring[1]: added [3, 4]',
    ]);
  });

  it('takes a short code that never repeats as the identity of many records', () => {
    const records = (v) => indexes(16).map((n) => ({ iso: `C${n}`, a: v, b: v }));
    assert.equal(messages(records(1), records(2).reverse())[0], '[iso="C0"].a: 1 → 2');
  });

  it('passes over ids that were made anew', () => {
    const left = [
      { id: 'p', name: 'a', v: 1 },
      { id: 'q', name: 'b', v: 2 },
    ];
    const right = [
      { id: 'r', name: 'b', v: 3 },
      { id: 's', name: 'a', v: 4 },
    ];
    assert.deepEqual(
      messages(left, right).map((message) => message.split(':')[0]),
      ['[name="a"].id', '[name="a"].v', '[name="b"].id', '[name="b"].v'],
    );
  });

  it('says so when it runs out of steps', () => {
    // Every value is common, and no two records agree in more than one.
    const records = (make) => indexes(5000).map(make);
    const left = records((n) => ({ a: 0, b: 0, c: 0, n }));
    const comparison = compare(
      left,
      records((n) => ({ a: n % 3, b: (n + 1) % 3, c: (n + 2) % 3, n: -n - 1 })),
    );
    assert.equal(comparison.differences.length, 10000);
    assert.deepEqual(
      comparison.notices.map(({ code }) => code),
      ['budget'],
    );
  });
});

describe('at 1,000 levels', () => {
  const nest = (open, core, close, levels) => open.repeat(levels) + core + close.repeat(levels);
  const siblings = Array.from({ length: 12 }, (_, n) => `[${n * 9}]`).join();
  const shapes = {
    arrays: (core) => nest('[', core, ']', 1000),
    objects: (core) => nest('{"id":', core, '}', 1000),
    records: (core) => nest('[{"id":1,"a":', core, '}]', 500),
    'arrays that need matching': (core, isRight) =>
      isRight ? nest(`[${siblings},`, core, ']', 999) : nest('[', core, `,${siblings}]`, 999),
  };
  const ruleSets = [
    {},
    { arrays: 'set' },
    { arrays: 'ordered' },
    { arrays: 'positional' },
    { subset: true },
    { matchBy: ['id'] },
    { nullEqualsMissing: true, ignoreCase: true, timeTolerance: 1, ignore: ['$..x[0]'] },
  ];
  for (const [name, shape] of Object.entries(shapes)) {
    it(`every rule and report works on ${name}`, () => {
      for (const more of ruleSets) {
        if (name.endsWith('matching') && ['ordered', 'positional'].includes(more.arrays)) continue;
        const rules = { ...more, tolerance: { absolute: 1 } };
        assert.ok(compare(shape('-10'), shape('-10.5', true), rules).equal);
        const comparison = compare(shape('-10'), shape('-20', true), rules);
        assert.equal(reportOf(comparison).equal, false);
        assert.ok(JSON.parse(patchTextOf(comparison)).length > 0);
        assert.ok(
          compare(
            applyEdits(comparison.left.text, takeEdits(comparison, comparison.root, 'left')),
            comparison.right.text,
            rules,
          ).equal,
        );
      }
    });
  }
});
