import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { becomes, clipboard, cursor, differences, editorText, useVsCode } from './support.mjs';

describe('acting on differences', () => {
  const open = useVsCode();

  it('goes to either file, copies, swaps and exports', async () => {
    const window = await open.comparing('[{"id": 1, "a/b": 1.0}, {"id": 2}]', '[{"id": 2},\n{"id": 1, "a/b": 2.50}]');
    const cell = (side) => window.row('Changed').first().locator(`.cell.${side} .key`);
    for (const [target, item, expected] of [
      [cell('left'), 'Copy Path', '[id=1]["a/b"]'],
      [cell('left'), 'Copy JSON Pointer', '/0/a~1b'],
      [cell('right'), 'Copy JSON Pointer', '/1/a~1b'],
      [cell('right'), 'Copy Left Value', '1.0'],
      [window.tree.getByText('1.0 → 2.50'), 'Copy Right Value', '2.50'],
    ]) {
      await window.choose(target, item);
      await becomes(() => clipboard(window), expected);
    }
    await window.view.getByRole('button', { name: 'Swap Sides' }).click();
    await becomes(() => differences(window), ['Changed [id=1]["a/b"]: 2.50 → 1.0']);
    await window.choose(cell('left'), 'Go to Left File');
    await becomes(() => cursor(window), /Ln 2, Col 18/);
    await window.choose(window.tree.getByText('2.50 → 1.0'), 'Export as JSON Patch');
    await becomes(() => editorText(window, 'Untitled-1'), /"op":"replace","path":"\/1\/a~1b","value":1\.0/);
    await window.choose(window.tree.getByText('2.50 → 1.0'), 'Export as Markdown Report');
    await becomes(() => editorText(window, 'Untitled-2'), /1 difference: 1 changed/);
  });

  it('adds rules for this comparison, removes them, and saves them', async () => {
    const left = { at: 1, meta: { n: 1 }, x: 1, steps: [1, 2], rows: [{ k: 'a', v: 1, w: 1 }] };
    const right = { at: 2, meta: { n: 2 }, x: 1.5, steps: [2, 1], rows: [{ k: 'b', v: 1, w: 1 }] };
    const window = await open.comparing(left, right);
    const { view } = window;
    const paths = async () => (await differences(window)).map((label) => label.replace(/^Changed |:.*/g, ''));
    for (const [target, item, expected] of [
      [window.row('Changed at'), 'Ignore This Key Everywhere', ['meta.n', 'x', 'rows[0].k']],
      [window.tree.getByText('meta.n'), 'Ignore This Path', ['x', 'rows[0].k']],
      [window.row('Changed x'), 'Tolerate This Much Here', ['rows[0].k']],
      [window.row('rows[0].k'), 'Match by This Key', ['rows[k="a"]', 'rows[k="b"]']],
      [window.row(/^steps/), 'Order Matters Here', ['[1]', 'steps[1]', 'rows[k="a"]', 'rows[k="b"]']],
    ]) {
      await window.choose(target, item);
      await becomes(paths, expected);
    }
    await view.getByRole('button', { name: 'Remove $.steps' }).click();
    await becomes(paths, ['rows[k="a"]', 'rows[k="b"]']);
    await view.getByRole('button', { name: 'Save Rules' }).click();
    await becomes(
      () => view.locator('.drawer .origin').allInnerTexts(),
      ['Default', ...Array(4).fill('.structuraldiff.json')],
    );
    assert.deepEqual(JSON.parse(readFileSync(join(window.folder, '.structuraldiff.json'), 'utf8')), {
      ignore: ['at', '$.meta.n'],
      overrides: [
        { path: '$.x', tolerance: { absolute: 0.5 } },
        { path: '$.rows', matchBy: ['k'] },
      ],
    });
  });

  it('takes one difference or all beneath a node, in either direction', async () => {
    const window = await open.comparing(
      '{"a": 1, "b": 1, "o": {"x": 1.0, "y": 2}}',
      '{"a": 2, "b": 2, /* note */ "o": {"z": 3}}',
    );
    const count = async () => (await differences(window)).length;
    await window.choose(window.row('Changed a'), 'Take from Right into Left');
    await becomes(count, 4);
    await window.row('Changed b').hover();
    await window.row('Changed b').getByTitle('Take from Left into Right').click();
    await becomes(count, 3);
    await window.choose(window.tree.getByRole('treeitem', { name: 'o: 3 differences' }), 'Take from Left into Right');
    await window.view.getByText('No differences.').waitFor();
    await window.view
      .locator('.row[role]')
      .first()
      .click({ position: { x: 200, y: 5 } });
    await window.page.keyboard.press('ControlOrMeta+s');
    await becomes(() => JSON.parse(readFileSync(join(window.folder, 'left.json'), 'utf8')).a, 2);
    await window.openFile('right.json');
    await becomes(() => editorText(window, 'right.json'), '{"a": 2, "b": 1, /* note */ "o": {"x": 1.0, "y": 2}}');
    await window.page.keyboard.press('ControlOrMeta+z');
    await becomes(() => editorText(window, 'right.json'), '{"a": 2, "b": 1, /* note */ "o": {"z": 3}}');
  });
});
