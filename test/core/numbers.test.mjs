import assert from 'node:assert/strict';
import fc from 'fast-check';
import { sortByValue } from '../../src/core/compare/search/candidates/sort.ts';
import { deltaOf } from '../../src/core/index.ts';
import { largestMatching } from './support/definition.mjs';
import { compare, equal, forAll } from './support/engine.mjs';

/** Numbers are whole counts of 10^-SCALE, so that BigInt gives the right answer. */
const SCALE = 20;

/** `units × 10^(shift − SCALE)`, plainly or with an exponent. */
function spell(units, style, shift = 0) {
  const sign = units < 0n ? '-' : '';
  const digits = String(units < 0n ? -units : units);
  if (style === 0 || shift !== 0) return `${sign}${digits}e${shift - SCALE}`;
  const padded = digits.padStart(SCALE + 1, '0');
  const plain = `${sign}${padded.slice(0, -SCALE)}.${padded.slice(-SCALE)}`;
  return style === 1 ? plain : plain.replace(/\.?0*$/, '');
}

const abs = (value) => (value < 0n ? -value : value);
const units = fc
  .tuple(fc.bigInt(-99999n, 99999n), fc.nat(SCALE + 15))
  .map(([digits, zeros]) => digits * 10n ** BigInt(zeros));
const style = fc.nat(2);
const nudge = fc.constantFrom(0n, 0n, 1n, -1n, 10n ** 8n, -(10n ** 19n));

describe('numbers', () => {
  it('are equal exactly when their values are, however they are spelled', () => {
    forAll(fc.tuple(units, nudge, style, style), 2000, ([a, gap, leftStyle, rightStyle]) => {
      assert.equal(equal(`[0,${spell(a, leftStyle)}]`, `[${spell(a + gap, rightStyle)},0]`), gap === 0n);
    });
  });

  it('an absolute tolerance is exact at and around its boundary', () => {
    forAll(fc.tuple(units, units.map(abs), nudge, style), 4000, ([a, allowance, gap, how]) => {
      const b = a + allowance + gap;
      const rules = { tolerance: { absolute: Number(spell(allowance, 0)) } };
      assert.equal(equal(spell(a, how), spell(b, how), rules), abs(b - a) <= allowance);
    });
  });

  it('a relative tolerance is exact, also in an index and beyond the range of doubles', () => {
    const shift = fc.constantFrom(0, 0, 300, 999999, -300, -320, -999999);
    forAll(fc.tuple(units, fc.bigInt(1n, 250n), nudge, style, shift), 1500, ([hundredth, percent, gap, how, power]) => {
      const [a, b] = [hundredth * 100n, hundredth * (100n - percent) + gap];
      const isWithin = abs(a - b) * 100n <= percent * (abs(a) > abs(b) ? abs(a) : abs(b));
      const many = (value) => Array(12).fill(spell(value, how, power));
      const rules = { tolerance: { relative: Number(percent) / 100 } };
      assert.equal(
        equal(`[${many(a)},${Array(12).fill('null')}]`, `[${Array(12).fill('null')},${many(b)}]`, rules),
        isWithin,
      );
    });
  });

  it('large integers that are close together match exactly in an index', () => {
    const offsets = fc.array(fc.integer({ min: -30, max: 30 }), { minLength: 20, maxLength: 20 });
    forAll(fc.tuple(fc.bigInt(-(10n ** 25n), 10n ** 25n), offsets, offsets), 300, ([base, left, right]) => {
      const text = (list) => `[${list.map((offset) => base + BigInt(offset))},1e30,1e999]`;
      const table = left.map((a) => right.map((b) => Math.abs(a - b) <= 2));
      assert.equal(
        compare(text(left), text(right), { tolerance: { absolute: 2 } }).counts.removed,
        20 - largestMatching(table),
      );
    });
  });

  it('a tiny number still counts beside a huge tolerance', () => {
    assert.equal(equal('1', '1e-999999999', { tolerance: { absolute: 1 } }), true);
    assert.equal(equal('1', '-1e-999999999', { tolerance: { absolute: 1 } }), false);
  });

  it('exponents of any length are exact', () => {
    assert.equal(equal('1e99999999999999999999', '10e99999999999999999998'), true);
    assert.equal(equal('1e4294967296', '1'), false);
  });

  it('NaN and infinities take no tolerance', () => {
    assert.equal(equal('[NaN,Infinity]', '[Infinity,NaN]', { tolerance: { relative: 5 } }), true);
    assert.equal(equal('Infinity', '1e999', { tolerance: { relative: 5 } }), false);
  });

  it('deltas are exact', () => {
    const delta = (left, right) => {
      const comparison = compare(left, right);
      return deltaOf(comparison, comparison.root)?.text;
    };
    assert.deepEqual(
      [
        delta('0.1', '0.3'),
        delta('5', '-995'),
        delta('1e40', '3e40'),
        delta('1', '1e999999'),
        delta('"2024-01-01T00:00Z"', '"2024-01-01T00:01Z"'),
      ],
      ['+0.2', '-1000', '+2e40', undefined, '+60'],
    );
  });

  it('the radix sort agrees with a comparator', () => {
    forAll(
      fc.array(
        fc.double({ noNaN: true }).filter((value) => !Object.is(value, -0)),
        { minLength: 300, maxLength: 400 },
      ),
      20,
      (values) => {
        const items = Int32Array.from(values.keys());
        sortByValue(items, Float64Array.from(values));
        assert.deepEqual(
          [...items],
          [...values.keys()].sort((a, b) => values[a] - values[b] || 0),
        );
      },
    );
  });
});
