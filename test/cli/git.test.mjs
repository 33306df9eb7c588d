// --git, --check and --git-driver in real repositories, and the recipes of docs/git-and-ci.md as they stand there.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { chmodSync, existsSync, readFileSync, rmSync, symlinkSync, utimesSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { ROOT } from '../../scripts/npm-packages.mjs';
import { writeFiles } from '../../scripts/vscode/workbench.mjs';
import { commitAll, git } from '../integration/workspace.mjs';
import { CLI, folder, inScratchFolder, run, statuses } from './support.mjs';

const long = (last) => JSON.stringify([...Array.from({ length: 40 }, (_, n) => `line ${n}`), { last }], undefined, 1);

function commit(files) {
  if (!existsSync(join(folder, '.git'))) git(folder, 'init', '--quiet', '--initial-branch=main');
  writeFiles(folder, files);
  commitAll(folder, 'A commit');
}

/** A working tree with one change of each kind. */
function makeChange() {
  commit({
    '.structuraldiff.json': { files: [{ glob: 'api/*.json', ignore: ['at'] }] },
    '.gitignore': 'ignored.json',
    'api/edited é.json': '{"at":1,"v":1}',
    'deleted.json': '"gone"',
    'former.json': long(1),
    'reformatted.json': '{"a":1,"b":2}',
    'touched.json': '1',
    'notes.txt': 'a',
  });
  git(folder, 'mv', 'former.json', 'renamed.json');
  rmSync(join(folder, 'deleted.json'));
  utimesSync(join(folder, 'touched.json'), 1, 1);
  writeFiles(folder, {
    'api/edited é.json': '{"at":2,"v":2}',
    'renamed.json': long(2),
    'reformatted.json': '{\n"b": 2, "a": 1}',
    '--new.json': '[]',
    'ignored.json': '1',
    'notes.txt': 'b',
  });
}

const CHANGE = [
  '--new.json added',
  'api/edited é.json different',
  'deleted.json removed',
  'reformatted.json equal',
  'renamed.json different from former.json',
];

describe('--git', () => {
  inScratchFolder();

  it('compares the working tree, and then the same change as a range', () => {
    makeChange();
    assert.deepEqual(statuses('--git HEAD'), CHANGE);
    const { status, stdout } = run('--git HEAD');
    assert.equal(status, 1);
    assert.match(stdout, /^api\/edited é\.json\n {2}~ v: 1 → 2 .*\n {2}1 difference/m);
    assert.match(stdout, /^reformatted\.json\n {2}No differences\.\n\nrenamed\.json \(renamed from former\.json\)\n/m);
    git(folder, 'checkout', '--quiet', '-b', 'topic');
    commitAll(folder, 'The change');
    git(folder, 'checkout', '--quiet', 'main');
    commit({ 'later.json': '1' });
    assert.deepEqual(statuses('--git main...topic'), CHANGE);
    assert.deepEqual(statuses('--git ..topic'), CHANGE.toSpliced(3, 0, 'later.json removed'));
    assert.deepEqual([run('--git HEAD').status, run('--git HEAD').stdout], [0, 'No JSON files to compare.\n']);
  });

  it('takes pathspecs, and gives paths from the current folder', () => {
    makeChange();
    git(folder, 'config', 'diff.relative', 'true');
    const inApi = { cwd: join(folder, 'api') };
    assert.deepEqual(statuses('--git HEAD . ../deleted.json', inApi), [
      '../deleted.json removed',
      'edited é.json different',
    ]);
    assert.equal(statuses('--git HEAD', inApi)[0], '../--new.json added');
    assert.deepEqual(statuses('--git HEAD *formatted.json'), ['reformatted.json equal']);
  });

  it('reads links, odd names, large files, and a file that only left the index', function () {
    if (process.platform === 'win32') this.skip();
    const large = (last) => `["${'x'.repeat(300_000)}", ${last}]`;
    writeFiles(folder, { 'one.txt': '1', 'two.txt': '1.0' });
    symlinkSync('one.txt', join(folder, 'link.json'));
    commit({ 'line\nbreak.json': large(1), 'kept.json': '1' });
    rmSync(join(folder, 'link.json'));
    symlinkSync('two.txt', join(folder, 'link.json'));
    writeFiles(folder, { 'line\nbreak.json': large('1.0') });
    git(folder, 'rm', '--quiet', '--cached', 'kept.json');
    assert.deepEqual(statuses('--git HEAD'), ['kept.json equal', 'line\nbreak.json equal', 'link.json equal']);
  });

  it('names each fault, and still compares what it can', () => {
    const fails = (args, message, options) => {
      const { status, stdout, stderr } = run(args, { 'a.json': '1' }, options);
      assert.deepEqual([status, stderr.split('\n').length], [2, 2], stderr);
      assert.match(stderr, message);
      return stdout;
    };
    fails('--git HEAD', /not a git repository/, { env: { ...process.env, LC_ALL: 'C' } });
    git(folder, 'init', '--quiet');
    assert.match(fails('--git HEAD', /no commit yet/), /^a\.json: added/);
    commit({ 'a.json': '2', 'b.json': '{' });
    fails('--git nope', /does not know the revision "nope"/);
    fails('--git=--output=x', /does not know the revision "--output=x"/);
    fails('--git HEAD', /git is not installed/, { env: { PATH: '' } });
    assert.match(fails('--git HEAD a.json typo', /typo: Neither side has this path/), /2 → 1/);
    writeFiles(folder, { 'b.json': '{}' });
    assert.match(fails('--git HEAD', /HEAD:b\.json:1:2: The file is cut short/), /2 → 1/);
  });
});

