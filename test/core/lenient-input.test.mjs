// Input that is not quite JSON, but whose meaning is plain.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { takeEdits } from '../../src/core/edit/take.ts';
import { applyEdits } from '../../src/core/edit/text-edit.ts';
import { Comparison, readDocument } from '../../src/core/index.ts';
import { compare, forAll, listed, report, reportOf } from './support/engine.mjs';

const ODD_SPACES = [...'\u00a0\u2003\u200b\u200c\u200d\u200e\u2028\u202f\u2060\u3000\ufeff'];

function takeAll(comparison, target) {
  return applyEdits(comparison[target].text, takeEdits(comparison, comparison.root, target));
}

describe('odd spaces between tokens', () => {
  it('are skipped with one notice, and positions stay true', () => {
    const { differences, notices } = report(
      '{\n\u00a0\u00a0"a":\u200b1,\u3000/* c */\ufeff"b": true}',
      '{"a":1,"b":2}',
    );
    assert.deepEqual(
      differences.map(({ path, left }) => [path, left.line, left.column]),
      [['b', 2, 24]],
    );
    assert.deepEqual(
      notices.map(({ code, side, line, column }) => [code, side, line, column]),
      [['odd-space', 'left', 2, 1]],
    );
    assert.match(notices[0].message, /U\+00A0/);
  });

  it('still count inside strings, need no notice in comments, and do not join digits', () => {
    assert.deepEqual(listed('["a\u00a0b"]', '["a b"]', { arrays: 'positional' }), ['changed /0 /0']);
    assert.deepEqual(report('[1] // a\u00a0b', '[1]').notices, []);
    assert.throws(() => readDocument('[1\u202f000]'), /comma is missing/);
  });

  it('change neither the value nor what a Take makes of it', () => {
    const value = fc.jsonValue({ maxDepth: 3 });
    const spaces = fc.array(fc.constantFrom('', ' ', '\n', '/**/', ...ODD_SPACES), { minLength: 1, maxLength: 7 });
    forAll(fc.tuple(value, value, spaces, fc.nat(2)), 1500, ([a, b, gaps, indent]) => {
      const plain = JSON.stringify([a, { a, b }], undefined, indent);
      let at = 0;
      const spaced = plain.replace(/"(?:[^"\\]|\\.)*"|[^\s"[\]{}:,]+|\S/g, (token) => token + gaps[at++ % gaps.length]);
      assert.ok(compare(spaced, plain, { arrays: 'positional' }).equal);
      const other = JSON.stringify([{ b: a, c: b }, b, 1]);
      assert.ok(compare(takeAll(compare(spaced, other), 'left'), other).equal);
    });
  });

  it('count as indentation, so that a Take keeps one member a line', () => {
    const indented = (...members) => `{\n${members.map((member) => `\u00a0 ${member}`).join(',\n')}\n}`;
    assert.equal(takeAll(compare(indented('"a": 1', '"b": 2'), '{"a":1,"c":3}'), 'left'), indented('"a": 1', '"c": 3'));
  });
});

describe('JSON Lines against other forms', () => {
  const facing = (left, right) =>
    new Comparison(...[left, right].map(([name, text]) => readDocument(text, { name })), {});
  const paths = (comparison) => reportOf(comparison).differences.map(({ kind, path }) => `${kind} ${path}`);

  for (const [title, one, other, expected, mirrored = expected] of [
    ['an array over several lines in a .jsonl file', ['a.jsonl', '[\n{"a":1},\n2\n]\n'], ['b.jsonl', '{"a":1}\n2'], []],
    ['the same against that array on one line', ['a.jsonl', '[\n{"a":1}\n]'], ['b.jsonl', '[{"a":1}]\n'], []],
    ['a record against its .jsonl file', ['-', '{"a":1}'], ['b.jsonl', '{"a":1}\n'], []],
    ['a record against several', ['-', '{\n"a":1\n}'], ['-', '{"a":1}\n{"b":2}'], ['added [1]'], ['removed [1]']],
    ['a record against none', ['-', '7'], ['b.ndjson', ''], ['removed [0]'], ['added [0]']],
    ['a row against rows', ['-', '[1,2]'], ['-', '[1,2]\n[3,4]'], ['added [1]'], ['removed [1]']],
    ['the same nested array under both names', ['a.json', '[[1]]'], ['b.jsonl', '[[1]]'], []],
    ['an array of rows against those rows', ['-', '[[1],[2]]'], ['-', '[1]\n[2]'], []],
    ['an array of one row against that row', ['-', '[[1]]'], ['b.jsonl', '[1]'], []],
    ['an array of records against those records', ['-', '[{"a":1},[2]]'], ['-', '[2]\n{"a":1}'], []],
  ]) {
    it(title, () => assert.deepEqual([paths(facing(one, other)), paths(facing(other, one))], [expected, mirrored]));
  }

  it('says that a value was read as a list, and a Take adds a line to it', () => {
    const comparison = facing(['-', '{"a":1}\n'], ['-', '{"a":1}\n{"b":2}\n']);
    assert.deepEqual(
      comparison.notices.map(({ code, side }) => [code, side]),
      [['single-record', 'left']],
    );
    assert.equal(takeAll(comparison, 'left'), '{"a":1}\n{"b":2}\n');
  });
});

describe('text in another notation', () => {
  for (const [text, message] of [
    ['{name: 1}', /keys need double quotes: write "name"/],
    ['{"a": 1,\n  größe_2 : 1}', /keys need double quotes: write "größe_2"/],
    ['{404: 1}', /keys need double quotes: write "404"/],
    [`{${'long-'.repeat(20)}: 1}`, /keys need double quotes/],
    ['apiVersion: v1\nkind: Pod\n', /YAML/],
    ['---\na: 1', /YAML/],
    ['# Settings\r\n\r\nnull_value:\r\n  - 1', /YAML/],
    ['- a\n- b', /YAML/],
    ['```yaml\ntrue-name: x\n```', /YAML/],
    ['"a": 1,\n"b": 2', /braces/],
    ['# note\n{"a": 1}', /comment starts with \/\//],
    ['HTTP/1.1 200 OK\r\nContent-Type: application/json\r\n\r\n{}', /HTTP header.*curl -i/],
    ['HTTP/2 404 \r\n\r\n{}', /HTTP header.*curl -i/],
    ['{"a": 1}\nwarning: disk full\n', /^Expected a value/],
  ]) {
    it(`names the cause in ${JSON.stringify(text.slice(0, 24))}`, () =>
      assert.throws(() => readDocument(text), { message }));
  }
});
