import assert from 'node:assert/strict';
import fc from 'fast-check';
import { describeChange, describeHidden, textOf, widthOf } from '../../src/core/index.ts';
import { contrast } from '../../src/core/text/contrast.ts';
import { wordDiff } from '../../src/core/text/word-diff.ts';
import { ResultService } from '../../src/worker/result-service.ts';
import { compare, forAll } from '../core/support/engine.mjs';
import { editedTexts } from './support.mjs';

const OPTIONS = { hiddenKinds: [], query: '', showHidden: false, inline: false, revealed: {} };
const changes = (...args) => {
  const comparison = compare(...args);
  return comparison.differences.map((place) => describeChange(comparison, place));
};
const change = (left, right) => changes({ s: left }, { s: right })[0];
const filler = (n) => ` ${'lorem ipsum '.repeat(10)}${n} `;

describe('a changed value on one line', () => {
  it('never prints the same on both sides: in the report, the tree, diagnostics and rows', () => {
    forAll(fc.tuple(editedTexts, fc.integer({ min: 20, max: 120 })), 500, ([[left, right], columns]) => {
      const service = new ResultService(compare({ s: left }, { s: right }));
      const { comparison } = service;
      if (comparison.equal) return;
      const lines = [
        describeChange(comparison, comparison.differences[0]),
        service.treeChildren({})[0].description,
        service.outcome().markers.right.first[0].message.slice('s: '.length),
      ];
      for (const line of lines) assert.doesNotMatch(line, /^(.*) → \1( \(\d[^()]*\))?$/s);
      service.layout({ options: { ...OPTIONS, folds: { '$.s': false } }, columns });
      const [row] = service.page({ from: 1, count: 1, columns }).rows;
      assert.notEqual(textOf(row.left.tokens), textOf(row.right.tokens));
    });
  });

  it('shows each edit whole or counts it, within its width', () => {
    forAll(fc.tuple(editedTexts, fc.integer({ min: 48, max: 300 })), 500, ([[left, right], most]) => {
      const shown = contrast(left, right, { whole: most, most, leastContext: 4, mostContext: 20 }, true);
      const marks = shown.right.filter((piece) => piece.marked && !piece.isCut);
      const edits = wordDiff(left, right);
      assert.ok(widthOf(textOf(shown.left)) <= most && widthOf(textOf(shown.right)) <= most);
      if (shown.moreCharacters > 0) return;
      assert.equal(marks.length + shown.moreEdits, edits.length);
      marks.forEach(({ text }, at) => {
        const [mark, whole] = [JSON.parse(`"${text}"`), right.slice(edits[at].right.start, edits[at].right.end)];
        // An edit that cannot be seen is narrowed to the characters that differ.
        assert.ok(mark === whole || (whole.includes(mark) && /\\u/.test(textOf([...shown.left, ...shown.right]))));
      });
    });
  });

  it('reaches both ends of a long value, and counts what it leaves out', () => {
    assert.equal(
      change(`irate(${filler(1)}[5m])`, `rate(${filler(1)}[$step])`),
      '"irate( lorem ipsum lorem … lorem ipsum 1 [5m])" → "rate( lorem ipsum lorem … lorem ipsum 1 [$step])"',
    );
    const many = (word) => Array.from({ length: 40 }, (_, n) => word + filler(n)).join('');
    const line = change(many('old'), many('new'));
    assert.equal(line.match(/new/g).length + Number(/\((\d+) more edits\)$/.exec(line)[1]), 40);
    assert.match(change('a', 'b '.repeat(1000)), /^"a" → "b b .*… \(1,6\d\d more edited characters\)$/);
  });

  it('an edit at the end of a Japanese text is in sight', () => {
    const text = '設定を保存する前に内容を確認してください。'.repeat(3);
    assert.equal(change(`${text}はい`, `${text}いいえ`), '…を確認してください。はい" → …を確認してください。いいえ"');
  });

  it('spells out what looks the same, and reads escapes', () => {
    assert.equal(change('a\u00adb', 'ab'), '"a\\u00adb" → "ab"');
    assert.equal(change('scope', 's\u0441ope'), '"scope" → "s\\u0441ope"');
    assert.deepEqual(changes('{"s":"caf\\u00e9 1"}', '{"s":"café 2"}'), ['"café 1" → "café 2"']);
  });

  it('long numbers, ignored containers, and a removed and an added element differ too', () => {
    const digits = '7'.repeat(200);
    assert.match(changes(`{"n":${digits}1}`, `{"n":${digits}2}`)[0], /^…7+1 → …7+2$/);
    const comparison = compare({ a: [filler(1), 1] }, { a: [filler(1), 2] }, { ignore: ['a'] });
    assert.match(describeHidden(comparison, [...comparison.hiddenPlaces()][0]), /, 1\] → .*, 2\] \(ignored\)$/);
    const record = (id) => ({ text: filler(0), id });
    const [removed, added] = changes([record('one')], [record('two')], { matchBy: ['id'] });
    assert.match(removed, /^removed \{"text": " lorem.*….*"id": "one"\}$/);
    assert.match(added, /^added \{"text": " lorem.*….*"id": "two"\}$/);
  });
});
