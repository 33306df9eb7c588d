import assert from 'node:assert/strict';
import { eastAsianWidth } from 'get-east-asian-width';
import { graphemeStart } from '../../src/core/text/graphemes.ts';
import { editsIn, lineDiff, linePieces } from '../../src/core/text/line-diff.ts';
import { inQuotes, printable } from '../../src/core/text/printable.ts';
import { advance, cutToWidth, retreat, widthOf } from '../../src/core/text/width.ts';
import { wordDiff } from '../../src/core/text/word-diff.ts';
import { forAll } from '../core/support/engine.mjs';
import { boundariesOf, editedTexts } from './support.mjs';

const edited = (left, right) =>
  wordDiff(left, right).map((edit) => [
    left.slice(edit.left.start, edit.left.end),
    right.slice(edit.right.start, edit.right.end),
  ]);
const numbered = (count, make) => Array.from({ length: count }, (_, n) => make(n));

describe('graphemes and widths', () => {
  it('boundaries are those of the segmenter over the whole text', () => {
    forAll(editedTexts, 100, ([text]) => {
      const boundaries = boundariesOf(text);
      for (let offset = 0, start = 0; offset <= text.length; offset++) {
        if (boundaries.has(offset)) start = offset;
        assert.equal(graphemeStart(text, offset), start);
      }
    });
  });

  it('every code unit joins its like and a letter where the segmenter says so', () => {
    for (let code = 0; code <= 0xffff; code++) {
      const char = String.fromCharCode(code);
      const text = `${char}${char}a${char}`;
      const boundaries = boundariesOf(text);
      for (const offset of [1, 2, 3]) {
        assert.equal(graphemeStart(text, offset) === offset, boundaries.has(offset), text);
      }
    }
  });

  it('every code unit is quoted, measured and kept with its mark as the plain definitions say', () => {
    for (let code = 0; code <= 0xffff; code++) {
      const char = String.fromCharCode(code);
      const quoted = printable(JSON.stringify(char).slice(1, -1));
      const width = quoted === char ? eastAsianWidth(code) : quoted.length;
      assert.equal(inQuotes(char), quoted);
      assert.deepEqual([advance(char, 0, width - 1, inQuotes), advance(char, 0, width, inQuotes)], [0, 1]);
      assert.deepEqual([retreat(char, 1, width - 1, inQuotes), retreat(char, 1, width, inQuotes)], [1, 0]);
    }
    assert.deepEqual([advance('ae\u0301b', 0, 2), retreat('ae\u0301b', 4, 2), retreat('a\u06001', 3, 1)], [3, 1, 1]);
  });

  it('wide characters and emoji take two columns, and marks none', () => {
    const widths = { a: 1, 'e\u0301': 1, 日: 2, ｱ: 1, 한: 2, '🇩🇪': 2, '👨‍👩‍👧': 2, '❤️': 2, '👍🏽': 2, '…': 1 };
    for (const [text, width] of Object.entries(widths)) assert.equal(widthOf(text), width, text);
    assert.equal(cutToWidth('🇩🇪🇩🇰🇫🇷', 5), '🇩🇪🇩🇰…');
  });
});

describe('the word diff', () => {
  it('its edits turn one text into the other, and split no grapheme', () => {
    forAll(editedTexts, 500, ([left, right]) => {
      const edits = wordDiff(left, right);
      const rebuilt = edits.reduceRight(
        (text, edit) =>
          text.slice(0, edit.left.start) + right.slice(edit.right.start, edit.right.end) + text.slice(edit.left.end),
        left,
      );
      assert.equal(rebuilt, right);
      for (const [side, text] of Object.entries({ left, right })) {
        const boundaries = boundariesOf(text);
        for (const { start, end } of edits.map((edit) => edit[side])) {
          assert.ok(boundaries.has(start) && boundaries.has(end));
        }
      }
    });
  });

  it('marks words, whole emoji, and single characters where there are no spaces', () => {
    assert.deepEqual(edited('the red cat sat on a mat', 'the red car sat on the mat'), [
      ['cat', 'car'],
      ['a', 'the'],
    ]);
    assert.deepEqual(edited('from 🇩🇪 with 👍', 'from 🇩🇰 with 👍🏽'), [
      ['🇩🇪', '🇩🇰'],
      ['👍', '👍🏽'],
    ]);
    assert.deepEqual(edited('保存しました。', '保存しません。'), [['した', 'せん']]);
  });

  it('finds thousands of edits in a huge text, and one stretch when the steps run out', () => {
    const lines = (word) => numbered(30000, (n) => `line ${n} has ${n % 10 ? 'the' : word} end`).join('\n');
    assert.deepEqual(edited(lines('old'), lines('new')), Array(3000).fill(['old', 'new']));
    const bits = (factor) => numbered(50000, (n) => (Math.sin(n * factor) > 0 ? 'x' : 'y')).join(' ');
    assert.equal(wordDiff(bits(1), bits(7)).length, 1);
  });
});

describe('the line diff', () => {
  const shown = (left, right) =>
    lineDiff(left, right)
      .pairs.filter((pair) => pair.isChanged)
      .map((pair) =>
        ['left', 'right'].map(
          (side) =>
            pair[side] &&
            linePieces(pair[side].text, editsIn(pair), side)
              .map(({ text, marked }) => (marked ? `«${text}»` : text))
              .join(''),
        ),
      );

  it('holds every line of both texts in order, and some line shows the change', () => {
    forAll(editedTexts, 300, ([left, right]) => {
      const { pairs } = lineDiff(left, right);
      for (const [side, text] of Object.entries({ left, right })) {
        const lines = pairs.flatMap((pair) => pair[side]?.text ?? []);
        assert.ok([lines.join('\n'), lines.join('\r\n')].includes(text));
      }
      assert.ok(pairs.some((pair) => pair.isChanged));
    });
  });

  it('an edited line faces its old self, past lines that were added', () => {
    assert.deepEqual(shown('a\nselect id from users\nz', 'a\n-- note\nselect name from users\nz'), [
      [undefined, '-- note'],
      ['select «id» from users', 'select «name» from users'],
    ]);
  });

  it('line ends, tabs and look-alikes can be seen', () => {
    assert.deepEqual(shown('a\r\nb', 'a\nb'), [['a«\\r»', 'a«»']]);
    assert.deepEqual(shown('a\r\nb', 'a\r\nc'), [['«b»', '«c»']]);
    assert.deepEqual(shown('\tx', '    x'), [['«→   »x', '«    »x']]);
    assert.deepEqual(shown('pay', 'p\u0430y'), [['p«a»y', 'p«\\u0430»y']]);
  });

  it('JSON is formatted, unless only its layout changed', () => {
    assert.deepEqual(shown('{"a":[1.0,{}],"b":"x,{"}', '{"a": [1.5, {}], "b": "x,{"}'), [['    1.«0»,', '    1.«5»,']]);
    assert.deepEqual(shown('{"a":1}', '{"a": 1}'), [['{"a":«»1}', '{"a":« »1}']]);
  });
});
