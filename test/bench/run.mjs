// npm run bench -- [PART…] [WORKLOAD…]. The parts are cli, many, summary, peers, reader and editor; the default is all of each.
import { cpus } from 'node:os';
import { benchmarkEditor } from './editor.mjs';
import { benchmarkMany } from './many.mjs';
import { benchmarkCli, benchmarkPeers } from './processes.mjs';
import { benchmarkReader } from './reader.mjs';
import { benchmarkSummary } from './summary.mjs';
import { PAIRS } from './workloads.mjs';

const PARTS = {
  cli: benchmarkCli,
  many: benchmarkMany,
  summary: benchmarkSummary,
  peers: benchmarkPeers,
  reader: benchmarkReader,
  editor: benchmarkEditor,
};

const words = process.argv.slice(2);
const unknown = words.find((word) => !(word in { ...PARTS, ...PAIRS }));
if (unknown) throw new Error(`"${unknown}" is neither a part of the benchmark nor a workload.`);
const parts = words.filter((word) => word in PARTS);
const names = words.filter((word) => !(word in PARTS));

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}`);
for (const part of parts.length > 0 ? parts : Object.keys(PARTS)) {
  await PARTS[part]((name) => names.length === 0 || names.includes(name));
}
