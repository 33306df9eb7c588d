const assert = require('node:assert/strict');
const vscode = require('vscode');
const {
  compare,
  configure,
  create,
  diagnostics,
  eventually,
  expectMessages,
  fix,
  messages,
  quickFixes,
  root,
  run,
  type,
  write,
} = require('./support');

const utf16 = (text) => Buffer.from(text, 'utf16le');
const latin1 = (text) => Buffer.from(text, 'latin1');

describe('sources', () => {
  it('the clipboard, which cannot be edited', async () => {
    const [file] = await create({ 'a.json': { a: 2 } });
    await vscode.env.clipboard.writeText('```json\n{"a": 1, "b": 0}\n```');
    await run('compareWithClipboard', file);
    assert.deepEqual(messages(file), ['a: 1 → 2', 'b: removed 0']);
    const { uri, range } = diagnostics(file)[0].relatedInformation[0].location;
    assert.equal((await vscode.workspace.openTextDocument(uri)).getText(range), '1');
    assert.ok((await quickFixes(uri)).every(({ title }) => /^(Ignore|Open)/.test(title)));
  });

  it('the saved version', async () => {
    const [file] = await create({ 'a.json': { a: 1 } });
    const document = await type(file, '1', '2');
    await run('compareWithSaved', file);
    assert.deepEqual(messages(file), ['a: 1 → 2']);
    await document.save();
    await expectMessages(file, []);
  });

  it('an untitled editor', async () => {
    const [file] = await create({ 'a.json': { a: 1 } });
    await run('compareWithUntitled', file);
    const { uri } = vscode.window.activeTextEditor.document;
    assert.equal(uri.scheme, 'untitled');
    await type(uri, '', '{"a": 3}');
    await expectMessages(uri, ['a: 1 → 3']);
  });

  it('a text diff', async () => {
    const [left, right] = await create({ 'a.json': [1, 2], 'b.json': [2, 1, 3] });
    await vscode.commands.executeCommand('vscode.diff', left, right);
    await eventually(() =>
      assert.ok(vscode.window.tabGroups.activeTabGroup.activeTab.input instanceof vscode.TabInputTextDiff),
    );
    await run('reopenDiff');
    assert.deepEqual(messages(right), ['[2]: added 3']);
  });

  it('a virtual, read-only file system, with its own rules file', async () => {
    const files = {
      '/a.json': '{"a":1,"at":1}',
      '/b.json': '{"a":2,"at":2}',
      '/.structuraldiff.json': '{"ignore":["at"]}',
    };
    const readFile = (uri) => {
      if (!files[uri.path]) throw vscode.FileSystemError.FileNotFound(uri);
      return Buffer.from(files[uri.path]);
    };
    const provider = {
      onDidChangeFile: new vscode.EventEmitter().event,
      watch: () => new vscode.Disposable(() => {}),
      stat: (uri) => ({ type: vscode.FileType.File, ctime: 0, mtime: 0, size: readFile(uri).length }),
      readFile,
      ...Object.fromEntries(
        ['readDirectory', 'createDirectory', 'writeFile', 'delete', 'rename'].map((name) => [name, assert.fail]),
      ),
    };
    const registration = vscode.workspace.registerFileSystemProvider('memory', provider, { isReadonly: true });
    await eventually(() => assert.equal(vscode.workspace.fs.isWritableFileSystem('memory'), false));
    const right = vscode.Uri.parse('memory:/b.json');
    await run('compare', 'memory:/a.json', right);
    assert.deepEqual(messages(right), ['a: 1 → 2']);
    assert.deepEqual(
      (await quickFixes(right)).map(({ title }) => title.split(' ')[0]),
      ['Ignore', 'Tolerate', 'Open'],
    );
    await run('closeAll');
    registration.dispose();
  });

  it('JSON Lines', async () => {
    const [left, right] = await create({ 'a.JSONL': '{"id":1,"v":1}\n', 'b.ndjson': '{"id":2}\n\n{"id":1,"v":2}\n' });
    await run('compare', left, right);
    assert.deepEqual(messages(right), ['[id=2]: added {"id": 2}', '[id=1].v: 1 → 2']);
  });
});

