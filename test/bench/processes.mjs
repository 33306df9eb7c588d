// Times whole processes: our CLI, the floor, and other libraries.
import { spawnSync } from 'node:child_process';
import { closeSync, openSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CACHE, ROOT } from '../../scripts/npm-packages.mjs';
import { MIGRATIONS } from './migrations.mjs';
import { pairFolder, PAIRS, WORKLOADS } from './workloads.mjs';

export const RUNS = Number(process.env.BENCH_RUNS ?? 5);
/** For the figures that lie close to their limits. */
export const MANY_RUNS = 4 * RUNS + 1;
const TIME_CAP_SECONDS = 30;
const PEERS = ['microdiff', 'jsondiffpatch', 'json-diff'];
export const OUTPUT = join(CACHE, 'bench', `output-${process.pid}`);
const PEAKS = `${OUTPUT}-peaks`;
process.on('exit', () => [OUTPUT, PEAKS].forEach((file) => rmSync(file, { force: true })));
// Loading extra certificates slows every start of Node, which would flatter the ratios.
const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined, BENCH_PEAKS: PEAKS };
const here = (file) => join(ROOT, 'test/bench', file);

export function measure(args) {
  writeFileSync(PEAKS, '');
  const output = openSync(OUTPUT, 'w');
  const start = performance.now();
  const options = {
    env,
    stdio: ['ignore', output, 'pipe'],
    timeout: TIME_CAP_SECONDS * 1000,
    killSignal: 'SIGKILL',
  };
  const run = spawnSync(process.execPath, ['--require', here('peak-memory.cjs'), ...args], options);
  const ms = performance.now() - start;
  closeSync(output);
  const failure = run.error
    ? `over ${TIME_CAP_SECONDS} s`
    : run.signal || run.stderr.length > 0
      ? 'crashed'
      : undefined;
  // By process, since a worker thread reports too.
  const peaks = new Map([...readFileSync(PEAKS, 'utf8').matchAll(/(\d+) (\d+)/g)].map(([, id, peak]) => [id, +peak]));
  return { ms, megabytes: [...peaks.values()].reduce((sum, peak) => sum + peak, 0) / 1024, failure };
}

export function quantile(values, share) {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length * share)];
}

export const median = (values) => quantile(values, 0.5);

/** Each round is the floor's measurement and ours, and so is the result. */
export function medianCosts(rounds) {
  return [0, 1].map((at) => ({
    ms: median(rounds.map((round) => round[at].ms)),
    megabytes: median(rounds.map((round) => round[at].megabytes)),
  }));
}

export function printRow(cells) {
  console.log(`| ${cells.join(' | ')} |`);
}

export function printHeading(cells) {
  console.log();
  printRow(cells);
  printRow(cells.map(() => '---'));
}

const filesOf = (name) => ['left.json', 'right.json', 'rules.json'].map((file) => join(pairFolder(name), file));
export const cost = ({ ms, megabytes }) => `${ms.toFixed(0)} ms, ${megabytes.toFixed(0)} MB`;

/** The floor and our CLI take turns, so that a busy moment hits both. */
function measureRound(name) {
  const [left, right, rules] = filesOf(name);
  const floor = measure([here('floor.cjs'), left, right]);
  const ours = measure([join(ROOT, 'dist/cli.js'), left, right, '--rules', rules, '--format', 'json']);
  return [floor, ours];
}

const countFound = () => JSON.parse(readFileSync(OUTPUT, 'utf8')).differences.length;

/** The workloads take turns too, so that no one of them has all its rounds in a busy minute. */
function measureInTurns(names, runs) {
  const results = names.map((name) => ({ name, rounds: [] }));
  for (let run = 1; run <= runs; run++) {
    for (const result of results) {
      result.rounds.push(measureRound(result.name));
      if (run === runs) result.found = countFound();
    }
  }
  return results;
}

/** Returns our time. */
function printResult({ name, rounds, found }) {
  const [floor, ours] = medianCosts(rounds);
  const planted = JSON.parse(readFileSync(join(pairFolder(name), 'planted.json'), 'utf8'));
  if (planted?.atMost ? found > planted.atMost : planted !== null && found !== planted) process.exitCode = 1;
  const ratio = (key) => `${(ours[key] / floor[key]).toFixed(2)}×`;
  printRow([name, planted?.atMost ?? planted ?? '–', found, cost(floor), cost(ours), ratio('ms'), ratio('megabytes')]);
  return ours.ms;
}

export function benchmarkCli(isWanted) {
  const names = Object.keys(PAIRS).filter((name) => isWanted(name) && !(name in MIGRATIONS));
  names.forEach(pairFolder);
  printHeading(['Workload', 'Planted', 'Found', 'Floor', 'Ours', 'Time', 'Memory']);
  const [usual, others] = [true, false].map((isUsual) => names.filter((name) => name in WORKLOADS === isUsual));
  const results = [...measureInTurns(usual, MANY_RUNS), ...measureInTurns(others, RUNS)];
  const times = Object.fromEntries(results.map((result) => [result.name, printResult(result)]));
  console.log();
  for (const large of names) {
    const small = times[large.replace(/(-200k)?$/, (size) => (size ? '-20k' : '-10k'))];
    if (small) console.log(`${large}: ten times the elements take ${(times[large] / small).toFixed(1)} times as long.`);
  }
}

export function benchmarkPeers(isWanted) {
  printHeading(['Workload', ...PEERS]);
  for (const name of Object.keys(WORKLOADS).filter(isWanted)) {
    const cells = PEERS.map((peer) => {
      const run = measure([here('peer.mjs'), peer, ...filesOf(name)]);
      return run.failure ?? `${cost(run)}, ${readFileSync(OUTPUT, 'utf8').trim()} found`;
    });
    printRow([name, ...cells]);
  }
}
