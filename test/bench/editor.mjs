// Measurements inside real VS Code. BENCH_BESIDE names another packaged checkout, which then takes turns with this one.
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { ROOT } from '../../scripts/npm-packages.mjs';
import { runInHost } from '../../scripts/vscode/host.mjs';
import { launchVsCode, VSIX, writeSettings } from '../../scripts/vscode/workbench.mjs';
import { editedFolders } from './many.mjs';
import { median, printHeading, printRow, quantile, RUNS } from './processes.mjs';
import { pairFolder } from './workloads.mjs';

const ROOTS = [ROOT, ...(process.env.BENCH_BESIDE ? [resolve(process.env.BENCH_BESIDE)] : [])];
/** A turn gives one sample of the time to the first difference, and several of each other figure. */
const VIEW_RUNS = 2 * RUNS - 1;
const SETTLING_MS = 5000;
const SCROLLED_FRAMES = 300;
const PIXELS_A_FRAME = 40;

const IN_HOST = {
  typing: 'From the typing pause to fresh diagnostics, movies (1.3 MB)',
  slowestTyping: 'The same, for the slowest of the edits',
  comparing: 'Longest block of the extension host, comparing compat-data (20 MB)',
  emptyView: 'The same, from VS Code alone opening an empty view',
  editing: 'The same, from VS Code alone handling an edit to that 20 MB line',
  updating: 'The same, updating the comparison after such an edit',
};

/** For each checkout, the results of all its turns. They take turns at going first, too. */
async function inTurns(runs, measure) {
  const results = ROOTS.map(() => []);
  for (let run = 0; run < runs; run++) {
    const order = [...ROOTS.keys()];
    for (const at of run % 2 ? order.reverse() : order) results[at].push(await measure(at, run));
  }
  return results;
}

/** The median, and the range of the middle half. */
function withSpread(samples, digits, unit) {
  const [low, middle, high] = [0.25, 0.5, 0.75].map((share) => quantile(samples, share).toFixed(digits));
  return `${middle} ${unit} (${low}–${high})`;
}

async function measureInHost(root) {
  const scratch = mkdtempSync(join(tmpdir(), 'structural-diff-'));
  const [workspace, data] = ['workspace', 'data'].map((name) => join(scratch, name));
  for (const name of ['movies', 'compat-data']) cpSync(pairFolder(name), join(workspace, name), { recursive: true });
  for (const folder of editedFolders()) cpSync(folder, join(workspace, 'many', basename(folder)), { recursive: true });
  writeSettings(data, { 'files.autoSave': 'off', 'files.associations': { '*.json': 'plaintext' } });
  const figures = {};
  const log = (line, ...more) =>
    /^\{"/.test(line) ? Object.assign(figures, JSON.parse(line)) : console.error(line, ...more);
  if (await runInHost('test/bench/in-host.js', workspace, data, { root, log })) process.exitCode = 1;
  rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
  return figures;
}

async function printHostFigures() {
  const results = await inTurns(RUNS, (at) => measureInHost(ROOTS[at]));
  for (const [name, title] of Object.entries(IN_HOST)) {
    printRow([
      title,
      ...results.map((turns) =>
        withSpread(
          turns.flatMap((turn) => turn[name]),
          0,
          'ms',
        ),
      ),
    ]);
  }
  const describeFolders = (turns) => {
    if (!turns[0].folders) return '–';
    const usual = (of) => median(turns.map(({ folders }) => of(folders)));
    const time = `${usual(({ ours }) => ours / 1000).toFixed(1)} s, ${usual(({ ours, floor }) => ours / floor).toFixed(1)}× the floor`;
    return `${time}; longest block ${usual(({ block }) => block).toFixed(0)} ms`;
  };
  printRow(['Two folders of 2,000 files of 20 KB, one edit each', ...results.map(describeFolders)]);
}

/** From the click on the menu item to the first difference on screen. The pages tell both: Playwright's waiting is coarse. */
async function timeToFirstDifference(window) {
  const { page } = window;
  let clickedAt, onShown;
  const shown = new Promise((resolve) => (onShown = resolve));
  await page.exposeFunction('onClicked', (time) => (clickedAt = time));
  await page.exposeFunction('onShown', onShown);
  await page.evaluate(() => addEventListener('mouseup', () => globalThis.onClicked(Date.now()), true));
  await page.addInitScript(() => {
    const timer = setInterval(() => {
      if (!document.querySelector('.row:is(.changed, .added, .removed)')) return;
      globalThis.onShown(Date.now());
      clearInterval(timer);
    }, 10);
  });
  await page.waitForTimeout(SETTLING_MS);
  await window.choose(window.file('left.json'), 'Select for Structural Compare');
  await window.choose(window.file('right.json'), 'Compare Structurally with Selected');
  return (await shown) - clickedAt;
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
  const times = samples.map(({ ms }) => ms);
  const frames = `median frame ${median(times).toFixed(0)} ms, 95th percentile ${quantile(times, 0.95).toFixed(0)} ms`;
  const blank = `${samples.filter(({ isBlank }) => isBlank).length} of ${samples.length} frames waiting for rows`;
  return `${frames}; ${blank}; at most ${Math.max(...samples.map(({ elements }) => elements))} elements`;
}

async function printViewFigures(editors, title, workspace, scrollingTitle) {
  const scrolling = [];
  const results = await inTurns(VIEW_RUNS, async (at, run) => {
    const window = await editors[at].open(workspace);
    const time = await timeToFirstDifference(window);
    if (scrollingTitle && run === 0) scrolling.push(await describeScrolling(window));
    await window.close();
    return time;
  });
  printRow([
    `First difference on screen, ${title}`,
    ...results.map((times) =>
      withSpread(
        times.map((time) => time / 1000),
        2,
        's',
      ),
    ),
  ]);
  if (scrollingTitle) printRow([scrollingTitle, ...scrolling]);
}

export async function benchmarkEditor() {
  printHeading(['In VS Code', ...['Ours', 'Beside'].slice(0, ROOTS.length)]);
  await printHostFigures();
  const editors = [];
  for (const root of ROOTS) editors.push(await launchVsCode({ vsix: join(root, basename(VSIX)) }));
  const pairOf = (make, left, right) => ({ files: { 'left.json': make(left), 'right.json': make(right) } });
  const records = (v) => JSON.stringify(Array.from({ length: 200_000 }, (_, id) => ({ id, v })));
  const longText = (word) => JSON.stringify({ text: `${'word '.repeat(500_000)}${word} ${'word '.repeat(500_000)}` });
  await printViewFigures(editors, 'compat-data (20 MB)', { copyOf: pairFolder('compat-data') });
  await printViewFigures(editors, '200,000 differences', pairOf(records, 0, 1), 'Scrolling them');
  await printViewFigures(
    editors,
    'a changed 5 MB string',
    pairOf(longText, 'old', 'new'),
    'Frames while it is selected',
  );
  for (const editor of editors) await editor.stop();
}
