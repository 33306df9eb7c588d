const assert = require('node:assert/strict');
const { once } = require('node:events');
const vscode = require('vscode');
const {
  compare,
  configure,
  diagnostics,
  eventually,
  expectMessages,
  messages,
  run,
  tabs,
  type,
  write,
} = require('./support');

const textAt = async (uri, range) => (await vscode.workspace.openTextDocument(uri)).getText(range);

describe('diagnostics', () => {
  it('mark the exact range, and lead to the other file', async () => {
    const [left, right] = await compare(
      { users: [{ id: 42, age: 30, fax: 1 }, { id: 7 }] },
      { users: [{ id: 7 }, { id: 42, age: 31 }] },
    );
    const [changed, removed] = diagnostics(right);
    assert.deepEqual(messages(right), ['users[id=42].age: 30 → 31', 'users[id=42].fax: removed 1']);
    assert.equal(changed.severity, vscode.DiagnosticSeverity.Information);
    assert.equal(await textAt(right, changed.range), '31');
    assert.equal(
      await textAt(changed.relatedInformation[0].location.uri, changed.relatedInformation[0].location.range),
      '30',
    );
    assert.deepEqual([removed.range.start.line, await textAt(right, removed.range)], [5, '{']);
    assert.deepEqual(await Promise.all(diagnostics(left).map(({ range }) => textAt(left, range))), ['"fax": 1']);
  });

  it('follow unsaved typing on either side, and changes on disk', async () => {
    const [left, right] = await compare({ a: 1, b: 1 }, { a: 2, b: 1 });
    await write(right, { a: 3, b: 1 });
    await expectMessages(right, ['a: 1 → 3']);
    await type(right, '3', '4');
    await expectMessages(right, ['a: 1 → 4']);
    await type(left, '1', '4');
    await expectMessages(right, []);
  });

  it('stay as they were while the text is half typed', async () => {
    const [, right] = await compare({ a: 1, b: 1 }, { a: 2, b: 1 });
    await type(right, '"b": 1', '"b": ');
    await run('refresh');
    assert.deepEqual(messages(right), ['a: 1 → 2']);
    await type(right, '"b": ', '"b": 5');
    await expectMessages(right, ['a: 1 → 2', 'b: 1 → 5']);
  });

  it('end on the newest text after a burst of edits', async () => {
    const records = Array.from({ length: 20000 }, (_, id) => ({ id }));
    const [, right] = await compare({ v: 'v0', records }, { v: 'v0', records: records.toReversed() });
    for (let n = 0; n < 8; n++) {
      await type(right, `v${n}`, `v${n + 1}`);
      void run('refresh');
    }
    await run('refresh');
    assert.deepEqual(messages(right), ['v: "v0" → "v8"']);
  });

  it('follow typing in a document of several megabytes, whose lines end in CRLF', async () => {
    const lines = (last) => `[${'\r\n"😀",'.repeat(400000)}${last}]`;
    const [, right] = await compare(lines(1), lines(1));
    await type(right, '1', '2');
    await expectMessages(right, ['[400000]: removed 1', '[400000]: added 2']);
    await type(right, '[', '[,');
    await run('refresh');
    await type(right, '[,', '[3,');
    await expectMessages(right, ['[0]: added 3', '[400000]: removed 1', '[400001]: added 2']);
    await type(right, '2', '1');
    await expectMessages(right, ['[0]: added 3']);
  });

  it('stop at 200, and say how many more there are', async () => {
    const [, right] = await compare(
      [],
      Array.from({ length: 1450 }, (_, n) => n),
    );
    assert.equal(messages(right).length, 201);
    assert.match(messages(right).at(-1), /^1,250 more differences/);
  });

  it('are in both files when a command ends, however many', async () => {
    const numbers = Array.from({ length: 120 }, (_, n) => n);
    const [left, right] = await compare(numbers, numbers.slice(100));
    assert.deepEqual([messages(left).length, messages(right).length], [100, 100]);
    await run('closeAll');
    assert.deepEqual([messages(left), messages(right)], [[], []]);
  });

  it('obey the settings for severity and rules at once', async () => {
    const [, right] = await compare({ a: 1, at: 1 }, { a: 1.5, at: 9 });
    await configure('structuralDiff.ignore', ['at']);
    await expectMessages(right, ['a: 1 → 1.5']);
    await configure('structuralDiff.severity', 'error');
    await eventually(() => assert.equal(diagnostics(right)[0].severity, vscode.DiagnosticSeverity.Error));
    await configure('structuralDiff.severity', 'off');
    await expectMessages(right, []);
  });

  it('take the rules file over the settings, and follow it', async () => {
    await configure('structuralDiff.tolerance', { absolute: 9 });
    const [, right, rules] = await compare(
      { a: 1 },
      { a: 2 },
      { '.structuraldiff.json': '{ "tolerance": { "absolute": 0.5 } } // why' },
    );
    assert.deepEqual(messages(right), ['a: 1 → 2']);
    await write(rules, '{}');
    await expectMessages(right, []);
    await type(rules, '{}', '{ "tolerence": null }');
    await expectMessages(rules, ['Unknown rule "tolerence". Did you mean "tolerance"?']);
    await type(rules, 'tolerence', 'tolerance');
    await expectMessages(rules, []);
    await expectMessages(right, ['a: 1 → 2']);
  });

  it('swap sides', async () => {
    const [left, right] = await compare({ a: 1 }, { a: 2 });
    await run('swapSides');
    assert.deepEqual([messages(left), messages(right)], [['a: 2 → 1'], []]);
  });

  it('follow a renamed file, and go when it is deleted', async () => {
    const [left, right] = await compare({ a: 1 }, { a: 2 });
    const renamed = vscode.Uri.joinPath(right, '..', 'new.json');
    const edit = new vscode.WorkspaceEdit();
    edit.renameFile(right, renamed);
    await vscode.workspace.applyEdit(edit);
    await expectMessages(renamed, ['a: 1 → 2']);
    assert.deepEqual(messages(right), []);
    await vscode.workspace.fs.delete(left);
    await expectMessages(renamed, []);
  });

  it('go with the tab, as does the worker', async () => {
    const started = once(process, 'worker');
    const [left, right] = await compare({ a: 1 }, { b: 2 });
    const exited = once((await started)[0], 'exit');
    assert.equal(messages(right).length, 2);
    await vscode.window.tabGroups.close(
      await eventually(() => tabs().find(({ label }) => label === 'left.json ↔ right.json') ?? assert.fail('no tab')),
    );
    await expectMessages(right, []);
    assert.deepEqual(messages(left), []);
    await exited;
  });

  it('come back after the worker dies', async () => {
    const started = once(process, 'worker');
    const [, right] = await compare({ a: 1 }, { a: 2 });
    const restarted = once(process, 'worker');
    await (await started)[0].terminate();
    await restarted;
    await expectMessages(right, ['a: 1 → 2']);
  });
});