describe('encodings', () => {
  for (const [name, bytes] of Object.entries({
    'UTF-8 with a mark': Buffer.from('\uFEFF{"😀é": 2,\n"b": 2}'),
    'UTF-16 with a mark': utf16('\uFEFF{"😀é": 2,\r\n"b": 2}'),
    // VS Code itself opens this only if it is all ASCII.
    'big-endian UTF-16 without one': utf16('{"\\ud83d\\ude00\\u00e9": 2,\n"b": 2}').swap16(),
    'CR line ends': Buffer.from('{"😀é": 2,\r"b": 2}'),
  })) {
    it(`${name}: ranges and edits fit the editor`, async () => {
      const [, right] = await compare({ '😀é': 1, b: 1 }, bytes);
      const document = await vscode.workspace.openTextDocument(right);
      assert.deepEqual(
        diagnostics(right).map(({ range }) => document.getText(range)),
        ['2', '2'],
      );
      await fix(right, /^Take/, 1);
      assert.deepEqual(JSON.parse(document.getText()), { '😀é': 2, b: 1 });
    });
  }

  it('invalid UTF-8 is not compared, even with unsaved typing, until the setting names the encoding', async () => {
    const [left, right] = await compare(latin1('["é", 1]'), latin1('["è", 2]'));
    assert.deepEqual(messages(right), []);
    await configure('files.encoding', 'windows1252');
    await eventually(() => assert.ok(messages(right).includes('[0]: added "è"')));
    await configure('files.encoding', 'utf8');
    await run('closeAll');
    await write(left, '["x", 1]');
    await type(right, '2', '3');
    await run('compare', left, right);
    assert.deepEqual(messages(right), []);
  });
});

describe('git', () => {
  let git, commitAll, repository;

  before(async () => {
    ({ git, commitAll } = await import('../workspace.mjs'));
    const api = (await vscode.extensions.getExtension('vscode.git').activate()).getAPI(1);
    repository = await eventually(() => api.getRepository(root) ?? assert.fail('no repository'));
  });

  async function commit(message) {
    commitAll(root.fsPath, message);
    // The git extension looks by itself only while the window has the focus.
    await repository.status();
  }

  it('HEAD, which is followed when it moves', async () => {
    const [file] = await create({ 'a.json': { v: 1 } });
    await commit('One');
    await write(file, { v: 2 });
    await run('compareWithHead', { resourceUri: file });
    assert.deepEqual(messages(file), ['v: 1 → 2']);
    await commit('Two');
    await expectMessages(file, []);
  });

  it('a branch, an annotated tag and a commit', async () => {
    const [file] = await create({ 'a.json': { v: 0 } });
    const marks = [['branch', 'feature/x'], ['tag', '--annotate', '--message=Release', 'v1'], ['status']];
    for (const [at, mark] of marks.entries()) {
      await write(file, { v: at + 1 });
      await commit(`Version ${at + 1}`);
      git(root.fsPath, ...mark);
    }
    await write(file, { v: 9 });
    for (const [at, ref] of ['feature/x', 'v1', git(root.fsPath, 'rev-parse', 'HEAD').trim()].entries()) {
      await run('compareWithRevision', file, ref);
      assert.deepEqual(messages(file), [`v: ${at + 1} → 9`]);
      await run('closeAll');
    }
  });

  it("source control's text diff", async () => {
    const [file] = await create({ 'a.json': { v: 1 } });
    await commit('One');
    await write(file, { v: 2 });
    await repository.status();
    await vscode.commands.executeCommand('git.openChange', file);
    await eventually(() =>
      assert.ok(vscode.window.tabGroups.activeTabGroup.activeTab?.input instanceof vscode.TabInputTextDiff),
    );
    await run('reopenDiff');
    assert.deepEqual(messages(file), ['v: 1 → 2']);
  });

  it('a git baseline says that a file is new, until it is committed', async () => {
    const [file] = await create({
      'a.jsonl': '1\n',
      '.structuraldiff.json': { files: [{ glob: '*.jsonl', baseline: 'git:HEAD' }] },
    });
    await vscode.window.showTextDocument(file);
    await expectMessages(file, ['This file is new: the other side does not exist.']);
    await commit('Add');
    await type(file, '1', '1\n2');
    await expectMessages(file, ['[1]: added 2']);
  });
});
