const assert = require('node:assert/strict');
const { spawnSync } = require('node:child_process');
const { symlinkSync } = require('node:fs');
const { join } = require('node:path');
const vscode = require('vscode');
const { create, diagnostics, errorsOf, eventually, expectMessages, fix, messages, picking } = require('./support');
const { root, run, tabs, type, write } = require('./support');

const PROJECT = join(__dirname, '../../..');
const beside = (uri, ...names) => vscode.Uri.joinPath(uri, '..', ...names);
const views = () => tabs().filter(({ input }) => input instanceof vscode.TabInputWebview);
const expectView = (title) =>
  eventually(() =>
    assert.deepEqual(
      views().map(({ label }) => label),
      [title],
    ),
  );

describe('Check All Baselines', () => {
  it('finds in examples/ what --check finds', async () => {
    const [marker] = await create({ 'marker.txt': '' });
    const copy = beside(marker, 'examples');
    await vscode.workspace.fs.copy(vscode.Uri.file(join(PROJECT, 'examples')), copy);
    const env = { ...process.env, ELECTRON_RUN_AS_NODE: '1' };
    const words = [join(PROJECT, 'dist/cli.js'), '--check', '--format', 'json'];
    const { files } = JSON.parse(spawnSync(process.execPath, words, { cwd: copy.fsPath, env }).stdout);
    const expected = files.flatMap(({ path, differences }) =>
      differences.map((each) => `${path} ${each.kind} ${each.path}`),
    );
    await run('checkAllBaselines');
    const found = vscode.languages
      .getDiagnostics()
      .filter(([uri]) => uri.path.startsWith(copy.path))
      .flatMap(([uri]) =>
        diagnostics(uri).map(
          ({ code, message }) => `${uri.path.slice(copy.path.length + 1)} ${code} ${message.split(': ')[0]}`,
        ),
      );
    assert.ok(expected.length > 0);
    assert.deepEqual(found.sort(), expected.sort());
  });

  it('marks closed files, follows them, never doubles an open one, and names what it cannot compare', async () => {
    const entries = [
      { glob: '??.*', baseline: 'en.json', ignoreValues: true },
      { glob: 'lost.json', baseline: 'nowhere.json' },
    ];
    // On Linux, VS Code's watcher can miss a folder that is made together with its parent.
    const [english, german, odd, broken, lost] = await create({
      'en.json': { ok: 'OK', no: 'No' },
      'de.json': { ok: 'Gut' },
      'fr.arb': { ok: 'Bien', no: 'Non', x: '' },
      'it.json': '{\n"ok" 1}',
      'lost.json': {},
      '.structuraldiff.json': { files: entries },
    });
    await run('checkAllBaselines');
    assert.deepEqual([english, german, odd].map(messages), [[], ['no: removed "No"'], ['x: added ""']]);
    assert.match(messages(broken).join(), /^Not compared with its baseline: it.json, line 2/);
    assert.match(messages(lost).join(), /nowhere.json does not exist/);

    await vscode.window.showTextDocument(german);
    await type(german, '"ok"', '"x": 1, "ok"');
    await eventually(() => assert.deepEqual(messages(german).sort(), ['no: removed "No"', 'x: added 1']));
    await vscode.commands.executeCommand('workbench.action.revertAndCloseActiveEditor');
    await expectMessages(german, ['no: removed "No"']);

    await write(english, { ok: 'OK' });
    await expectMessages(german, []);
    await write(beside(german, 'es.json'), {});
    await expectMessages(beside(german, 'es.json'), ['ok: removed "OK"']);
    await vscode.workspace.fs.delete(odd);
    await expectMessages(odd, []);
    await run('closeAll');
    assert.deepEqual([broken, lost].flatMap(messages), []);
  });
});

describe('two folders', () => {
  it('share one tab, in which each file keeps its own rules', async () => {
    const [, a, , b] = await create({
      'old/a.json': { at: 1, v: 1 },
      'new/a.json': { at: 2, v: 2 },
      'old/b.json': { at: 1 },
      'new/b.json': { at: 2 },
    });
    symlinkSync('.', beside(a, 'loop').fsPath);
    await run('compare', beside(a, '../old'), beside(a));
    await expectView('a.json (old ↔ new)');
    await fix(a, /^Ignore this key/);
    await expectMessages(a, ['v: 1 → 2']);
    // From the text editor, where a step is over when its command is. The view's steps are in e2e/reviewing.
    const stepOutOf = async (file, command) => {
      await vscode.window.showTextDocument(file, { selection: new vscode.Range(0, 0, 0, 0) });
      await eventually(() => assert.ok(!views()[0].isActive));
      await run(command);
    };
    await stepOutOf(a, 'nextDifference');
    await run('nextDifference');
    await expectView('b.json (old ↔ new)');
    await eventually(() => assert.deepEqual([a, b].map(messages), [[], ['at: 1 → 2']]));
    await stepOutOf(b, 'previousDifference');
    await expectView('a.json (old ↔ new)');
    await expectMessages(a, ['v: 1 → 2']);
    await run('swapSides');
    await expectView('a.json (new ↔ old)');
  });

  it('use a few workers, which end with the scan', async () => {
    const names = Array.from({ length: 150 }, (_, n) => [`old/${n}.json`, `new/${n}.json`]).flat();
    const [first] = await create(Object.fromEntries(names.map((name) => [name, [name.slice(4)]])));
    let [started, ended] = [0, 0];
    const note = (worker) => ++started && worker.once('exit', () => ended++);
    process.on('worker', note);
    await run('compare', beside(first), beside(first, '../new')).finally(() => process.off('worker', note));
    assert.ok(started >= 1 && started <= 4, `${started} workers`);
    await eventually(() => assert.equal(ended, started));
    assert.deepEqual(views(), []);
  });

  it('a folder against a file is refused', async () => {
    const [file] = await create({ 'old/a.json': {} });
    assert.match((await errorsOf(() => run('compare', beside(file), file))).join(), /old is a folder/);
  });
});

