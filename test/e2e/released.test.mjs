// released/v1/window.json holds what ba1bf79 stored for a window with four comparisons. Never change it.
import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT } from '../../scripts/npm-packages.mjs';
import { becomes, differences, useVsCode } from './support.mjs';

const EXTENSION = 'json-structural-diff.json-structural-diff';
const { files, workspaceState, tabs } = JSON.parse(readFileSync(join(ROOT, 'test/released/v1/window.json'), 'utf8'));

/** VS Code's own record of one group of webview tabs. */
function editorState(active) {
  const editors = tabs.map(({ viewType, title, state }) => ({
    id: 'workbench.editors.webviewInput',
    value: JSON.stringify({
      origin: randomUUID(),
      viewType: `mainThreadWebview-${viewType}`,
      providedId: viewType,
      title,
      options: { allowScripts: true },
      extensionId: EXTENSION,
      state: JSON.stringify(state),
      group: 0,
    }),
  }));
  const mru = [...new Set([active, ...tabs.keys()])];
  const root = { type: 'branch', data: [{ type: 'leaf', data: { id: 0, editors, mru }, size: 800 }], size: 1000 };
  const serializedGrid = { root, orientation: 0, width: 1000, height: 800 };
  return { 'editorpart.state': { serializedGrid, activeGroup: 0, mostRecentActiveGroups: [0] } };
}

/** Leaves the window, puts items into its workspace's storage, and comes back. */
async function reopenWith(window, items) {
  const { page } = window;
  const address = page.url();
  await page.goto(new URL('/version', address).href);
  await page.evaluate(async (entries) => {
    const { name } = (await indexedDB.databases()).find(({ name }) => /state-db-(?!global)/.test(name));
    const opened = await new Promise((resolve) => (indexedDB.open(name).onsuccess = resolve));
    const transaction = opened.target.result.transaction('ItemTable', 'readwrite');
    for (const [key, value] of entries) transaction.objectStore('ItemTable').put(JSON.stringify(value), key);
    await new Promise((resolve) => (transaction.oncomplete = resolve));
  }, Object.entries(items));
  await page.goto(address);
  await window.ready();
}

describe('a window stored by version 1', () => {
  const open = useVsCode();

  it('reopens its comparisons with their rules, folds and filters, also after another reload', async () => {
    const window = await open({ files });
    const { page, view } = window;
    await reopenWith(window, {
      [EXTENSION]: JSON.parse(JSON.stringify(workspaceState).replaceAll('FOLDER', pathToFileURL(window.folder).href)),
      'memento/workbench.parts.editor': editorState(2),
    });
    await view.getByRole('button', { name: '3 rules (unsaved)' }).waitFor();
    await becomes(() => differences(window), ['Changed z: 1 → 2']);
    assert.equal(await window.row(/^closed/).getAttribute('aria-expanded'), 'false');
    await window.row(/^same: 1/).waitFor();

    // The other tabs have not been looked at, so they are known only by their titles.
    await window.reload();
    await becomes(() => differences(window), ['Changed z: 1 → 2']);
    const showTab = (at) => page.locator('.tab').nth(at).click();
    await showTab(0);
    await becomes(() => differences(window), ['Changed v: 1 → 2']);
    await showTab(1);
    await becomes(() => differences(window), ['Changed ok: "Fein" → "Gut"']);
    await showTab(3);
    await view.getByText('The documents are equal.').waitFor();
    assert.equal(await page.locator('.tab').count(), 4);
  });
});
