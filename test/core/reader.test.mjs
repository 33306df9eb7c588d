import assert from 'node:assert/strict';
import fc from 'fast-check';
import { parse } from 'jsonc-parser';
import { compactJson } from '../../src/core/edit/format.ts';
import { checkSize, decodeText, InputError, platformEncoding, readDocument } from '../../src/core/index.ts';
import { MAX_BYTES } from '../../src/core/parse/limits.ts';
import { forAll, listed, report } from './support/engine.mjs';

function failure(action) {
  try {
    action();
  } catch (error) {
    assert.ok(error instanceof InputError, error.stack);
    return `${error.position ? `${error.position.line}:${error.position.column} ` : ''}${error.message}`;
  }
  return undefined;
}

const valueOf = (document) => JSON.parse(compactJson(document, document.root));
const utf16 = (text, order) => (order === 'le' ? Buffer.from(text, 'utf16le') : Buffer.from(text, 'utf16le').swap16());

describe('the reader', () => {
  it('never fails oddly on mutated documents, and agrees with JSON.parse and jsonc-parser', () => {
    const pieces = [...'{}[]",:\\/*-+.eE019 \n\r\tu\'\0é😀', '//', '/*', '*/', 'null', 'NaN', '\\u00', '\ud800'];
    const mutation = fc.tuple(fc.nat(), fc.nat(2), fc.constantFrom('', ...pieces));
    const documents = fc.tuple(fc.jsonValue({ stringUnit: 'binary', maxDepth: 3 }), fc.nat(2));
    const outcomes = new Set();
    forAll(fc.tuple(documents, fc.array(mutation, { maxLength: 3 })), 15000, ([[value, indent], mutations]) => {
      const text = mutations.reduce(
        (current, [at, cut, piece]) =>
          current.slice(0, at % (current.length + 1)) + piece + current.slice((at % (current.length + 1)) + cut),
        JSON.stringify(value, undefined, indent),
      );
      let document;
      const message = failure(() => (document = readDocument(text)));
      outcomes.add(message === undefined);
      let expected;
      try {
        expected = JSON.parse(text);
      } catch {
        if (!document || document.isJsonLines || text.includes('NaN')) return;
        const errors = [];
        parse(text, errors, { allowTrailingComma: true });
        return assert.deepEqual(errors, []);
      }
      assert.equal(message, undefined);
      assert.deepEqual(valueOf(document), expected);
    });
    assert.equal(outcomes.size, 2);
  });

  for (const [text, expected] of [
    ['', /^The file is empty/],
    [' \n// nothing', /^The file is empty/],
    ['{"a": [1,\n2', /^2:2 The file is cut short: the array opened at line 1, column 7/],
    ['{"a": "b', /^1:7 The file is cut short/],
    ['{"a": tr', /cut short/],
    ['[1.', /cut short/],
    ['[1] /* x', /cut short/],
    ['{\r"a": 1\r"b": 2}', /^3:1 A comma is missing/],
    ["{'a': 1}", /^1:2 .*not single quotes/],
    ['{"a": None}', /^1:7 None is Python's/],
    ['{a: 1}', /^1:2 JSON keys need double quotes/],
    ['{a}', /^1:2 Expected a key in double quotes, but found "a"/],
    ['{"a" 1}', /^1:6 Expected a colon/],
    ['{\r\n<<<<<<< HEAD\r\n', /^2:1 This is a merge conflict marker/],
    ['\n<!DOCTYPE html><html>', /^2:1 This is HTML/],
    ['[01]', /^1:2 .*leading zero/],
    ['[1,,2]', /^1:4 Expected a value/],
    ['[1}', /^1:3 This } does not match/],
    ['["a\\x"]', /^1:4 This is not a valid escape/],
    ['["a\tb"]', /^1:4 The control character U\+0009/],
    ['["a\n"]', /^1:2 This string is not closed/],
    ['[\u00ad1]', /^1:2 .*U\+00AD/],
    ['{} {}', /^1:4 A second value/],
    ['{}\n{"a":}', /^2:6 Expected a value/],
    ['['.repeat(1e6), /^1:1001 .*limit of 1,000 levels/],
  ]) {
    it(`explains ${JSON.stringify(text.slice(0, 24))}`, () =>
      assert.match(
        failure(() => readDocument(text)),
        expected,
      ));
  }

  it('names the size limit', () => {
    assert.equal(
      failure(() => checkSize(MAX_BYTES)),
      undefined,
    );
    assert.match(
      failure(() => checkSize(MAX_BYTES + 1)),
      /limit of 200 MB/,
    );
  });

  it('reads a JSON Lines name as a list, even of one record or none', () => {
    assert.deepEqual(valueOf(readDocument('[1]\n', { name: 'A.NDJSON' })), [[1]]);
    assert.deepEqual(valueOf(readDocument('', { name: 'a.jsonl' })), []);
    assert.deepEqual(valueOf(readDocument('[1]\n', { name: 'a.json' })), [1]);
  });

  it('reads inside a code fence, with a notice and true positions', () => {
    const { differences, notices } = report('```json\r\n{"a": 1}\r\n```\r\n', '\uFEFF{"a": 2}');
    assert.deepEqual([differences[0].left.line, differences[0].left.column, differences[0].right.column], [2, 7, 7]);
    assert.deepEqual(
      notices.map(({ code, side }) => [code, side]),
      [['code-fence', 'left']],
    );
  });

  it('finds duplicate keys around a nested object, and points at the earlier one', () => {
    const text = '{"a": 1, "b": {"a": 5},\n"\\u0061": 2}';
    assert.deepEqual(listed(text, '{"b":{"a":5},"a":2}'), []);
    assert.deepEqual(
      report(text, '1').notices.map(({ code, line, column }) => [code, line, column]),
      [['duplicate-key', 1, 2]],
    );
  });
});

describe('decoding', () => {
  const text = '{"name": "Zoë 😀 €"}';

  it('reads UTF-8 and UTF-16, with or without a mark, whatever encoding is named', () => {
    assert.equal(decodeText(Buffer.from(`\uFEFF${text}`), platformEncoding('windows-1252')), text);
    for (const order of ['le', 'be']) {
      for (const mark of ['', '\uFEFF']) assert.equal(decodeText(utf16(mark + text, order)), text);
    }
  });

  it('refuses invalid bytes, and says where they are', () => {
    const bytes = Buffer.concat([Buffer.from(`[\n${'"é",'.repeat(20000)}\n"caf`), Buffer.of(0xe9), Buffer.from('"]')]);
    assert.match(
      failure(() => decodeText(bytes)),
      /^3:5 The file's encoding is not UTF-8/,
    );
    assert.match(
      failure(() => decodeText(utf16('["\ud800"]', 'le'))),
      /encoding is not UTF-16LE/,
    );
  });

  it('recognises binary files', () => {
    for (const bytes of [Buffer.of(0x1f, 0x8b, 8), Buffer.from('\x7fELF\x02\0\0\0'), Buffer.alloc(64)]) {
      assert.match(
        failure(() => decodeText(bytes)),
        /binary file/,
      );
    }
  });
});
