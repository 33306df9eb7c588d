// The rules that read values or leave them out: what the property tests cannot see, such as places and counts.
import assert from 'node:assert/strict';
import { Comparison, parseRulesFile } from '../../src/core/index.ts';
import { compare, equal, listed, patchTextOf, report } from './support/engine.mjs';

const hiddenBy = (...args) => report(...args).hiddenPlaces.map(({ path, rule }) => `${path} ${rule}`);
const UUID = '3f0c1a52-7d1e-4b7a-9c11-0a5e6b2d8f40';

describe('mask', () => {
  const same = (a, b, ...mask) => equal([a], [b], { mask });

  it('a token equals no text, and no token of another entry', () => {
    assert.ok(same(`${UUID} \ufffc`, `${UUID.toUpperCase()} \ufffc`, 'uuid'));
    assert.ok(!same(`${UUID} \ufffc`, `\ufffc ${UUID}`, 'uuid'));
    assert.ok(!same(UUID, '0123456789ab', 'uuid', 'hex'));
  });

  it('a later entry sees a token as one character', () => {
    assert.ok(same(`//${UUID}.example/a`, '//test.example/a', 'uuid', '/^//[^/]+/'));
    assert.ok(!same(`${UUID}a`, `${UUID}b`, 'uuid', '/^[ab]/'));
  });

  it('the named forms are checked', () => {
    assert.ok(same('at 2024-03-01 12:00', 'at 20250101T000000.5+0100', 'timestamp'));
    assert.ok(!same('2024-03-01T12:00Z', '2024-13-01T12:00Z', 'timestamp'));
    assert.ok(same('req_0123456789ab.js', 'req_ABCDEFABCDEF00.js', 'hex'));
    assert.ok(!same('0123456789ab', '0123456789a', 'hex'));
    assert.ok(!same('x0123456789ab', 'x0123456789ac', 'hex'));
  });

  it('an expression that would make a backtracking engine hang does not, in a mask or a filter', () => {
    const text = `${'a'.repeat(200)}!`;
    assert.ok(!same(text, `${text}!`, '/^(a+)+$/'));
    assert.ok(!equal([text], [], { ignore: ["$[?match(@, '(a+)+') || search(@, '^(a|aa)+$')]"] }));
  });
});

describe('what the rules hid', () => {
  it('names the last rule that was needed', () => {
    const rules = {
      mask: ['uuid'],
      ignoreWhitespace: true,
      numericStrings: true,
      ignoreCase: true,
      tolerance: { absolute: 1 },
    };
    const left = { m: `a ${UUID}`, w: `a  ${UUID}`, n: '1.0', t: '1', c: 'a  b' };
    const right = { m: `a ${UUID.replace('3', '4')}`, w: `a ${UUID}`, n: 1, t: 2, c: 'A  b' };
    assert.deepEqual(hiddenBy(left, right, rules), [
      'm mask',
      'w ignoreWhitespace',
      'n numericStrings',
      't tolerance',
      'c ignoreCase',
    ]);
  });

  it('counts only under ignore, and the others under other', () => {
    const rules = { only: ['$.in'], emptyEqualsMissing: true, ignoreKeyCase: true, embeddedJson: true };
    const left = { out: 1, in: { e: '', a_b: { x: 1 }, j: '[1]', k: '[1]' } };
    const right = { out: 2, in: { aB: { x: 1 }, j: '[ 1 ]', k: [1] } };
    assert.deepEqual(report(left, right, rules).hidden, { order: 0, ignore: 1, tolerance: 0, other: 4 });
    assert.deepEqual(hiddenBy(left, right, rules), [
      'out only',
      'in.e emptyEqualsMissing',
      'in.a_b ignoreKeyCase',
      'in.j embeddedJson',
      'in.k embeddedJson',
    ]);
  });
});

