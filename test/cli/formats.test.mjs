// The Markdown and GitHub formats, for one pair and for many.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { folder, inScratchFolder, pair, run } from './support.mjs';

const outsideActions = (env) => ({ env: { ...process.env, GITHUB_WORKSPACE: undefined, ...env } });

describe('--format github', () => {
  inScratchFolder();

  it('marks differences and notices in the right file, and a removal at its container', () => {
    const files = pair('{"o": {"gone": 1}, "n": 1}', '{\n "o": {},\n "n": 0, "n": 2}');
    const { status, stdout } = run('a.json b.json --format github', files, outsideActions());
    assert.equal(status, 1);
    assert.deepEqual(stdout.split('\n'), [
      '::error file=b.json,line=2,col=7,title=Structural diff::o.gone: removed 1',
      '::error file=b.json,line=3,col=15,title=Structural diff::n: 1 → 2',
      '::warning file=b.json,line=3,col=2,title=Structural diff::The key "n" appears again later in its object; the last one counts.',
      '2 differences: 1 removed, 1 changed.',
      '',
    ]);
  });

  it('keeps names and values from becoming commands, and starts paths at the checkout', function () {
    if (process.platform === 'win32') this.skip();
    const name = 'a,line=9::%0A\n::stop-commands::x.json';
    const files = { [`sub/old/${name}`]: '1', [`sub/new/${name}`]: '"%0A::error::x"', [`sub/new/bad${name}`]: '{' };
    const options = { ...outsideActions({ GITHUB_WORKSPACE: folder }), cwd: join(folder, 'sub') };
    const { status, stdout, stderr } = run('old new --format github', files, options);
    const escaped = 'a%2Cline=9%3A%3A%250A%0A%3A%3Astop-commands%3A%3Ax.json';
    const [changed, broken, ...rest] = stdout.split('\n');
    assert.deepEqual([status, stderr, rest.length], [2, '', 2]);
    assert.equal(
      changed,
      `::error file=sub/new/${escaped},line=1,col=1,title=Structural diff::$: 1 → "%250A::error::x" (number to string)`,
    );
    assert.ok(broken.startsWith(`::error file=sub/new/bad${escaped},line=1,col=2,`));
  });
});

describe('--format markdown', () => {
  inScratchFolder();

  it('reports one pair', () => {
    assert.match(
      run('a.json b.json --format markdown', pair('{"a":1}', '{"a":2}')).stdout,
      /^### Structural diff: `a\.json` → `b\.json`\n\n\*\*1 difference[^]*```diff\n! a: 1 → 2\n```\n$/,
    );
  });

  it('lists the files of a set, with names and values in code', () => {
    const files = {
      'old/[x](y) `@me`.json': '1',
      'new/[x](y) `@me`.json': '"```<img>"',
      'old/same.json': '1',
      'new/same.json': '1',
      'new/new.json': '1',
      'new/bad.json': '<',
    };
    assert.equal(
      run('old new --format markdown', files).stdout.replaceAll('`', "'"),
      `### Structural diff

**4 files: 1 different (1 difference), 1 added, 1 equal, 1 not compared.**

- '' [x](y) '@me'.json '': 1 difference
- 'bad.json': **not compared**
- 'new.json': added

#### '' [x](y) '@me'.json ''

''''diff
! $: 1 → "'''<img>" (number to string)
''''

#### 'bad.json'

'''text
new/bad.json:1:1: This is HTML, not JSON. A server may have sent an error page.
'''
`,
    );
  });

  it('stays within the size of a comment, and says what it left out', () => {
    const numbers = (from) => JSON.stringify(Array.from({ length: 60 }, (_, n) => from + n));
    const files = Array.from({ length: 400 }, (_, n) => `${'long-name-'.repeat(6)}${n}.json`).flatMap((name) => [
      [`old/${name}`, numbers(0)],
      [`new/${name}`, numbers(100)],
    ]);
    const { stdout } = run('old new --format markdown --no-summary --arrays positional', Object.fromEntries(files));
    assert.ok(stdout.length < 65536);
    const count = (pattern) => stdout.match(pattern).length;
    assert.equal(count(/^- `/gm) + Number(/^Not listed: (\d+) more files/m.exec(stdout)[1]), 400);
    assert.equal(count(/^#### /gm) + Number(/^Not shown: the details of (\d+)/m.exec(stdout)[1]), 400);
    assert.equal(count(/^10 more are not listed/gm), count(/^#### /gm));
  });
});
