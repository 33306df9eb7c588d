// What programs and stored files rely on. v1/ was written by ba1bf79: add to it, but never change what it holds.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT } from '../../scripts/npm-packages.mjs';
import { writeFiles } from '../../scripts/vscode/workbench.mjs';

const V1 = join(ROOT, 'test/released/v1');
const stored = (name) => readFileSync(join(V1, name), 'utf8');
const run = (words, cwd, input) =>
  spawnSync(process.execPath, [join(ROOT, 'dist/cli.js'), ...words.split(' ')], { cwd, input, encoding: 'utf8' });

/** `actual` without the fields that `released` lacks, since fields may be added. */
function releasedPart(actual, released) {
  if (Array.isArray(actual)) return actual.map((item, at) => releasedPart(item, released?.[at]));
  if (typeof actual !== 'object' || !actual || typeof released !== 'object' || !released) return actual;
  return Object.fromEntries(Object.keys(released).map((key) => [key, releasedPart(actual[key], released[key])]));
}

describe('version 1', () => {
  const { contributes } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  const manifest = JSON.parse(stored('manifest.json'));
  const withEveryRule = (words) => run(`left.json right.json --rules rules.jsonc ${words}`.trim(), V1);

  it('keeps its commands and its view', () => {
    const ids = [
      ...contributes.commands.map(({ command }) => command),
      ...Object.values(contributes.views)
        .flat()
        .map(({ id }) => id),
    ];
    assert.deepEqual(
      [...manifest.commands, ...manifest.views].filter((id) => !ids.includes(id)),
      [],
    );
  });

  it('keeps its settings, with their types and defaults', () => {
    const settings = Object.assign({}, ...contributes.configuration.map(({ properties }) => properties));
    assert.deepEqual(releasedPart(settings, manifest.settings), manifest.settings);
  });

  it('reads a rules file with every rule, and gives the same JSON output', () => {
    const released = JSON.parse(stored('report.json'));
    const { stdout } = withEveryRule('--format json --show-hidden');
    assert.deepEqual(releasedPart(JSON.parse(stdout), released), released);
  });

  it('gives the same patch, and the same text to a pipe', () => {
    assert.deepEqual(JSON.parse(withEveryRule('--format patch').stdout), JSON.parse(stored('patch.json')));
    assert.equal(withEveryRule('').stdout, stored('report.txt'));
    assert.equal(withEveryRule('--format text').stdout, stored('report.txt'));
  });

  describe('flags and exit codes', () => {
    let folder;
    beforeEach(() => (folder = mkdtempSync(join(tmpdir(), 'structural-diff-'))));
    afterEach(() => rmSync(folder, { recursive: true }));

    for (const [flags, left, right, without, status] of [
      ['--arrays unordered', '[1,1,2]', '[2,1]', 1, 1],
      ['--arrays set', '[1,1,2]', '[2,1]', 1, 0],
      ['--arrays ordered', '[1,2]', '[2,1]', 0, 1],
      ['--arrays positional', '[1,2]', '[2,1]', 0, 1],
      ['--ignore a --ignore $.b', '{"a":1,"b":1}', '{}', 1, 0],
      ['--tolerance 1 --match-by a --match-by b', '[{"a":1,"b":1},3]', '[{"a":1,"b":1},4]', 1, 0],
      ['--tolerance 1 --match-by a --match-by b', '[{"a":1,"b":1}]', '[{"a":1,"b":2}]', 1, 1],
      ['--relative-tolerance 0.1', '100', '109', 1, 0],
      ['--time-tolerance 1', '"2024-03-01T12:00:00Z"', '"2024-03-01T12:00:01Z"', 1, 0],
      ['--subset', '{}', '{"a":1}', 1, 0],
      ['--null-equals-missing', '{"a":null}', '{}', 1, 0],
      ['--ignore-case', '"a"', '"A"', 1, 0],
      ['--ignore-values', '1', '2', 1, 0],
      ['--encoding windows-1252', Buffer.from([0x22, 0x80, 0x22]), '"€"', 2, 0],
      ['--path kept/c.json', '{"a":1}', '{}', 1, 0],
      ['--rules kept/.structuraldiff.json', '{"a":1}', '{}', 1, 0],
      ['--no-such-flag', '1', '1', 0, 2],
      ['--help', '1', '2', 1, 0],
      ['-h', '1', '2', 1, 0],
      ['--version', '1', '2', 1, 0],
    ]) {
      it(`${flags} gives ${status}`, () => {
        writeFiles(folder, { 'a.json': left, 'b.json': right, 'kept/.structuraldiff.json': { ignore: ['a'] } });
        assert.equal(run('a.json b.json', folder).status, without);
        assert.equal(run(`a.json b.json ${flags}`, folder).status, status);
      });
    }

    it('reads either side from standard input', () => {
      writeFiles(folder, { 'a.json': '1' });
      assert.deepEqual([run('a.json -', folder, '1').status, run('- a.json', folder, '2').status], [0, 1]);
    });
  });
});
