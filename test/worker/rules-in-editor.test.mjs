import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import {
  FITTING_TITLES,
  mergeRules,
  RULE_NAMES,
  RULES,
  textOf,
  withBaseline,
  withIgnoreValues,
} from '../../src/core/index.ts';
import { applyEdits } from '../../src/core/edit/text-edit.ts';
import { ResultService } from '../../src/worker/result-service.ts';
import { smallPairs } from '../core/support/arbitraries.mjs';
import { compare, forAll } from '../core/support/engine.mjs';

const OPTIONS = { hiddenKinds: [], query: '', showHidden: false, inline: false, folds: {}, revealed: {} };
const serviceFor = (...args) => new ResultService(compare(...args));
const markersOf = (service) => service.outcome().markers.right.first;
const messages = (...args) => markersOf(serviceFor(...args)).map(({ message }) => message);

function rowsOf(service, options) {
  const { rowCount } = service.layout({ options: { ...OPTIONS, ...options }, columns: 120 });
  return service.page({ from: 0, count: rowCount, columns: 120 }).rows;
}

/** For a text of one line. */
const spanOf = ({ start, end }) => ({ start: start.column - 1, end: end.column - 1 });

function taken(service, text, params) {
  const { edits } = service.take({ target: 'right', ...params });
  return applyEdits(
    text,
    edits.map((edit) => ({ ...spanOf(edit.range), text: edit.text })),
  );
}

const UUIDS = ['1b9d6bcd-bbfd-4b2d-9b5d-ab8dfbbd4bed', '6ec0bd7f-11c0-43da-975e-2a8ad9ebae0b'];

/** By rule: its setting, and two objects that differ only by what it hides. */
const HIDDEN = {
  ignore: [["$..list[?@.k=='x']"], { list: [{ k: 'x', v: 1 }] }, { list: [{ k: 'x', v: 2 }] }],
  only: [['n'], { other: 1 }, { other: 2 }],
  tolerance: [{ absolute: 0.1 }, { x: 1 }, { x: 1.05 }],
  timeTolerance: [60, { at: '2024-01-01T00:00:00Z' }, { at: '2024-01-01T00:00:30Z' }],
  mask: [['uuid'], { link: `/a/${UUIDS[0]}` }, { link: `/a/${UUIDS[1]}` }],
  ignoreWhitespace: [true, { s: 'a  b' }, { s: ' a b' }],
  numericStrings: [true, { s: '7.50' }, { s: 7.5 }],
  embeddedJson: [true, { s: '{"a":1}' }, { s: { a: 1 } }],
  ignoreCase: [true, { s: 'a' }, { s: 'A' }],
  subset: [true, {}, { more: 1 }],
  nullEqualsMissing: [true, { s: null }, {}],
  emptyEqualsMissing: [true, {}, { s: [] }],
  ignoreKeyCase: [true, { user_id: 1 }, { userId: 1 }],
  ignoreValues: [true, { s: 1 }, { s: 2 }],
};

describe('the editor under each rule', () => {
  it('has an example of every rule that hides', () => {
    assert.deepEqual(Object.keys(HIDDEN).sort(), RULE_NAMES.filter((name) => RULES[name].hides).sort());
  });

  for (const [name, [setting, a, b]] of Object.entries(HIDDEN)) {
    for (const isEmbedded of [false, true]) {
      it(`${name}${isEmbedded ? ', inside embedded JSON' : ''}: marks, shows what it hid, takes and patches`, () => {
        const wrap = (value) => JSON.stringify({ doc: isEmbedded ? JSON.stringify(value) : value });
        const [left, right] = [wrap({ ...a, n: true }), wrap({ ...b, n: 1234 })];
        const rules = { [name]: setting, ...(isEmbedded && { embeddedJson: true }) };
        const service = serviceFor(left, right, rules);
        const [marker, ...more] = markersOf(service);
        const { start, end } = spanOf(marker.range);
        assert.deepEqual([marker.path, right.slice(start, end), more], ['doc.n', '1234', []]);
        assert.equal(service.differenceAt({ side: 'right', position: marker.range.start }).ref, marker.ref);
        const hidden = rowsOf(service, { showHidden: true }).filter((row) => row.mark === 'hidden');
        assert.ok(hidden.some((row) => row.note?.includes(RULES[name].hides.phrase)));
        const edited = taken(service, right, { ref: marker.ref });
        assert.deepEqual(messages(left, edited, rules), []);
        const patch = JSON.parse(service.report({ format: 'patch' }));
        assert.deepEqual(
          patch.map(({ op, path }) => `${op} ${path}`),
          [isEmbedded ? 'replace /doc' : 'replace /doc/n'],
        );
        if (isEmbedded) assert.equal(typeof JSON.parse(edited).doc, 'string');
        else assert.equal(edited, wrap({ ...b, n: true }));
      });
    }
  }

  it('each side of a row shows its own spelling of a key', () => {
    const [, row] = rowsOf(serviceFor({ user_id: 1 }, { userId: 2 }, { ignoreKeyCase: true }));
    assert.deepEqual([textOf(row.left.tokens), textOf(row.right.tokens)], ['"user_id": 1', '"userId": 2']);
  });
});

