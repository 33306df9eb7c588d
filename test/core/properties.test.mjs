import assert from 'node:assert/strict';
import fc from 'fast-check';
import jsonPatch from 'fast-json-patch';
import { parse } from 'jsonc-parser';
import { longPairs, shuffled, smallPairs, styled, usesFilter } from './support/arbitraries.mjs';
import { equalByDefinition, largestMatching, longestCommon, rulesAt, typeOf } from './support/definition.mjs';
import { compare, equal, forAll, patchTextOf, report, reportOf } from './support/engine.mjs';

const json = JSON.stringify;
const usesSubset = (rules) => rules.subset || rules.overrides?.some((override) => override.subset);

/** A patch promises nothing where a filter reads what a rule excuses, which includes a second pattern. */
function withoutExcusesBehindFilters(pair) {
  const { ignore = [], only = [], arrays, matchBy } = pair.rules;
  if (!usesFilter(pair.rules)) return pair;
  const filter = [...only, ...ignore].find((text) => text.includes('?'));
  return { ...pair, rules: { arrays, matchBy, [only.includes(filter) ? 'only' : 'ignore']: [filter] } };
}

/** Shuffles every object, and every array whose order the rules ignore. */
function reordered(value, rules, random, path = []) {
  if (typeOf(value) === 'object') {
    return Object.fromEntries(
      shuffled(Object.entries(value), random).map(([key, item]) => [
        key,
        reordered(item, rules, random, [...path, key]),
      ]),
    );
  }
  if (typeOf(value) !== 'array') return value;
  const items = value.map((item, index) => reordered(item, rules, random, [...path, index]));
  return ['unordered', 'set'].includes(rulesAt(rules, path).arrays) ? shuffled(items, random) : items;
}

for (const [name, pairs, runs] of [
  ['small documents', smallPairs, 2500],
  ['long arrays', longPairs, 300],
]) {
  describe(`properties of ${name} under random rules`, () => {
    it('the verdict is that of the definition, also inside an array', () => {
      const verdicts = new Set();
      forAll(pairs, runs, ({ left, right, rules, random }) => {
        const next = random.start();
        const verdict = equalByDefinition(left, right, rules);
        verdicts.add(verdict);
        assert.equal(equal(styled(left, next).text, styled(right, next).text, rules), verdict);
        const nested = [json([left, 0]), json([0, right])];
        assert.equal(equal(...nested, rules), equalByDefinition([left, 0], [0, right], rules));
      });
      assert.equal(verdicts.size, 2, 'both verdicts must occur');
    });

    it('shuffling members and unordered arrays changes no verdict', () => {
      forAll(pairs, runs, ({ left, right, rules, random }) => {
        const next = random.start();
        const verdict = equal(json(left), json(right), rules);
        assert.equal(equal(json(reordered(left, rules, next)), json(reordered(right, rules, next)), rules), verdict);
      });
    });

    it('swapping the sides changes no verdict, outside subset', () => {
      forAll(
        pairs.filter(({ rules }) => !usesSubset(rules)),
        runs,
        ({ left, right, rules }) => {
          assert.equal(equal(json(right), json(left), rules), equal(json(left), json(right), rules));
        },
      );
    });

    it('each reported place holds the reported value, and each hidden one is listed', () => {
      forAll(pairs, runs, ({ left, right, rules, random }) => {
        const next = random.start();
        const values = { left, right };
        const texts = { left: styled(left, next).text, right: styled(right, next).text };
        const { differences, hiddenPlaces, hidden } = report(texts.left, texts.right, rules);
        assert.equal(hiddenPlaces.length, hidden.order + hidden.ignore + hidden.tolerance + hidden.other);
        for (const entry of [...differences, ...hiddenPlaces]) {
          for (const side of ['left', 'right'].filter((present) => entry[present])) {
            const { pointer, inner, line, column, text } = entry[side];
            const written = texts[side]
              .split('\n')
              .slice(line - 1)
              .join('\n')
              .slice(column - 1);
            let expected = jsonPatch.getValueByPointer(values[side], pointer);
            let escaped = text;
            for (const step of inner?.split('/').slice(1) ?? []) {
              if (typeof expected === 'string') escaped = json(escaped).slice(1, -1);
              expected = (typeof expected === 'string' ? JSON.parse(expected) : expected)[step];
            }
            assert.ok(written.startsWith(escaped), `${escaped} is not at ${line}:${column}`);
            assert.equal(json(parse(text, [], { allowTrailingComma: true })), json(expected));
          }
        }
      });
    });

    it('whatever makes unlike documents equal is counted as hidden', () => {
      forAll(pairs, runs, ({ left, right, rules }) => {
        const result = report(json(left), json(right), rules);
        if (result.equal) {
          assert.equal(result.hiddenPlaces.length === 0, equalByDefinition(left, right, { arrays: 'positional' }));
        }
      });
    });

    it('the patch applies and leaves no difference', () => {
      forAll(pairs.map(withoutExcusesBehindFilters), runs, ({ left, right, rules }) => {
        const patch = JSON.parse(patchTextOf(compare(json(left), json(right), rules)));
        const patched = jsonPatch.applyPatch(structuredClone(left), patch, true).newDocument;
        assert.ok(equalByDefinition(patched, right, rules), `${json(patch)} gave ${json(patched)}`);
      });
    });
  });
}

describe('properties of arrays of numbers', () => {
  const numbers = (max) => fc.array(fc.integer({ min: 0, max }), { maxLength: 70, size: 'max' });
  const cases = fc
    .constantFrom(2, 10, 60)
    .chain((max) => fc.tuple(numbers(max), numbers(max), fc.constantFrom(0, 1, 3)));
  const tableOf = (left, right, absolute) => left.map((a) => right.map((b) => Math.abs(a - b) <= absolute));

  it('unordered: exactly the elements outside a largest matching are reported', () => {
    forAll(cases, 500, ([left, right, absolute]) => {
      const { counts } = compare(left, right, { tolerance: { absolute } });
      const paired = largestMatching(tableOf(left, right, absolute));
      const reported = [counts.removed + counts.changed, counts.added + counts.changed];
      assert.deepEqual(reported, [left.length - paired, right.length - paired]);
    });
  });

  it('ordered: a longest common subsequence stays in place', () => {
    forAll(cases, 500, ([left, right, absolute]) => {
      const comparison = compare(left, right, { arrays: 'ordered', tolerance: { absolute } });
      const disturbed = reportOf(comparison).differences.filter((difference) => difference.left).length;
      assert.equal(left.length - disturbed, longestCommon(tableOf(left, right, absolute)));
    });
  });

  it('points: exactly those outside a largest matching are left over', () => {
    const points = fc.array(fc.tuple(fc.nat(14), fc.nat(14), fc.nat(2)), {
      minLength: 60,
      maxLength: 200,
      size: 'max',
    });
    forAll(fc.tuple(points, points), 100, ([left, right]) => {
      const table = left.map((a) => right.map((b) => a.every((value, axis) => Math.abs(value - b[axis]) <= 1)));
      const rules = { tolerance: { absolute: 1 }, overrides: [{ path: '$[*]', arrays: 'positional' }] };
      const touched = report(left, right, rules).differences.flatMap(
        (difference) => difference.left?.pointer.split('/')[1] ?? [],
      );
      assert.equal(left.length - new Set(touched).size, largestMatching(table));
    });
  });
});
