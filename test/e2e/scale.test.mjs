import assert from 'node:assert/strict';
import { becomes, differences, problems, selectedRow, treeRows, useVsCode } from './support.mjs';

const list = (count, make) => JSON.stringify(Array.from({ length: count }, (_, n) => make(n)));

describe('large documents', () => {
  const open = useVsCode();
  const comparing = async (left, right) => {
    const window = await open({ files: { 'left.json': left, 'right.json': right } });
    await window.choose(window.file('left.json'), 'Select for Structural Compare');
    await window.choose(window.file('right.json'), 'Compare Structurally with Selected');
    return window;
  };

  it('200,000 differences: the page stays small, the end is reachable, and the tree groups them', async () => {
    const window = await comparing(
      list(200000, (id) => ({ id, v: 0 })),
      list(200000, (id) => ({ id, v: 1 })),
    );
    await window.row('[id=0].v').click();
    await window.page.keyboard.press('End');
    await window.row('[id=199999].v').waitFor();
    assert.equal(
      await window.view
        .locator('.row[aria-selected="true"]')
        .evaluate((row) => row.getBoundingClientRect().bottom <= innerHeight + 1),
      true,
    );
    await window.page.keyboard.press('p');
    await becomes(() => selectedRow(window), /id=199999/);
    assert.ok((await window.view.locator('*').count()) < 3000);
    await becomes(
      () => window.tree.locator('.monaco-list-row.selected').getAttribute('aria-label'),
      '[id=199999].v: 0 → 1',
    );

    // Laying out this many rows takes long enough for the key to come in between.
    await window.page.keyboard.press('Home');
    await window.row('[id=0]').locator('.twistie').first().click();
    await window.page.keyboard.press('End');
    await window.view.locator('.row[aria-selected="true"][data-index="799998"]').waitFor();
  });

  it('at 1,000 levels every view works', async () => {
    const nested = (core) => '{"a":['.repeat(500) + core + ']}'.repeat(500);
    const window = await comparing(nested('1'), nested('2'));
    await becomes(
      async () => (await differences(window)).map((label) => label.split(': ')[1]),
      ['removed 1', 'added 2'],
    );
    await becomes(async () => (await treeRows(window)).slice(-2), ['[0]removed 1', '[0]added 2']);
    await becomes(async () => (await problems(window)).length, 3);
  });

  it('above 50 MB the tree and the view work, and say why the rest is off', async () => {
    const padding = 'x'.repeat(51 * 1024 * 1024);
    const window = await comparing(`{"a":1,"s":"${padding}"}`, `{"a":2,"s":"${padding}"}`);
    await becomes(() => differences(window), ['Changed a: 1 → 2']);
    await window.view.getByText('Diagnostics and edits are off: left.json is larger than 50 MB').waitFor();
    await becomes(async () => (await treeRows(window)).slice(1).join(), /^Diagnostics and edits are off.*a1 → 2$/);
    assert.ok((await window.menu(window.row('Changed a'))).every((item) => !item.startsWith('Take')));
  });

  it('long work shows progress, and can be cancelled and started again', async () => {
    // After a small number, huge integers that a double cannot tell apart leave the index nothing to go by.
    const big = (offset) =>
      `[${offset},${Array.from({ length: 30000 }, (_, n) => `1${String(n * 10 + offset).padStart(40, '0')}`)}]`;
    const window = await open({
      files: { 'left.json': big(0), 'right.json': big(5), '.structuraldiff.json': { tolerance: { absolute: 1 } } },
    });
    await window.compareInExplorer('left.json', 'right.json');
    await window.view.locator('main.busy').waitFor();
    await window.page
      .locator('.notification-toast', { hasText: 'Comparing left.json ↔ right.json' })
      .getByRole('button', { name: 'Cancel' })
      .click();
    await window.view.getByText('The comparison was cancelled.').waitFor();
    await window.view.locator('main:not(.busy)').waitFor();
    window.write({ 'right.json': big(0) });
    await window.view.getByText('No differences.').waitFor();
  });
});
