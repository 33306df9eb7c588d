import assert from 'node:assert/strict';
import { parse } from 'jsonc-parser';
import {
  canTake,
  Comparison,
  embeddingOf,
  readDocument,
  takeEdits,
  withBaseline,
  withRules,
} from '../../src/core/index.ts';
import { applyEdits } from '../../src/core/edit/text-edit.ts';
import { longPairs, smallPairs, styled, usesFilter } from './support/arbitraries.mjs';
import { equalByDefinition } from './support/definition.mjs';
import { compare, forAll } from './support/engine.mjs';

const take = (comparison, place, target) =>
  applyEdits(comparison[target].original.text, takeEdits(comparison, place, target));

function takeAll(left, right, rules) {
  const comparison = compare(left, right, rules);
  return take(comparison, comparison.root, 'left');
}

function parsed(text, isStrict) {
  if (isStrict) return JSON.parse(text);
  const errors = [];
  const value = parse(text, errors, { allowTrailingComma: true });
  assert.deepEqual(errors, [], text);
  return value;
}

function forEachTarget(pairs, runs, check) {
  forAll(pairs, runs, ({ left, right, rules, random }) => {
    const next = random.start();
    const sides = { left: styled(left, next), right: styled(right, next) };
    const comparison = compare(sides.left.text, sides.right.text, rules);
    for (const target of ['left', 'right']) {
      check({ comparison, target, ...sides[target], values: { left, right }, rules });
    }
  });
}

