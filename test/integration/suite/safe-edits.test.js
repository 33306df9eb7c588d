// An edit is visible, can be undone and can be saved; or it is refused, with the reason.
const assert = require('node:assert/strict');
const { chmodSync } = require('node:fs');
const vscode = require('vscode');
const { apply, compare, configure, create, errorsOf, eventually, expectMessages, fix } = require('./support');
const { messages, quickFixes, run, stored, tabs, type } = require('./support');

const { executeCommand } = vscode.commands;
const textOf = async (uri) => (await vscode.workspace.openTextDocument(uri)).getText();
const takes = async (uri) => (await quickFixes(uri)).filter(({ title }) => title.startsWith('Take'));
const expectTakes = (uri, count) => eventually(async () => assert.equal((await takes(uri)).length, count));

describe('undoing from the view', () => {
  for (const eol of ['\n', '\r\n']) {
    it(`steps back and forth through takes and rules, with ${JSON.stringify(eol)}`, async () => {
      const before = ['{', '  "a": 2,', '  "at": 2', '}'].join(eol);
      const [, right] = await compare({ a: 1, at: 1, b: { c: [1, 2] } }, before);
      await fix(right, /^Insert/, 2);
      await fix(right, /^Ignore/, 1);
      await fix(right, /^Take/);
      const after = await textOf(right);
      await run('undo');
      assert.deepEqual(messages(right), ['a: 1 → 2']);
      await run('undo');
      assert.deepEqual(messages(right), ['a: 1 → 2', 'at: 1 → 2']);
      await run('undo');
      assert.equal(await textOf(right), before);
      for (let n = 0; n < 3; n++) await run('redo');
      assert.deepEqual([await textOf(right), messages(right)], [after, []]);
    });
  }

  it('leaves alone a text that was edited since', async () => {
    const [, right] = await compare('{"a": 1, "b": 0}', '{"a": 2, "b": 0}');
    await fix(right, /^Take/);
    await type(right, '{', '{"c": 0, ');
    assert.match((await errorsOf(() => run('undo')))[0], /right.json has been edited since/);
    assert.equal(await textOf(right), '{"c": 0, "a": 1, "b": 0}');
  });
});

describe('read-only files', () => {
  it('files.readonlyInclude switches edits off, and files.readonlyExclude on again', async () => {
    const [, right] = await compare({ a: 1 }, { a: 2 });
    const [take] = await takes(right);
    await configure('files.readonlyInclude', { '*/right.json': true });
    await expectTakes(right, 0);
    assert.match((await errorsOf(() => apply(take)))[0], /right.json is read-only.*files.readonlyInclude/);
    await configure('files.readonlyExclude', { '**/r*.json': true });
    await expectTakes(right, 1);
  });

  it('files.readonlyFromPermissions is obeyed', async () => {
    await configure('files.readonlyFromPermissions', true);
    const [left, right] = await create({ 'a.json': { a: 1 }, 'b.json': { a: 2 } });
    chmodSync(right.fsPath, 0o444);
    await run('compare', left, right);
    assert.deepEqual(await takes(right), []);
  });

  it('a file made read-only for the session is left as it was', async () => {
    const [, right] = await compare('{"a": 1}', '{"a": 2}');
    await vscode.window.showTextDocument(right);
    await executeCommand('workbench.action.files.setActiveEditorReadonlyInSession');
    assert.match((await errorsOf(() => fix(right, /^Take/))).join(), /right.json is read-only/);
    assert.equal(await textOf(right), '{"a": 2}');
  });
});

describe('notebooks and custom editors', () => {
  const notebook = (source) => {
    const cell = { cell_type: 'markdown', metadata: {}, source: [source] };
    const metadata = { language_info: { name: 'python' } };
    return `${JSON.stringify({ cells: [cell], metadata, nbformat: 4, nbformat_minor: 2 }, undefined, 1)}\n`;
  };
  const ordered = { '.structuraldiff.json': { arrays: 'positional' } };
  const change = (from, to) => [`cells[0].source[0]: "${from}" → "${to}"`];

  async function openNotebook(uri) {
    await executeCommand('vscode.openWith', uri, 'jupyter-notebook', { preview: false });
    return eventually(() => vscode.window.activeNotebookEditor.notebook);
  }

  for (const isOpen of [false, true]) {
    it(`a take into a notebook that is ${isOpen ? 'open' : 'closed'} shows in a tab, and is saved`, async () => {
      const [left, right] = await create({ 'a.ipynb': notebook('old'), 'b.ipynb': notebook('new'), ...ordered });
      if (isOpen) await openNotebook(right);
      await run('compare', left, right);
      await fix(right, /^Take/);
      await eventually(() => assert.ok(tabs().some((tab) => tab.isDirty && tab.input instanceof vscode.TabInputText)));
      await run('saveFiles');
      assert.equal(await stored(right), notebook('old'));
    });
  }

  it("a notebook's tab is a source, with its unsaved cells; until they are saved it takes no edit", async () => {
    const [file] = await create({ 'a.ipynb': notebook('old'), ...ordered });
    const opened = await openNotebook(file);
    await type(opened.cellAt(0).document.uri, 'old', 'new');
    await run('compareWithSaved');
    await expectMessages(file, change('old', 'new'));
    await expectTakes(file, 0);
    await run('saveFiles');
    await expectMessages(file, []);
  });

  it('a notebook has its baseline while its tab is open', async () => {
    const rules = { arrays: 'positional', files: [{ glob: 'b.ipynb', baseline: 'a.ipynb' }] };
    const [file] = await create({
      'b.ipynb': notebook('new'),
      'a.ipynb': notebook('old'),
      '.structuraldiff.json': rules,
    });
    await openNotebook(file);
    await expectMessages(file, change('old', 'new'));
    await executeCommand('workbench.action.closeAllEditors');
    await expectMessages(file, []);
  });

  it('a notebook diff reopens as a structural one', async () => {
    const [left, right] = await create({ 'a.ipynb': notebook('old'), 'b.ipynb': notebook('new'), ...ordered });
    await executeCommand('vscode.diff', left, right);
    await eventually(() => assert.ok(tabs()[0].input instanceof vscode.TabInputNotebookDiff));
    await run('reopenDiff');
    assert.deepEqual(messages(right), change('old', 'new'));
  });

  it("a custom editor's tab is a source, and a take into its file is saved", async () => {
    await configure('workbench.editorAssociations', { '*.shot.json': 'imagePreview.previewEditor' });
    const [file] = await create({ 'a.shot.json': '{"a": 2}' });
    await executeCommand('vscode.open', file);
    await eventually(() => assert.ok(tabs()[0].input instanceof vscode.TabInputCustom));
    await vscode.env.clipboard.writeText('{"a": 1}');
    await run('compareWithClipboard');
    assert.deepEqual(messages(file), ['a: 1 → 2']);
    await fix(file, /^Take/);
    await run('saveFiles');
    assert.equal(await stored(file), '{"a": 1}');
  });
});
