const assert = require('node:assert/strict');
const vscode = require('vscode');
const {
  compare,
  create,
  diagnostics,
  eventually,
  expectMessages,
  fix,
  messages,
  picking,
  quickFixes,
  run,
  stored,
} = require('./support');

describe('adding rules', () => {
  it('Add Rule… switches a rule on, and off again', async () => {
    // A baseline, since a view that is still opening would take the focus from the list.
    const [right] = await create({
      'right.json': { a: 2, b: 3 },
      'left.json': { a: 1, b: 'x' },
      '.structuraldiff.json': { files: [{ glob: 'right.json', baseline: 'left.json' }] },
    });
    await vscode.window.showTextDocument(right);
    await eventually(() => assert.equal(messages(right).length, 2));
    await picking(['Compare shape only', 'Everywhere'], () => run('addRule'));
    assert.deepEqual(messages(right), ['b: "x" → 3 (string to number)']);
    await picking(['Compare shape only', 'Everywhere'], () => run('addRule'));
    assert.equal(messages(right).length, 2);
  });

  it('the quick fix offers the rule that fits, also inside embedded JSON, where a Take works too', async () => {
    const [, right] = await compare({ s: '{"n": "7.50", "k": 1}' }, { s: '{"n": 7.5, "k": 22}' });
    const document = await vscode.workspace.openTextDocument(right);
    await fix(right, /^Compare the JSON in this string/);
    await expectMessages(right, ['s.n: "7.50" → 7.5 (string to number)', 's.k: 1 → 22']);
    assert.deepEqual(
      diagnostics(right).map(({ range }) => document.getText(range)),
      ['7.5', '22'],
    );
    await fix(right, /^Read strings as numbers here/);
    await expectMessages(right, ['s.k: 1 → 22']);
    await fix(right, /^Take the value of s\.k/);
    await expectMessages(right, []);
    assert.equal(JSON.parse(JSON.parse(document.getText()).s).k, 1);
  });

  it('a baseline of keys only inserts all its missing members at once', async () => {
    const [german, , rules] = await create({
      'de.json': { ok: 'Gut', menu: {} },
      'en.json': { ok: 'OK', no: 'No', yes: 'Yes', menu: { open: 'Open' } },
      '.structuraldiff.json': {},
    });
    await picking(['en.json', 'Keys Only'], () => run('setBaseline', german));
    assert.deepEqual(JSON.parse(await stored(rules)).files, [
      { glob: 'de.json', baseline: 'en.json', ignoreValues: true },
    ]);
    await eventually(() => assert.equal(messages(german).length, 3));
    const titles = (await quickFixes(german))
      .map(({ title }) => title)
      .filter((title) => title.startsWith('Insert all'));
    assert.deepEqual(titles, ['Insert all 3 missing members from en.json']);
    await fix(german, /^Insert all/);
    assert.deepEqual(messages(german), []);
    const document = await vscode.workspace.openTextDocument(german);
    assert.deepEqual(JSON.parse(document.getText()), { ok: 'Gut', no: 'No', yes: 'Yes', menu: { open: 'Open' } });
  });
});
