// Each fast path against the plain rule that it speeds up, on inputs large enough to take it.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import fc from 'fast-check';
import { commonByEditDistance } from '../../src/core/compare/search/edit-distance.ts';
import { sameText } from '../../src/core/compare/values/scalars.ts';
import { readDocument } from '../../src/core/index.ts';
import { hashText } from '../../src/core/parse/hash.ts';
import { randomness, shuffled, smallPairs } from './support/arbitraries.mjs';
import { equalByDefinition, largestMatching } from './support/definition.mjs';
import { compare, forAll, report } from './support/engine.mjs';

const list = (count, make) => Array.from({ length: count }, (_, n) => make(n));
const withRandom = (runs, choices, check) =>
  forAll(fc.tuple(randomness, ...choices.map((values) => fc.constantFrom(...values))), runs, ([seed, ...chosen]) => {
    const random = seed.start();
    check(random, (limit) => Math.floor(random() * limit), ...chosen);
  });

/** Two of one length with one hash. */
function collidingTexts() {
  for (let n = 0, byHash = new Map(); ; n++) {
    const text = (n * 2654435761).toString(36).padStart(10, '0');
    if (byHash.has(hashText(text))) return [byHash.get(hashText(text)), text];
    byHash.set(hashText(text), text);
  }
}

function assertLargestMatching(left, right, rules, fits) {
  const touched = report(left, right, rules).differences.flatMap(
    (difference) => difference.left?.pointer.split('/')[1] ?? [],
  );
  assert.equal(left.length - new Set(touched).size, largestMatching(left.map((a) => right.map((b) => fits(a, b)))));
}

describe('reading runs of plain scalars', () => {
  // An import would give another copy of the class than the one that the reader requires.
  const require = createRequire(import.meta.url);
  const { PlainRuns } = require('../../src/core/parse/plain-run.ts');
  const reader = require('../../src/core/parse/reader.ts');
  const KEYS = ['', 'x', 'id', 'abc', 'abd', 'name', 'a long name', 'b long name', 'a long game', 'é', '\\u0078'];
  const SCALARS = 'null true false 0 -0 7 70 -7.5 0.050 10.0 1e2 NaN "" "a" "é" "\\n" "😀" "a,b"'.split(' ');
  const FAULTS = [...',:{}[]" \n\t\0-.0e', '', '1.', '//\n', 'nul', 'fals', '\u00a0'];

  function outcome(text) {
    try {
      const document = reader.readDocument(text);
      const rows = ['kind', 'start', 'end', 'next', 'key', 'hash'].map((name) =>
        document[name].slice(0, document.nodeCount),
      );
      return [rows, document.keys.names, document.oddities];
    } catch ({ message, position }) {
      return { message, position };
    }
  }

  function outcomeWithoutRuns(text) {
    const { read } = PlainRuns.prototype;
    PlainRuns.prototype.read = () => 0;
    try {
      return outcome(text);
    } finally {
      PlainRuns.prototype.read = read;
    }
  }

  it('gives the rows and the faults that reading token by token does', () => {
    withRandom(
      4000,
      [
        ['', ' ', '\r\n\t'],
        [0, 0, 1, 2],
      ],
      (_, below, space, faults) => {
        const pick = (choices) => choices[below(choices.length)];
        const keys = list(1 + below(4), () => pick(KEYS));
        const record = (depth) =>
          `{${space}${keys.map((key) => `"${below(12) ? key : pick(KEYS)}":${space}${value(depth)}`).join(`,${space}`)}${space}}`;
        const array = (make) => `[${list(below(6), make).join(`,${space}`)}${space}]`;
        const value = (depth) =>
          depth === 0 || below(5) ? pick(SCALARS) : below(2) ? record(depth - 1) : array(() => value(depth - 1));
        let text = array(() => record(2));
        for (let fault = 0; fault < faults; fault++) {
          const at = below(text.length);
          text = text.slice(0, at) + pick(FAULTS) + text.slice(below(8) ? at + below(2) : text.length);
        }
        assert.deepEqual(outcome(text), outcomeWithoutRuns(text), text);
      },
    );
  });
});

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
});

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
