// Runs the built command on a pair that takes the usual ways through it, and stores the bytecode that V8 made.
import { createHash } from 'node:crypto';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import v8 from 'node:v8';

const records = (drift) =>
  Array.from({ length: 80 }, (_, n) => ({
    id: n,
    name: `é ${n % 7 ? n : n + drift}`,
    at: [n + drift, 2.5],
    seen: drift,
  }));
const side = (drift, order) => ({
  named: order(records(drift)),
  readings: order(records(drift).map(({ at: [x] }, n) => ({ x: x + n, y: (n % 9) + drift * 9 * (n % 2) }))),
  same: order(records(0).map(({ name }, n) => ({ votes: n % 40 ? n : n + drift, text: [name, null, true] }))),
  calls: records(drift).map(({ id }) => ({
    id,
    etag: createHash('md5').update(`${id} ${drift}`).digest('hex'),
    at: new Date(1e12 + 1e8 * (id + drift)).toJSON(),
    note: `call ${id} to ${drift ? 'new' : 'old'} host`,
    [drift ? 'userName' : 'user_name']: id,
    [drift ? 'price' : 'cost']: 1000 + id,
  })),
  tags: order(['a', 'b', `tag ${drift}`]),
  [drift]: {},
});
const files = {
  'left.json': side(0, (list) => list),
  'right.json': side(0.5, (list) => list.reverse()),
  'rules.json': { ignore: ['seen'], overrides: [{ path: '$.readings', tolerance: { absolute: 1 } }] },
};

const folder = mkdtempSync(join(tmpdir(), 'structural-diff-'));
const [left, right, rules] = Object.entries(files).map(([name, value]) => {
  writeFileSync(join(folder, name), JSON.stringify(value));
  return join(folder, name);
});
process.argv.splice(2, Infinity, left, right, '--rules', rules, '--format', 'json', '--summary');
// Bytecode is accepted only under the flags that it was stored with, and it is loaded before any is changed.
v8.setFlagsFromString = () => {};
const { BYTECODE, launch } = createRequire(import.meta.url)('../dist/cli.js');
const script = launch();
process.on('exit', () => {
  rmSync(folder, { recursive: true });
  writeFileSync(BYTECODE, script.createCachedData());
  process.exitCode = process.exitCode === 1 ? 0 : 1;
});
