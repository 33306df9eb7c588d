import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { chmodSync, cpSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { writeFiles } from '../../scripts/vscode/workbench.mjs';
import { CLI, folder, inScratchFolder, onTerminal, run, statuses, withHeap } from './support.mjs';

const FOLDERS = {
  'old/same.json': '[1,2]',
  'new/same.json': '[2, 1]',
  'old/api/users.json': '{"at":1,"age":30,"gone":1}',
  'new/api/users.json': '{\n"at":2,\n"age":31}',
  'old/removed.jsonl': '1\n2',
  'new/Added.geojson': '{}',
  'old/notes.txt': 'a',
  'new/notes.txt': 'b',
  'new/node_modules/x/package.json': '{}',
  '.structuraldiff.json': { files: [{ glob: 'new/api/*', ignore: ['at'] }] },
};

describe('two folders', () => {
  inScratchFolder();

  it('give a text report of the files that differ, and the totals', () => {
    const { status, stdout } = run('old new', FOLDERS);
    assert.equal(status, 1);
    assert.equal(
      stdout,
      `Added.geojson: added

api/users.json
  ~ age: 30 → 31  new/api/users.json:3:7
  - gone: removed 1  old/api/users.json:1:25
  2 differences: 1 removed, 1 changed.
  Hidden by the rules: 1 ignored (--show-hidden lists them).

removed.jsonl: removed

4 files: 1 different (2 differences), 1 added, 1 removed, 1 equal.
Hidden by the rules: 2 (--show-hidden lists them).
`,
    );
    assert.match(run('old new --show-hidden').stdout, /^same\.json\n {2}= \$: reordered\n/m);
    assert.equal(run('old old').status, 0);
  });

  it('give each file the JSON report that it would get alone', () => {
    const report = JSON.parse(run('old new --format json --show-hidden', FOLDERS).stdout);
    assert.deepEqual([report.version, report.equal], [1, false]);
    const { version, equal, ...alone } = JSON.parse(
      run('old/api/users.json new/api/users.json --format json --show-hidden').stdout,
    );
    assert.deepEqual([version, equal], [1, false]);
    assert.deepEqual(report.files[1], { path: 'api/users.json', status: 'different', ...alone });
    assert.deepEqual(statuses('old new'), [
      'Added.geojson added',
      'api/users.json different',
      'removed.jsonl removed',
      'same.json equal',
    ]);
    assert.deepEqual(statuses('old/api /dev/null'), ['users.json removed']);
  });

  it("take what a glob names, under each file's nearest rules file", () => {
    writeFiles(folder, {
      'old/a.snap': '{"x":1}',
      'new/a.snap': '{"x":2}',
      'old/gone.snap': '1',
      'old/deep/b.json': '{"x":1}',
      'new/deep/b.json': '{"x":2}',
      'new/.structuraldiff.json': { files: [{ glob: '*.snap' }] },
      'new/deep/.structuraldiff.json': { ignore: ['x'] },
    });
    assert.deepEqual(
      statuses('old new').filter((line) => !line.includes('.structuraldiff')),
      ['a.snap different', 'deep/b.json equal', 'gone.snap removed'],
    );
  });

  it('mention an idle rule once, and only if it does nothing in any file', () => {
    const notices = run('old new --ignore age --ignore typo', FOLDERS).stdout.match(/Notice: .*/g);
    assert.deepEqual(notices, ['Notice: The pattern "typo" selects nothing in any file.']);
    const lists = { 'old/list.json': '[{"id":1}]', 'new/list.json': '[{"id":1}]' };
    assert.doesNotMatch(run('old new --match-by id', lists).stdout, /Notice/);
    assert.equal(run('old new --match-by key').stdout.match(/Notice: matchBy finds no element with "key"/g).length, 1);
  });

  it('name each bad file, compare the rest, and exit with 2', function () {
    if (process.platform === 'win32') this.skip();
    writeFiles(folder, { 'old/bad.json': '{}', 'new/bad.json': '{"a" 1}', 'old/link.json': '1', 'target.txt': '2' });
    for (const [link, target] of [
      ['link.json', '../target.txt'],
      ['loop.json', 'loop.json'],
      ['nowhere.json', 'nothing'],
      ['up', '..'],
    ]) {
      symlinkSync(target, join(folder, 'new', link));
    }
    const { status, stdout, stderr } = run('old new');
    assert.equal(status, 2);
    assert.match(stderr, /new\/bad\.json:1:6: Expected a colon.*\n.*new\/loop\.json: .*loop.*\n.*new\/nowhere\.json: /);
    assert.match(stdout, /1 → 2[^]*1 different \(1 difference\), 3 not compared\.\nNotice: new\/up: .*not followed/);
    const [bad] = JSON.parse(run('old new --format json').stdout).files;
    assert.deepEqual([bad.path, bad.status, bad.differences], ['bad.json', 'error', []]);
    assert.match(bad.message, /Expected a colon/);
  });

  it('do not call a file removed because its folder cannot be read', function () {
    if (process.platform === 'win32') this.skip();
    // Permissions do not hold for root, so the command gives that up once it is loaded.
    const unprivileged =
      'const { _compile } = module.__proto__; module.__proto__._compile = function (...args) { if (!process.getuid()) process.setuid(65534); return _compile.apply(this, args); };';
    writeFiles(folder, { ...FOLDERS, 'unprivileged.cjs': unprivileged });
    // It runs from a copy, since the checkout may be closed to other users.
    const cli = join(folder, 'dist/cli.js');
    cpSync(dirname(CLI), dirname(cli), { recursive: true });
    execFileSync('chmod', ['-R', 'a+rX', folder]);
    for (const path of ['new/api', 'new/same.json']) chmodSync(join(folder, path), 0);
    const found = statuses('old new', { cli, env: { ...process.env, NODE_OPTIONS: '-r ./unprivileged.cjs' } });
    chmodSync(join(folder, 'new/api'), 0o700);
    assert.deepEqual(found, ['Added.geojson added', 'api error', 'removed.jsonl removed', 'same.json error']);
  });

  it('outlive a file that takes all the memory, and one that needs a deep stack', () => {
    const nested = (value) => '['.repeat(900) + value + ']'.repeat(900);
    writeFiles(folder, {
      'old/big.json': `[${'1,'.repeat(1.5e6)}1]`,
      'new/big.json': `[${'2,'.repeat(1.5e6)}2]`,
      'old/deep.json': nested(1),
      'new/deep.json': nested(2),
    });
    const { status, stdout } = run('old new --arrays positional --format json', {}, withHeap(64));
    const [big, deep] = JSON.parse(stdout).files;
    assert.deepEqual([status, big.status, deep.differences.length], [2, 'error', 1]);
    assert.match(big.message, /^new\/big\.json: There is not enough memory/);
  });

  it('show progress on a terminal once the run is long, and leave none of it behind', function () {
    if (process.platform !== 'linux') this.skip();
    writeFiles(folder, { ...FOLDERS, 'fast-clock.cjs': 'let now = 0; Date.now = () => (now += 1000);' });
    const shown = onTerminal(`node -r ./fast-clock.cjs '${CLI}' old new`, { NO_COLOR: '1' });
    assert.ok(shown.includes('Compared 1 of 4 files…\r\x1b[K'));
    const remaining = shown.replace(/Compared \d of 4 files…\r.\[K/g, '').replaceAll('\r\n', '\n');
    assert.match(remaining, /^Added\.geojson: added\n\napi\/users\.json\n[^]*\n\n4 files: /);
    assert.ok(!remaining.includes('Compared'));
    assert.equal(run('old new', {}, { env: { ...process.env, NODE_OPTIONS: '-r ./fast-clock.cjs' } }).stderr, '');
  });

  it('refuse a format that describes one pair', () => {
    const { status, stderr } = run('old new --format patch', FOLDERS);
    assert.deepEqual([status, /one pair/.test(stderr)], [2, true]);
  });
});
