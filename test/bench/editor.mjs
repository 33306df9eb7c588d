// Measurements inside real VS Code.
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { runInHost } from '../../scripts/vscode/host.mjs';
import { launchVsCode, writeSettings } from '../../scripts/vscode/workbench.mjs';
import { editedFolders } from './many.mjs';
import { median, printHeading, printRow } from './processes.mjs';
import { pairFolder } from './workloads.mjs';

const SCROLLED_FRAMES = 300;
const PIXELS_A_FRAME = 40;

async function measureInHost() {
  const scratch = mkdtempSync(join(tmpdir(), 'structural-diff-'));
  for (const name of ['movies', 'compat-data']) {
    cpSync(pairFolder(name), join(scratch, 'workspace', name), { recursive: true });
  }
  for (const folder of editedFolders()) {
    cpSync(folder, join(scratch, 'workspace/many', basename(folder)), { recursive: true });
  }
  writeSettings(join(scratch, 'data'), { 'files.autoSave': 'off', 'files.associations': { '*.json': 'plaintext' } });
  if (await runInHost('test/bench/in-host.js', join(scratch, 'workspace'), join(scratch, 'data'))) process.exitCode = 1;
  rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
}

/** From the click on the menu item to the first difference on screen. */
async function timeToFirstDifference(window) {
  await window.page.waitForTimeout(5000);
  await window.choose(window.file('left.json'), 'Select for Structural Compare');
  await window.choose(window.file('right.json'), 'Compare Structurally with Selected');
  const start = performance.now();
  await window.view.locator('.row:is(.changed, .added, .removed)').first().waitFor();
  return `${((performance.now() - start) / 1000).toFixed(1)} s`;
}

/** Scrolls a little in every frame. Runs in the page. */
async function scrollFrames(list, { frames, pixels }) {
  const samples = [];
  for (let last = performance.now(); samples.length < frames;) {
    list.scrollTop += pixels;
    await new Promise(requestAnimationFrame);
    const now = performance.now();
    samples.push({
      ms: now - last,
      isBlank: list.querySelector('.row[aria-hidden]') !== null,
      elements: document.querySelectorAll('*').length,
    });
    last = now;
  }
  return samples;
}

async function describeScrolling(window) {
  await window.page.waitForTimeout(2000);
  const samples = await window.view
    .getByRole('tree')
    .evaluate(scrollFrames, { frames: SCROLLED_FRAMES, pixels: PIXELS_A_FRAME });
  const times = samples.map(({ ms }) => ms).sort((a, b) => a - b);
  const frames = `median frame ${median(times).toFixed(0)} ms, 95th percentile ${times[Math.floor(times.length * 0.95)].toFixed(0)} ms`;
  const blank = `${samples.filter(({ isBlank }) => isBlank).length} of ${samples.length} frames waiting for rows`;
  return `${frames}; ${blank}; at most ${Math.max(...samples.map(({ elements }) => elements))} elements`;
}

export async function benchmarkEditor() {
  printHeading(['In VS Code', 'Result']);
  await measureInHost();
  const code = await launchVsCode();
  const records = (v) => JSON.stringify(Array.from({ length: 200_000 }, (_, id) => ({ id, v })));
  const longText = (word) => JSON.stringify({ text: `${'word '.repeat(500_000)}${word} ${'word '.repeat(500_000)}` });

  let window = await code.open({ copyOf: pairFolder('compat-data') });
  printRow(['First difference on screen, compat-data (20 MB)', await timeToFirstDifference(window)]);
  await window.close();
  window = await code.open({ files: { 'left.json': records(0), 'right.json': records(1) } });
  printRow(['First difference on screen, 200,000 differences', await timeToFirstDifference(window)]);
  printRow(['Scrolling them', await describeScrolling(window)]);
  await window.close();
  window = await code.open({ files: { 'left.json': longText('old'), 'right.json': longText('new') } });
  printRow(['First difference on screen, a changed 5 MB string', await timeToFirstDifference(window)]);
  printRow(['Frames while it is selected', await describeScrolling(window)]);
  await code.stop();
}
