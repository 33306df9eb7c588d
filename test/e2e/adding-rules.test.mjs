import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { becomes, differences, selectedRow, treeRows, useVsCode } from './support.mjs';

const demo = (name) => JSON.parse(readFileSync(`examples/orders/${name}.json`, 'utf8'));
const position = ({ view }) => view.locator('.position').innerText();
const paths = async (window) => (await differences(window)).map((label) => label.replace(/^\w+ |: .*/g, ''));

const LEFT = {
  tags: ['a', 'b'],
  at: '2030-01-01T10:00:00Z',
  price: 100,
  trace: 'id 0b0e7a52-6a0c-4c5e-9d53-0a5f7c1d2e3f',
  build: 'build-17',
  name: 'Ada',
  routes: [
    { name: 'canary', weight: 1 },
    { name: 'main', weight: 9 },
  ],
};
const RIGHT = {
  tags: ['a', 'b', 'b'],
  at: '2030-01-01T10:00:20Z',
  price: 101,
  trace: 'id 7c9e6679-7425-40de-944b-e07fc1f90ae7',
  build: 'build-204',
  name: 'ADA',
  routes: [
    { name: 'canary', weight: 5 },
    { name: 'main', weight: 7 },
  ],
};

describe('adding rules', () => {
  const open = useVsCode();

  it('Add Rule… asks for each kind of value, refuses bad ones, and its rules are saved and come back', async () => {
    const window = await open.comparing(LEFT, RIGHT, { viewport: { width: 1400, height: 1100 } });
    const { page, view } = window;
    const input = page.locator('.quick-input-box input');
    const says = (text) => page.locator('.quick-input-message').getByText(text).waitFor();
    const add = async (...picks) => {
      await view.getByRole('button', { name: 'Add Rule…' }).click();
      for (const label of picks) await window.pick(label);
    };
    const answer = async (prompt, good, [bad, complaint] = []) => {
      await says(prompt);
      if (bad) await input.fill(bad).then(() => says(complaint));
      await input.fill(good);
      await says(prompt);
      await page.keyboard.press('Enter');
    };
    const [canary, main] = ['canary', 'main'].map((name) => `routes[name="${name}"].weight`);
    let left = ['tags[2]', 'at', 'price', 'trace', 'build', 'name', canary, main];
    const hides = (path) => becomes(() => paths(window), (left = left.filter((each) => each !== path)));
    await hides(undefined);
    await view.getByRole('button', { name: '1 rule' }).click();

    // A choice, at the selection.
    await add('How arrays are compared', '$.tags', 'set');
    await hides('tags[2]');

    // A number.
    await add('Tolerate drift in timestamps', 'Everywhere');
    await answer('Seconds', '30', ['soon', 'must be a number']);
    await hides('at');

    // A member of an object, at a typed path.
    await add('Tolerate drift in numbers', 'At a Key or Path…');
    await answer('such as price', 'price', ['$.a[', 'bad pattern']);
    await window.pick('relative…');
    await answer('fraction', '0.02', ['-1', '0 or more']);
    await hides('price');

    // A named mask, and an expression beside it.
    await add('Mask ids, timestamps or hashes in strings', 'Everywhere', 'uuid');
    await hides('trace');
    await add('Mask ids, timestamps or hashes in strings', 'Everywhere', 'Regular Expression…');
    await answer('between slashes', '/build-\\d+/', ['/(/', '/(/']);
    await hides('build');

    // A switch.
    await add('Ignore letter case in strings', 'Everywhere');
    await hides('name');

    // A pattern with a filter. The selected row's path is the first offer.
    await window.row(canary).click();
    await add('Ignore a key or path');
    await becomes(() => input.inputValue(), '$.routes[*].weight');
    await answer('such as updatedAt', "$.routes[?@.name=='canary']", ['$.routes[?@.name=]', 'bad pattern']);
    await hides(canary);

    await view.getByRole('button', { name: 'Save Rules' }).click();
    await window.pick('All files');
    await view.getByRole('button', { name: /^\d+ rules$/ }).waitFor();
    const saved = JSON.parse(readFileSync(join(window.folder, '.structuraldiff.json'), 'utf8'));
    assert.deepEqual(saved, {
      timeTolerance: 30,
      mask: ['uuid', '/build-\\d+/'],
      ignoreCase: true,
      ignore: ["$.routes[?@.name=='canary']"],
      overrides: [
        { path: '$.tags', arrays: 'set' },
        { path: 'price', tolerance: { relative: 0.02 } },
      ],
    });
    await window.reload();
    await becomes(() => paths(window), [main]);
  });

  it('the tree hides, takes and orders a cause, and undoes each where the focus is', async () => {
    const window = await open.comparing({ ...demo('v1'), steps: ['a', 'b'] }, { ...demo('v2'), steps: ['b', 'a'] });
    const { page, tree } = window;
    const total = (count) => becomes(() => position(window), new RegExp(`of ${count}$`));
    const treeRow = (text) => tree.locator('.monaco-list-row', { hasText: text }).first();
    const press = async (text, name) => {
      await treeRow(text).hover();
      await treeRow(text).getByRole('button', { name }).click();
    };
    await window.command('Group Differences by Cause');

    await treeRow('id=1014').click();
    await becomes(() => selectedRow(window), /id=1014/);
    await press('timestamps differ', 'Hide This Noise');
    await total(92);
    await page.keyboard.press('ControlOrMeta+z');
    await total(122);
    await page.keyboard.press('ControlOrMeta+Shift+z');
    await total(92);

    await becomes(async () => (await treeRows(window))[0], /92 differences/);
    await window.choose(treeRow('hashes differ'), 'Take from Left into Right');
    await total(63);

    await window.command('Hide All Noise');
    await becomes(() => position(window), '1 of 4');

    await press('in order only', 'Order Matters');
    await total(5);
    await treeRow(/"[ab]" moved from index/).waitFor();

    await window.choose(window.row('orders[id=1001].status'), 'Compare Only This');
    await total(1);
    await window.row('status: "open" → "paid"').waitFor();
  });
});