describe('--check', () => {
  inScratchFolder();

  const PROJECT = {
    '.structuraldiff.json': {
      files: [
        { glob: 'locales/*', baseline: 'locales/en.json', ignoreValues: true },
        { glob: '**/*.snap', baseline: 'git:HEAD' },
      ],
    },
    'locales/en.json': '{"yes":"Yes","no":"No"}',
    'locales/de.json': '{"yes":"Ja"}',
    'locales/fr.json': '{"yes":"Oui","no":"Non"}',
    'tests/a.snap': '1',
    'tests/b.snap': '1',
    'other.json': '{',
  };

  it('compares each file that has a baseline, in a file or in git', () => {
    commit(PROJECT);
    writeFiles(folder, { 'tests/b.snap': '2', 'tests/c.snap': '1' });
    assert.deepEqual(statuses('--check'), [
      'locales/de.json different',
      'locales/fr.json equal',
      'tests/a.snap equal',
      'tests/b.snap different',
      'tests/c.snap added',
    ]);
    assert.deepEqual(statuses('--check b.snap', { cwd: join(folder, 'tests') }), ['b.snap different']);
    assert.deepEqual([run('--check locales').status, run('--check locales/fr.json').status], [1, 0]);
  });

  it('is trouble with nothing to check, and names what else is wrong', () => {
    const complaint = (args, files, options) => {
      const { status, stderr } = run(args, files, options);
      assert.equal(status, 2);
      return stderr;
    };
    assert.match(complaint('--check', { 'a.json': '1' }), /No file has a baseline/);
    assert.match(complaint('--check other.json', PROJECT), /No file has a baseline in other\.json/);
    assert.match(complaint('--check locales typo'), /typo: The file does not exist/);
    const withoutGit = { env: { PATH: '' } };
    assert.match(complaint('--check', {}, withoutGit), /tests\/a\.snap: git is not installed/);
    assert.deepEqual(statuses('--check', withoutGit).slice(1, 3), ['locales/fr.json equal', 'tests/a.snap error']);
    rmSync(join(folder, 'locales/en.json'));
    assert.match(complaint('--check locales'), /de\.json: Its baseline .*locales\/en\.json: The file does not exist/);
    assert.match(complaint('--check', { '.structuraldiff.json': '{"fils":[]}' }), /^.*json:1:2: Unknown rule.*\n$/);
  });
});

