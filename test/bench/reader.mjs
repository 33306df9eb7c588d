// From a file's bytes: our reader, which builds and hashes the whole table, against the scanner that only lists the tokens.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { createScanner } from 'jsonc-parser';
import { CACHE, ROOT } from '../../scripts/npm-packages.mjs';
import { median, printHeading, printRow } from './processes.mjs';
import { pairFolder } from './workloads.mjs';

const END_OF_FILE = 17;

export async function benchmarkReader() {
  const outfile = join(CACHE, 'bench', 'reader.mjs');
  buildSync({
    entryPoints: [join(ROOT, 'src/core/parse/reader.ts')],
    bundle: true,
    format: 'esm',
    mainFields: ['module'],
    outfile,
  });
  const { readDocument } = await import(outfile);
  const scan = (bytes) => {
    const scanner = createScanner(String(bytes), true);
    while (scanner.scan() !== END_OF_FILE);
  };
  printHeading(['File', 'Our reader', "jsonc-parser's scanner, tokens only", '`JSON.parse`']);
  for (const name of ['compat-data', 'flights-200k', 'countries']) {
    const bytes = readFileSync(join(pairFolder(name), 'left.json'));
    const time = (read) => {
      const start = performance.now();
      read(bytes);
      return performance.now() - start;
    };
    printRow([
      name,
      ...[readDocument, scan, JSON.parse].map(
        (read) => `${median(Array.from({ length: 5 }, () => time(read))).toFixed(0)} ms`,
      ),
    ]);
  }
}
