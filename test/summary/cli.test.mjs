import assert from 'node:assert/strict';
import { CLI, inScratchFolder, onTerminal, pair, run } from '../cli/support.mjs';
import { NOISY_PAIRS } from './support/noisy-pairs.mjs';
import { list, randomizer } from './support/random.mjs';

const json = JSON.stringify;
const { left, right } = NOISY_PAIRS['api-response'](randomizer(1));
const NOISY = pair(json(left), json(right));
const linesOf = (text) => text.trimEnd().split(/\r?\n/);
const withoutPositions = (text) => text.replace(/ {2}\S+\.json:\d+:\d+/g, '');
const onLinux = process.platform === 'linux' ? it : it.skip;

describe('the summary on the command line', () => {
  inScratchFolder();

  it('prints the groups, then the other differences', () => {
    const { stdout, status } = run('a.json b.json --summary', NOISY);
    const [groups, others, totals] = stdout.split('\n\n').map(linesOf);
    assert.deepEqual(groups, [
      '* `orders[*].servedAt`: 300 of 300 timestamps differ  (noise?)',
      '* `orders[*].total`: 299 of 300 numbers moved by at most 5e-10  (noise?)',
      '* `orders[*].etag`: 299 of 300 hashes differ  (noise?)',
      '* `orders[*].link`: 299 of 300 strings differ only in UUIDs  (noise?)',
      '* `requestId`: the UUID differs  (noise?)',
    ]);
    assert.deepEqual(others.map((line) => /\]\.(\w+):/.exec(line)[1]).sort(), ['etag', 'link', 'status', 'total']);
    assert.match(totals.join('\n'), /^1,202 differences.*\n1,198 of them in 5 groups.*\n.*--format rules/);
    assert.equal(status, 1);
  });

  it('leaves a pipe one line for each difference', () => {
    const { stdout } = run('a.json b.json', NOISY);
    assert.equal(linesOf(stdout.split('\n\n')[0]).length, 1202);
    assert.equal(run('a.json b.json --no-summary').stdout, stdout);
    assert.ok(!run('a.json b.json --format json').stdout.includes('"group'));
    assert.match(run('a.json b.json --summary --no-summary').stderr, /cannot be used together/);
  });

  onLinux('is the default for text on a terminal', () => {
    run('--version', NOISY);
    const shown = (flags) => onTerminal(`node '${CLI}' a.json b.json ${flags}`);
    assert.ok(shown('').includes('\x1b[36mrequestId\x1b[0m: the UUID differs'));
    assert.ok(linesOf(shown('--no-summary')).length > 1202);
    assert.ok(!shown('--format json').includes('"groups"'));
  });

  it('shows a string of several lines as a diff by lines', () => {
    const script = list(12, (n) => `step ${n}`);
    const edited = script.with(6, 'step six\x1b[2J').toSpliced(7, 0, 'wait');
    const { stdout } = run(
      'a.json b.json --summary',
      pair(json({ run: script.join('\n') }), json({ run: edited.join('\n') })),
    );
    assert.deepEqual(linesOf(withoutPositions(stdout).split('\n\n')[0]), [
      '~ run: 2 of 13 lines changed',
      ...['…', '  step 4', '  step 5', '- step 6', '+ step six\\u001b[2J', '+ wait', '  step 7', '  step 8', '…'].map(
        (line) => `    ${line}`,
      ),
    ]);
  });

  it('keeps wrapped base64 to one line', () => {
    const image = () => json({ png: list(40, () => token(76, '+/')).join('\n') });
    const { token } = randomizer(1);
    assert.equal(linesOf(run('a.json b.json --summary', pair(image(), image())).stdout.split('\n\n')[0]).length, 1);
  });

  it('shows the edits inside a renamed value, and the arrays in a new order', () => {
    const server = { host: 'example.org', port: 8080, user: 'deploy', retries: 3 };
    const files = pair(
      json({ server, steps: ['a', 'b'] }),
      json({ backend: { ...server, port: 443 }, steps: ['b', 'a'] }),
    );
    assert.match(
      withoutPositions(run('a.json b.json --summary', files).stdout),
      /^\* `server` is now `backend`, with 1 edit\n {4}~ server\.port: 8080 → 443\n\n= steps: differs in order only\n\n2 differences/,
    );
  });

  it('adds groups to the JSON output, with rules that hide just their members', () => {
    const report = JSON.parse(run('a.json b.json --summary --format json', NOISY).stdout);
    assert.deepEqual(
      report.groups.map(({ kind, count }) => `${kind} ${count}`),
      ['time 300', 'drift 299', 'generated 299', 'generated 299', 'generated 1'],
    );
    report.groups.forEach(({ count, rules }, at) => {
      const rest = report.differences.filter(({ group }) => group !== at).map(({ path }) => path);
      const after = JSON.parse(run('a.json b.json --format json --rules r.json', { 'r.json': json(rules) }).stdout);
      assert.equal(rest.length, 1202 - count);
      assert.deepEqual(
        after.differences.map(({ path }) => path),
        rest,
      );
    });
  });

  it('prints a rules file that keeps the rules in force and leaves the real edits', () => {
    const { stdout, status } = run('a.json b.json --format rules --ignore status', {
      ...NOISY,
      '.structuraldiff.json': '{"mask":["hex"]}',
    });
    assert.equal(status, 1);
    assert.match(stdout, /\/\/ Already in force\.\n {2}"mask": \["hex"\]/);
    assert.match(stdout, /\/\/ `orders\[\*\]\.servedAt`: .* Hides 300 differences\.\n.*"mask": \["hex", "timestamp"\]/);
    assert.match(run('a.json b.json --rules r.jsonc', { 'r.jsonc': stdout }).stdout, /\n3 differences/);
  });

  it('leads the Markdown report, in which text stays text', () => {
    const rows = (value) => json(list(3, (id) => ({ id, name: `n${id}`, '`<b>': value })));
    const { stdout } = run('a.json b.json --format markdown', pair(rows('[x](y)'), rows('``')));
    assert.equal(stdout.split('\n\n')[2], '- `` [*]["`<b>"] ``: ``` "[x](y)" → "``" ```, 3 times\n');
    assert.match(run('a.json b.json --format markdown --no-summary').stdout, /`diff\n(! .*\n){3}`/);
  });

  it('serves each file of a set', () => {
    const files = { 'old/x.json': NOISY['a.json'], 'new/x.json': NOISY['b.json'] };
    assert.match(run('old new --summary', files).stdout, /^x\.json\n {2}\* `orders/);
    assert.equal(JSON.parse(run('old new --summary --format json').stdout).files[0].groups.length, 5);
    assert.match(run('old new --format markdown').stdout, /- `requestId`: the UUID differs/);
    assert.match(run('old new --format rules').stderr, /one pair of files/);
  });
});
