// The indexes against a largest matching by brute force, on inputs large enough to take them.
import assert from 'node:assert/strict';
import { readDocument, validateRules } from '../../src/core/index.ts';
import { shuffled } from './support/arbitraries.mjs';
import { equalByDefinition, largestMatching } from './support/definition.mjs';
import { compare, report } from './support/engine.mjs';
import { engineModule, list, replacing, withRandom } from './support/fast-paths.mjs';

function assertLargestMatching(left, right, rules, fits) {
  const touched = report(left, right, rules).differences.flatMap(
    (difference) => difference.left?.pointer.split('/')[1] ?? [],
  );
  assert.equal(left.length - new Set(touched).size, largestMatching(left.map((a) => right.map((b) => fits(a, b)))));
}

describe('matching by the index first', () => {
  it('points that lie far apart are matched as fully as can be, across the walls of cells too', () => {
    const { Grid } = engineModule('compare/search/candidates/grid');
    const { pairWithinSlots } = Grid.prototype;
    let taken = 0;
    const counted = {
      pairWithinSlots(pairs) {
        const sorted = pairWithinSlots.call(this, pairs);
        if (sorted) taken++;
        return sorted;
      },
    };
    withRandom(
      80,
      [
        [{ absolute: 1 }, { relative: 2 ** -10 }],
        [2, 5],
        [0, 3, 40],
      ],
      (random, below, tolerance, width, strays) => {
        // Short chains, so that first fit goes wrong.
        const centres = list(70, () => list(width, () => below(4000) - 2000));
        const near = (point) => point.map((value) => value + (below(9) - 4) / 4);
        const left = list(200, () => near(centres[below(70)]));
        const right = shuffled(
          [...left.slice(strays).map((point) => (below(9) ? near(point) : point)), ...centres.slice(0, strays)],
          random,
        );
        const isNear = (a, b) =>
          Math.abs(a - b) <= (tolerance.absolute ?? tolerance.relative * Math.max(Math.abs(a), Math.abs(b)));
        const [lefts, rights] = [left, right].map((points) => points.map((point) => ({ ...point })));
        replacing(Grid, counted, () =>
          assertLargestMatching(lefts, rights, { tolerance }, (a, b) =>
            Object.keys(a).every((key) => isNear(a[key], b[key])),
          ),
        );
      },
    );
    assert.ok(taken > 40);
  });

  it('leaves prove two elements equal only where they are', () => {
    const { ArrayPair } = engineModule('compare/verdict/array-pair');
    const { Equality } = engineModule('compare/verdict/equality');
    const { rootScope } = engineModule('rules/scope');
    const NUMBERS = '0 1 1.5 2 2.0000000000000000001 1e400 1e500 1e18 1000000000000000002'.split(' ');
    const RULES = [
      {},
      { arrays: 'ordered' },
      { arrays: 'set' },
      { subset: true },
      { ignoreKeyCase: true },
      { nullEqualsMissing: true },
      { matchBy: ['a'] },
      { overrides: [{ path: '$[*].b', matchBy: ['a'], arrays: 'ordered' }] },
    ];
    let proved = 0;
    withRandom(
      3000,
      [RULES, [{ absolute: 1 }, { relative: 0.5 }], [4, NUMBERS.length]],
      (_, below, more, tolerance, variety) => {
        const pick = (choices) => choices[below(choices.length)];
        const number = () => NUMBERS[below(variety)];
        const value = () =>
          below(2)
            ? number()
            : pick([
                'null',
                '"x"',
                '"y"',
                '{}',
                '[]',
                '[[1],[1,1]]',
                '[[1,1,1]]',
                `[${number()}]`,
                `[{"a":${number()}}]`,
                `[${number()},${number()}]`,
              ]);
        const record = () => `{"a":${number()}${pick(['', `,"b":${value()}`, `,"b":${value()}`, `,"A":${value()}`])}}`;
        const [left, right] = list(2, () => readDocument(`[${list(16, record)}]`));
        const scope = rootScope(validateRules({ tolerance, ...more }));
        const arrays = new ArrayPair(new Equality(left, right, scope), left.root, right.root, scope);
        const all = list(16, (n) => n);
        const table = arrays.leavesOf(all, all);
        for (const i of all) {
          for (const j of all.filter((each) => table.proveEqual(i, each))) {
            assert.ok(arrays.equal(i, j), `${left.source(arrays.lefts[i])} ${right.source(arrays.rights[j])}`);
            proved++;
          }
        }
      },
    );
    assert.ok(proved > 1000);
  });

  it('rows are parted at a plane, and none is lost', () => {
    const { Rows } = engineModule('compare/search/candidates/rows');
    withRandom(200, [[2, 50]], (_, below, values) => {
      const elements = list(below(400), (n) => n);
      const points = Float64Array.from(list(elements.length * 2, () => below(values)));
      const rows = new Rows(points, 2, elements);
      const plane = below(values + 1) - 1;
      const middle = rows.partition(0, elements.length, 1, plane);
      assert.ok(rows.elements.every((element, row) => points[element * 2 + 1] <= plane === row < middle));
      assert.deepEqual(
        [...rows.coordinates],
        [...rows.elements].flatMap((element) => [points[element * 2], points[element * 2 + 1]]),
      );
      assert.deepEqual([...rows.elements.toSorted()], elements);
    });
  });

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
