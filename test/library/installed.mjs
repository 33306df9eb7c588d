// What must hold in a project that has installed the package.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../scripts/npm-packages.mjs';
import { writeFiles } from '../../scripts/vscode/workbench.mjs';

const TYPED = `
import { assertJsonEqual, compare, compareText, StructuralDiffError, type Result, type Rules } from 'json-structural-diff';
const rules: Rules = { arrays: 'ordered', overrides: [{ path: '$.a', mask: ['uuid'] }] };
const result: Result = compareText('1', new Uint8Array(), rules, { summary: true, patch: true });
export const line: number | undefined = result.differences[0].right?.line;
assertJsonEqual(1, 1, { ignore: ['a'], tolerance: { absolute: 1 } } as const);
export const lineOf = (error: unknown) => error instanceof StructuralDiffError && error.position?.line;
// @ts-expect-error
compare(1, 1, { arrays: 'sorted' });
// @ts-expect-error
compareText({}, '1');
`;

function node(folder, ...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8' });
  return { status, output: stdout + stderr };
}

/** The examples of docs/library.md: the first is an ES module, and the second CommonJS. */
export function assertExamplesRun(folder) {
  assert.deepEqual(
    readdirSync(join(folder, 'node_modules')).filter((name) => !name.startsWith('.')),
    ['json-structural-diff'],
  );
  const page = readFileSync(join(ROOT, 'docs/library.md'), 'utf8');
  const examples = [...page.matchAll(/```js\n([^]*?)```\n\n```text\n([^]*?)```/g)];
  assert.equal(examples.length, 2);
  for (const [at, name] of ['example.mjs', 'example.cjs'].entries()) {
    const [, code, printed] = examples[at];
    writeFiles(folder, { [name]: code });
    const { output } = node(folder, name);
    assert.ok(output.includes(printed), output);
  }
}

export function assertTypesCheck(folder) {
  writeFiles(folder, { 'typed.mts': TYPED, 'typed.cts': TYPED });
  const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
  const flags = '--strict --noEmit --module nodenext --lib es2020'.split(' ');
  assert.deepEqual(node(folder, tsc, ...flags, 'typed.mts', 'typed.cts'), { status: 0, output: '' });
}

export function assertFailureReadsWell(folder) {
  const body = `it('x', () => require('json-structural-diff').assertJsonEqual({ a: [2, 1], b: 2 }, { a: [1, 2], b: 1 }));`;
  writeFiles(folder, { 'mocha.cjs': body, 'node.cjs': `const { it } = require('node:test'); ${body}` });
  for (const args of [
    [join(ROOT, 'node_modules/mocha/bin/mocha.js'), 'mocha.cjs'],
    ['--test-reporter=spec', 'node.cjs'],
  ]) {
    const { status, output } = node(folder, ...args);
    assert.equal(status, 1);
    assert.match(output, /AssertionError.*: From expected to actual, 1 difference: 1 changed\.\n *~ b: 1 → 2\n/);
    assert.doesNotMatch(output, /library\.cjs|\+ expected/);
  }
}
