import assert from 'node:assert/strict';
import fc from 'fast-check';
import { mergeRules, parseRulesFile, rulesOf, withLayer, withRules } from '../../src/core/index.ts';
import { destinationsIn } from '../../src/extension/rules/destinations.ts';
import { rules, smallPairs } from './support/arbitraries.mjs';
import { compare, forAll } from './support/engine.mjs';

const tolerate = (path, absolute) => ({ path, tolerance: { absolute } });
const saved = (present, added, entry) => JSON.parse(withRules(JSON.stringify(present), added, entry));

describe('saving any rule', () => {
  it('the file then means what its rules and the added ones meant together, and keeps its comments and line ends', () => {
    const cases = fc.tuple(smallPairs, rules, fc.constantFrom('\n', '\r\n'), fc.constantFrom(undefined, 0));
    forAll(cases, 600, ([{ left, right, rules: present }, added, lineBreak, entry]) => {
      const value = entry === undefined ? present : { files: [{ glob: '*', ...present }] };
      const text = withRules(
        `// ours\n${JSON.stringify(value, undefined, 2)}`.replaceAll('\n', lineBreak),
        added,
        entry,
      );
      const { file } = parseRulesFile(text);
      const outcome = (inForce) => {
        const { counts, hidden } = compare(JSON.stringify(left), JSON.stringify(right), inForce);
        return { counts, hidden };
      };
      const expected = outcome(mergeRules([present, added]));
      assert.deepEqual(outcome(entry === undefined ? file.rules : rulesOf(file.files[0])), expected);
      assert.deepEqual(outcome(mergeRules(withLayer([present], added))), expected);
      assert.deepEqual([text.startsWith('// ours'), ...new Set(text.match(/\r?\n/g))], [true, lineBreak]);
    });
  });

  it('a rule replaces its earlier value, and a path keeps one override', () => {
    const present = { subset: true, overrides: [tolerate('$.a', 1)] };
    const added = { subset: false, overrides: [tolerate('$.a', 2), { path: '$.a', arrays: 'set' }] };
    assert.deepEqual(saved(present, added), { subset: false, overrides: [{ ...tolerate('$.a', 2), arrays: 'set' }] });
    assert.deepEqual(withLayer([present], added), [added]);
  });

  it('an override moves behind one that would win over it', () =>
    assert.deepEqual(
      saved({ overrides: [tolerate('$.a', 1), tolerate('$.*', 0)] }, { overrides: [tolerate('$.a', 2)] }),
      {
        overrides: [tolerate('$.*', 0), tolerate('$.a', 2)],
      },
    ));

  it('a glob makes a new entry', () =>
    assert.deepEqual(saved({}, { ignoreValues: true }, 'a.json'), { files: [{ glob: 'a.json', ignoreValues: true }] }));

  it("the places offered reuse the file's own entry, and say where a rule would lose", () => {
    const file = { rules: {}, files: [{ glob: '*.json' }, { glob: 'a\\[1\\].json', subset: false }] };
    const lost = 'For this file, the entry for a\\[1\\].json sets subset, and wins.';
    assert.deepEqual(
      destinationsIn(file, ['a[1].json'], { subset: true }).map(({ label, entry, detail }) => [label, entry, detail]),
      [
        ['This file', 1, undefined],
        ['*.json', 0, lost],
        ['All files', undefined, lost],
      ],
    );
  });
});
