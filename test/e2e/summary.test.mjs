import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import axe from 'axe-core';
import { THEMES } from '../../scripts/vscode/workbench.mjs';
import { becomes, differences, selectedRow, treeRows, useVsCode } from './support.mjs';

const demo = (name) => JSON.parse(readFileSync(`examples/orders/${name}.json`, 'utf8'));

/** The demo's noise in 300 orders. Its four edits are among the first thirty. */
function response(name) {
  const { requestId, orders } = demo(name);
  const copies = Array.from({ length: 270 }, (_, at) => ({ ...orders[1 + (at % 5)], id: 2000 + at }));
  return { requestId, orders: [...orders, ...copies] };
}

const position = ({ view }) => view.locator('.position').innerText();

describe('the summary', () => {
  const open = useVsCode();

  it('goes from a noisy response to its four edits in one click, undoably, and keeps the rules', async () => {
    const window = await open.comparing(response('v1'), response('v2'), { viewport: { width: 1400, height: 1300 } });
    const { view, page } = window;
    await becomes(() => position(window), '1 of 1,202');
    await page.setViewportSize({ width: 900, height: 600 });
    const othersAreInSight = (list) =>
      list.scrollHeight > list.clientHeight &&
      list.querySelector('.others')?.getBoundingClientRect().bottom <= list.getBoundingClientRect().bottom + 1;
    await becomes(() => view.locator('#causes').evaluate(othersAreInSight), true);
    await page.setViewportSize({ width: 1400, height: 1300 });
    await view.locator('main:not(.inline)').waitFor();
    await view.getByRole('button', { name: 'Hide All Noise' }).click();
    const paths = async () => (await differences(window)).map((label) => label.replace(/^Changed |: .*/g, ''));
    await becomes(paths, [
      'orders[id=1001].status',
      'orders[id=1007].total',
      'orders[id=1014].link',
      'orders[id=1023].etag',
    ]);

    await page.keyboard.press('ControlOrMeta+z');
    await becomes(() => position(window), /of 1,202$/);
    await page.keyboard.press('ControlOrMeta+Shift+z');
    await view.getByRole('button', { name: 'Save Rules' }).click();
    await window.pick('All files');
    await view.getByRole('button', { name: /^\d+ rules$/ }).waitFor();
    assert.match(readFileSync(join(window.folder, '.structuraldiff.json'), 'utf8'), /servedAt/);
    await becomes(() => position(window), /of 4$/);

    await window.tree.getByText(/^Hidden: /).click();
    await window.tree.getByText('1 … 100').click();
    await window.tree.getByText('requestId').click();
    await becomes(() => selectedRow(window), /^requestId: .*\(masked\)$/);
  });

  it('waits to be asked for a costly check, which can be cancelled and taken up again', async () => {
    const readings = (drift) =>
      JSON.stringify(
        Array.from({ length: 70_000 }, (_, id) => ({
          id,
          a: id + drift,
          b: id - drift,
          c: id + 2 * drift,
          d: id - 2 * drift,
        })),
      );
    const { view } = await open.comparing(readings(0.25), readings(0.250001));
    const button = (name) => view.getByRole('button', { name, exact: true });
    await button('Check for Noise').click();
    await button('Cancel').click();
    await button('Check for Noise').waitFor();
    assert.equal(await button('Hide All Noise').count(), 0);
    await button('Check for Noise').click();
    await view.getByText('hides 280,000, leaves 0').waitFor({ timeout: 60_000 });
  });

  it('filters, takes and hides one cause, lists them in the tree, and is accessible in every theme', async () => {
    const extras = (key, steps, word) => ({
      steps,
      [key]: { host: 'db.internal', port: 5432, pool: word.length },
      script: `set -e\nnpm ci\nnpm run ${word}\n${'echo done\n'.repeat(9)}`,
    });
    const window = await open.comparing(
      { ...extras('database', ['a', 'b'], 'test'), ...demo('v1') },
      { ...extras('storage', ['b', 'a'], 'build'), ...demo('v2') },
      { viewport: { width: 1400, height: 1100 } },
    );
    const { view, page } = window;
    const line = (text) => view.locator('.summary li', { hasText: text });
    await window.row('Renamed database to storage: 1 edit').waitFor();
    await view.getByRole('button', { name: 'Hide All Noise' }).waitFor();
    assert.deepEqual(await window.row('Line 3 changed').locator('mark').allInnerTexts(), ['test', 'build']);

    const body = view.locator('body');
    await body.evaluate((_, source) => void (0, eval)(source), axe.source);
    for (const [name, theme] of Object.entries(THEMES)) {
      await window.setTheme(...theme);
      const { violations } = await body.evaluate(() => globalThis.axe.run(document));
      assert.deepEqual(
        violations.flatMap(({ id, nodes }) =>
          nodes.map(({ html, failureSummary }) => `${name} ${id} ${html.slice(0, 60)} ${failureSummary}`),
        ),
        [],
      );
    }

    await line('servedAt').locator('.cause').click();
    await becomes(() => position(window), '1 of 30');
    await line('servedAt').getByRole('button', { name: 'Take These 30 into Right' }).click();
    await becomes(() => position(window), /of 95$/);
    await line('total')
      .getByRole('button', { name: /^Hide .*tolerance/ })
      .click();
    await becomes(() => position(window), /of 66$/);
    await line('steps').getByRole('button', { name: 'Order Matters' }).click();
    await view.getByRole('button', { name: '1 moved' }).waitFor();

    await window.command('Group Differences by Cause');
    await becomes(async () => (await treeRows(window)).some((row) => row.startsWith('Other differences')), true);
    await window.tree.getByText(/\.etag: /).click();
    await becomes(() => position(window), '1 of 29');
    await view.getByRole('button', { name: 'Show All' }).click();

    await view.getByRole('button', { name: 'Add Rule…' }).click();
    await window.pick('Ignore a key or path');
    const input = page.locator('.quick-input-box input');
    await page.locator('.quick-input-message').getByText('such as updatedAt').waitFor();
    await input.fill('$.a[');
    await page.locator('.quick-input-message').getByText('has a bad pattern').waitFor();
    await input.fill('orders');
    await page.keyboard.press('Enter');
    await becomes(() => position(window), /of 5$/);

    await view.getByRole('button', { name: /^Summary/ }).click();
    await view.locator('#causes').waitFor({ state: 'hidden' });
    await page.setViewportSize({ width: 900, height: 860 });
    await view.locator('main.inline').waitFor();
    assert.ok(await body.evaluate((element) => element.scrollWidth <= element.clientWidth));
  });
});
