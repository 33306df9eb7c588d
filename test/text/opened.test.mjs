import assert from 'node:assert/strict';
import fc from 'fast-check';
import { textOf, widthOf } from '../../src/core/index.ts';
import { ResultService } from '../../src/worker/result-service.ts';
import { compare, forAll } from '../core/support/engine.mjs';
import { editedTexts } from './support.mjs';

const OPTIONS = { hiddenKinds: [], query: '', showHidden: false, inline: false, folds: {}, revealed: {} };

function rowsOf(service, options, columns = 60) {
  const { rowCount } = service.layout({ options: { ...OPTIONS, ...options }, columns });
  return service.page({ from: 0, count: rowCount, columns }).rows;
}

const serviceFor = (left, right) => new ResultService(compare({ s: left }, { s: right }));
const cellText = (cell) => cell && cell.tokens.map(({ text, marked }) => (marked ? `«${text}»` : text)).join('');
const picture = (rows) =>
  rows.slice(2, -1).map((row) => (row.gap ? row.note : [cellText(row.left), cellText(row.right)]));

describe('a string opened in the view', () => {
  it('shows real lines with their words marked, and folds the rest', () => {
    const script = (word) => Array.from({ length: 30 }, (_, n) => `echo "${n === 3 ? word : n}"`).join('\n');
    const service = serviceFor(script('old'), script('new'));
    const same = (n) => Array(2).fill(`echo "${n}"`);
    const rows = rowsOf(service);
    assert.deepEqual(picture(rows), [
      ...[0, 1, 2].map(same),
      ['echo "«old»"', 'echo "«new»"'],
      same(4),
      same(5),
      '24 unchanged lines',
    ]);
    const { parentKey, from, to } = rows.at(-2).gap;
    assert.equal(picture(rowsOf(service, { revealed: { [parentKey]: [[from, to]] } })).length, 30);
    assert.deepEqual(picture(rowsOf(service, { inline: true })).slice(3, 5), [
      ['echo "«old»"', undefined],
      [undefined, 'echo "«new»"'],
    ]);
    assert.equal(rowsOf(service, { folds: { '$.s': false } }).length, 3);
  });

  it('starts closed if it is encoded data, unlike a list of words or hashes', () => {
    const encoded = (seed) => Buffer.from(Array.from({ length: 900 }, (_, n) => (n * seed) % 251)).toString('base64');
    const inLines = (length, end) => (seed) => encoded(seed).replace(new RegExp(`.{${length}}`, 'g'), `$&${end}`);
    const startsOpen = (make) => rowsOf(serviceFor(make(7), make(11)))[1].open;
    const asUrl = (seed) => `data:image/svg+xml;base64,${encoded(seed)}`;
    assert.deepEqual([inLines(76, '\n'), inLines(64, '\r\n'), asUrl].map(startsOpen), [false, false, false]);
    assert.deepEqual([inLines(8, '\n'), inLines(40, '\n')].map(startsOpen), [true, true]);
  });

  it('wraps within its width and loses nothing, and every row is found by its key', () => {
    forAll(fc.tuple(editedTexts, fc.integer({ min: 56, max: 120 }), fc.boolean()), 300, ([texts, columns, inline]) => {
      const service = serviceFor(...texts);
      if (service.comparison.equal) return;
      const rows = rowsOf(service, { inline, folds: { '$.s': true }, revealed: { '$.s': [[0, 1e4]] } }, columns);
      assert.deepEqual(service.locate({ keys: rows.map(({ key }) => key) }), [...rows.keys()]);
      ['left', 'right'].forEach((side, at) => {
        const lines = rows.filter((row) => row.type === 'text' && row[side]).map((row) => textOf(row[side].tokens));
        for (const line of lines) assert.ok(widthOf(line) <= columns - 4, line);
        const letters = (text) => text.replace(/[^bhow_]/g, '');
        assert.equal(letters(lines.join('').replace(/\\u..../g, '')), letters(texts[at]));
      });
    });
  });

  it('in a huge line, folds what is between the edits', () => {
    const filler = 'some words, '.repeat(100000);
    const service = serviceFor(`${filler}old ${filler}old`, `${filler}new ${filler}new`);
    assert.equal(rowsOf(service)[1].open, false);
    const rows = picture(rowsOf(service, { folds: { '$.s': true } }));
    assert.equal(rows.filter((row) => /^1,199,\d+ unchanged characters$/.test(row)).length, 2);
    assert.equal(rows.filter(([left, right]) => left.includes('«old»') && right.includes('«new»')).length, 2);
    assert.ok(rows.length < 12);
  });
});

describe('the names of records', () => {
  const labels = (...args) => new ResultService(compare(...args)).treeChildren({}).map(({ label }) => label);
  const both = (make) => [make(1), make(2)];

  it('stand beside an opaque identity, and only there', () => {
    assert.deepEqual(labels(...both((v) => [{ id: 77, title: 'CPU', v }]), { matchBy: ['id'] }), ['[id=77 “CPU”].v']);
    assert.deepEqual(labels(...both((v) => [{ name: 'web', v }]), { matchBy: ['name'] }), ['[name="web"].v']);
    assert.deepEqual(labels(...both((v) => [{ properties: { NAME: 'Peru' }, v }]), { arrays: 'positional' }), [
      '[0 “Peru”].v',
    ]);
    assert.deepEqual(labels(...both((v) => ({ 1042: { label: 'Tea', v }, author: { name: 'Ash', v } }))), [
      '["1042" “Tea”].v',
      'author.v',
    ]);
  });

  it('lead the search to the differences beneath them', () => {
    const panels = (v) => ['CPU Usage', 'Memory'].map((title, id) => ({ id, title, grid: { x: v, y: v } }));
    const service = new ResultService(compare(...both(panels), { matchBy: ['id'] }));
    const rows = rowsOf(service, { query: 'cpu us' });
    assert.deepEqual(
      rows.filter((row) => row.ordinal).map((row) => row.label),
      ['Changed [id=0].grid.x: 1 → 2', 'Changed [id=0].grid.y: 1 → 2'],
    );
    assert.equal(rows[1].note, '“CPU Usage” · id=0');
  });
});
