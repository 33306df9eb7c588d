import assert from 'node:assert/strict';
import axe from 'axe-core';
import { THEMES } from '../../scripts/vscode/workbench.mjs';
import { becomes, clipboard, cursor, differences, problems, selectedRow, treeRows, useVsCode } from './support.mjs';

const numbered = (count, make) => Array.from({ length: count }, (_, n) => make(n));
const LONG = 'The quick brown fox jumps over the lazy dog. '.repeat(40);
const LEFT = {
  at: 1,
  gone: { a: 1 },
  n: 1.5,
  steps: ['a', 'b', 'c'],
  t: 1,
  text: `${LONG}old end`,
  list: numbered(300, (id) => ({ id, v: 0 })),
};
const RIGHT = {
  at: 2,
  n: 4,
  fresh: [1],
  steps: ['b', 'c', 'a'],
  t: '1',
  text: `${LONG}new end`,
  list: numbered(300, (id) => ({ id, v: id === 215 ? 1 : 0 })).reverse(),
};
const files = {
  '.structuraldiff.json': { ignore: ['at', 'typo'], overrides: [{ path: '$.steps', arrays: 'ordered' }] },
};

describe('reading the view', () => {
  const open = useVsCode();

  it('aligns, marks, folds, filters and searches', async () => {
    const window = await open.comparing(LEFT, RIGHT, { files });
    const { view } = window;
    const position = () => view.locator('.position').innerText();
    assert.equal(await window.row('Changed n').locator('.note').innerText(), '+2.5');
    assert.deepEqual(await window.row('Changed text').locator('mark').allInnerTexts(), ['old', 'new']);
    assert.deepEqual(await view.locator('.row.moved .note').allInnerTexts(), ['moved to 2', 'moved from 0']);
    assert.deepEqual(
      await window
        .row(/^\[id=215\]/)
        .locator('.index')
        .allInnerTexts(),
      ['215', '84'],
    );
    await window.row('Changed text').click();
    await becomes(() => view.locator('.details mark').allInnerTexts(), ['old', 'new']);
    await window.row('list[id=215].v').click();
    await becomes(() => view.locator('.crumbs button').allInnerTexts(), ['$', 'list', '[id=215]']);

    await window.row('214 unchanged').click();
    await window.row(/^\[id=0\]/).waitFor();

    await view.getByRole('button', { name: '3 changed' }).click();
    await becomes(position, '1 of 4');
    await view.getByRole('button', { name: '3 changed' }).click();
    await view.getByRole('textbox').fill('NEW END');
    await becomes(async () => (await differences(window)).map((label) => label.split(':')[0]), ['Changed text']);
    await view.getByRole('textbox').fill('');
    await becomes(position, '1 of 7');

    await view.getByRole('button', { name: '1 reordered, 1 ignored' }).click();
    await view.locator('.row.hidden', { hasText: 'ignored' }).waitFor();
    await view.getByRole('button', { name: '1 notice' }).click();
    await view.getByText('The pattern "typo" selects nothing').waitFor();
    await view.getByRole('button', { name: '4 rules' }).click();
    assert.deepEqual(await view.locator('.drawer .origin').allInnerTexts(), ['Default', '.structuraldiff.json']);

    await window.page.setViewportSize({ width: 900, height: 860 });
    await becomes(() => view.getByRole('treeitem', { name: 'Changed n' }).count(), 2);
  });

  it('the tree opens a small result with every branch under its own parent', async () => {
    const branches = (v) => ({ a: { b: { c: v, d: v }, e: { f: v, g: v } }, h: { i: { j: v, k: v }, l: v } });
    const window = await open.comparing(branches(0), branches(1));
    await becomes(async () => (await treeRows(window)).slice(1).map((row) => row[0]), [...'abcdefghijkl']);
  });

  it('going to the file from the tree keeps its row selected, though the editor that opens narrows the view', async () => {
    const records = (v) => numbered(40, (id) => ({ id, v }));
    const window = await open.comparing({ list: records(0), last: 1 }, { list: records(1), last: 2 });
    await window.tree.getByRole('treeitem', { name: 'list: 40' }).waitFor();
    await window.page.setViewportSize({ width: 1400, height: 1300 });
    const last = window.tree.getByRole('treeitem', { name: 'last: 1 → 2' });
    await last.click();
    await last.getByRole('button', { name: 'Go to File' }).click();
    await window.view.locator('main.inline').waitFor();
    await becomes(() => selectedRow(window), 'Changed last: 1 → 2');
    await window.row('Changed last').click({ position: { x: 200, y: 5 } });
    await window.page.keyboard.press('ControlOrMeta+c');
    await becomes(() => clipboard(window), '2');
    await window.page.keyboard.press('Enter');
    await window.page.locator('.monaco-editor.focused[data-uri$="right.json"]').waitFor();
  });

  it('old stands left of new, also among right-to-left text', async () => {
    const window = await open.comparing({ ערך: 5 }, { ערך: 6 });
    const isInOrder = (row) => {
      const walker = document.createTreeWalker(row, NodeFilter.SHOW_TEXT);
      while (!walker.nextNode().data.includes('→'));
      const leftOf = (digit) => {
        const range = new Range();
        range.setStart(walker.currentNode, walker.currentNode.data.indexOf(digit));
        range.setEnd(walker.currentNode, range.startOffset + 1);
        return range.getBoundingClientRect().left;
      };
      return leftOf('5') < leftOf('6');
    };
    assert.ok(await window.tree.locator('.monaco-list-row', { hasText: '→' }).evaluate(isInOrder));
    await becomes(async () => (await problems(window)).length, 1);
    assert.ok(await window.page.locator('.marker-message-line').evaluate(isInOrder));
  });

  it('works by keyboard, and the tree and the editor follow', async () => {
    const window = await open.comparing(LEFT, RIGHT, { files });
    const { keyboard } = window.page;
    const selectedInTree = () => window.tree.locator('.monaco-list-row.selected').getAttribute('aria-label');
    await becomes(() => selectedRow(window), /^gone: removed/);
    await keyboard.press('F7');
    await becomes(() => selectedRow(window), /^Changed n/);
    await becomes(selectedInTree, 'n: 1.5 → 4');
    await keyboard.press('Shift+F7');
    await becomes(() => selectedRow(window), /^gone/);
    await keyboard.press('ArrowRight');
    await window.row('a: 1').waitFor();
    await keyboard.press('p');
    await becomes(() => selectedRow(window), /id=215/);
    await keyboard.press('Shift+F10');
    assert.ok((await window.menuItems()).includes('Ignore This Key Everywhere'));
    await keyboard.press('Escape');
    await window.row('Changed n').click();
    await keyboard.press('Enter');
    await becomes(() => cursor(window), /Ln 3, Col 8/);

    await window.page
      .locator('.monaco-editor[data-uri$="right.json"] .view-line', { hasText: '"t":' })
      .getByText('"1"')
      .click();
    await becomes(() => selectedRow(window), /^Changed t:/);
    await becomes(selectedInTree, /^t: 1/);
    await window.tree.getByText('fresh').click();
    await becomes(() => selectedRow(window), /^fresh: added/);
  });

  it('passes an accessibility scan in every theme', async () => {
    const window = await open.comparing(LEFT, RIGHT, { files });
    await window.view.getByRole('button', { name: '1 reordered' }).click();
    await window.view.getByRole('button', { name: '4 rules' }).click();
    await window.row('Changed text').click();
    await window.view.locator('.details mark').first().waitFor();
    const body = window.view.locator('body');
    await body.evaluate((_, source) => void (0, eval)(source), axe.source);
    for (const [name, theme] of Object.entries(THEMES)) {
      await window.setTheme(...theme);
      const { violations, passes } = await body.evaluate(() => globalThis.axe.run(document));
      assert.deepEqual(
        violations.flatMap(({ id, nodes }) =>
          nodes.map(({ html, failureSummary }) => `${name} ${id} ${html.slice(0, 60)} ${failureSummary}`),
        ),
        [],
      );
      assert.ok(passes.some(({ id }) => id === 'color-contrast'));
    }
  });

  it('shows markup, links and icons from the documents as plain text', async () => {
    const tricks = ['<img src=x onerror=alert(1)>', '[x](command:workbench.action.reloadWindow)', '$(bug)'];
    const side = (suffix) => Object.fromEntries(tricks.map((trick) => [trick, trick + suffix]));
    const trickyName = '[y](command:foo) $(bug).json';
    const window = await open.comparing(side('1'), side('2'), {
      files: { [trickyName]: '{' },
      viewport: { width: 1900, height: 860 },
    });
    const { page, view } = window;
    const live = page.locator(
      '.codicon-bug, img[src="x"], a[data-href^="command:workbench.action.reload"], a[href^="command:foo"], a[data-href^="command:foo"]',
    );
    await becomes(async () => (await problems(window)).length, 3);
    for (const trick of tricks) {
      await view.locator('.left .key', { hasText: trick }).waitFor();
      await becomes(async () => (await treeRows(window)).some((row) => row.includes(trick)), true);
      assert.ok((await problems(window)).some((row) => row.includes(trick)));
      await window.tree.getByText(`["${trick}"]`).hover();
      await page.locator('.workbench-hover', { hasText: trick }).waitFor();
      assert.equal(await live.count(), 0);
    }
    assert.equal(await view.locator('img, a, .codicon-bug').count(), 0);

    await window.openFile('left.json');
    await window.command('Compare Structurally');
    const choice = page.locator('.quick-input-list .label-name', { hasText: 'command:foo' });
    await choice.waitFor();
    assert.equal(await live.count(), 0);
    await choice.click();
    await becomes(
      async () => (await page.locator('.notification-toast').innerText()).replaceAll('\u200b', ''),
      /\[y\]\(command:foo\) \$\(bug\)\.json, line 1/,
    );
    assert.equal(await live.count(), 0);
  });

  it('keeps its place through an update and a reload, with several comparisons open', async () => {
    const records = (v) => numbered(400, (id) => ({ id, v, more: { x: id } }));
    const window = await open.comparing(
      { top: [], list: records(0) },
      { top: [], list: records(1) },
      { files: { 'third.json': { top: [1] } } },
    );
    const { page, view } = window;
    const screenTop = async (label) => {
      let box;
      // A row has no box at the moment when a redraw replaces it.
      await becomes(async () => (box = await window.row(label).boundingBox()) !== null, true);
      return Math.round(box.y);
    };
    await view.getByRole('tree').evaluate((list) => (list.scrollTop = 20000));
    await window.row('list[id=202].v').waitFor();
    const label = await view.locator('.row.changed .unseen').nth(5).textContent();
    await view
      .getByRole('treeitem', { name: /^more: / })
      .nth(5)
      .locator('.twistie')
      .first()
      .click();
    await window.row(/^x: /).waitFor();
    const before = await screenTop(label);
    window.write({ 'right.json': { top: [1, 2, 3], list: records(1) } });
    await view.getByRole('button', { name: '3 added' }).waitFor();
    await becomes(() => view.locator('.position').innerText(), /of 403/);
    assert.equal(await screenTop(label), before);
    await window.row(/^x: /).waitFor();

    await window.compareInExplorer('left.json', 'third.json');
    await window.choose(window.row('list: removed'), 'Ignore This Path');
    await view.getByText('ignore: $.list').waitFor();
    await window.reload();
    await view.getByRole('button', { name: '2 rules (unsaved)' }).waitFor();
    await window.showActivity('Structural Diff');
    await window.tree.getByText('403 differences').waitFor();
    await page.locator('.tab', { hasText: 'left.json ↔ right.json' }).click();
    await window.row(label).waitFor();
    await window.row(/^x: /).waitFor();
  });
});
