import assert from 'node:assert/strict';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { CACHE } from '../../scripts/npm-packages.mjs';
import { launchVsCode } from '../../scripts/vscode/workbench.mjs';

/** Gives the enclosing suite a VS Code, and returns the function that opens a window for one test. */
export function useVsCode(serverOptions) {
  let code, window;
  before(async () => (code = await launchVsCode(serverOptions)));
  after(() => code?.stop());
  afterEach(async function () {
    if (this.currentTest.state !== 'passed') {
      mkdirSync(join(CACHE, 'failures'), { recursive: true });
      await window?.page.screenshot({
        path: join(CACHE, 'failures', `${this.currentTest.title.replace(/\W+/g, '-').slice(0, 40)}.png`),
      });
    }
    await window?.close();
    window = undefined;
  });
  const open = async (options) => (window = await code.open(options));
  /** Opens a window on two files, and compares them from the explorer. */
  open.comparing = async (left, right, { files, ...options } = {}) => {
    await open({ files: { 'left.json': left, 'right.json': right, ...files }, ...options });
    await window.compareInExplorer('left.json', 'right.json');
    await window.view.locator('.row[role], .banner.problem').first().waitFor();
    return window;
  };
  return open;
}

/** Waits until `read()` gives `expected`, or text that matches it. */
export async function becomes(read, expected) {
  for (const deadline = Date.now() + 20_000; ; await sleep(50)) {
    try {
      return expected instanceof RegExp
        ? assert.match(await read(), expected)
        : assert.deepEqual(await read(), expected);
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

const labels = (rows) => rows.locator('.unseen').allTextContents();

/** What the view says of each difference in it. */
export const differences = ({ view }) =>
  labels(view.locator('.row.value:is(.added, .removed, .changed, .type, .moved)'));
export const selectedRow = async ({ view }) => (await labels(view.locator('.row[aria-selected="true"]')))[0];
export const treeRows = ({ tree }) =>
  tree
    .locator('.monaco-list-row')
    .allInnerTexts()
    .then((rows) => rows.map((row) => row.replace(/\s+/g, ' ').trim()));
export const clipboard = ({ page }) => page.evaluate(() => navigator.clipboard.readText());
export const cursor = ({ page }) => page.locator('[id="status.editor.selection"]').innerText();
export const statusItem = ({ page }) => page.locator('.statusbar-item[id$="structuralDiff.count"]');

export async function editorText({ page }, name) {
  const lines = await page
    .locator(`.monaco-editor[data-uri$="${name}"] .view-line`)
    .evaluateAll((all) => all.map((line) => [line.offsetTop, line.textContent]));
  return lines
    .sort(([a], [b]) => a - b)
    .map(([, text]) => text.replaceAll('\u00a0', ' '))
    .join('\n');
}

export async function problems(window) {
  const { page } = window;
  if (!(await page.locator('.markers-panel').isVisible())) await page.locator('[id="status.problems"]').click();
  return page
    .locator('.markers-panel .marker-message-line')
    .allInnerTexts()
    .then((rows) => rows.map((row) => row.split('\n')[0]));
}