describe('taking differences', () => {
  it('taking every difference leaves none, and strict JSON stays strict', () => {
    const check = ({ comparison, target, isStrict, values, rules }) => {
      const after = { ...values, [target]: parsed(take(comparison, comparison.root, target), isStrict) };
      assert.ok(equalByDefinition(after.left, after.right, rules), JSON.stringify(after));
    };
    // An edit can change what a filter leaves out, or empty a subset so that it is left out. That uncovers a
    // difference, which a Take must not touch unasked.
    const mayEmptySubset = (text) =>
      text.includes('"subset":true') && /"emptyEqualsMissing":true|"only":\["/.test(text);
    const isStable = ({ rules }) => !usesFilter(rules) && !mayEmptySubset(JSON.stringify(rules));
    forEachTarget(smallPairs.filter(isStable), 2500, check);
    forEachTarget(longPairs.filter(isStable), 200, check);
  });

  it('taking one difference leaves valid JSON, and touches nothing outside its container', () => {
    forEachTarget(smallPairs, 1000, ({ comparison, target, text, isStrict }) => {
      for (const place of comparison.differences) {
        const edited = take(comparison, place, target);
        parsed(edited, isStrict);
        const own = ['changed', 'type'].includes(place.kind) ? place : place.parent;
        const touched = (embeddingOf(comparison, own, target) ?? own)[target];
        assert.ok(edited.startsWith(text.slice(0, comparison[target].start[touched])));
        assert.ok(edited.endsWith(text.slice(comparison[target].end[touched])));
      }
    });
  });

  it('every comment outside a value that goes is kept', () => {
    forEachTarget(smallPairs, 1500, ({ comparison, target, text }) => {
      const { start, end } = comparison[target];
      const going = comparison.differences
        .filter((place) => place.kind !== 'moved' && place[target] >= 0)
        .map((place) => place[target]);
      const hasIgnoredTail = comparison.hidden.ignore > 0;
      const edited = take(comparison, comparison.root, target);
      for (const comment of text.matchAll(/(?<=[*/])c\d+\b/g)) {
        if (hasIgnoredTail || going.some((node) => start[node] < comment.index && comment.index < end[node])) continue;
        assert.match(edited, new RegExp(`${comment[0]}\\b`));
      }
    });
  });

  for (const [name, left, right, expected, rules] of [
    ['keeps the spelling of numbers', '{"a": 1.50, "b": 1}', '{"a":1.5,"b":1.0E+3}', '{"a": 1.50, "b": 1.0E+3}'],
    ['removes a whole line', '{\n  "a": 1,\n  "b": 2\n}', '{"a":1}', '{\n  "a": 1\n}'],
    ['leaves the comment of a removed line', '{\n  "a": 1, // why\n  "b": 2\n}', '{"b":2}', '{\n  // why\n  "b": 2\n}'],
    [
      'inserts after a trailing comment',
      '{\n\t"a": 1 // one\n}',
      '{"a":1,"b":{"c":[]}}',
      '{\n\t"a": 1, // one\n\t"b": {\n\t\t"c": []\n\t}\n}',
    ],
    ['inserts where the other side has it', '{ "b": 2 }', '{"a":1,"b":2}', '{ "a": 1, "b": 2 }'],
    ['keeps a minified file minified', '{"a":1}', '{\n "a": 1,\n "b": [\n  1, // x\n  2,\n ]\n}', '{"a":1,"b":[1,2]}'],
    ['opens an empty container', '{\r\n  "a": []\r\n}', '{"a":[1]}', '{\r\n  "a": [\r\n    1\r\n  ]\r\n}'],
    ['keeps a trailing comma', '[\n  1,\n]', '[1,2]', '[\n  1,\n  2,\n]'],
    ['removes from the end of a line', '[1, 2, 3]', '[1]', '[1]'],
    ['removes overridden members too', '{"a":1,"b":0,"a":2}', '{"b":0}', '{"b":0}'],
    ['moves an element as it is written', '[1.0, 2, 3]', '[2,3,1]', '[2, 3, 1.0]', { arrays: 'ordered' }],
    [
      'moves a comment with the element on its line',
      '[\n  1, // one\n  2, // two\n  3 // three\n]',
      '[2,3,1]',
      '[\n  2, // two\n  3, // three\n  1 // one\n]',
      { arrays: 'ordered' },
    ],
    [
      'ends the line after a moved comment',
      '[\n  1, // one\n  2, 3]',
      '[2,3,1]',
      '[\n  2, 3,\n  1 // one\n  ]',
      { arrays: 'ordered' },
    ],
    [
      'keeps JSON Lines one record a line',
      '{"id":1}\n{"id":2}\n',
      '[\n{"id":2},\n{"id":3,\n"v":[1]}]',
      '{"id":2}\n{"id":3,"v":[1]}\n',
    ],
    ['puts a record first', '2\n3\n', '[1,2,3]', '1\n2\n3\n'],
  ]) {
    it(name, () => assert.equal(takeAll(left, right, rules), expected));
  }

  it('taking every difference between JSON Lines files leaves none', () => {
    forAll(
      smallPairs.filter(({ left, right }) => Array.isArray(left) && Array.isArray(right)),
      500,
      ({ left, right, rules, random }) => {
        const next = random.start();
        const write = (records) =>
          records.map((record) => JSON.stringify(record)).join(next() < 0.5 ? '\n' : ' // note\r\n\r\n');
        const read = (text) => readDocument(text, { name: 'a.jsonl' });
        const comparison = new Comparison(read(write(left)), read(write(right)), rules);
        assert.ok(new Comparison(read(take(comparison, comparison.root, 'left')), comparison.right, rules).equal);
        assert.ok(new Comparison(comparison.left, read(take(comparison, comparison.root, 'right')), rules).equal);
      },
    );
  });

  it('a JSON Lines file takes a single record as its only line', () => {
    const comparison = compare('1\n2', '{}');
    assert.ok(canTake(comparison, comparison.root));
    assert.equal(take(comparison, comparison.root, 'left').trim(), '{}');
  });
});

describe('appending to a rules file', () => {
  it('starts an empty file', () =>
    assert.equal(withRules('', { ignore: ['a'] }), '{\n  "ignore": [\n    "a"\n  ]\n}\n'));

  it('sets a baseline for one file, and then changes that entry', () => {
    const shared = '{ "glob": "*.json", "baseline": "en.json" }';
    const once = withBaseline(`{"files": [${shared}]}`, 'de.json', 'git:HEAD');
    assert.equal(
      withBaseline(once, 'de.json', 'fr.json'),
      `{"files": [${shared}, { "glob": "de.json", "baseline": "fr.json" }]}`,
    );
  });

  it('adds to one entry of files', () =>
    assert.equal(
      withRules('{"ignore": ["x"], "files": [{ "glob": "a" }, { "glob": "b" }]}', { ignore: ['y'] }, 1),
      '{"ignore": ["x"], "files": [{ "glob": "a" }, { "glob": "b", "ignore": ["y"] }]}',
    ));

  it('keeps comments and skips what is there', () => {
    const text = '// team rules\n{\n  "ignore": ["a"] // noisy\n}';
    assert.equal(withRules(text, { ignore: ['a', 'b'] }), '// team rules\n{\n  "ignore": ["a", "b"] // noisy\n}');
    assert.equal(
      withRules(text, { overrides: [{ path: '$.x', matchBy: ['id'] }] }),
      '// team rules\n{\n  "ignore": ["a"], // noisy\n  "overrides": [\n    { "path": "$.x", "matchBy": ["id"] }\n  ]\n}',
    );
  });
});