describe('what is left out', () => {
  it('an edit inside a container that held nothing else shows at its field', () => {
    assert.deepEqual(listed({ a: { note: 1 } }, { a: { note: 2, qty: 2 } }, { only: ['qty'] }), ['added - /a/qty']);
  });

  it('an empty text against a full one is an addition', () => {
    assert.deepEqual(listed({ a: ' ' }, { a: 'x' }, { emptyEqualsMissing: true, ignoreWhitespace: true }), [
      'added - /a',
    ]);
  });

  it('pointers keep counting the elements that were dropped', () => {
    const rules = { arrays: 'positional', ignore: ['$[?@==0]'] };
    assert.deepEqual(listed([0, 1, 0, 2], [1, 3, 0, 4], rules), ['changed /3 /1', 'added - /3']);
  });

  it('an override by index follows the elements that only keeps', () => {
    const rules = { only: ['$[1]', '$[3]'], overrides: [{ path: '$[3]', tolerance: { absolute: 1 } }] };
    assert.deepEqual(listed([0, 0, 0, 0], [9, 1, 9, 1], rules), ['changed /1 /1']);
  });

  it('the same text differs where a filter treats its sides differently', () => {
    const routes = (name) => [{ name, limits: { weight: 1 } }];
    const rules = { ignoreCase: true, ignore: ["$[?@.name=='a'].limits.weight"] };
    assert.deepEqual(listed(routes('a'), routes('A'), rules), ['added - /0/limits/weight']);
  });

  it('$ is the document, also in a filter within a filter', () => {
    const rules = { ignore: ['$.jobs[?@.tags[?@==$.skip]]'] };
    assert.ok(equal({ skip: 'x', jobs: [{ tags: ['x'] }] }, { skip: 'x', jobs: [] }, rules));
  });

  it('a filter that selects something gets no notice, and one that does not does', () => {
    const { notices } = report([1], [1], { ignore: ['$[?@==1]', '$[?@==2]'] });
    assert.deepEqual(
      notices.map(({ message }) => /"(.*)"/.exec(message)[1]),
      ['$[?@==2]'],
    );
  });

  it('a fault in a filter is placed within its string', () => {
    const text = '{"ignore": ["$[\\"a\\"][?@.b = 1]"]}';
    assert.deepEqual(parseRulesFile(text).faults[0].start, { line: 1, column: text.indexOf('=') + 1 });
  });
});

describe('embedded JSON', () => {
  const rules = { embeddedJson: true };
  const wrap = (value) => ({ body: JSON.stringify({ é: '"', more: JSON.stringify({ max: value }) }), z: 1 });

  it('a difference is at its field, on its range within the string', () => {
    const text = JSON.stringify(wrap(990));
    const [{ path, right }] = report(wrap(900), text, rules).differences;
    assert.equal(path, 'body.more.max');
    assert.deepEqual(right, {
      pointer: '/body',
      inner: '/more/max',
      line: 1,
      column: text.indexOf('990') + 1,
      text: '990',
    });
  });

  it('a patch replaces the whole string', () => {
    assert.deepEqual(JSON.parse(patchTextOf(compare(wrap(1), wrap(2), rules))), [
      { op: 'replace', path: '/body', value: wrap(2).body },
    ]);
  });

  it('only strict JSON counts', () => {
    for (const text of ['[1,]', '[1] // x', '[NaN]', '[1]\n[1]', '1', '[\u00a01]']) {
      assert.ok(!equal([text], [`${text} `], rules), text);
    }
  });

  it('a result can be compared again under other rules', () => {
    const { left, right } = compare(['[1,2]'], ['[2,1]'], rules);
    assert.deepEqual(
      [rules, {}].map((each) => new Comparison(left, right, each).equal),
      [true, false],
    );
  });

  it('its levels count towards the depth limit', () => {
    const nested = (levels) => ({ a: '['.repeat(levels) + ']'.repeat(levels) });
    assert.equal(equal(nested(999), nested(998), rules), false);
    assert.throws(() => compare({}, nested(1000), rules), {
      code: 'too-deep',
      side: 'right',
      position: { line: 1, column: 6 },
    });
  });
});
