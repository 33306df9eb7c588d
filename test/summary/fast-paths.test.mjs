// The summary's fast paths against the plain way to the same groups.
import fc from 'fast-check';
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { forAll } from '../core/support/engine.mjs';
import { list, mapLeaves, randomizer } from './support/random.mjs';

// An import would give another copy of the class than the one that the summary requires.
const require = createRequire(import.meta.url);
const { RestyledRecords } = require('../../src/core/summary/noise/restyled-records.ts');
const { bulkOf } = require('../../src/core/summary/amounts/tiers.ts');
const { visitSolePairs } = require('../../src/core/summary/halves.ts');
const { foldedHash, foldKey } = require('../../src/core/rules/letter-case.ts');
const { hashText } = require('../../src/core/parse/hash.ts');
const core = require('../../src/core/index.ts');

describe('the hash of a folded key', () => {
  it('is that of its text', () => {
    const names = fc.string({ unit: fc.constantFrom(...'azAZ@[`{09_- éÉßıİ😀') });
    forAll(names, 500, (name) => assert.equal(foldedHash(name), hashText(foldKey(name))));
  });
});

describe('the sole pairs', () => {
  it('are those whose key is once on each side, in short lists and long', () => {
    const keys = fc.array(fc.integer({ min: -20, max: 20 }), { maxLength: 40, size: 'max' });
    forAll(fc.tuple(keys, keys), 500, ([lefts, rights]) => {
      const halves = { removed: [...lefts.keys()], added: [...rights.keys()] };
      const found = [];
      visitSolePairs(
        halves,
        (at, side) => (side === 'left' ? lefts : rights)[at],
        (...pair) => found.push(pair),
      );
      const isOnce = (list, key) => list.filter((other) => other === key).length === 1;
      const sole = lefts.filter((key) => isOnce(lefts, key) && isOnce(rights, key));
      assert.deepEqual(
        found,
        sole.map((key) => [lefts.indexOf(key), rights.indexOf(key)]),
      );
    });
  });
});

describe('the tiers of amounts', () => {
  it('end at the gaps of the sorted list', () => {
    const amount = fc.tuple(fc.nat(9), fc.constantFrom(1e-9, 1e-3, 0.07, 1, 1e6)).map(([digit, unit]) => digit * unit);
    forAll(fc.array(amount, { minLength: 1, maxLength: 60, size: 'max' }), 500, (amounts) => {
      const sorted = amounts.toSorted((a, b) => a - b);
      const isGap = (ratio, count) => ratio >= 2.6 && count * Math.log(ratio) >= Math.log(1e4);
      const ends = sorted
        .map((bound, at) => ({ count: at + 1, bound }))
        .filter(({ count, bound }) => count === sorted.length || isGap(sorted[count] / bound, count));
      const offered = [];
      bulkOf(Float64Array.from(amounts), (tiers) => offered.push(tiers) < 0);
      assert.deepEqual(offered, ends);
    });
  });
});

describe('timestamps in the usual form', () => {
  it('move as far as the same instants in another', () => {
    forAll(fc.noBias(fc.noShrink(fc.nat())), 60, (seed) => {
      const { below, pick, time } = randomizer(seed);
      const [step, unit] = [pick([1, 1000]), pick([2, 5, 60, 1000])];
      const left = list(20, time);
      const right = left.map((at) => new Date(Date.parse(at) + step * (1 + below(unit))).toISOString());
      const titlesIn = (zone) => {
        const documents = [left, right].map((times) =>
          core.readDocument(JSON.stringify(times.map((at, id) => ({ id, seenAt: at.replace('Z', zone) })))),
        );
        return core.summarize(new core.Comparison(...documents, {})).groups.map(({ title }) => title);
      };
      assert.match(titlesIn('Z').join(), /timestamps moved by at most/);
      assert.deepEqual(titlesIn('Z'), titlesIn('+00:00'));
    });
  });
});

describe('facing restyled records in one pass', () => {
  const snake = (key) => key.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
  const EDITS = [
    (record) => (record.unit_price += 7),
    (record) => (record.home_address.zip_code = 'none'),
    (record) => (record.is_new = true),
    (record) => (record.tag_names = [...record.tag_names].reverse()),
    (record) => ([record.first_name, record.last_name] = [record.last_name, record.first_name]),
    // The same values in the same order, under another key.
    (record) =>
      (record.home_address = { town_name: record.home_address.city_name, zip_code: record.home_address.zip_code }),
    (record) => (record.home_address = Object.values(record.home_address)),
  ];

  function restyledPair(random) {
    const { below, pick, word, price } = random;
    const left = list(40 + below(60), () => ({
      firstName: word(),
      lastName: word(),
      unitPrice: price(),
      tagNames: list(below(3), word),
      homeAddress: { cityName: word(), zipCode: below(1e5) },
    }));
    if (below(3) === 0) left.push(left[0]);
    const restyled = mapLeaves(left, (leaf) => leaf, snake);
    return [left, random.edited(restyled, below(6), (record) => pick(EDITS)(record))].map((side) =>
      JSON.stringify(side),
    );
  }

  function groupsOf(texts) {
    const [left, right] = texts.map((text) => core.readDocument(text));
    const { groups, facingOf } = core.summarize(new core.Comparison(left, right, {}));
    // Of two equal records, either may be the one that is faced.
    const textOf = (place) => (place.kind === 'added' ? right.source(place.right) : left.source(place.left));
    const described = groups.map(({ kind, title, members, proposal }) => ({
      kind,
      title,
      proposal,
      members: members.map(textOf).sort(),
    }));
    return { described, isFast: groups.some((group) => group.members.some((place) => facingOf(place)?.restyled)) };
  }

  function plainGroupsOf(texts) {
    const { face } = RestyledRecords.prototype;
    RestyledRecords.prototype.face = (halves) => halves;
    try {
      return groupsOf(texts);
    } finally {
      RestyledRecords.prototype.face = face;
    }
  }

  it('gives the groups of facing them member by member', () => {
    forAll(fc.noBias(fc.noShrink(fc.nat())), 120, (seed) => {
      const texts = restyledPair(randomizer(seed));
      const [fast, plain] = [groupsOf(texts), plainGroupsOf(texts)];
      assert.deepEqual([fast.isFast, plain.isFast], [true, false]);
      assert.deepEqual(fast.described, plain.described);
    });
  });
});
