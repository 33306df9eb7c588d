import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { textOf } from '../../src/core/index.ts';
import { applyEdits } from '../../src/core/edit/text-edit.ts';
import { ResultService } from '../../src/worker/result-service.ts';
import { longPairs, smallPairs } from '../core/support/arbitraries.mjs';
import { compare, forAll } from '../core/support/engine.mjs';

const OPTIONS = { hiddenKinds: [], query: '', showHidden: false, inline: false, folds: {}, revealed: {} };
const ORDERS = ['v1', 'v2'].map((name) =>
  JSON.stringify(JSON.parse(readFileSync(`examples/orders/${name}.json`, 'utf8'))),
);

function explained(...args) {
  const service = new ResultService(compare(...args));
  return { service, ...service.causes() };
}

function rowsOf(service, options) {
  const { rowCount } = service.layout({ options: { ...OPTIONS, ...options }, columns: 120 });
  return service.page({ from: 0, count: rowCount, columns: 120 }).rows;
}

const differenceRows = (...args) => rowsOf(...args).filter((row) => row.ordinal);

/** For a right side of one line. */
function taken(service, params) {
  const { edits } = service.take({ target: 'right', ...params });
  const spans = edits.map(({ range: { start, end }, text }) => ({
    start: start.column - 1,
    end: end.column - 1,
    text,
  }));
  return JSON.parse(applyEdits(service.comparison.right.original.text, spans));
}

const leavesOf = (service, parent) =>
  service.treeChildren(parent).flatMap((entry) => (entry.list && entry.hasChildren ? leavesOf(service, entry) : entry));

describe('the summary in the view', () => {
  it('is not made for the first rows', () => {
    const service = new ResultService(compare(...ORDERS));
    service.outcome();
    rowsOf(service);
    service.treeChildren({});
    assert.equal(service.places.explanation.known, undefined);
  });

  it('a cause filters the rows, and is taken as one', () => {
    const { service, causes, others } = explained(...ORDERS);
    const { key, count } = causes.find(({ kind }) => kind === 'time');
    const rows = differenceRows(service, { cause: key });
    assert.deepEqual(
      [count, rows.length, rows.filter(({ label }) => label.includes('.servedAt: ')).length],
      [30, 30, 30],
    );
    assert.equal(differenceRows(service, { cause: 'others' }).length, others);
    const [left, right] = ORDERS.map((text) => JSON.parse(text));
    right.orders.forEach((order, at) => (order.servedAt = left.orders[at].servedAt));
    assert.deepEqual(taken(service, { ref: rowsOf(service)[0].ref, cause: key }), right);
  });

  it('noise is checked in steps, and its rules leave the real edits', () => {
    const { service, version } = explained(...ORDERS);
    assert.throws(() => service.noiseRules({}), /has changed/);
    let check = service.checkNoise({ version });
    assert.equal(check.isDone, false);
    while (!check.isDone) check = service.checkNoise({ version });
    assert.deepEqual([check.together.leaves, compare(...ORDERS, service.noiseRules({})).differences.length], [4, 4]);
    for (const [cause, { leaves }] of Object.entries(check.byCause)) {
      assert.equal(compare(...ORDERS, service.noiseRules({ cause })).differences.length, leaves);
    }
  });

  it('arrays in another order get the rule that shows it', () => {
    const [left, right] = [{ steps: ['a', 'b'] }, { steps: ['b', 'a'] }];
    const { service, reorderings } = explained(left, right);
    const [{ path, ref }] = reorderings;
    assert.deepEqual([path, service.isHidden({ ref })], ['steps', true]);
    assert.equal(compare(left, right, service.orderRules({ ref })).counts.moved, 1);
  });

  it('any pair can be laid out with it, and every row leads back to its place', () => {
    forAll(fc.tuple(fc.oneof(smallPairs, longPairs), fc.boolean()), 300, ([{ left, right, rules }, inline]) => {
      const { service } = explained(JSON.stringify(left), JSON.stringify(right), rules);
      const rows = differenceRows(service, { inline });
      const halves = rows.filter(({ label }) => label.startsWith('Renamed ')).length;
      assert.equal(new Set(rows.map((row) => row.ordinal)).size + halves, service.comparison.differences.length);
      for (const { ref } of rows.slice(0, 10)) {
        assert.equal(service.inspect({ ref }).ref, ref);
        assert.ok(service.locate({ keys: service.keysTo({ ref }).slice(-1) })[0] >= 0);
        assert.ok(service.treePath({ ref, byCause: true }).at(-1).ref);
      }
    });
  });
});

