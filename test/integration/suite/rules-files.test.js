const assert = require('node:assert/strict');
const vscode = require('vscode');
const { compare, configure, create, errorsOf, eventually, expectMessages, fix, messages } = require('./support');
const { observing, picking, root, run, stored, type, write } = require('./support');

const topRules = vscode.Uri.joinPath(root, '.structuraldiff.json');
const rulesIn = async (uri) => JSON.parse(await stored(uri));
const fromRoot = (uri) => vscode.workspace.asRelativePath(uri);
const saveFor = (label) => picking([label], () => run('saveRules'));

for (const eol of ['\n', '\r\n']) {
  describe(`writing a rules file with ${JSON.stringify(eol)}`, () => {
    beforeEach(() => configure('files.eol', eol));
    afterEach(() => vscode.workspace.fs.delete(topRules).then(undefined, () => {}));
    const assertLineEnds = async (uri) => assert.deepEqual([...new Set((await stored(uri)).match(/\r?\n/g))], [eol]);

    it('the first Save Rules makes it, for this file alone', async () => {
      const [, right] = await compare({ at: 1 }, { at: 2 });
      await fix(right, /^Ignore/);
      assert.deepEqual(await errorsOf(() => saveFor('This file')), []);
      assert.deepEqual(await rulesIn(topRules), { files: [{ glob: fromRoot(right), ignore: ['at'] }] });
      await assertLineEnds(topRules);
      assert.deepEqual(messages(right), []);
    });

    it('the first Set Structural Baseline makes it', async () => {
      const [file, baseline] = await create({ 'de.json': { a: 2 }, 'en.json': { a: 1 } });
      assert.deepEqual(
        await errorsOf(() => picking(['en.json', 'Keys and Values'], () => run('setBaseline', file))),
        [],
      );
      assert.deepEqual(await rulesIn(topRules), { files: [{ glob: fromRoot(file), baseline: fromRoot(baseline) }] });
      await assertLineEnds(topRules);
      await expectMessages(file, ['a: 1 → 2']);
    });

    it('tolerating again on a path leaves one override, saved in between or not', async () => {
      const [, right, rules] = await compare({ n: 1 }, { n: 2 }, { '.structuraldiff.json': `{${eol}}${eol}` });
      for (const [n, saves] of [
        [2, false],
        [3, true],
        [4, true],
      ]) {
        await expectMessages(right, [`n: 1 → ${n}`]);
        await fix(right, /^Tolerate/);
        if (saves) {
          await saveFor('All files');
          assert.deepEqual(await rulesIn(rules), { overrides: [{ path: '$.n', tolerance: { absolute: n - 1 } }] });
        }
        await type(right, String(n), String(n + 1));
      }
      await assertLineEnds(rules);
    });
  });
}

describe('saving rules', () => {
  it('asks where they go, and keeps the entries of the left file in force', async () => {
    const entry = { glob: 'l*.json', ignore: ['x'] };
    const [, right, rules] = await compare(
      { at: 1, x: 1 },
      { at: 2, x: 2 },
      { '.structuraldiff.json': { files: [entry] } },
    );
    await fix(right, /^Ignore/);
    assert.deepEqual(await saveFor('This file'), ['This file', 'l*.json', 'All files']);
    assert.deepEqual(await rulesIn(rules), { files: [entry, { glob: 'left.json', ignore: ['at'] }] });
    assert.deepEqual(messages(right), []);
  });

  it('a read-only rules file is refused, and the rules stay with the comparison', async () => {
    await configure('files.readonlyInclude', { '**/.structuraldiff.json': true });
    const [, right] = await compare({ at: 1 }, { at: 2 });
    await fix(right, /^Ignore/);
    assert.match((await errorsOf(() => saveFor('All files'))).join(), /structuraldiff.json is read-only/);
    await assert.rejects(stored(topRules));
    assert.deepEqual(messages(right), []);
  });
});

describe('watchers that hold a folder', () => {
  const outside = (path) => vscode.Uri.joinPath(root, '..', path);

  function countingWatchers(work) {
    const held = new Set();
    const count = (watch, pattern, ...rest) => {
      const watcher = watch(pattern, ...rest);
      const dispose = watcher.dispose.bind(watcher);
      if (typeof pattern !== 'string') held.add(watcher);
      return Object.assign(watcher, { dispose: () => held.delete(watcher) + dispose() });
    };
    return observing(vscode.workspace, 'createFileSystemWatcher', count, () => work(held));
  }

  it('none is made by opening files, or by comparing within the workspace', () =>
    countingWatchers(async (held) => {
      await write(outside('notes/a.json'), {});
      await vscode.window.showTextDocument(outside('notes/a.json'));
      const [, right] = await compare({ a: 1 }, { a: 2 });
      await vscode.window.showTextDocument(right);
      assert.equal(held.size, 0);
    }));

  it('outside the workspace, files and their rules are followed until the comparison closes', () =>
    countingWatchers(async (held) => {
      const [left, right, rules] = ['far/in/a.json', 'far/in/b.json', 'far/.structuraldiff.json'].map(outside);
      await Promise.all([write(left, { a: 1, b: 1 }), write(right, { a: 2, b: 1 }), write(rules, {})]);
      await run('compare', left, right);
      // A watcher takes a moment to start, and says nothing when it has.
      const rewrite = (uri, content, expected) =>
        eventually(async () => {
          await write(uri, content);
          await new Promise((resolve) => setTimeout(resolve, 500));
          assert.deepEqual(messages(right), expected);
        });
      await rewrite(right, { a: 2, b: 2 }, ['a: 1 → 2', 'b: 1 → 2']);
      await rewrite(rules, { ignore: ['a'] }, ['b: 1 → 2']);
      assert.ok(held.size > 0);
      await run('closeAll');
      assert.equal(held.size, 0);
    }));
});
