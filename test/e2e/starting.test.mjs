import assert from 'node:assert/strict';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { writeFiles } from '../../scripts/vscode/workbench.mjs';
import { commitAll, git } from '../integration/workspace.mjs';
import { becomes, cursor, differences, editorText, problems, statusItem, treeRows, useVsCode } from './support.mjs';

const LEFT = {
  users: [
    { id: 42, age: 30 },
    { id: 7, age: 1 },
  ],
};
const RIGHT = {
  users: [
    { id: 7, age: 1 },
    { id: 42, age: 31 },
  ],
};
const CHANGE = 'users[id=42].age: 30 → 31';
const files = { 'left.json': LEFT, 'right.json': RIGHT };

describe('starting a comparison', () => {
  const open = useVsCode();

  it('from two files in the explorer, it shows in the view, the tree and Problems; closing removes it', async () => {
    const window = await open.comparing(LEFT, RIGHT);
    await becomes(() => differences(window), [`Changed ${CHANGE}`]);
    await becomes(
      () => treeRows(window),
      ['left.json ↔ right.json1 difference', 'Hidden: 1 reordered', 'users[id=42].age30 → 31'],
    );
    await becomes(() => problems(window), [CHANGE]);
    await window.choose(window.tree.getByText('30 → 31'), 'Go to Right File');
    await becomes(() => cursor(window), /Ln 9, Col 14/);
    await window.command('Close Comparison');
    await becomes(() => problems(window), []);
    await window.page.getByText('See what really differs').waitFor();
    assert.equal(await window.page.locator('.tab', { hasText: '↔' }).count(), 0);
  });

  it('from the palette, it asks for both files or for the other one', async () => {
    const window = await open({ files: { ...files, 'same.json': JSON.stringify(LEFT) } });
    await window.command('Compare Structurally');
    await window.pick('Browse…');
    await window.pick('left.json');
    await window.page.getByPlaceholder('Choose the right').waitFor();
    await window.pick('right.json');
    await becomes(() => differences(window), [`Changed ${CHANGE}`]);
    await window.openFile('same.json');
    await window.command('Compare Structurally');
    await window.page.getByText('recently compared').waitFor();
    await window.pick('left.json');
    await window.view.getByText('The documents are equal.').waitFor();
    await becomes(async () => (await treeRows(window)).slice(-2), ['same.json ↔ left.jsonequal', 'No differences']);
  });

  it('by selecting one file and then the other', async () => {
    const window = await open({ files });
    await window.choose(window.file('left.json'), 'Select for Structural Compare');
    await window.choose(window.file('right.json'), 'Compare Structurally with Selected');
    await becomes(() => differences(window), [`Changed ${CHANGE}`]);
  });

  it('with an untitled editor, which is followed when it is saved', async () => {
    const window = await open({ files: { 'a.json': '[1]' } });
    const { page } = window;
    await window.openFile('a.json');
    await window.command('Compare Structurally with New Untitled Editor');
    await page.locator('.monaco-editor.focused[data-uri$="Untitled-1"]').waitFor();
    await window.view.locator('.banner.problem').waitFor();
    await page.keyboard.insertText('[1, 2]');
    await becomes(() => differences(window), ['[1]: added 2']);
    await page.keyboard.press('ControlOrMeta+s');
    await page.locator('.quick-input-list .monaco-list-row', { hasText: 'a.json' }).waitFor();
    await page.locator('.quick-input-box input').fill(`${window.folder}/b.json`);
    await page.locator('.quick-input-widget').getByRole('button', { name: 'OK' }).click();
    await page.locator('.tab', { hasText: 'a.json ↔ b.json' }).waitFor();
    await becomes(() => differences(window), ['[1]: added 2']);
  });

  it('a syntax error names its place and leads there; half-typed text is stale, with no pop-up', async () => {
    const window = await open.comparing('{"a": 1}', '{\n"a": 2\n"b": 3}');
    const { page, view } = window;
    const toast = page.locator('.notification-toast');
    await toast.getByText('right.json, line 3, column 1: A comma is missing').waitFor();
    await toast.getByRole('button', { name: 'Go to Error' }).click();
    await becomes(() => cursor(window), /Ln 3, Col 1/);
    await page.keyboard.type(',');
    await becomes(() => statusItem(window).innerText(), /2 differences$/);
    await page.keyboard.type(',');
    await becomes(() => statusItem(window).innerText(), /2 differences \(stale\)/);
    await statusItem(window).click();
    await view.getByText('Stale result.').waitFor();
    assert.equal(await toast.count(), 0);
    assert.ok((await window.menu(window.row('Changed a'))).every((item) => !item.startsWith('Take')));
    await page.keyboard.press('Escape');
    rmSync(join(window.folder, 'left.json'));
    await view.getByText('left.json does not exist').waitFor();
  });

  it('with git, from the source control and editor menus', async () => {
    const prepare = (folder) => {
      git(folder, 'init', '--quiet');
      commitAll(folder, 'First ages');
      git(folder, 'tag', 'v1');
      writeFiles(folder, { 'a.json': RIGHT, 'new.json': {} });
    };
    const window = await open({ files: { 'a.json': LEFT }, prepare });
    const { page, view } = window;
    const changed = (name) => page.locator('.scm-view .monaco-list-row', { hasText: name });
    await window.showActivity('Source Control');
    await window.choose(changed('new.json'), 'Compare Structurally with HEAD');
    await view.getByText('A new file: new.json (HEAD) does not exist.').waitFor();
    await window.command('Close Comparison');

    await window.showActivity('Source Control');
    await changed('a.json').click();
    await page.getByRole('button', { name: 'Reopen as Structural Diff' }).click();
    await becomes(() => differences(window), [`Changed ${CHANGE}`]);
    await window.command('Close All Editors');

    await window.showActivity('Explorer');
    await window.choose(window.file('a.json'), 'Structural Diff', 'Compare Structurally with Branch, Tag or Commit…');
    await page.locator('.quick-input-list').getByText('First ages').waitFor();
    await window.pick('v1');
    await view.getByRole('button', { name: 'a.json (v1)' }).waitFor();
    const takes = (await window.menu(window.row(CHANGE))).filter((item) => item.startsWith('Take'));
    assert.deepEqual(takes, ['Take from Left into Right']);
  });

  it('a baseline is set from the palette, counted in the status bar, and fixed from the light bulb', async () => {
    const window = await open({
      files: { 'de.json': '{"a": 2}', 'en.json': '{"a": 1}' },
      settings: { 'git.enabled': false },
    });
    await window.command('Review JSON Changes');
    await window.page.locator('.notification-toast').getByText('Git is not available').waitFor();
    await window.openFile('de.json');
    await window.command('Set Structural Baseline…');
    await window.pick('en.json');
    await window.pick('Keys and Values');
    await becomes(() => statusItem(window).innerText(), /1 difference$/);
    await window.command('Go to Next Difference');
    await becomes(() => cursor(window), /Col 7/);
    await window.command('Quick Fix...');
    await window.page.locator('.action-widget').getByText('Take the value of a from en.json').waitFor();
    await window.page.keyboard.press('Enter');
    await becomes(() => editorText(window, 'de.json'), '{"a": 1}');
    await becomes(() => statusItem(window).innerText(), /No differences/);
    await window.openFile('.structuraldiff.json');
    await becomes(() => editorText(window, '.structuraldiff.json'), /{ "glob": "de.json", "baseline": "en.json" }/);
  });
});

describe('in Restricted Mode', () => {
  const open = useVsCode({ trustsEverything: false });

  it('a baseline inside the workspace works, and one outside is not read', async () => {
    const entries = [
      { glob: 'right.json', baseline: 'left.json' },
      { glob: 'left.json', baseline: '../secret.json' },
    ];
    const window = await open({
      files: { ...files, '../secret.json': { secret: 1 }, '.structuraldiff.json': { files: entries } },
    });
    await window.page.locator('.statusbar').getByText('Restricted Mode').waitFor();
    await window.openFile('right.json');
    await becomes(() => statusItem(window).innerText(), /1 difference$/);
    await window.openFile('left.json');
    await becomes(() => statusItem(window).innerText(), /Not compared/);
    await statusItem(window).click();
    await window.view.getByText('is outside the workspace, so it is not read in Restricted Mode').waitFor();
  });
});
