import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { becomes, clipboard, cursor, differences, editorText, selectedRow, statusItem, useVsCode } from './support.mjs';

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
    const countsInStatusBar = async () =>
      (await window.page.locator('.part.statusbar').innerText()).match(/\d+ differences?/g);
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
      // One row of a move is where the element was.
      await becomes(countsInStatusBar, [
        `${expected.filter((path) => path !== '[1]').length} difference${expected.length > 1 ? 's' : ''}`,
      ]);
    }
    await view.getByRole('button', { name: 'Remove $.steps' }).click();
    await becomes(paths, ['rows[k="a"]', 'rows[k="b"]']);
    await view.getByRole('button', { name: 'Save Rules' }).click();
    await window.pick('All files');
    await becomes(() => view.locator('.drawer .origin').allInnerTexts(), ['Default', '.structuraldiff.json']);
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

  it('takes only what the filters and the search show, and undoes and redoes it from the view', async () => {
    const window = await open.comparing(
      { menu: { open: 'Open', save: 'Save', saveAs: 'Save as', quit: 'Quit' } },
      { menu: { open: 'Öffnen' } },
    );
    const { page, view } = window;
    const saved = () => JSON.parse(readFileSync(join(window.folder, 'right.json'), 'utf8'));
    const counted = (text) => becomes(() => statusItem(window).innerText(), new RegExp(`${text}$`));
    await view.getByRole('button', { name: '1 changed' }).click();
    await view.getByRole('textbox').fill('save');
    await becomes(async () => (await differences(window)).length, 2);
    await window.choose(window.row(/^menu/), 'Take from Left into Right');
    await page.locator('.notification-toast').getByText('Took 2 differences into right.json, and left 2').waitFor();
    await window.row(/^\$/).click({ position: { x: 200, y: 5 } });
    await page.keyboard.press('ControlOrMeta+z');
    await counted('4 differences');
    assert.equal(await view.getByRole('textbox').inputValue(), 'save');
    await page.keyboard.press('ControlOrMeta+Shift+z');
    await counted('2 differences');
    await view.getByRole('textbox').fill('');
    await becomes(async () => (await differences(window)).length, 1);
    await window.choose(
      window.tree.getByRole('treeitem', { name: 'menu: 2 differences' }),
      'Take from Left into Right',
    );
    await counted('1 difference');
    await window.command('Save Compared Files');
    await becomes(saved, { menu: { open: 'Öffnen', save: 'Save', saveAs: 'Save as', quit: 'Quit' } });
  });

  it('a click in the tree selects in the view and expands, and tooltips leave text as it is', async () => {
    const records = (v) => Array.from({ length: 60 }, (_, id) => ({ id, v }));
    const links = [
      'https://a.example/a/long/way/down/?x=1&amp;y=2',
      'https://b.example/another/path/altogether/index.html',
    ];
    const window = await open.comparing({ url: links[0], list: records(0) }, { url: links[1], list: records(1) });
    const { page, tree } = window;
    await page.locator('.tab', { hasText: /^left.json$/ }).click();
    await tree.getByText('list', { exact: true }).click();
    await becomes(() => selectedRow(window), /^list/);
    await tree.getByText('[id=3].v').click();
    await becomes(() => selectedRow(window), 'Changed list[id=3].v: 0 → 1');
    assert.equal(await page.locator('.editor-group-container').count(), 1);

    await tree.getByText('url', { exact: true }).hover();
    const tooltip = page.locator('.workbench-hover');
    await becomes(async () => (await tooltip.innerText()).trim(), `url: "${links[0]}" → "${links[1]}"`);
    assert.equal(await tooltip.locator('a').count(), 0);
    const overflows = (root) =>
      [...root.querySelectorAll('div, pre')].some((part) => part.scrollWidth > part.clientWidth + 1);
    assert.equal(await tooltip.evaluate(overflows), false);
    await tree.getByRole('treeitem', { name: /^url/ }).getByRole('button', { name: 'Go to File' }).click();
    await becomes(() => cursor(window), /Ln 2, Col 10/);
  });
});