describe('the rule that fits a difference', () => {
  it('is offered for each kind, hides it, and has a command with its title', () => {
    const { commands, menus } = JSON.parse(readFileSync('package.json', 'utf8')).contributes;
    for (const [name, title] of Object.entries(FITTING_TITLES)) {
      const [, left, right] = HIDDEN[name];
      const service = serviceFor(left, right);
      const { ref, actions } = rowsOf(service).find((row) => row.ordinal);
      assert.deepEqual(
        actions.filter((action) => action.startsWith('fit.')),
        [`fit.${name}`],
      );
      assert.deepEqual(messages(left, right, service.fitting({ ref }).rules), [], name);
      const isOwn = ({ command }) => command === `structuralDiff.fit.${name}`;
      assert.equal(commands.find(isOwn).title, title);
      assert.ok(menus['webview/context'].some(isOwn) && menus['view/item/context'].some(isOwn));
    }
  });

  it('masks only the forms that it takes, beside those in force, and is not offered for a real edit', () => {
    const fitting = (left, right, rules) => {
      const service = serviceFor({ s: left }, { s: right }, rules);
      return service.fitting({ ref: markersOf(service)[0].ref })?.rules;
    };
    const [left, right] = UUIDS.map((id, at) => `build-${at} ${id} at 2024-01-0${at + 1}T10:00`);
    assert.equal(fitting(left, right), undefined);
    assert.deepEqual(fitting(left, right, { mask: ['/build-\\d/'] }), {
      overrides: [{ path: '$.s', mask: ['/build-\\d/', 'uuid', 'timestamp'] }],
    });
  });

  it('is a valid rule wherever it is offered, as are Ignore This Path and Compare Only This', () => {
    forAll(
      fc.tuple(smallPairs, fc.constantFrom('ignorePath', 'compareOnly')),
      300,
      ([{ left, right, rules }, suggestion]) => {
        const texts = [left, right].map((value) => JSON.stringify(value));
        const service = serviceFor(...texts, rules);
        for (const { ref } of markersOf(service).slice(0, 3)) {
          const offered = [service.fitting({ ref })?.rules, service.suggest({ ref, suggestion })].filter(Boolean);
          for (const more of offered) assert.doesNotThrow(() => compare(...texts, mergeRules([rules, more])));
        }
      },
    );
  });
});

describe('choosing what is compared', () => {
  it('one record of an unordered array is picked out by its identity', () => {
    const [left, right] = [1, 2].map((v) => ({ v, list: ['a', "b's"].map((id) => ({ id, v })) }));
    const rules = { matchBy: ['id'] };
    const service = serviceFor(left, right, rules);
    const { ref } = rowsOf(service).find((row) => row.note === `id="b's"`);
    const remaining = (suggestion) => messages(left, right, mergeRules([rules, service.suggest({ ref, suggestion })]));
    assert.deepEqual(remaining('compareOnly'), [`list[id="b's"].v: 1 → 2`]);
    assert.deepEqual(remaining('ignorePath'), ['v: 1 → 2', 'list[id="a"].v: 1 → 2']);
  });

  it('all missing members are inserted at once, and nothing else is taken', () => {
    const right = '{"a":2,"o":{"y":2},"list":[],"extra":1}';
    const service = serviceFor('{"a":1,"b":1,"o":{"x":1,"y":1},"list":[1]}', right);
    assert.equal(service.outcome().summary.missingMembers, 2);
    const text = taken(service, right, { ref: markersOf(service)[0].ref, missingMembers: true });
    assert.deepEqual(JSON.parse(text), { a: 2, b: 1, o: { x: 1, y: 2 }, list: [], extra: 1 });
  });

  it("a baseline's ignoreValues is written only where the file would not get it anyway", () => {
    const written = (file, keysOnly, inherited = false) =>
      JSON.parse(
        withIgnoreValues(withBaseline(JSON.stringify(file), 'de.json', 'en.json'), 'de.json', keysOnly, inherited),
      ).files;
    const own = { glob: 'de.json', baseline: 'en.json' };
    const all = { glob: '*.json', ignoreValues: true };
    assert.deepEqual(written({}, false), [own]);
    assert.deepEqual(written({}, true), [{ ...own, ignoreValues: true }]);
    assert.deepEqual(written({}, false, true), [{ ...own, ignoreValues: false }]);
    assert.deepEqual(written({ files: [all] }, true), [all, own]);
    assert.deepEqual(written({ files: [own, all] }, false), [own, all, { glob: 'de.json', ignoreValues: false }]);
  });
});
