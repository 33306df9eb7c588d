// What the summary adds to a comparison: within the engine, and to the whole command. It should be a fifth at most.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { CACHE, ROOT } from '../../scripts/npm-packages.mjs';
import { NOISE } from './cliffs.mjs';
import { MIGRATIONS } from './migrations.mjs';
import { MANY_RUNS, measure, median, OUTPUT, printHeading, printRow, RUNS } from './processes.mjs';
import { HARD_SHAPES, pairFolder, WORKLOADS } from './workloads.mjs';

const percent = (share) => `${share > 0 ? '+' : ''}${(100 * share).toFixed(0)}%`;

export function benchmarkSummary(isWanted) {
  const outfile = join(CACHE, 'bench', 'summary-once.cjs');
  const entryPoints = [join(ROOT, 'test/bench/summary-once.mjs')];
  buildSync({ entryPoints, outfile, bundle: true, minify: true, platform: 'node', mainFields: ['module', 'main'] });
  printHeading(['Workload', 'Differences', 'Entries', 'Reading and comparing', 'In the engine', 'Text', 'Markdown']);
  for (const name of Object.keys({ ...WORKLOADS, ...HARD_SHAPES, ...NOISE, ...MIGRATIONS }).filter(isWanted)) {
    const [left, right, rules] = ['left', 'right', 'rules'].map((file) => join(pairFolder(name), `${file}.json`));
    const engine = () => {
      measure([outfile, left, right, rules]);
      return JSON.parse(readFileSync(OUTPUT, 'utf8'));
    };
    const first = engine();
    if (first.differences === 0) continue;
    const rounds = [first, ...Array.from({ length: RUNS - 1 }, engine)];
    const usual = (key) => median(rounds.map((round) => round[key]));
    const command = (...flags) => measure([join(ROOT, 'dist/cli.js'), left, right, '--rules', rules, ...flags]).ms;
    // Two runs in a row meet the same load, so their ratio varies less than their times.
    const added = (format, runs) =>
      median(
        Array.from(
          { length: runs },
          () => command('--format', format, '--summary') / command('--format', format, '--no-summary'),
        ),
      ) - 1;
    printRow([
      name,
      first.differences,
      first.entries,
      `${usual('comparing').toFixed(0)} ms`,
      percent(usual('summarizing') / usual('comparing')),
      percent(added('text', RUNS)),
      percent(added('markdown', MANY_RUNS)),
    ]);
  }
}
