// Takes the pictures in docs/images from a real VS Code with the packaged extension.
import { join } from 'node:path';
import { commitAll, git } from '../test/integration/workspace.mjs';
import { ROOT } from './npm-packages.mjs';
import { launchVsCode, THEMES, writeFiles } from './vscode/workbench.mjs';

/** Long enough for hovers and the status bar's message to go. */
const SETTLE_MS = 5500;

async function shoot({ page }, name) {
  await page.mouse.move(0, 0);
  await page.waitForTimeout(SETTLE_MS);
  await page.screenshot({ path: join(ROOT, 'docs/images', `${name}.png`) });
}

async function widenSideBar({ page }, pixels) {
  const { x, width } = await page.locator('.part.sidebar').boundingBox();
  await page.mouse.move(x + width, 500);
  await page.mouse.down();
  await page.mouse.move(x + width + pixels, 500, { steps: 4 });
  await page.mouse.up();
}

const code = await launchVsCode();
const copyOf = join(ROOT, 'examples');

let window = await code.open({ copyOf, viewport: { width: 1720, height: 860 } });
await window.file('orders').click();
await window.compareInExplorer('v1.json', 'v2.json');
await window.view.getByRole('button', { name: 'Hide All Noise' }).waitFor();
await window.page.locator('.sidebar').getByRole('button', { name: 'Group Differences by Cause' }).click();
await widenSideBar(window, 200);
await window.setTheme(...THEMES.dark);
await shoot(window, 'view');
await window.close();

window = await code.open({ copyOf, viewport: { width: 1100, height: 520 } });
await window.file('locales').click();
await window.openFile('de.json');
await window.page.locator('.statusbar').getByText('2 differences').waitFor();
await window.page.locator('[id="status.problems"]').click();
await window.page.locator('.view-line', { hasText: 'basket' }).getByText('"basket"').click();
await window.page.keyboard.press('ControlOrMeta+.');
await window.page.locator('.action-widget').waitFor();
await shoot(window, 'baseline');
await window.close();

const settings = (port, more) => ({ server: { host: 'localhost', port, ...more }, features: ['search', 'export'] });
window = await code.open({
  files: {
    'config/production.json': settings(443, { timeout: 30, workers: 4 }),
    'config/staging.json': settings(8443),
    'config/legacy.json': settings(80),
    'locales/de.json': { ok: 'Gut' },
    'package.json': { name: 'shop', files: ['dist', 'media'] },
    'tsconfig.json': { include: ['src'] },
  },
  prepare(folder) {
    git(folder, 'init', '--quiet', '--initial-branch=main');
    commitAll(folder, 'Start');
    git(folder, 'mv', 'config/staging.json', 'config/preview.json');
    git(folder, 'rm', '--quiet', 'config/legacy.json');
    writeFiles(folder, {
      'config/production.json': settings(443, { timeout: 60, workers: 4, compress: true }),
      'locales/de.json': { ok: 'OK', cancel: 'Abbrechen' },
      'locales/fr.json': { ok: 'OK' },
      'package.json': { files: ['media', 'dist'], name: 'shop' },
      'tsconfig.json': '{"include":["src"]}',
    });
  },
  viewport: { width: 1200, height: 560 },
});
await window.command('Review JSON Changes');
await window.pick('Working Tree');
await window.view.getByText('A deleted file').waitFor();
await window.tree.getByText('5 of 7 files').waitFor();
await window.tree.getByText('production.json').click();
await window.row('timeout').waitFor();
await shoot(window, 'review');

await code.stop();
