// The language model tool in the installed extension, called by another one as an agent would call it.
import assert from 'node:assert/strict';
import { existsSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { writeFiles } from '../../scripts/vscode/workbench.mjs';
import { becomes, useVsCode } from './support.mjs';

const CALLER = {
  'package.json': {
    name: 'caller',
    publisher: 'test',
    version: '1.0.0',
    engines: { vscode: '^1.100.0' },
    main: 'main.js',
    activationEvents: ['onStartupFinished'],
    contributes: { commands: [{ command: 'caller.call', title: 'Call the Tool' }] },
  },
  'main.js': `
    const { readFileSync, writeFileSync } = require('node:fs');
    const vscode = require('vscode');
    writeFileSync(__dirname + '/started', '');
    exports.activate = () => vscode.commands.registerCommand('caller.call', async () => {
      const input = JSON.parse(readFileSync(__dirname + '/input.json', 'utf8'));
      const call = vscode.lm.invokeTool('structuralDiff_compare', { input });
      writeFileSync(__dirname + '/answer.txt', await call.then(({ content }) => content[0].value, String));
    });`,
};

describe('the language model tool', () => {
  const open = useVsCode();

  it('starts the extension, and reads outside the workspace only after a yes', async () => {
    const window = await open({ files: { 'inside.json': '1' } });
    const { page, folder } = window;
    const [above, caller] = [join(folder, '..'), join(folder, '../caller')];
    writeFiles(above, { 'outside.json': '"private"' });
    writeFiles(caller, CALLER);
    symlinkSync(above, join(folder, 'link'), 'junction');
    const address = new URL(page.url());
    const development = ['extensionDevelopmentPath', `vscode-remote://${address.host}${caller}`];
    address.searchParams.set('payload', JSON.stringify([development]));
    await page.goto(address.href);
    await becomes(() => existsSync(join(caller, 'started')), true);

    const call = async (right, button) => {
      const answer = join(caller, 'answer.txt');
      rmSync(answer, { force: true });
      writeFiles(caller, { 'input.json': { left: 'inside.json', right } });
      await window.command('Call the Tool');
      if (button) {
        const dialog = page.locator('.monaco-dialog-box');
        assert.match(await dialog.innerText(), /Read files outside the workspace\?[^]*outside\.json/);
        await dialog.getByRole('button', { name: button }).click();
      }
      await becomes(() => existsSync(answer) && readFileSync(answer).length > 0, true);
      return readFileSync(answer, 'utf8');
    };
    assert.match(await call('inside.json'), /No differences/);
    for (const right of ['../outside.json', `file://${folder}/../outside.json`, 'link/outside.json']) {
      assert.match(await call(right, 'Cancel'), /^Canceled/);
    }
    assert.match(await call(join(above, 'outside.json'), 'Yes'), /1 → "private"/);
  });
});