describe('changes in git', () => {
  let git, commitAll, repository;
  const inRepository = async (...words) => {
    git(root.fsPath, ...words);
    await repository.status();
  };

  before(async () => {
    ({ git, commitAll } = await import('../workspace.mjs'));
    const api = (await vscode.extensions.getExtension('vscode.git').activate()).getAPI(1);
    repository = await eventually(() => api.getRepository(root) ?? assert.fail('no repository'));
  });

  async function committed(files) {
    const uris = await create(files);
    commitAll(root.fsPath, 'Before');
    await repository.status();
    return uris;
  }

  it('a new, a deleted and a renamed file show as that when compared alone with HEAD', async () => {
    const long = (v) => ({ v, text: Array.from({ length: 20 }, (_, n) => `line ${n}`) });
    const [deleted, old] = await committed({ 'deleted.json': { a: 1 }, 'old[1].json': long(1) });
    const [added, renamed] = [beside(old, 'added.json'), beside(old, 'renamed.json')];
    await inRepository('mv', old.fsPath, renamed.fsPath);
    await Promise.all([write(added, { b: 1 }), write(renamed, long(2)), vscode.workspace.fs.delete(deleted)]);
    for (const [file, title, expected] of [
      [added, 'added.json (HEAD ↔ current)', ['This file is new: the other side does not exist.']],
      [deleted, 'deleted.json (HEAD ↔ current)', []],
      [renamed, 'old[1].json (HEAD) ↔ renamed.json', ['v: 1 → 2']],
    ]) {
      await run('compareWithHead', file);
      await expectView(title);
      assert.deepEqual(messages(file), expected);
      assert.deepEqual(await errorsOf(() => run('exportMarkdown')), []);
      await run('closeAll');
    }
  });

  it('staged, unstaged and against a tag each have their own two sides', async () => {
    const [file] = await committed({ 'a.json': { v: 1 } });
    git(root.fsPath, 'tag', 'reviewed');
    await write(file, { v: 2 });
    commitAll(root.fsPath, 'Two');
    await write(file, { v: 3 });
    await inRepository('add', '--all');
    await write(file, { v: 4 });
    for (const [start, title, change] of [
      [() => picking(['Staged'], () => run('reviewChanges')), 'HEAD ↔ staged', '2 → 3'],
      [() => run('reviewChanges', root, 'unstaged'), 'staged ↔ current', '3 → 4'],
      [() => picking(['reviewed'], () => run('reviewChanges')), 'reviewed ↔ current', '1 → 4'],
    ]) {
      await start();
      await expectView(`a.json (${title})`);
      await run('exportMarkdown');
      assert.ok(vscode.window.activeTextEditor.document.getText().includes(`v: ${change}`));
      await run('closeAll');
    }
  });

  it('an unknown revision and a folder outside any repository are named', async () => {
    const errors = await errorsOf(async () => {
      await run('reviewChanges', root, { ref: '--no-such' });
      await run('reviewChanges', beside(root, 'elsewhere'));
    });
    assert.deepEqual(errors, [
      'git does not know the revision "--no-such".',
      'elsewhere is not in an open git repository.',
    ]);
  });

  it('a file with conflicts offers its versions in pairs: from git, and later from its markers', async () => {
    const [file] = await committed({ 'a.json': { v: 'base' } });
    for (const [words, v] of [
      [['switch', '--create', 'incoming'], 'theirs'],
      [['switch', 'main'], 'ours'],
    ]) {
      git(root.fsPath, ...words, '--quiet');
      await write(file, { v });
      commitAll(root.fsPath, v);
    }
    assert.throws(() => git(root.fsPath, '-c', 'merge.conflictStyle=merge', 'merge', 'incoming'));
    await repository.status();
    assert.match((await errorsOf(() => run('compareWithHead', file))).join(), /a.json has merge conflicts/);
    const compares = async (label, left, right) => {
      await run('closeAll');
      const offered = await picking([label], () => run('compareConflict', file));
      await expectView(`a.json (${left} ↔ ${right})`);
      await run('exportMarkdown');
      assert.ok(vscode.window.activeTextEditor.document.getText().includes(`v: "${left}" → "${right}"`));
      return offered;
    };
    assert.deepEqual(await compares('Base ↔ Theirs', 'base', 'theirs'), [
      'Ours ↔ Theirs',
      'Base ↔ Ours',
      'Base ↔ Theirs',
    ]);
    commitAll(root.fsPath, 'With the markers');
    assert.deepEqual(await compares('Ours ↔ Theirs', 'ours', 'theirs'), ['Ours ↔ Theirs']);
  });
});
