import assert from 'node:assert/strict';
import fc from 'fast-check';
import { absentDocument, Comparison, parseRulesFile, readDocument } from '../../src/core/index.ts';
import { baselineOf } from '../../src/core/sets/baseline.ts';
import { belongsInSet } from '../../src/core/sets/members.ts';
import { pairByPath } from '../../src/core/sets/pairs.ts';
import { countsOf, FAILED_FILE, Totals } from '../../src/core/sets/totals.ts';
import { compare, forAll } from './support/engine.mjs';

const rulesFile = (files) => parseRulesFile(JSON.stringify({ files })).file;

describe('a set', () => {
  it('takes JSON names and what a glob names, outside .git and node_modules', () => {
    const governed = (path) => () => ({ rulesFile: rulesFile([{ glob: '**/*.snap' }]), path });
    const taken = ['a.JSON', 'x/a.ndjson', 'a.js.map', 'x/.babelrc', 'composer.lock', 'x/a.snap', 'node_modules.json'];
    const left = ['a.txt', 'a.map', 'yarn.lock', 'a.json5', 'json', '.git/a.json', 'x/node_modules/y/a.snap'];
    assert.deepEqual(
      [...taken, ...left].filter((path) => belongsInSet(path, governed(path))),
      taken,
    );
  });

  it('has each path of each folder in one pair, sorted, with equal names together', () => {
    const name = fc.string({ unit: fc.constantFrom('a', 'B', '/', '\u00c5', 'A\u030a', '\u212b'), maxLength: 2 });
    forAll(fc.tuple(fc.uniqueArray(name), fc.uniqueArray(name)), 2000, ([left, right]) => {
      const pairs = pairByPath(left, right);
      const side = (key) => pairs.map((pair) => pair[key]).filter((path) => path !== undefined);
      assert.deepEqual(side('left').sort(), left.toSorted());
      assert.deepEqual(side('right'), right.toSorted());
      assert.deepEqual(side('path'), side('path').sort());
      for (const pair of pairs) {
        if (left.includes(pair.right)) assert.equal(pair.left, pair.right);
        assert.equal((pair.left ?? pair.right).normalize(), pair.path.normalize());
      }
    });
    assert.deepEqual(pairByPath(['e\u0301'], ['\u00e9']), [{ path: '\u00e9', left: 'e\u0301', right: '\u00e9' }]);
  });

  it('finds the last baseline that matches, and none for a rules file', () => {
    const file = rulesFile([
      { glob: '**', baseline: 'git:origin/main' },
      { glob: 'l/*', baseline: 'l\\en.json' },
      { glob: 'l/*', ignoreValues: true },
    ]);
    assert.deepEqual(
      ['a.json', 'l/de.json', '.structuraldiff.json'].map((path) => baselineOf({ rulesFile: file, path })),
      [{ type: 'git', revision: 'origin/main' }, { type: 'file', path: 'l/en.json' }, undefined],
    );
  });

  it('adds up', () => {
    const [absent, one] = [absentDocument(), readDocument('1')];
    const comparisons = [
      compare([1, 2], [2, 1]),
      compare({ a: 1, b: 1 }, { a: 2 }),
      new Comparison(absent, one, {}),
      new Comparison(one, absent, {}),
    ];
    const totals = new Totals([...comparisons.map(countsOf), FAILED_FILE]);
    assert.equal(
      totals.describe(),
      '5 files: 1 different (2 differences), 1 added, 1 removed, 1 equal, 1 not compared',
    );
    assert.deepEqual([totals.equal, totals.hidden], [false, 1]);
    assert.deepEqual([new Totals([countsOf(comparisons[0])]).equal, new Totals([FAILED_FILE]).equal], [true, false]);
  });
});
