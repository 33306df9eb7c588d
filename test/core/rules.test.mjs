import assert from 'node:assert/strict';
import { entriesFor, mergeRules, parseRulesFile, SUGGESTIONS, validateRules } from '../../src/core/index.ts';
import { literalGlob } from '../../src/core/rules/rules-file.ts';
import { compare, equal, listed, report } from './support/engine.mjs';

describe('validating rules', () => {
  for (const [rules, message] of [
    [{ tolerence: {} }, /Unknown rule "tolerence"\. Did you mean "tolerance"\?/],
    [{ tolerance: { abs: 1 } }, /"abs" in "tolerance"\. Did you mean "absolute"/],
    [{ tolerance: 0.1 }, /"tolerance" must be an object with "absolute" or "relative", not 0.1/],
    [{ tolerance: { absolute: -1 } }, /"tolerance.absolute" must be .* 0 or more/],
    [{ arrays: 'orderd' }, /Did you mean "ordered"/],
    [{ ignore: 'a' }, /"ignore" must be a list/],
    [{ constructor: 1 }, /Unknown rule "constructor"/],
    [{ overrides: [{ arrays: 'set' }] }, /"overrides\[0\]" needs a "path"/],
    [{ overrides: [{ path: '$', ignore: [] }] }, /An override cannot ignore/],
    [{ overrides: [{ path: '$.a[?@.b]' }] }, /filters work only in "ignore" and "only"/],
    [{ overrides: [{ path: "$['a','b']" }] }, /unions work only in "ignore" and "only"/],
    [{ overrides: [{ path: '$', ignoreKeyCase: true }] }, /holds for the whole comparison/],
    [{ only: ['$.a[?@.b = 1]'] }, /in the filter, .* before "= 1"/],
    [{ only: ['$.a[?@.b'] }, /expected "\]" at the end/],
    [{ only: ['$[?@.a, ?@.b]'] }, /cannot be part of a union/],
    [{ only: ["$[?match(@, '(')]"] }, /missing closing \)/],
    [{ mask: ['uid'] }, /"mask\[0\]" has a bad mask, "uid": did you mean "uuid"/],
    [{ mask: ['/(?=a)/'] }, /no look-around/],
    [{ mask: ['/a/i'] }, /takes no flags/],
    [{ ignore: ['$.a[1:2]'] }, /slices are not supported/],
    [{ ignore: ["$['a',0]"] }, /a union can hold only names/],
    [{ ignore: ['$[-1]'] }, /negative indexes are not supported/],
    [{ ignore: ['$[01]'] }, /"ignore\[0\]" has a bad pattern/],
    [{ ignore: ['$..'] }, /expected a name/],
    [{ matchBy: ['$..id'] }, /an identity is one value/],
    [[], /The rules must be an object/],
  ]) {
    it(`refuses ${JSON.stringify(rules)}`, () => assert.throws(() => validateRules(rules), message));
  }
});

describe('patterns', () => {
  for (const [pattern, key] of [
    ["$['it\\'s']", "it's"],
    ['$[ "a\\u0062" ]', 'ab'],
    ['$..["*"]', '*'],
    ['$.größe', 'größe'],
    ['$.content-type', 'content-type'],
    ['a*b*c', 'a\nbc'],
    ['(a)', '(a)'],
  ]) {
    it(`${pattern} selects only ${JSON.stringify(key)}`, () => {
      assert.deepEqual(listed({ [key]: 1, abd: 1 }, {}, { ignore: [pattern] }), ['removed /abd -']);
    });
  }

  it('one that selects nothing gets a notice, even when the documents are the same', () => {
    const document = { meta: { id: 1 } };
    const { notices } = report(document, document, {
      ignore: ['meta', 'id', 'idd'],
      overrides: [{ path: '$.meta[0]', subset: true }],
    });
    assert.deepEqual(
      notices.map(({ message }) => /"(.*)"/.exec(message)[1]),
      ['idd', '$.meta[0]'],
    );
  });
});

describe('identities', () => {
  it('may be nested and composite, and name the path', () => {
    const user = (tenant, login, age) => ({ tenant, profile: { login }, age });
    const rules = { matchBy: ['tenant', '$.profile.login'] };
    const { differences } = report([user(1, 'a', 1), user(2, 'a', 2)], [user(2, 'a', 1), user(1, 'a', 1)], rules);
    assert.deepEqual(
      differences.map(({ path }) => path),
      ['[tenant=2,profile.login="a"].age'],
    );
  });

  it('an index makes its array positional', () => {
    assert.deepEqual(listed('[[1,2],[2,1]]', '[[2,1],[1,3]]', { matchBy: ['$[0]'] }), ['changed /0/1 /1/1']);
  });

  it('a shared one gets a notice, and pairs by content', () => {
    const left = [
      { id: 1, v: 1 },
      { id: 1, v: 2 },
    ];
    const result = report(left, left.toReversed(), { matchBy: ['id'] });
    assert.equal(result.equal, true);
    assert.deepEqual(
      result.notices.map(({ code, side }) => `${code} ${side}`),
      ['shared-identity left', 'shared-identity right'],
    );
  });
});

