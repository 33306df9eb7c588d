// The built library, with the default stack: mocha's own is far larger.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import patching from 'fast-json-patch';
import { assertJsonEqual, compare, compareText, StructuralDiffError } from 'json-structural-diff';
import { ROOT } from '../../scripts/npm-packages.mjs';
import { writeFiles } from '../../scripts/vscode/workbench.mjs';
import { folder, inScratchFolder, run } from '../cli/support.mjs';

const cases = JSON.parse(readFileSync(join(ROOT, 'test/core/cases.json'), 'utf8'));
const orders = (day, edit = {}) =>
  Array.from({ length: 300 }, (_, id) => ({ id, at: `2024-03-0${day}T12:00:00Z`, total: edit[id] ?? id }));

function thrown(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  assert.fail('Nothing was thrown.');
}

describe('the library', () => {
  inScratchFolder();

  it("exports four names, and none of the engine's", async () => {
    assert.deepEqual(Object.keys(await import('json-structural-diff')), [
      'StructuralDiffError',
      'assertJsonEqual',
      'compare',
      'compareText',
    ]);
  });

  it("gives the command line's JSON output for every case", () => {
    const noisy = { left: JSON.stringify(orders(1)), right: JSON.stringify(orders(2, { 7: 0.5 })), rules: {} };
    const pairs = [...cases.filter(({ expect }) => Array.isArray(expect)), noisy];
    const entries = pairs.map(({ left, right, rules }, at) => {
      writeFiles(folder, { [`old/${at}.json`]: left, [`new/${at}.json`]: right });
      return { glob: `*/${at}.json`, ...rules };
    });
    const { files } = JSON.parse(
      run('old new --format json --summary', { '.structuraldiff.json': { files: entries } }).stdout,
    );
    assert.ok(files.length === pairs.length && files.length > 50);
    for (const { path, status, ...fields } of files) {
      const { left, right, rules } = pairs[parseInt(path)];
      const expected = { version: 1, equal: status === 'equal', ...fields };
      assert.deepEqual(compareText(left, Buffer.from(right), rules, { summary: true }), expected);
    }
    const alone = (format) =>
      JSON.parse(run(`old/${pairs.length - 1}.json new/${pairs.length - 1}.json --format ${format}`).stdout);
    assert.deepEqual(compare(orders(1), orders(2, { 7: 0.5 }), {}, { patch: true }), {
      ...alone('json'),
      patch: alone('patch'),
    });
  });

  it('sees values as JSON.stringify does, and a BigInt exactly', () => {
    const shared = { a: 1n };
    const value = { at: new Date(0), gone: undefined, list: [undefined, NaN, () => 1], twice: [shared, shared] };
    const written = { at: '1970-01-01T00:00:00.000Z', list: [null, null, null], twice: [{ a: 1 }, { a: 1 }] };
    assert.ok(compare(value, written).equal);
    const { differences, patch } = compare(
      [2n ** 64n, '1'],
      [2n ** 64n + 1n, '1'],
      { arrays: 'positional' },
      { patch: true },
    );
    assert.equal(differences[0].right.text, '18446744073709551617');
    assert.deepEqual(patch, [{ op: 'replace', path: '/0', value: 2n ** 64n + 1n }]);
    assert.deepEqual(
      compareText('0', '[NaN, "NaN \\" 1", 1e21, 0.12345678901234567]', {}, { patch: true }).patch[0].value,
      [NaN, 'NaN " 1', 1e21, 0.12345678901234566],
    );
  });

  it('gives a patch that applies', () => {
    const [left, right] = [
      { a: [1, 2, 3], b: 1 },
      { a: [3, 1, 2, 4], c: {} },
    ];
    const { patch } = compare(left, right, { arrays: 'ordered' }, { patch: true });
    assert.deepEqual(patching.applyPatch(left, patch, true, false).newDocument, right);
  });

  const cyclic = { list: [{}] };
  cyclic.list[0].owner = cyclic;
  const nested = (depth) => Array.from({ length: depth }).reduce((inner) => [inner], 1);

  for (const [action, expected, message] of [
    [
      () => compareText('1', '{\n"a" 1}'),
      { code: 'syntax', side: 'right', position: { line: 2, column: 5 } },
      /line 2.*colon/,
    ],
    [() => compareText('', '1'), { code: 'empty', side: 'left' }, /left text: It is empty/],
    [
      () => compareText(Uint8Array.of(34, 0xe9, 34), '1'),
      { code: 'encoding', side: 'left', position: { line: 1, column: 2 } },
      /Its encoding is not UTF-8/,
    ],
    [() => compareText({}, '1'), { code: 'argument', side: 'left' }, /call compare/],
    [() => compare(1, 1, {}, { sumary: true }), { code: 'argument' }, /summary and patch/],
    [() => compare(1, cyclic), { code: 'cycle', side: 'right', path: ['list', 0, 'owner'] }, /\$\.list\[0\]\.owner/],
    [() => assertJsonEqual(undefined, 1), { code: 'not-json', side: 'right' }, /actual value: undefined is not/],
    [() => compare(nested(1001), 1), { code: 'too-deep', side: 'left' }, /1,000 levels/],
    [() => compare(1, 1, { ignoer: [] }), { code: 'rules', path: ['ignoer'] }, /Did you mean "ignore"/],
    [() => compare(1, 1, { mask: ['/(/'] }), { code: 'rules', path: ['mask', 0] }, /bad mask/],
    [() => compare(1, 1, { timeTolerance: 1n }), { code: 'rules', path: ['timeTolerance'] }, /must be a number/],
    [() => compare(1, 1, { ignore: [/x/] }), { code: 'rules', path: ['ignore', 0] }, /must be a string/],
  ]) {
    it(`throws its own error: ${message.source}`, () => {
      const error = thrown(action);
      assert.ok(error instanceof StructuralDiffError, error.stack);
      assert.deepEqual({ ...error }, expected);
      assert.match(error.message, message);
    });
  }

  it("passes on what the caller's own code throws", () => {
    const own = new TypeError('Mine');
    assert.equal(
      thrown(() =>
        compare(
          {
            toJSON: () => {
              throw own;
            },
          },
          1,
        ),
      ),
      own,
    );
  });

  it('says too-deep wherever a small stack runs out, and works again afterwards', () => {
    const script = `
      const { compare, compareText, assertJsonEqual } = require('json-structural-diff');
      const text = (depth, leaf) => '[{"a":'.repeat(depth) + leaf + '}]'.repeat(depth);
      const value = (depth, leaf) => JSON.parse(text(depth, leaf));
      const outcomes = new Set();
      for (const depth of [100000, 499, 350, 200, 120, 60, 30, 1]) {
        for (const call of [
          () => compareText(text(depth, 1), text(depth, 5), { tolerance: { absolute: 1 } }, { summary: true, patch: true }),
          () => compare(value(depth, 1), 1, {}, { patch: true }),
          () => assertJsonEqual(value(depth, 1), value(depth, 1.5), { tolerance: { absolute: 1 } }),
        ]) {
          try { call(); outcomes.add('done'); } catch (error) { outcomes.add(error.code ?? error.message); }
        }
      }
      console.log([...outcomes].join());`;
    const { stdout, stderr } = spawnSync(process.execPath, ['--stack-size=150', '-e', script], {
      cwd: ROOT,
      encoding: 'utf8',
    });
    assert.equal(stdout + stderr, 'too-deep,done\n');
  });

  it('keeps a failed assertion short, with the odd edit in sight', () => {
    const noisy = thrown(() => assertJsonEqual(orders(2, { 250: 0.5 }), orders(1)));
    assert.deepEqual([noisy.name, noisy.code], ['AssertionError', 'ERR_ASSERTION']);
    assert.match(noisy.message, /301 differences[^]*300 of 300 timestamps[^]*^~ \[id=250\]\.total: 250 → 0\.5$/m);
    assert.match(
      noisy.stack.split('\n').find((line) => /^ +at /.test(line)),
      /library\.test\.mjs/,
    );
    const unlike = Object.fromEntries(
      Array.from({ length: 2000 }, (_, n) => [`${'k'.repeat(n % 600)}${n}`, { [n]: n }]),
    );
    const { message } = thrown(() => assertJsonEqual(unlike, {}));
    assert.ok(message.length < 3100);
    const counted = [...message.matchAll(/^ +and ([\d,]+) more$|room: ([\d,]+) more difference/gm)];
    const unlisted = counted.reduce((sum, [, a, b]) => sum + Number((a ?? b).replace(',', '')), 0);
    assert.equal(message.match(/^ *\+ /gm).length + unlisted, 2000);
  });

  it('runs with nothing but the language, and evaluates its libraries only when a rule needs them', () => {
    const source = readFileSync(join(ROOT, 'dist/library.cjs'), 'utf8');
    const module = {};
    const evaluated = [];
    // esbuild wraps what is loaded on demand in a function named after its file.
    const traced = source.replace(/^ {2}"(src\/core\/on-demand\/\w+)\.ts"\(\) \{$/gm, '$& trace("$1");');
    runInNewContext(traced, { module, trace: (name) => evaluated.push(name.split('/').at(-1)) });
    const library = module.exports;
    assert.equal(library.compare(['é😀\ud800', 1], [2, 'é😀\ud800']).differences.length > 0, true);
    assert.ok(library.compareText('["é😀\ud800", 1]', '[1, "é😀\ud800"]').equal);
    assert.deepEqual(evaluated, []);
    const rules = { mask: ['/\\d+/'], ignore: ["$[?@.name=='x']"] };
    assert.ok(library.compare(['a1', { name: 'x' }], ['a22'], rules).equal);
    assert.equal(evaluated.length, 2);
  });
});