describe('the recipes for git and CI', function () {
  inScratchFolder();
  before(function () {
    if (process.platform === 'win32') this.skip();
  });

  function recipe(heading) {
    const section = readFileSync(join(ROOT, 'docs/git-and-ci.md'), 'utf8').split(`\n## ${heading}\n`)[1];
    return /```\w+\n([^]*?)\n```/.exec(section)[1].split('\n');
  }

  function shell(lines, env = {}) {
    const tools = join(folder, '.git/tools');
    writeFiles(tools, { 'json-structural-diff': `#!/bin/sh\nexec '${process.execPath}' '${CLI}' "$@"\n` });
    chmodSync(join(tools, 'json-structural-diff'), 0o755);
    const PATH = tools + delimiter + process.env.PATH;
    const options = { cwd: folder, encoding: 'utf8', env: { ...process.env, PATH, GITHUB_WORKSPACE: folder, ...env } };
    return spawnSync('sh', ['-ec', lines.join('\n')], options);
  }

  function stageChange() {
    makeChange();
    git(folder, 'add', '--all');
  }

  it('reviewing a change', () => {
    stageChange();
    const [workingTree, branch] = recipe('Reviewing a change');
    assert.match(shell([workingTree]).stdout, /^5 files: /m);
    git(folder, 'checkout', '--quiet', '-b', 'topic');
    commitAll(folder, 'The change');
    assert.match(shell([branch]).stdout, /^1 file: 1 different/m);
  });

  it('git diff, which goes on after a broken file and a conflict', () => {
    stageChange();
    writeFiles(folder, { 'touched.json': '{', 'z.json': '1' });
    git(folder, 'add', '--all');
    const { status, stdout, stderr } = shell(recipe('In git diff'));
    assert.deepEqual([status, stderr], [0, '']);
    for (const expected of [
      /^--new\.json: added$/m,
      /^api\/edited é\.json\n {2}~ v: 1 → 2 {2}api\/edited é\.json:1:13\n {2}1 difference/m,
      /^deleted\.json: removed$/m,
      /^reformatted\.json\n {2}No differences/m,
      /^renamed\.json \(renamed from former\.json\)\n.*1 → 2/m,
      /^touched\.json:1:2: The file is cut short.*--no-ext-diff.*\n\nz\.json: added$/m,
    ]) {
      assert.match(stdout, expected);
    }
    commitAll(folder, 'The change');
    git(folder, 'checkout', '--quiet', '-b', 'other', 'HEAD~');
    commit({ 'z.json': '2' });
    assert.throws(() => git(folder, 'merge', '--quiet', 'main'));
    assert.match(shell(['git diff --cached z.json']).stdout, /^z\.json: The file has merge conflicts/);
  });

  it('git difftool, file by file and for all at once', () => {
    stageChange();
    const [configure, fileByFile, allAtOnce] = recipe('As a difftool');
    const { stdout, stderr } = shell([configure, fileByFile]);
    assert.equal(stderr, '');
    assert.match(stdout, /^\+ \$: added \[\] {2}--new\.json:1:1$/m);
    assert.match(stdout, /^~ v: 1 → 2 {2}api\/edited é\.json:1:13\n\n1 difference/m);
    assert.match(stdout, /^- \$: removed "gone" {2}old:deleted\.json:1:1$/m);
    assert.match(stdout, /^No differences in reformatted\.json\.$/m);
    const all = shell(['cd api', allAtOnce]).stdout;
    assert.match(all, /^api\/edited é\.json\n {2}~ v: 1 → 2 {2}api\/edited é\.json:1:13\n {2}1 difference/m);
    assert.match(all, /^6 files: .* 1 equal\.$/m);
  });

  it('the CI steps and the pre-commit hook', () => {
    const rules = { files: [{ glob: 'locales/*', baseline: 'locales/en.json', ignoreValues: true }] };
    commit({ '.structuraldiff.json': rules, 'locales/en.json': '{"a":"A"}', 'locales/de.json': '{"a":"B"}' });
    git(folder, 'update-ref', 'refs/remotes/origin/main', 'HEAD');
    const [check, summarise, contract] = recipe('In CI').flatMap((line) => /^ {2}run: (.*)/.exec(line)?.[1] ?? []);
    const hook = /entry: (.*)/.exec(readFileSync(join(ROOT, '.pre-commit-hooks.yaml'), 'utf8'))[1];
    assert.deepEqual([shell([check]).status, shell([`${hook} locales`]).status], [0, 0]);
    commit({ 'locales/en.json': '{"a":"A","b":"B"}', 'contracts/users.json': '[{"id":1,"updatedAt":1}]' });
    assert.deepEqual([shell([check]).status, shell([`${hook} locales`]).status], [1, 1]);
    assert.match(shell([check]).stdout, /^::error file=locales\/de\.json,line=1,col=1,.*::b: removed "B"$/m);
    const actions = (base) => ({ GITHUB_BASE_REF: base, GITHUB_STEP_SUMMARY: join(folder, 'summary.md') });
    assert.deepEqual([shell([summarise], actions('main')).status, shell([summarise], actions('x')).status], [0, 1]);
    assert.match(readFileSync(join(folder, 'summary.md'), 'utf8'), /^- `locales\/en\.json`: 1 difference$/m);
    const answering = (body) => shell([`curl() { echo '${body}'; }`, contract]).status;
    assert.deepEqual([answering('[{"id":1,"more":2}]'), answering('[{"id":2}]')], [0, 1]);
  });
});