describe('strings', () => {
  it('ignoreCase folds fully, in no locale', () => {
    const same = (a, b) => equal([a], [b], { ignoreCase: true });
    assert.deepEqual(
      [same('Straße', 'STRASSE'), same('ΟΔΟΣ', 'οδοσ'), same('I', 'i'), same('I', 'ı'), same('e', 'é')],
      [true, true, true, false, false],
    );
  });

  it('timeTolerance reads only valid timestamps with a zone, to the last digit', () => {
    const same = (a, b, timeTolerance = 0) => equal([a], [b], { timeTolerance });
    assert.ok(same('0001-01-01T00:00:00Z', '0000-12-31 23:00-0100'));
    assert.ok(same('20240229T240000Z', '2024-03-01T00:00:00,000+00'));
    assert.ok(same('2024-01-01T00:00:00.1Z', '2024-01-01T00:00:00.4Z', 0.3));
    assert.ok(!same('2024-01-01T00:00:00.000000001Z', '2024-01-01T00:00:00Z'));
    assert.ok(!same('2023-02-29T00:00:00Z', '2023-03-01T00:00:00Z'));
    assert.ok(!same('2024-01-01T00:00:00', '2024-01-01T00:00:01', 5));
  });
});

describe('the rules file', () => {
  it('places every fault', () => {
    const { file, faults } = parseRulesFile(
      '{\n  "subst": true, // typo\n  "files": [{ "glob": 1 }],\n  "subst": 1\n}',
    );
    assert.equal(file, undefined);
    assert.deepEqual(
      faults.map(({ start }) => `${start.line}:${start.column}`),
      ['2:3', '3:15', '4:3'],
    );
  });

  it('matches globs from its own folder', () => {
    const globs = ['locales/*.json', '**/*.{json,jsonc}', './top.json', literalGlob('app/[id] (1).json')];
    const { file } = parseRulesFile(JSON.stringify({ files: globs.map((glob) => ({ glob })) }));
    const matching = (path) => entriesFor(file, path).map(({ glob }) => globs.indexOf(glob));
    assert.deepEqual(
      ['locales/de.json', 'x/locales/.de.jsonc', 'top.json', 'app/[id] (1).json', '../top.json'].map(matching),
      [[0, 1], [1], [1, 2], [1, 3], []],
    );
  });

  it('layers replace rules whole, and add up lists', () => {
    const merged = mergeRules([
      { ignore: ['a'], tolerance: { absolute: 1 } },
      { ignore: ['b'], tolerance: { relative: 1 } },
    ]);
    assert.deepEqual(merged, { ignore: ['a', 'b'], tolerance: { relative: 1 }, overrides: [] });
  });
});

describe('suggested rules', () => {
  const left = '{"a b": [{"id": 1, "x*": 0.1, "xy": 1}]}';
  const right = '{"a b": [{"id": 1, "x*": 0.40000000000000000001, "xy": 2}]}';

  for (const name of ['ignoreKey', 'ignorePath', 'tolerate']) {
    it(`${name} removes its difference and no other`, () => {
      const comparison = compare(left, right);
      assert.deepEqual(listed(left, right, SUGGESTIONS[name](comparison, comparison.differences[0])), [
        'changed /a b/0/xy /a b/0/xy',
      ]);
    });
  }

  it('ignorePath is offered for an element only where a pattern can single it out', () => {
    const suggested = (rules) => {
      const comparison = compare('[1]', '[1, 2]', rules);
      return SUGGESTIONS.ignorePath(comparison, comparison.differences[0]);
    };
    assert.deepEqual([suggested({}), suggested({ arrays: 'positional' })], [undefined, { ignore: ['$[1]'] }]);
  });

  it('orderMatters and matchBy name the array', () => {
    const comparison = compare(left, right);
    const [place] = comparison.differences;
    assert.deepEqual(SUGGESTIONS.orderMatters(comparison, place.parent), {
      overrides: [{ path: '$["a b"]', arrays: 'ordered' }],
    });
    assert.deepEqual(SUGGESTIONS.matchBy(comparison, place), { overrides: [{ path: '$["a b"]', matchBy: ['x*'] }] });
  });
});