describe('a renamed key', () => {
  const body = (limit) => ({ summary: 'Registers a client', tags: ['auth', 'clients'], scope: 'admin', limit });
  const [left, right] = [
    { a: 1, '/connect/register': body(1), z: 1 },
    { a: 1, z: 1, '/oauth2/register': body(2) },
  ];

  it('faces its new name in one row, with the edits inside', () => {
    const { service } = explained(left, right);
    const [rename, edit, ...more] = differenceRows(service);
    const marks = (cell) => cell.tokens.filter(({ marked }) => marked).map(({ text }) => text);
    assert.deepEqual(
      [rename.mark, marks(rename.left), marks(rename.right), more],
      ['renamed', ['connect'], ['oauth2'], []],
    );
    assert.deepEqual([textOf(edit.left.tokens), textOf(edit.right.tokens)], ['"limit": 1', '"limit": 2']);
    assert.deepEqual(service.inspect(edit).pointers, {
      left: '/~1connect~1register/limit',
      right: '/~1oauth2~1register/limit',
    });
    assert.deepEqual(
      differenceRows(service, { query: 'oauth2' }).map(({ mark }) => mark),
      ['renamed', 'changed'],
    );
    assert.equal(differenceRows(service, { hiddenKinds: ['added'] })[0].mark, 'removed');
  });

  it('leaves one fold where its new name stands, and rows that were laid out before it was known stay as they are', () => {
    const many = (prefix) => Object.fromEntries([1, 2, 3, 4, 5].map((n) => [prefix + n, n]));
    const service = new ResultService(
      compare({ old: body(1), ...many('a'), ...many('b') }, { ...many('a'), fresh: body(1), ...many('b') }),
    );
    const before = rowsOf(service).map(({ key }) => key);
    service.causes();
    assert.deepEqual(
      service.page({ from: 0, count: 99, columns: 120 }).rows.map(({ key }) => key),
      before,
    );
    assert.deepEqual(
      rowsOf(service).flatMap((row) => (row.gap ? row.note : [])),
      ['8 unchanged'],
    );
  });

  it('inside embedded JSON, takes the whole string with it', () => {
    const [a, b] = [left, { ...right, z: 2, last: 1 }].map((value) => ({
      s: JSON.stringify({ ...value, end: value.z }),
    }));
    const { service } = explained(a, b, { embeddedJson: true });
    const [rename, edit] = differenceRows(service);
    assert.equal(rename.mark, 'renamed');
    for (const { ref } of [rename, edit]) assert.deepEqual(taken(service, { ref }), a);
  });

  it('offers to ignore the style of keys, if that is all that changed', () => {
    const { service } = explained({ user_id: 7, z: 1 }, { userId: 7, z: 1 });
    const [{ ref, mark, actions }] = differenceRows(service);
    assert.deepEqual([mark, actions.at(-1)], ['renamed', 'fit.ignoreKeyCase']);
    assert.deepEqual(service.fitting({ ref }).rules, { ignoreKeyCase: true });
  });

  it('is taken whole, and an edit inside it by itself', () => {
    const { service } = explained(left, right);
    const [rename, edit] = differenceRows(service);
    assert.deepEqual(taken(service, { ref: rename.ref }), left);
    assert.deepEqual(taken(service, { ref: edit.ref }), { ...right, '/oauth2/register': body(1) });
  });
});

describe('the tree by cause', () => {
  it('lists every difference once, and finds each again', () => {
    const records = (v) => Array.from({ length: 150 }, (_, id) => ({ id, flag: v, ...(id === 7 && { odd: v }) }));
    const { service } = explained(records(true), records(false));
    assert.deepEqual(
      service.treeChildren({ byCause: true }).map(({ count }) => count),
      [150, 1],
    );
    const leaves = leavesOf(service, { byCause: true });
    assert.equal(new Set(leaves.map(({ ref }) => ref)).size, 151);
    for (const { ref } of leaves) assert.equal(service.treePath({ ref, byCause: true }).at(-1).ref, ref);
  });

  it('the Hidden row lists what the rules hid', () => {
    const records = (at) => Array.from({ length: 120 }, (_, id) => ({ id, at }));
    const service = new ResultService(compare(records(1), records(2), { ignore: ['at'] }));
    const leaves = leavesOf(service, { list: { of: 'hidden' } });
    assert.equal(leaves.length, 120);
    assert.deepEqual([leaves[119].label, leaves[119].description], ['[id=119].at', '1 → 2 (ignored)']);
  });
});
