import assert from 'node:assert/strict';
import { rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { writeFiles } from '../../scripts/vscode/workbench.mjs';
import { commitAll, git } from '../integration/workspace.mjs';
import { becomes, differences, selectedRow, useVsCode } from './support.mjs';

const long = (v) => ({ v, lines: Array.from({ length: 20 }, (_, n) => `line ${n}`) });

const BEFORE = {
  '.structuraldiff.json': { files: [{ glob: 'api/stamp.json', ignore: ['at'] }] },
  'api/orders.json': { total: 1, paid: false },
  'api/stamp.json': { at: 1 },
  'api/users.json': [{ id: 1, name: 'Ada' }],
  'broken.json': { a: 1 },
  'deleted.json': { gone: true },
  'events.jsonl': '{"id":1}\n{"id":2}\n',
  'old-name.json': long(1),
  'reformatted.json': { a: [1, 2] },
  'shuffled.json': [1, 2, 3],
  'notes.txt': 'one',
};
const AFTER = {
  'api/orders.json': { total: 2, paid: true },
  'api/stamp.json': { at: 2 },
  'api/users.json': [{ id: 1, name: 'Ada', admin: true }],
  'broken.json': '{"a": }',
  'events.jsonl': '{"id":1}\n',
  'new.json': { fresh: [1] },
  'renamed.json': long(2),
  'reformatted.json': '{"a":[1,2]}',
  'shuffled.json': [3, 2, 1],
  'notes.txt': 'two',
};

/** The rows at the given levels of the tree. */
const rows = ({ tree }, ...levels) =>
  tree.locator(levels.map((level) => `.monaco-list-row[aria-level="${level}"]`).join()).evaluateAll((all) =>
    all
      .sort((a, b) => a.dataset.index - b.dataset.index)
      .map((row) =>
        [...row.querySelectorAll('.label-name, .label-description')]
          .map((part) => part.textContent)
          .filter(Boolean)
          .join(' | '),
      ),
  );
const viewTabs = ({ page }) => page.locator('.tab', { hasText: '↔' }).locator('.label-name').allInnerTexts();

describe('many files', () => {
  const open = useVsCode();

  it('a change of ten files is reviewed from one click, followed, and back after a reload', async () => {
    const prepare = (folder) => {
      git(folder, 'init', '--quiet', '--initial-branch=main');
      commitAll(folder, 'Before');
      git(folder, 'mv', 'old-name.json', 'renamed.json');
      rmSync(join(folder, 'deleted.json'));
      writeFiles(folder, AFTER);
    };
    const window = await open({ files: BEFORE, prepare });
    const { page, tree, view, folder } = window;
    await window.showActivity('Source Control');
    await page.locator('.scm-view').getByText('orders.json').hover();
    await page.getByRole('button', { name: 'Review JSON Changes', exact: true }).first().click();
    const reviewed = [
      'Changes in project | 7 of 10 files',
      'orders.json | ~2 · api',
      'users.json | +1 · api',
      'broken.json | not compared',
      'deleted.json | deleted',
      'events.jsonl | −1',
      'new.json | new',
      'renamed.json | renamed, ~1',
      '3 equal files | form or rules',
    ];
    await becomes(() => rows(window, 1, 2), reviewed);
    await becomes(() => selectedRow(window), 'Changed total: 1 → 2');

    for (const [key, tab, shows] of [
      ['F7', 'orders.json (HEAD ↔ current)', /^Changed paid/],
      ['F7', 'users.json (HEAD ↔ current)', /admin: added true/],
      ['Shift+F7', 'orders.json (HEAD ↔ current)', /^Changed paid/],
      ['F7', 'users.json (HEAD ↔ current)', /admin: added true/],
      ['F7', 'broken.json (HEAD ↔ current)', 'broken.json, line 1, column 7'],
      ['F7', 'deleted.json (HEAD ↔ current)', /removed {"gone": true}/],
    ]) {
      await page.keyboard.press(key);
      await becomes(() => viewTabs(window), [tab]);
      await (typeof shows === 'string' ? view.getByText(shows).waitFor() : becomes(() => selectedRow(window), shows));
    }
    await tree.getByText('new.json').click();
    await view.getByText('A new file: new.json (HEAD) does not exist.').waitFor();
    await tree.getByText('3 equal files').click();
    await tree.getByText('stamp.json').click();
    await view.getByText('equal under the rules, which hid: 1 ignored').waitFor();
    await tree.getByText('renamed.json').click();
    await becomes(() => differences(window), ['Changed v: 1 → 2']);

    await window.reload();
    await becomes(() => viewTabs(window), ['old-name.json (HEAD) ↔ renamed.json']);
    await becomes(() => rows(window, 1, 2), reviewed);

    window.write({ 'broken.json': { a: 2 } });
    await becomes(async () => (await rows(window, 2))[2], 'broken.json | ~1');
    git(folder, 'commit', '--quiet', '--message', 'The API', 'api');
    await becomes(() => rows(window, 1), ['Changes in project | 5 of 7 files']);

    // Source Control does not say which of the selected files was clicked.
    await window.showActivity('Source Control');
    const changed = (name) => page.locator('.scm-view .monaco-list-row', { hasText: name });
    await changed('broken.json').click();
    await changed('events.jsonl').click({ modifiers: ['ControlOrMeta'] });
    await becomes(() => page.locator('.scm-view .monaco-list-row.selected').count(), 2);
    await window.choose(changed('events.jsonl'), 'Compare Structurally with HEAD');
    await becomes(
      async () => (await rows(window, 1, 2)).slice(-3),
      ['Selected Changes in project | 2 of 2 files', 'broken.json | ~1', 'events.jsonl | −1'],
    );
    await window.showActivity('Source Control');
    await window.choose(
      page.locator('.scm-view .resource-group', { hasText: 'Staged Changes' }),
      'Review JSON Changes',
    );
    await becomes(
      async () => (await rows(window, 1, 2)).slice(-2),
      ['Staged Changes in project | 1 of 1 file', 'renamed.json | renamed'],
    );

    await window.command('Close All Comparisons');
    commitAll(folder, 'The rest');
    await window.command('Review JSON Changes');
    await window.pick('Before');
    await becomes(async () => (await rows(window, 1))[0], /^Changes against \w{7} in project \| 7 of 10 files/);
    git(folder, 'switch', '--quiet', '--create', 'earlier', 'HEAD~');
    await becomes(async () => (await rows(window, 1))[0], /2 of 3 files/);
  });

  it('two folders: faults are named, the rest is compared, and a long run can be cancelled', async () => {
    // After a small number, huge integers that a double cannot tell apart leave the index nothing to go by.
    const slow = (offset) =>
      `[${offset},${Array.from({ length: 30000 }, (_, n) => `1${String(n * 10 + offset).padStart(40, '0')}`)}]`;
    const prepare = (folder) => {
      git(folder, 'init', '--quiet');
      symlinkSync('loop.json', join(folder, 'v2/loop.json'));
      symlinkSync('..', join(folder, 'v2/up'));
    };
    const files = {
      '.structuraldiff.json': { tolerance: { absolute: 1 } },
      'v1/a.json': [1],
      'v2/a.json': [1, 5],
      'v1/same.json': {},
      'v2/same.json': {},
      'v1/z.json': slow(0),
      'v2/z.json': slow(5),
    };
    const window = await open({ files, prepare });
    const { page, tree } = window;
    await window.file('v1').click();
    await window.file('v2').click({ modifiers: ['ControlOrMeta'] });
    await window.choose(window.file('v2'), 'Compare Structurally');
    await becomes(() => differences(window), ['[1]: added 5']);
    await becomes(() => rows(window, 1), ['v1 ↔ v2 | comparing 3 of 4…']);
    await page
      .locator('.notification-toast', { hasText: 'Comparing v1 ↔ v2: 3 of 4' })
      .getByRole('button', { name: 'Cancel' })
      .click();
    await becomes(() => rows(window, 1), ['v1 ↔ v2 | cancelled after 3 files']);
    window.write({ 'v2/z.json': slow(0) });
    await window.choose(tree.getByText('v1 ↔ v2'), 'Compare Again');
    await becomes(
      () => rows(window, 1, 2),
      [
        'v1 ↔ v2 | 2 of 4 files',
        'v2/up is a link to a folder, and was not followed.',
        'a.json | +1',
        'loop.json | not compared',
        '2 identical files',
      ],
    );
    assert.match(
      await tree.getByRole('treeitem', { name: /^loop.json/ }).getAttribute('aria-label'),
      /loop\.json.*(round in a loop|ELOOP)/,
    );

    await window.command('Close All Comparisons');
    await window.command('Review JSON Changes');
    await window.pick('Working Tree');
    await tree.getByText('The repository has no commit yet').waitFor();
    await window.view.getByText('A new file: .structuraldiff.json (HEAD) does not exist.').waitFor();
  });
});
