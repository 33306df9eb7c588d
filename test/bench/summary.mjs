// What the summary adds to a comparison: within the engine, and to the whole command. It should be a fifth at most.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { CACHE, ROOT } from '../../scripts/npm-packages.mjs';
import { NOISE } from './cliffs.mjs';
import { measure, median, OUTPUT, printHeading, printRow, RUNS } from './processes.mjs';
import { HARD_SHAPES, pairFolder, WORKLOADS } from './workloads.mjs';

const percent = (share) => `${share > 0 ? '+' : ''}${(100 * share).toFixed(0)}%`;

export function benchmarkSummary(isWanted) {
  const outfile = join(CACHE, 'bench', 'summary-once.cjs');
  const entryPoints = [join(ROOT, 'test/bench/summary-once.mjs')];
  buildSync({ entryPoints, outfile, bundle: true, minify: true, platform: 'node', mainFields: ['module', 'main'] });
  printHeading([
    'Workload',
    'Differences',
    'Entries',
    'Reading and comparing',
    'Summary',
    'In the engine',
    'With `--summary`',
  ]);
  for (const name of Object.keys({ ...WORKLOADS, ...HARD_SHAPES, ...NOISE }).filter(isWanted)) {
    const [left, right, rules] = ['left', 'right', 'rules'].map((file) => join(pairFolder(name), `${file}.json`));
    const command = (flag) => measure([join(ROOT, 'dist/cli.js'), left, right, '--rules', rules, flag]).ms;
    const rounds = Array.from({ length: RUNS }, () => {
      measure([outfile, left, right, rules]);
      return {
        ...JSON.parse(readFileSync(OUTPUT, 'utf8')),
        plain: command('--no-summary'),
        summed: command('--summary'),
      };
    });
    const usual = (key) => median(rounds.map((round) => round[key]));
    printRow([
      name,
      usual('differences'),
      usual('entries'),
      `${usual('comparing').toFixed(0)} ms`,
      `${usual('summarizing').toFixed(0)} ms`,
      percent(usual('summarizing') / usual('comparing')),
      percent(usual('summed') / usual('plain') - 1),
    ]);
  }
}
