// Two folders of 20 KB files, against reading and parsing them all in one process.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CACHE, ROOT, unpacked } from '../../scripts/npm-packages.mjs';
import { writeFiles } from '../../scripts/vscode/workbench.mjs';
import { cost, measure, medianCosts, OUTPUT, printHeading, printRow, RUNS } from './processes.mjs';

/** Reading files varies more than the rest. */
const ROUNDS = 2 * RUNS + 1;
/** Of the movies data set, which makes about 20 KB. */
const RECORDS_PER_FILE = 50;

const reordered = (records) => records.map((_, at) => records[(at * 7) % records.length]);
const edited = ([first, ...rest]) => [{ ...first, 'IMDB Votes': first['IMDB Votes'] + 7 }, ...rest];

/** The number of pairs, what makes the right file, and the differences in each pair. */
const SETS = [
  ['identical', 2000, (records) => JSON.stringify(records), 0],
  ['one edit each', 2000, (records) => JSON.stringify(edited(records)), 1],
  ['reordered, one edit each', 2000, (records) => JSON.stringify(reordered(edited(records))), 1],
  ['reformatted', 2000, (records) => JSON.stringify(records, undefined, 1), 0],
  ...[500, 2000, 8000].map((count) => ['reordered', count, (records) => JSON.stringify(reordered(records)), 0]),
];

/** The set that the editor is measured on too. */
export const editedFolders = () => foldersOf(...SETS[1]);

function foldersOf(name, count, change) {
  const top = join(CACHE, 'bench', `many-${name.replace(/\W+/g, '-')}-${count}`);
  if (!existsSync(join(top, 'written'))) {
    const movies = JSON.parse(readFileSync(join(unpacked('vega-datasets@3.2.1'), 'data/movies.json'), 'utf8'));
    for (let n = 0; n < count; n++) {
      const start = n % (movies.length - RECORDS_PER_FILE);
      const records = movies.slice(start, start + RECORDS_PER_FILE);
      writeFiles(top, { [`left/${n}.json`]: JSON.stringify(records), [`right/${n}.json`]: change(records) });
    }
    writeFiles(top, { written: '' });
  }
  return [join(top, 'left'), join(top, 'right')];
}

export function benchmarkMany() {
  printHeading(['Files', 'Pairs', 'Found', 'Floor', 'Ours', 'Time']);
  for (const [name, count, change, planted] of SETS) {
    const folders = foldersOf(name, count, change);
    const rounds = Array.from({ length: ROUNDS }, () => [
      measure([join(ROOT, 'test/bench/floor-many.cjs'), ...folders]),
      measure([join(ROOT, 'dist/cli.js'), ...folders, '--format', 'json']),
    ]);
    const [floor, ours] = medianCosts(rounds);
    const { files } = JSON.parse(readFileSync(OUTPUT, 'utf8'));
    const found = files.reduce((sum, { differences }) => sum + differences.length, 0);
    if (files.length !== count || found !== count * planted) process.exitCode = 1;
    printRow([name, count, found, cost(floor), cost(ours), `${(ours.ms / floor.ms).toFixed(1)}×`]);
  }
}
