import assert from 'node:assert/strict';
import fc from 'fast-check';
import { parse } from 'jsonc-parser';
import { describeDifference, differencesToTake, takeEdits } from '../../src/core/index.ts';
import { applyEdits } from '../../src/core/edit/text-edit.ts';
import { randomness } from './support/arbitraries.mjs';
import { compare, forAll } from './support/engine.mjs';

function take(comparison, place, target, shows) {
  const taken = differencesToTake(comparison, place, target, shows);
  return { taken, text: applyEdits(comparison[target].original.text, takeEdits(comparison, place, target, taken)) };
}

describe('taking only what is shown', () => {
  // Without arrays, what is left does not depend on how elements pair.
  const objects = (depth) =>
    fc.dictionary(
      fc.constantFrom(...'abcd'),
      fc.oneof(fc.constantFrom(1, 2, 'x'), ...(depth ? [objects(depth - 1)] : [])),
    );

  it('leaves exactly the differences that are not', () => {
    forAll(fc.tuple(objects(2), objects(2), randomness), 500, ([left, right, random]) => {
      const next = random.start();
      const comparison = compare(JSON.stringify(left), JSON.stringify(right, undefined, 1));
      const hidden = comparison.differences.filter(() => next() < 0.5);
      const { taken, text } = take(comparison, comparison.root, 'right', (place) => !hidden.includes(place));
      const after = compare(comparison.left.text, text);
      const described = (within, places) => places.map((place) => describeDifference(within, place)).sort();
      assert.deepEqual(described(after, after.differences), described(comparison, hidden));
      assert.equal(taken.size, comparison.differences.length - hidden.length);
    });
  });

  const records = ['[{"id":1,"v":1},{"id":2},{"id":3}]', '[{"id":2},{"id":3},{"id":1,"v":2}]', 'ordered'];
  const except =
    (...indexes) =>
    (place) =>
      !indexes.includes(Math.max(place.leftIndex, place.rightIndex));
  for (const [name, [left, right, arrays], shows, expected, count] of [
    [
      'a move without the edits inside it',
      records,
      ({ kind }) => kind === 'moved',
      [{ id: 2 }, { id: 3 }, { id: 1, v: 1 }],
      1,
    ],
    ['the edits without the move', records, ({ kind }) => kind !== 'moved', [{ id: 1, v: 2 }, { id: 2 }, { id: 3 }], 1],
    ['no positional insertion after a hidden one', ['[]', '[1,2,3]', 'positional'], except(1), [1], 1],
    ['no positional removal before a hidden one', ['[1,2,3]', '[]', 'positional'], except(1), [1, 2], 1],
  ]) {
    it(name, () => {
      const comparison = compare(left, right, { arrays });
      const { taken, text } = take(comparison, comparison.root, 'left', shows);
      assert.deepEqual([parse(text), taken.size], [expected, count]);
    });
  }

  it('a string of embedded JSON is taken whole, or not at all', () => {
    const [left, right] = [
      { s: '{"a":1,"b":1}', n: 1 },
      { s: '{ "a": 2 }', n: 2 },
    ];
    const comparison = compare(left, right, { embeddedJson: true });
    const outcome = (place, shows) => {
      const { taken, text } = take(comparison, place, 'left', shows);
      return [parse(text), taken.size];
    };
    assert.deepEqual(
      outcome(comparison.differences[0], () => true),
      [{ ...right, n: 1 }, 2],
    );
    assert.deepEqual(
      outcome(comparison.root, ({ kind }) => kind === 'changed'),
      [{ ...left, n: 2 }, 1],
    );
  });

  it('counts the positional elements that come along with one', () => {
    const comparison = compare('[]', '[1,2,3]', { arrays: 'positional' });
    const { taken, text } = take(comparison, comparison.differences[1], 'left', () => true);
    assert.deepEqual([text, taken.size], ['[1,2]', 2]);
  });
});
