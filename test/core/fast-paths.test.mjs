// Each fast path against the plain rule that it speeds up, on inputs large enough to take it.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { commonByEditDistance } from '../../src/core/compare/search/edit-distance.ts';
import { sameText } from '../../src/core/compare/values/scalars.ts';
import { Comparison, readDocument, validateRules } from '../../src/core/index.ts';
import { hashText } from '../../src/core/parse/hash.ts';
import { longPairs, shuffled, smallPairs } from './support/arbitraries.mjs';
import { compare, forAll, report, reportOf } from './support/engine.mjs';
import { engineModule, list, replacing, withRandom } from './support/fast-paths.mjs';

/** Two of one length with one hash. */
function collidingTexts() {
  for (let n = 0, byHash = new Map(); ; n++) {
    const text = (n * 2654435761).toString(36).padStart(10, '0');
    if (byHash.has(hashText(text))) return [byHash.get(hashText(text)), text];
    byHash.set(hashText(text), text);
  }
}

describe('values that differ in layout only', () => {
  it('give what the same text does', () => {
    const places = (list) => list.map(({ kind, rule, left, right }) => [kind, rule, left?.pointer, right?.pointer]);
    // With embedded JSON the fast path is off, and another of several equal elements may be the one left over.
    const pairs = smallPairs.filter(({ rules }) => !JSON.stringify(rules).includes('"embeddedJson":true'));
    forAll(pairs, 1500, ({ left, right, rules }) => {
      const [compact, spaced] = [0, 1].map((indent) => {
        const { differences, hiddenPlaces } = report(left, JSON.stringify(right, undefined, indent), rules);
        return places([...differences, ...hiddenPlaces]);
      });
      assert.deepEqual(spaced, compact);
    });
  });

  it('are not told by their hashes', () => {
    const [a, b] = collidingTexts();
    assert.ok(!compare(`[{"${a}":1}]`, `[ {"${b}": 1} ]`).equal);
    assert.ok(!compare(`[{"k":"${a}"}]`, `[ {"k": "${b}"} ]`).equal);
  });
});

describe('comparing the bytes of ASCII documents', () => {
  const fromBytes = (text) => readDocument(Buffer.from(text), { keepsBytes: true });

  it('tells the same texts as comparing the characters does', () => {
    const [a, b] = collidingTexts();
    withRandom(300, [['', '\ufeff', '/* é */']], (_, below, start) => {
      // Equal hashes, wherever in the text the two differ.
      const value = () =>
        `[${' '.repeat(below(3))}"${below(2) ? a : b}",${below(2) ? '1.0' : '1e0'}${' '.repeat(below(2))}]`;
      const [left, right] = list(2, () => fromBytes(`${start}[${list(6, value)}]`));
      assert.equal(left.ascii === undefined, start.includes('é'));
      for (let i = 1; i < left.nodeCount; i++) {
        for (let j = 1; j < right.nodeCount; j++) {
          assert.equal(sameText(left, i, right, j), left.source(i) === right.source(j));
        }
      }
    });
  });

  it('finds the twins in a shuffled list that testing one pair at a time does', () => {
    const [a, b] = collidingTexts();
    const byContext = { ignore: ['$.list[?@.n > $.most].k'] };
    withRandom(150, [[{}, { tolerance: { absolute: 1 } }, { arrays: 'set' }, byContext]], (random, below, rules) => {
      const element = () =>
        [`{"k":"${below(2) ? a : b}","n":${below(40)}}`, `${below(9)}`, `[1.0,${below(9)}]`, `[1,${below(9)}]`][
          below(4)
        ];
      const left = list(150, element);
      const texts = [left, shuffled([...left.slice(below(9)), ...list(below(9), element)], random)].map(
        (elements) => `{"most":${below(40)},"list":[${elements}]}`,
      );
      assert.deepEqual(
        reportOf(new Comparison(...texts.map(fromBytes), validateRules(rules))),
        report(...texts, rules),
      );
    });
  });
});

describe('counting what is hidden in equal records', () => {
  const { FlatRecords } = engineModule('compare/flat-records');
  const { Walk } = engineModule('compare/walk');
  const { visit } = Walk.prototype;
  const ignorant = {
    visit(place) {
      return visit.call(this, place, false);
    },
  };
  const assertAsByPlaces = (...job) =>
    assert.deepEqual(
      report(...job),
      replacing(FlatRecords, { areFlat: () => false }, () => replacing(Walk, ignorant, () => report(...job))),
    );

  it('gives what a place for each member does', () => {
    forAll(fc.oneof(smallPairs, longPairs), 800, ({ left, right, rules }) => {
      assertAsByPlaces(JSON.stringify(left), JSON.stringify(right), rules);
    });
  });

  it('does so where keys are respelled, left out or in another order', () => {
    const RULES = [
      {},
      { ignoreKeyCase: true },
      { nullEqualsMissing: true },
      { ignore: ['$..b'] },
      { embeddedJson: true },
      { subset: true },
    ];
    withRandom(400, [RULES, RULES], (random, below, some, more) => {
      const record = (id) => {
        const members = [
          ['id', id * 9],
          [below(6) ? 'a' : 'A', below(2)],
          ['b', [0, 1, null, '{"c":1}', { c: 1 }][below(3) ? 0 : below(5)]],
        ];
        const whole = Object.fromEntries(below(6) ? members : shuffled(members, random).slice(below(2)));
        return below(12) ? whole : JSON.stringify(whole);
      };
      assertAsByPlaces(list(8, record), shuffled(list(8, record), random), {
        tolerance: { absolute: 1 },
        ...some,
        ...more,
      });
    });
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
