import assert from 'node:assert/strict';
import { join } from 'node:path';
import { ROOT } from '../../scripts/npm-packages.mjs';
import { startProcess, startThread } from '../../src/extension/workers/channels.ts';
import { HeapBudget, worstCaseBytes } from '../../src/extension/workers/heap-budget.ts';

const MEGABYTE = 1024 * 1024;
const VIEW = { hiddenKinds: [], query: '', showHidden: false, inline: true, folds: {}, revealed: {} };
const list = (count, make) => JSON.stringify(Array.from({ length: count }, (_, n) => make(n)));

/** Compares and lays out twice in the built worker, as after an edit. Gives the number of differences, or the fault. */
async function work(start, heapMegabytes, texts) {
  let settle;
  const channel = start(join(ROOT, 'dist/worker.js'), heapMegabytes, {
    onReply: ({ result }) => settle(result),
    onDeath: (fault) => settle({ fault }),
  });
  const steps = ['', ' '].flatMap((edit) => [
    ...['left', 'right'].flatMap((side, at) => [
      ['upload', { id: at, piece: new TextEncoder().encode(texts[at] + edit) }],
      ['read', { side, name: 'a.json', upload: at }],
    ]),
    ['compare', { rules: {} }],
    ['layout', { options: VIEW }],
  ]);
  try {
    let answer;
    for (const [method, params] of steps) {
      answer = await new Promise(
        (resolve) => ((settle = resolve), channel.post({ id: 0, comparisonId: '', method, params }, [])),
      );
      if (answer?.fault) return answer.fault;
    }
    return answer.matching;
  } finally {
    await channel.end();
  }
}

describe('the memory of the workers', () => {
  const COUNT = 100_000;

  it('threads share one budget, with what the host itself uses', () => {
    const budget = new HeapBudget();
    const reserve = (thread, megabytes, usedByHost = 0) =>
      budget.reserve(thread, megabytes * MEGABYTE, usedByHost * MEGABYTE);
    const [a, b] = [{}, {}];
    assert.deepEqual(
      [reserve(a, 2000), reserve(b, 2000), reserve(b, 500, 1000), reserve(b, 500)],
      [true, false, false, true],
    );
    assert.ok(reserve(a, 1900, 3000), 'needing less is always allowed');
    budget.release(a);
    assert.ok(reserve(b, 3000));
  });

  for (const [name, make, valuesEach, differences] of [
    ['digits', (side) => list(COUNT, () => side), 1, 2 * COUNT],
    ['records', (side) => list(COUNT / 2, (id) => ({ id, v: [side] })), 2, COUNT],
    ['keys', (side) => `{${Array.from({ length: COUNT }, (_, n) => `"${side}${n}":0`)}}`, 1, 2 * COUNT],
  ]) {
    it(`${name} that all differ fit what is reserved for them`, async () => {
      const texts = [make(0), make(1)];
      const bytes = worstCaseBytes(texts.map(({ length }) => ({ characters: length, values: COUNT * valuesEach })));
      assert.equal(await work(startThread, Math.ceil(bytes / MEGABYTE), texts), differences);
    });
  }

  it('a process does the same work, and running out of memory there is reported as that', async () => {
    assert.equal(await work(startProcess, 64, ['{"a":1}', '{"a":2}']), 1);
    const { isOutOfMemory } = await work(startProcess, 32, [list(1e6, () => 0), list(1e6, () => 1)]);
    assert.equal(isOutOfMemory, true);
  });
});
