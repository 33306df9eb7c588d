const assert = require('node:assert/strict');
const vscode = require('vscode');
const {
  apply,
  compare,
  diagnostics,
  eventually,
  expectMessages,
  fix,
  messages,
  picking,
  quickFixes,
  run,
  type,
} = require('./support');

const textOf = async (uri) => (await vscode.workspace.openTextDocument(uri)).getText();

describe('in the editor', () => {
  it('quick fixes take, insert and remove, and each can be undone', async () => {
    const before = '{\r\n\t"a": 2, // keep\r\n\t"extra": true\r\n}';
    const [, right] = await compare('{"a":1.50,"b":{"c":[]}}', before);
    await vscode.window.showTextDocument(right);
    await fix(right, /^Take the value of a/);
    await fix(right, /^Insert the missing b/);
    await fix(right, /^Remove the extra extra/);
    assert.equal(await textOf(right), '{\r\n\t"a": 1.50, // keep\r\n\t"b": {\r\n\t\t"c": []\r\n\t}\r\n}');
    assert.deepEqual(messages(right), []);
    for (let n = 0; n < 3; n++) await vscode.commands.executeCommand('undo');
    await eventually(async () => assert.equal(await textOf(right), before));
  });

  it('a fix is not applied once either text has changed', async () => {
    for (const changed of [0, 1]) {
      const uris = await compare('{"a": 1, "z": 0}', '{"a": 2, "z": 0}');
      const [take] = await quickFixes(uris[1]);
      assert.match(take.title, /^Take/);
      await type(uris[changed], '{', '{"new": 1, ');
      const expected = await textOf(uris[1]);
      await apply(take);
      assert.equal(await textOf(uris[1]), expected);
    }
  });

  it('edits are not offered while the result is stale', async () => {
    const [left, right] = await compare({ a: 1 }, { a: 2 });
    await type(left, '1', '');
    await run('refresh');
    const titles = (await quickFixes(right)).map(({ title }) => title);
    assert.deepEqual(titles, [
      'Ignore this key everywhere',
      'Tolerate this much here',
      'Open in the Structural Diff view',
    ]);
  });

  it('rules from quick fixes apply at once, and saving them keeps the comments', async () => {
    const [, right, rules] = await compare(
      { at: 1, n: 1 },
      { at: 2, n: 1.25 },
      { '.structuraldiff.json': '{\n  // ours\n  "ignore": []\n}\n' },
    );
    await fix(right, /^Ignore this key/);
    await fix(right, /^Tolerate/);
    assert.deepEqual(messages(right), []);
    await picking(['All files'], () => run('saveRules'));
    assert.equal(
      Buffer.from(await vscode.workspace.fs.readFile(rules)).toString(),
      '{\n  // ours\n  "ignore": [\n    "at"\n  ],\n  "overrides": [\n    { "path": "$.n", "tolerance": { "absolute": 0.25 } }\n  ]\n}\n',
    );
    await type(right, '1.25', '1.5');
    await expectMessages(right, ['n: 1 → 1.5']);
  });

  it('a hover shows the other value, as code, even while an update is pending', async () => {
    const [left, right] = await compare({ a: 'old' }, { a: 'b' });
    await vscode.workspace.openTextDocument(right);
    await type(left, 'old', '[x](command:y)');
    const hovers = await vscode.commands.executeCommand(
      'vscode.executeHoverProvider',
      right,
      diagnostics(right)[0].range.start,
    );
    assert.match(
      hovers.flatMap(({ contents }) => contents.map(({ value }) => value)).join(),
      /left\.json.*\n```json\n"\[x\]\(command:y\)"\n```/,
    );
  });

  it('next and previous go through the file in its own order', async () => {
    const [, right] = await compare({ c: 1, b: 1, a: 1 }, { a: 2, b: 1, c: 2 });
    const editor = await vscode.window.showTextDocument(right);
    const lines = [];
    for (const command of ['nextDifference', 'nextDifference', 'nextDifference', 'previousDifference']) {
      await run(command);
      lines.push(editor.selection.active.line);
    }
    assert.deepEqual(lines, [1, 3, 1, 3]);
  });

  it('exports open as new documents', async () => {
    await compare('{"a": 1}', '{"a": 2.0}');
    await run('exportPatch');
    assert.equal(
      vscode.window.activeTextEditor.document.getText().replace(/\s/g, ''),
      '[{"op":"replace","path":"/a","value":2.0}]',
    );
    await run('exportMarkdown');
    assert.match(vscode.window.activeTextEditor.document.getText(), /! a: 1 → 2\.0/);
  });
});
