import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, truncateSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT } from '../../scripts/npm-packages.mjs';
import { writeFiles } from '../../scripts/vscode/workbench.mjs';
import { commitAll, git } from '../integration/workspace.mjs';

const CLI = join(ROOT, 'dist/cli.js');
let folder;

function run(args, files = {}, options = {}) {
  writeFiles(folder, files);
  const words = typeof args === 'string' ? args.split(' ') : args;
  return spawnSync(process.execPath, [CLI, ...words], {
    cwd: folder,
    encoding: 'utf8',
    maxBuffer: 1 << 28,
    ...options,
  });
}

const pair = (left, right) => ({ 'a.json': left, 'b.json': right });
const many = (from) => JSON.stringify(Array.from({ length: 30000 }, (_, n) => from + n));

describe('the command line', () => {
  beforeEach(() => (folder = mkdtempSync(join(tmpdir(), 'сравнение '))));
  afterEach(() => rmSync(folder, { recursive: true }));

  it('writes text without colour to a pipe, and escapes control characters', () => {
    const { status, stdout } = run(
      'a.json b.json',
      pair('{"\\u001b[2J": 1, "l": [1,2]}', '{"l": [2,1], "s": "\u009b\u202e"}'),
    );
    assert.equal(status, 1);
    assert.equal(
      stdout,
      '- ["\\u001b[2J"]: removed 1  a.json:1:15\n+ s: added "\\u009b\\u202e"  b.json:1:19\n\n' +
        '2 differences: 1 added, 1 removed.\nHidden by the rules: 1 reordered (--show-hidden lists them).\n',
    );
  });

  it('writes the JSON report in its published shape', () => {
    const { stdout } = run('a.json b.json --format json', pair('[{"id":42,"age":30},1]', '[1,\n{"id":42,"age":31}]'));
    assert.deepEqual(JSON.parse(stdout), {
      version: 1,
      equal: false,
      differences: [
        {
          kind: 'changed',
          path: '[id=42].age',
          left: { pointer: '/0/age', line: 1, column: 17, text: '30' },
          right: { pointer: '/1/age', line: 2, column: 16, text: '31' },
        },
      ],
      hidden: { order: 1, ignore: 0, tolerance: 0, other: 0 },
      notices: [],
    });
  });

  it('colours a terminal, unless NO_COLOR is set', function () {
    // Only util-linux's `script` takes these arguments.
    if (process.platform !== 'linux') this.skip();
    writeFiles(folder, pair('1', '2'));
    const onTerminal = (env) =>
      spawnSync('script', ['-qec', `node '${CLI}' a.json b.json`, '/dev/null'], {
        cwd: folder,
        encoding: 'utf8',
        env: { ...process.env, TERM: 'xterm', ...env },
      }).stdout;
    assert.ok(onTerminal({ NO_COLOR: '' }).includes('\x1b[33m1 → 2'));
    assert.match(onTerminal({ NO_COLOR: '1' }), /^~ \$: 1 → 2 /);
  });

  for (const [flags, left, right] of [
    ['--arrays set', '[1,1]', '[1]'],
    ['--ignore a --ignore $.b', '{"a":1,"b":1}', '{}'],
    ['--tolerance 0.1', '1.0', '1.1'],
    ['--relative-tolerance=0.5', '1', '2'],
    ['--time-tolerance 60', '"2024-01-01T00:00Z"', '"2024-01-01T00:01Z"'],
    ['--subset', '{}', '{"a":1}'],
    ['--null-equals-missing', '{"a":null}', '{}'],
    ['--ignore-case', '"a"', '"A"'],
    ['--ignore-values', '1', '2'],
  ]) {
    it(`${flags} excuses its difference`, () => {
      assert.deepEqual([run('a.json b.json', pair(left, right)).status, run(`a.json b.json ${flags}`).status], [1, 0]);
    });
  }

  it('--match-by and --show-hidden', () => {
    const { stdout } = run(
      'a.json b.json --match-by k --tolerance 1 --show-hidden',
      pair('[{"k":1,"v":1}]', '[{"k":1,"v":2}]'),
    );
    assert.match(stdout, /^= \[k=1\]\.v: 1 → 2 \(within tolerance\)\n/);
  });

  it("finds the right file's rules, then the left's, with their files entries; flags win; --rules replaces them", () => {
    const files = {
      'old/a.json': '{"at":1,"n":1}',
      'new/deep/b.json': '{"at":2,"n":2}',
      'new/.structuraldiff.json':
        '{ "ignore": ["at"], // noise\n "files": [{ "glob": "deep/*.json", "tolerance": { "absolute": 1 } }] }',
      'none.json': '{}',
    };
    assert.equal(run('old/a.json new/deep/b.json', files).status, 0);
    assert.equal(run('new/deep/b.json old/a.json').status, 0);
    assert.equal(run('old/a.json new/deep/b.json --tolerance 0').status, 1);
    assert.equal(run('old/a.json new/deep/b.json --rules none.json').status, 1);
    assert.equal(run('old/a.json - --path new/deep/x.json', {}, { input: files['new/deep/b.json'] }).status, 0);
  });

  it('works as a git difftool', () => {
    writeFiles(folder, {
      'a.json': '{"at":1,"v":1}',
      '.structuraldiff.json': { files: [{ glob: 'a.json', ignore: ['at'] }] },
    });
    git(folder, 'init', '--quiet');
    commitAll(folder, 'One');
    writeFiles(folder, { 'a.json': '{"at":2,"v":2}' });
    commitAll(folder, 'Two');
    const tool = `difftool.structural.cmd=node '${CLI}' "$LOCAL" "$REMOTE" --path "$MERGED"`;
    assert.match(
      git(folder, '-c', tool, 'difftool', '-y', '-t', 'structural', 'HEAD~', 'HEAD'),
      /^~ v: 1 → 2 .*\n\n1 difference/,
    );
  });

  it('reads a named encoding, on whichever side needs it', () => {
    assert.equal(run('a.json b.json --encoding latin1', pair(Buffer.from('"é"', 'latin1'), '"é"')).status, 0);
  });

  it('compares at 1,000 levels, where every level needs matching', () => {
    const siblings = Array.from({ length: 12 }, (_, n) => `[${n * 9}]`).join();
    const files = pair(
      `${'['.repeat(999)}-10${`,${siblings}]`.repeat(999)}`,
      `${`[${siblings},`.repeat(999)}-10.5${']'.repeat(999)}`,
    );
    assert.match(run('a.json b.json --tolerance 1', files).stdout, /^No differences/);
  });

  for (const [args, files, message] of [
    ['a.json b.json', pair('1', '{\n"a": None}'), /b\.json:2:6: None is Python's/],
    ['a.json nothing.json', pair('1', '1'), /nothing\.json: The file does not exist/],
    ['a.json .', pair('1', '1'), /\.: This is a folder/],
    ['a.json b.json', pair(Buffer.from('"é"', 'latin1'), '1'), /a\.json:1:2: .*encoding is not UTF-8.*--encoding/],
    ['a.json b.json --encoding nope', {}, /--encoding "nope" is not known/],
    [
      'a.json b.json --rules r.json',
      { 'r.json': '{\n"ignoer": []}' },
      /r\.json:2:1: Unknown rule "ignoer"\. Did you mean "ignore"\?/,
    ],
    ['a.json b.json --tolerence 1', {}, /Did you mean --tolerance\?/],
    ['a.json b.json --tolerance 0,1', {}, /must be a number/],
    ['a.json b.json --ignore', {}, /--ignore needs a value/],
    ['a.json b.json --format xml', {}, /one of text, json, patch/],
    ['a.json', {}, /Expected two files/],
    ['- -', {}, /Only one side/],
  ]) {
    it(`trouble is one line and status 2: ${message.source}`, () => {
      const { status, stdout, stderr } = run(args, files);
      assert.deepEqual([status, stdout, stderr.split('\n').length], [2, '', 2]);
      assert.match(stderr, message);
    });
  }

  it('refuses what is past a limit within a small heap', () => {
    const capped = { env: { ...process.env, NODE_OPTIONS: '--max-old-space-size=64' } };
    writeFiles(folder, pair('1', '['.repeat(5e6)));
    assert.match(run('a.json b.json', {}, capped).stderr, /limit of 1,000 levels/);
    truncateSync(join(folder, 'b.json'), 201 * 1024 * 1024);
    assert.match(run('a.json b.json', {}, capped).stderr, /limit of 200 MB/);
    assert.match(
      run('a.json -', {}, { ...capped, input: Buffer.alloc(201 * 1024 * 1024, ' ') }).stderr,
      /limit of 200 MB/,
    );
  });

  it('reads a large right file beside the left one, and names the fault of either', () => {
    const large = (last) => `["${'x'.repeat(5e6)}", ${last}]`;
    assert.match(run('a.json b.json', pair(large(1.5), large(1.501))).stdout, /^~ \[1\]: 1.5 → 1.501 {2}b\.json:1:/);
    assert.match(run('gone.json b.json').stderr, /gone\.json: The file does not exist/);
    assert.match(run('a.json b.json', pair('1', large('}'))).stderr, /b\.json:1:5000006: Expected a value/);
  });

  it('large output arrives whole, and a closed pipe ends quietly', async () => {
    assert.equal(
      JSON.parse(run('a.json b.json --format json', pair(many(0), many(1e6))).stdout).differences.length,
      60000,
    );
    const child = spawn(process.execPath, [CLI, 'a.json', 'b.json'], { cwd: folder });
    let errors = '';
    child.stderr.on('data', (text) => (errors += text));
    child.stdout.once('data', () => child.stdout.destroy());
    assert.deepEqual([(await once(child, 'close'))[0], errors], [1, '']);
  });

  it('has help with examples, and a version', () => {
    assert.match(run('--help').stdout, /^Usage:[^]*Examples:/);
    assert.match(run('--version').stdout, /^\d+\.\d+\.\d+\n$/);
  });
});
