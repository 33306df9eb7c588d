// Each fast path against the plain rule that it speeds up, on inputs large enough to take it.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { commonByEditDistance } from '../../src/core/compare/search/edit-distance.ts';
import { randomness, shuffled } from './support/arbitraries.mjs';
import { equalByDefinition, largestMatching } from './support/definition.mjs';
import { compare, forAll, report } from './support/engine.mjs';

const list = (count, make) => Array.from({ length: count }, (_, n) => make(n));
const withRandom = (runs, choices, check) =>
  forAll(fc.tuple(randomness, ...choices.map((values) => fc.constantFrom(...values))), runs, ([seed, ...chosen]) => {
    const random = seed.start();
    check(random, (limit) => Math.floor(random() * limit), ...chosen);
  });

function assertLargestMatching(left, right, rules, fits) {
  const touched = report(left, right, rules).differences.flatMap(
    (difference) => difference.left?.pointer.split('/')[1] ?? [],
  );
  assert.equal(left.length - new Set(touched).size, largestMatching(left.map((a) => right.map((b) => fits(a, b)))));
}

describe('matching by the index first', () => {
  it('dense points are matched as fully as can be', () => {
    withRandom(
      60,
      [
        [{ absolute: 1 }, { relative: 0.25 }],
        [4, 12, 40],
        [0, 3, 40],
      ],
      (random, below, tolerance, side, strays) => {
        const point = () => ({ x: below(side * 4) / 4 - 2, y: below(side * 4) / 4, z: below(3) });
        const left = list(200, point);
        const moved = left.map(({ x, y, z }) => ({ x: x + (below(9) - 4) / 4, y: y + (below(9) - 4) / 4, z }));
        const isNear = (a, b) =>
          Math.abs(a - b) <= (tolerance.absolute ?? tolerance.relative * Math.max(Math.abs(a), Math.abs(b)));
        const right = shuffled([...moved.slice(strays), ...list(below(strays + 1), point)], random);
        assertLargestMatching(
          left,
          right,
          { tolerance },
          (a, b) => isNear(a.x, b.x) && isNear(a.y, b.y) && isNear(a.z, b.z),
        );
      },
    );
  });

  it('pairs that only the index allows are not kept', () => {
    withRandom(40, [[3, 6]], (random, below, side) => {
      // The index knows only the least and the greatest of a list.
      const record = () => ({ list: [0, below(side * 2), below(side * 2), side * 2], x: below(side) });
      const rules = { tolerance: { absolute: 1 } };
      const left = list(50, record);
      const right = shuffled([...left.slice(30), ...list(30, record)], random);
      assertLargestMatching(left, right, rules, (a, b) => equalByDefinition(a, b, rules));
    });
  });

  it('sparse patterns under subset are matched as fully as can be', () => {
    withRandom(
      60,
      [
        [2, 4, 9],
        [0.2, 0.6],
        [0, 20],
      ],
      (random, below, values, dropped, strays) => {
        const record = () => ({ a: below(values), b: below(values), c: { d: below(values) }, e: `${below(values)}` });
        const right = list(150, record);
        const left = shuffled([...right.slice(strays), ...list(strays, record)], random).map((whole) =>
          Object.fromEntries(Object.entries(whole).filter(() => random() > dropped)),
        );
        const fits = (a, b) => Object.keys(a).every((key) => JSON.stringify(a[key]) === JSON.stringify(b[key]));
        assertLargestMatching(left, right, { subset: true }, fits);
      },
    );
  });

  it('one blob that many must pass through is matched whole', () => {
    // Each tree of a forest takes the whole blob, so only the layered phases can finish this.
    const at = (x) => list(300, (n) => [x, n % 2]);
    const rules = { tolerance: { absolute: 1 }, overrides: [{ path: '$[*]', arrays: 'positional' }] };
    assert.ok(compare([...at(0), ...at(1), [9, 9]], [[9, 9], ...at(1), ...at(2)], rules).equal);
  });
});

describe('counting a permutation', () => {
  it('gives what aligning does', () => {
    withRandom(
      150,
      [
        [0, 0, 1, 2],
        [true, false],
      ],
      (random, below, edits, shuffles) => {
        const values = ['0', '1', '1.0', '"a"', '[1,2]', '[2,1]', 'null'].slice(below(4), 4 + below(4));
        const left = list(600, () => values[below(values.length)]);
        const right = shuffles ? shuffled(left, random) : [...left];
        for (let edit = 0; edit < edits; edit++) right[below(600)] = values[below(values.length)];
        const texts = [`[${left}]`, `[ ${right}]`];
        // A rule that hides nothing here still switches the fast path off.
        const [fast, plain] = [{}, { nullEqualsMissing: true }].map((rules) => report(...texts, rules));
        assert.deepEqual([fast.equal, fast.hidden], [plain.equal, plain.hidden]);
      },
    );
  });
});

describe('ordered arrays of few values', () => {
  function editDistance(left, right, fits) {
    let above = list(right.length + 1, (j) => j);
    for (const [i, a] of left.entries()) {
      const row = [i + 1];
      right.forEach((b, j) => row.push(Math.min(row[j] + 1, above[j + 1] + 1, above[j] + (fits(a, b) ? 0 : 1))));
      above = row;
    }
    return above.at(-1);
  }

  it('the diagonals give the edit distance, under any relation', () => {
    withRandom(
      500,
      [
        [2, 5],
        [0, 1],
      ],
      (_, below, values, within) => {
        const [left, right] = list(2, () => list(below(30), () => below(values)));
        const fits = (a, b) => Math.abs(a - b) <= within;
        const { lefts, rights } = commonByEditDistance(
          left.length,
          right.length,
          (i, j) => fits(left[i], right[j]),
          Infinity,
          Infinity,
        );
        const stops = [[left.length, right.length], ...lefts.map((i, edge) => [i, rights[edge]]), [-1, -1]];
        assert.ok(lefts.every((i, edge) => fits(left[i], right[rights[edge]])));
        const gaps = stops.slice(1).map(([i, j], at) => [stops[at][0] - i - 1, stops[at][1] - j - 1]);
        assert.ok(gaps.flat().every((length) => length >= 0));
        assert.equal(
          gaps.reduce((sum, gap) => sum + Math.max(...gap), 0),
          editDistance(left, right, fits),
        );
      },
    );
  });

  it('a long log has no more differences than edits', () => {
    withRandom(
      12,
      [
        [300, 3000, 20000],
        [['skip'], ['ok', 'warn']],
        [0, 1],
      ],
      (random, below, length, values, shifts) => {
        const left = list(length, () => ['ok', 'warn', 'fail'][below(3)]);
        let edits = 0;
        const right = left.flatMap((status) => {
          if (random() >= 0.05) return status;
          edits++;
          const value = values[below(values.length)];
          return [[value], [], [status, value]][shifts ? below(3) : 0];
        });
        for (const write of [(status) => status, (status) => ({ status })]) {
          assert.ok(compare(left.map(write), right.map(write), { arrays: 'ordered' }).differences.length <= edits);
        }
      },
    );
  });
});
