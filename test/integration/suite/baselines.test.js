const assert = require('node:assert/strict');
const vscode = require('vscode');
const {
  create,
  diagnostics,
  eventually,
  expectMessages,
  fix,
  messages,
  picking,
  quickFixes,
  run,
  tabs,
  type,
  write,
} = require('./support');

const RULES = { files: [{ glob: 'locales/*.json', baseline: 'locales/en.json', ignoreValues: true }] };

async function openTranslation() {
  const uris = await create({
    'locales/de.json': { ok: 'Gut' },
    'locales/en.json': { ok: 'OK', no: 'No' },
    '.structuraldiff.json': RULES,
  });
  await vscode.window.showTextDocument(uris[0], { preview: false });
  await expectMessages(uris[0], ['no: removed "No"']);
  return uris;
}

describe('baselines', () => {
  it('a warning appears with no command, follows typing, and goes through its quick fix', async () => {
    const [german] = await openTranslation();
    assert.equal(diagnostics(german)[0].severity, vscode.DiagnosticSeverity.Warning);
    assert.ok(tabs().every(({ label }) => !label.includes('↔')));
    const document = await type(german, '"Gut"', '5');
    await expectMessages(german, ['ok: "OK" → 5 (string to number)', 'no: removed "No"']);
    await fix(german, /^Insert the missing no/, 1);
    await fix(german, /^Take the value/);
    assert.deepEqual(messages(german), []);
    assert.equal(document.getText(), '{\n  "ok": "OK",\n  "no": "No"\n}');
  });

  it('the baseline is not marked, and typing in it counts', async () => {
    const [german, english] = await openTranslation();
    await vscode.window.showTextDocument(english, { preview: false });
    await type(english, '"no"', '"never"');
    await expectMessages(german, ['never: removed "No"']);
    assert.deepEqual(messages(english), []);
  });

  it('follows the rules file', async () => {
    const [german, , rules] = await openTranslation();
    await write(vscode.Uri.joinPath(rules, '..', 'other.json'), { ok: 'Gut', x: 1 });
    await write(rules, { files: [{ glob: '**', baseline: 'other.json' }] });
    await expectMessages(german, ['x: removed 1']);
    await write(rules, '{ "files": [');
    await eventually(() => assert.match(messages(rules)[0], /cut short/));
    assert.deepEqual(messages(german), ['x: removed 1']);
    await vscode.workspace.fs.delete(rules);
    await expectMessages(german, []);
    await expectMessages(rules, []);
  });

  it('rules can be saved into its entry', async () => {
    const [german, , rules] = await openTranslation();
    await fix(german, /^Ignore this key/);
    await picking(['locales/*.json'], () => run('saveRules'));
    assert.deepEqual(JSON.parse(Buffer.from(await vscode.workspace.fs.readFile(rules)).toString()), {
      files: [{ ...RULES.files[0], ignore: ['no'] }],
    });
    assert.deepEqual(messages(german), []);
  });

  it('beside other comparisons of the file, no mark or fix is doubled', async () => {
    const [german, english] = await openTranslation();
    const french = vscode.Uri.joinPath(german, '..', 'fr.json');
    await write(french, { ok: 'Bien', no: 'No' });
    await run('compare', english, german);
    assert.deepEqual(messages(german), ['no: removed "No"']);
    await run('compare', french, german);
    assert.deepEqual(
      (await quickFixes(german)).map(({ title }) => title).sort(),
      ['fr.json', 'en.json']
        .flatMap((name) => [
          `Insert the missing no from ${name}`,
          `Ignore this key everywhere (${name})`,
          `Open in the Structural Diff view (${name})`,
        ])
        .sort(),
    );
    await run('closeAll');
    assert.deepEqual(
      diagnostics(german).map(({ severity }) => severity),
      [vscode.DiagnosticSeverity.Warning],
    );
  });

  it('goes when the file is closed', async () => {
    const [german] = await openTranslation();
    await vscode.commands.executeCommand('workbench.action.closeAllEditors');
    await expectMessages(german, []);
  });

  it('the rules file has completion and hovers', async () => {
    const [rules] = await create({ '.structuraldiff.json': '{ "subset": true,  }' });
    await vscode.window.showTextDocument(rules);
    const ask = (provider, column) =>
      vscode.commands.executeCommand(`vscode.execute${provider}Provider`, rules, new vscode.Position(0, column));
    await eventually(async () =>
      assert.ok((await ask('CompletionItem', 18)).items.some(({ label }) => label === 'timeTolerance')),
    );
    assert.match((await ask('Hover', 5))[0].contents[0].value, /may have more members/);
  });
});
