// Under test VS Code agrees to every question, so the one about files outside the workspace is in the end-to-end suite.
const assert = require('node:assert/strict');
const { execFileSync } = require('node:child_process');
const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const { Worker } = require('node:worker_threads');
const vscode = require('vscode');
const { configure, create, diagnostics, eventually, root, stored, tabs, type, write } = require('./support');

const NAME = 'structuralDiff_compare';
const pathOf = (uri) => vscode.workspace.asRelativePath(uri);

async function invoke(input, more = {}, token = undefined) {
  const { content } = await vscode.lm.invokeTool(NAME, { input, toolInvocationToken: undefined, ...more }, token);
  return content.map(({ value }) => value).join('');
}

function commit(...uris) {
  const git = (...args) => execFileSync('git', args, { cwd: root.fsPath });
  const files = uris.map(({ fsPath }) => fsPath);
  git('add', '--', ...files);
  git('-c', 'user.name=Test', '-c', 'user.email=test@example.invalid', 'commit', '-qm', 'A commit', '--', ...files);
}

describe('the language model tool', () => {
  it("compares two files under the workspace's rules and the caller's, and leaves no trace", async () => {
    await configure('structuralDiff.ignoreCase', true);
    const [left, right] = await create({
      'a.json': { at: 1, id: 1, s: 'a', gone: 1, n: 1 },
      'b.json': { at: 2, id: 2, s: 'A', n: 1 },
      '.structuraldiff.json': { ignore: ['at'] },
    });
    const before = await stored(right);
    await type(right, '"n": 1', '"n": 2');
    const open = tabs().length;
    const text = await invoke({ left: left.fsPath, right: pathOf(right), revision: null, rules: { ignore: ['id'] } });
    assert.deepEqual(text.split('\n'), [
      `Left (old): ${pathOf(left)}`,
      `Right (new): ${pathOf(right)}, with its unsaved changes`,
      '2 differences: 1 removed, 1 changed.',
      '- gone: removed 1  left:5:11',
      '~ n: 1 → 2  right:5:8',
      'Hidden by the rules: 2 ignored, 1 differing in case only.',
    ]);
    assert.deepEqual([await stored(right), diagnostics(right), tabs().length <= open + 1], [before, [], true]);
    assert.match(await invoke({ left: left.toString(), right: left.toString() }), /\nNo differences\.$/);
  });

  it('answers the example of docs/library.md, and knows new and deleted files', async () => {
    const page = readFileSync(join(__dirname, '../../../docs/library.md'), 'utf8');
    const [, input, printed] = /```json\n([^]*?)```\n\n```text\n([^]*?)\n```/.exec(page);
    const [file, added] = ['api/users.json', 'api/new.json'].map((path) => vscode.Uri.joinPath(root, path));
    await write(file, { at: 1, age: 30 });
    commit(file);
    await write(file, { at: 2, age: 31 });
    await write(added, []);
    assert.equal(await eventually(() => invoke(JSON.parse(input))), printed);
    assert.match(await invoke({ right: 'api/new.json', revision: 'HEAD' }), /^\+ \$: added \[\]/m);
    await assert.rejects(invoke({ right: 'api/users.json', revision: 'nope' }), /does not know the revision "nope"/);
    await assert.rejects(invoke({ right: 'api/none.json', revision: 'HEAD' }), /neither now nor at HEAD/);
    await vscode.workspace.fs.delete(added);
    await vscode.workspace.fs.delete(file);
    assert.match(await invoke({ right: 'api/users.json', revision: 'HEAD' }), /^- \$: removed/m);
    execFileSync('git', ['checkout', '-q', '--', 'api'], { cwd: root.fsPath });
  });

  it('leads with the summary, keeps to its size or a token budget, and says what it left out', async () => {
    const rows = (day) => Array.from({ length: 300 }, (_, id) => ({ id, at: `2024-03-0${day}T12:00:00Z` }));
    const unlike = (step) =>
      Object.fromEntries(Array.from({ length: 900 }, (_, n) => [`key${n}`, n % 2 ? n * step : [n * step]]));
    const [left, right] = await create({
      'a.json': { rows: rows(1), ...unlike(3) },
      'b.json': { rows: rows(2), ...unlike(70) },
    });
    const input = { left: pathOf(left), right: pathOf(right) };
    const text = await invoke(input);
    assert.match(
      text,
      /^\* .*300 of 300 timestamps differ\n {4}~ rows\[id=0\]\.at: .* right:5:13\n.*\n {4}and 298 more\n.*these rules hide it: \{/m,
    );
    assert.ok(text.length <= 8000);
    const tokenizationOptions = { tokenBudget: 100, countTokens: async (words) => words.length / 4 };
    const short = await invoke(input, { tokenizationOptions });
    assert.ok(short.length <= 400, short);
    assert.match(short, /\nLeft out for lack of room: [\d,]+ more differences\.$/);
  });

  it('tells the model what is wrong with its input', async () => {
    const [good, bad] = (await create({ 'a.json': '1', 'b.json': '{"a" 1}' })).map(pathOf);
    for (const [input, message] of [
      [{}, /Give "right"/],
      [{ left: good, right: good, revision: 'HEAD' }, /either "left"/],
      [{ left: 1, right: good }, /"left" must be the path/],
      [{ file: good }, /no input "file"/],
      [{ right: good, revision: '--output=x' }, /must name one commit/],
      [{ left: good, right: good, rules: { ignoer: [] } }, /Did you mean "ignore"/],
      [{ left: good, right: 'unknown://host/a.json' }, /is not a file/],
      [{ left: good, right: 'nothing.json' }, /nothing\.json does not exist/],
      [{ left: good, right: bad }, /b\.json.*Expected a colon/],
    ]) {
      await assert.rejects(invoke(input), message);
    }
  });

  it('ends its worker when it is cancelled', async () => {
    const numbers = (step) => `[${Array.from({ length: 400_000 }, (_, n) => n * step)}]`;
    const [left, right] = (await create({ 'a.json': numbers(3), 'b.json': numbers(7) })).map(pathOf);
    const source = new vscode.CancellationTokenSource();
    const { postMessage } = Worker.prototype;
    let outcome;
    Worker.prototype.postMessage = function (request, ...rest) {
      postMessage.call(this, request, ...rest);
      if (request.method !== 'brief') return;
      this.on('message', ({ id }) => id === request.id && (outcome ??= 'answered'));
      this.on('exit', () => (outcome ??= 'ended'));
      source.cancel();
    };
    try {
      await assert.rejects(invoke({ left, right }, {}, source.token), /cancel/i);
    } finally {
      Worker.prototype.postMessage = postMessage;
    }
    await eventually(() => assert.equal(outcome, 'ended'));
  });
});
