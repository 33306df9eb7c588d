import assert from 'node:assert/strict';
import { posix, win32 } from 'node:path';
import fc from 'fast-check';
import { namesOf } from '../../src/extension/comparisons/names.ts';
import { isAtOrBelow, parentPath, relativePath, resolvePath, writtenPath } from '../../src/extension/paths.ts';
import { forAll } from '../core/support/engine.mjs';

/** As `Uri.file` makes it on Windows. */
function at(fsPath, scheme = 'file') {
  const [, authority = '', path] = /^(?:\/\/([^/]+))?\/?(.*)$/.exec(fsPath.replaceAll('\\', '/'));
  return { scheme, authority, path: `/${path}` };
}

describe('paths', () => {
  for (const [folder, file, written] of [
    ['/work', '/work/locales/en.json', 'locales/en.json'],
    ['/work/a', '/Work/en.json', '../../Work/en.json'],
    ['C:\\work', 'c:\\Work\\en.json', 'en.json'],
    ['c:\\work\\a', 'c:\\en.json', '../../en.json'],
    ['c:\\work\\a', 'd:\\data\\en.json', 'd:/data/en.json'],
    ['c:\\work', '\\\\nas\\team\\en.json', '//nas/team/en.json'],
    ['\\\\nas\\team\\a', 'c:\\en.json', 'c:/en.json'],
    ['\\\\nas\\team\\a', '\\\\NAS\\Team\\en.json', '../en.json'],
    ['\\\\nas\\team\\a', '\\\\nas\\other\\en.json', '//nas/other/en.json'],
  ]) {
    it(`in ${folder}, ${file} is written ${written}, and found again`, () => {
      assert.equal(writtenPath(at(folder), at(file)), written);
      assert.equal(relativePath(resolvePath(at(folder), written), at(file)), '');
    });
  }

  it('a file of another file system has no path', () => {
    assert.equal(writtenPath(at('/work'), at('/work/a.json', 'memory')), undefined);
    assert.equal(isAtOrBelow(at('c:\\'), at('d:\\a.json')), false);
  });

  it('going up ends at the top of the drive or the share', () => {
    const parents = ['c:\\a', 'c:\\', '\\\\nas\\team\\a', '\\\\nas\\team', '/a', '/'].map((path) =>
      parentPath(at(path)),
    );
    assert.deepEqual(parents, ['/c:/', '/c:/', '/team/', '/team/', '/', '/']);
  });

  for (const [system, roots, starts] of [
    [win32, ['c:/', 'D:/', '//nas/team/'], ['', '/', '\\', 'e:\\', 'e:/', '\\\\box\\share\\', '//box/share/']],
    [posix, ['/'], ['', '/', '//']],
  ]) {
    it(`a written path means what it does to the command line, with ${system.sep}`, () => {
      const names = (...choices) => fc.array(fc.constantFrom(...choices), { maxLength: 4 });
      const cases = fc.tuple(
        fc.constantFrom(...roots),
        names('a', 'b'),
        fc.constantFrom(...starts),
        names('a', '..', '.'),
      );
      forAll(cases, 500, ([root, folders, start, steps]) => {
        const [folder, written] = [root + folders.join('/'), start + [...steps, 'x.json'].join('/')];
        assert.deepEqual(resolvePath(at(folder), written), at(system.resolve(folder, written)));
      });
    });
  }
});

describe('titles', () => {
  const file = (path, version) => ({ name: posix.basename(path), version, path });
  for (const [left, right, title, labels] of [
    [file('/a.json'), file('/b.json'), 'a.json ↔ b.json', ['a.json', 'b.json']],
    [file('/a.json', 'HEAD'), file('/a.json'), 'a.json (HEAD ↔ current)', ['a.json (HEAD)', 'a.json']],
    [file('/old/a.json'), file('/new/a.json'), 'a.json (old ↔ new)', ['old/a.json', 'new/a.json']],
    [file('/v1/x/a.json'), file('/v2/x/a.json'), 'a.json (v1 ↔ v2)', ['v1/x/a.json', 'v2/x/a.json']],
    [file('/x/a.json', 'HEAD'), file('/y/a.json'), 'a.json (x, HEAD ↔ y)', ['x/a.json (HEAD)', 'y/a.json']],
    [file('/c:/a.json'), file('/d:/a.json'), 'a.json (c: ↔ d:)', ['c:/a.json', 'd:/a.json']],
    [file('/a.json'), file('/a.json'), 'a.json', ['a.json', 'a.json']],
  ]) {
    it(title, () => assert.deepEqual(namesOf(left, right), { title, labels: { left: labels[0], right: labels[1] } }));
  }
});
