import assert from 'node:assert/strict';
import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import { writeFiles } from '../../scripts/vscode/workbench.mjs';
import { folder, inScratchFolder, pair, run, withHeap } from './support.mjs';

/** Bytes as Python's codecs write them, of characters where neighbouring tables part. */
const ENCODED = [
  ['cp949', '8c6394eeb0a1', '똠뷁가'],
  ['euc-kr', '8c63b0a1', '똠가'],
  ['ks_c_5601-1987', '94ee', '뷁'],
  ['shift_jis', '955c7f8740f95b', '表\x7f①\ue6b7'],
  ['cp932', 'eee08160', '髙～'],
  ['euc-jp', 'c6fc8eb68fb0a1', '日ｶ丂'],
  ['iso-2022-jp', '1b2442467c4b5c1b2842', '日本'],
  ['gbk', 'e946d6d0', '镕中'],
  ['gb2312', 'd6d0cec4', '中文'],
  ['gb18030', '9439fc368431a437a2e3', '😀\ufffd€'],
  ['big5', 'b35ca55c', '許功'],
  ['cp950', 'a3e1f9d6', '€碁'],
  ['big5-hkscs', '87409def9df2', '䏰嘅𨋢'],
  ['latin1', '80e9', '\x80é'],
  ['iso-8859-9', '80f0', '\x80ğ'],
  ['iso-8859-11', '85a1', '\x85ก'],
  ['tis-620', 'a1', 'ก'],
  ['latin-9', 'a4bd', '€œ'],
  ['iso-8859-16', 'bafe', 'șț'],
  ['cp1252', '80e9', '€é'],
  ['win1251', 'a8e6', 'Ёж'],
  ['cp866', '7fa6', '\x7fж'],
  ['cp437', '82b0', 'é░'],
  ['cp850', '9bb7', 'øÀ'],
  ['koi8-u', 'ada7', 'ґї'],
  ['macroman', 'bddb', 'Ω€'],
  ['x-mac-cyrillic', 'a2ff', 'Ґ€'],
];

const INVALID = [
  ['ascii', 'e9'],
  ['cp1252', '81'],
  ['cp949', '80'],
  ['cp949', 'b0'],
  ['shift_jis', '8520'],
  ['gbk', 'ff'],
  ['gb18030', '8530 8130'],
  ['big5', 'ff'],
  ['windows-874', 'db'],
];

const quoted = (hex) => Buffer.from(`22${hex.replaceAll(' ', '')}22`, 'hex');
const MEGABYTE = 1024 * 1024;

describe('the input of the command line', () => {
  inScratchFolder();

  describe('--encoding', () => {
    for (const [name, hex, text] of ENCODED) {
      it(`${name} reads ${hex}`, () => {
        const { stdout, stderr } = run(`a.json b.json --encoding ${name}`, pair(quoted(hex), `"${text}"`));
        assert.equal(stdout + stderr, 'No differences.\n');
      });
    }

    for (const [name, hex] of INVALID) {
      it(`${name} refuses ${hex}, and says where`, () => {
        const bytes = Buffer.concat([Buffer.from('[\n'), quoted(hex), Buffer.from(']')]);
        const { status, stderr } = run(`a.json b.json --encoding ${name}`, pair(bytes, '1'));
        assert.equal(status, 2);
        assert.match(stderr, /a\.json:2:2: The file's encoding is not /);
      });
    }

    it('does not hide a syntax error in a UTF-8 file', () => {
      assert.match(run('a.json b.json --encoding ascii', pair('["é" 1]', '1')).stderr, /1:6: A comma is missing/);
    });
  });

  describe('/dev/null', () => {
    it('is an absent side in every format', () => {
      const files = { 'a.json': '{"a": 1}' };
      assert.match(run('/dev/null a.json', files).stdout, /^\+ \$: added \{"a": 1\} {2}a\.json:1:1\n/);
      assert.match(run('a.json /dev/null').stdout, /^- \$: removed \{"a": 1\} {2}a\.json:1:1\n/);
      assert.deepEqual(JSON.parse(run('a.json /dev/null --format json').stdout).differences, [
        { kind: 'removed', path: '$', left: { pointer: '', line: 1, column: 1, text: '{"a": 1}' } },
      ]);
      assert.deepEqual(JSON.parse(run('/dev/null a.json --format patch').stdout), [
        { op: 'add', path: '', value: { a: 1 } },
      ]);
      assert.deepEqual([run('/dev/null a.json').status, run('/dev/null /dev/null').status], [1, 0]);
    });

    it('is also spelled nul, on Windows only', async () => {
      const { isNullDevice } = await import('../../src/cli/sources.ts');
      const names = ['/dev/null', 'nul', 'NUL', '\\\\.\\nul', 'nul.json', 'null'];
      const on = (platform) => names.filter((name) => isNullDevice(name, platform));
      assert.deepEqual([on('win32'), on('linux')], [names.slice(0, 4), names.slice(0, 1)]);
    });
  });

  describe('limits', () => {
    const list = (length, item) => `[${Array.from({ length }, (_, n) => item(n))}]`;
    const members = (length) => `{${Array.from({ length }, (_, n) => `"${n.toString(36)}":0`)}}`;

    for (const [shape, megabytes, left, right, flags = ''] of [
      ['many differences', 64, () => list(1.5e6, () => 1), () => list(1.5e6, () => 2), ' --arrays positional'],
      ['many keys', 32, () => members(1.5e6), () => '{}'],
      ['one long string', 24, () => `"${'é€'.repeat(2e7)}"`, () => '1'],
    ]) {
      it(`running out of memory on ${shape} is one line and status 2`, () => {
        const { status, stderr } = run(
          `a.json -${flags}`,
          { 'a.json': left() },
          { ...withHeap(megabytes), input: right() },
        );
        assert.deepEqual(
          [status, stderr],
          [2, 'json-structural-diff: There is not enough memory to compare these documents.\n'],
        );
      });
    }

    it('what might not fit the heap, but does, gets the usual report', () => {
      const files = pair(
        list(5e4, (n) => `"é${n}"`),
        list(5e4, (n) => `"é${n + 2}"`),
      );
      for (const format of ['text', 'json', 'patch']) {
        const words = `a.json b.json --ignore x --format ${format}`;
        const [usual, tight] = [run(words, files), run(words, {}, withHeap(64))];
        assert.deepEqual([tight.status, tight.stdout, tight.stderr], [1, usual.stdout, usual.stderr]);
      }
      const broken = run('a.json b.json', { 'b.json': `${files['b.json']}]` }, withHeap(64));
      assert.match(broken.stderr, /^json-structural-diff: b\.json:1:\d+: Expected/);
    });

    it('reads 1,000 levels and 200 MB, and not one more', () => {
      const nested = (depth) => '['.repeat(depth) + ']'.repeat(depth);
      assert.equal(run('a.json b.json', pair(nested(1000), nested(999))).status, 1);
      assert.match(run('a.json b.json', pair(nested(1001), '1')).stderr, /limit of 1,000 levels/);
      writeFiles(folder, pair(Buffer.alloc(200 * MEGABYTE, ' ').fill('1', 0, 1), '1'));
      assert.equal(run('a.json b.json').status, 0);
      truncateSync(join(folder, 'a.json'), 200 * MEGABYTE + 1);
      assert.match(run('a.json b.json').stderr, /a\.json: The file is larger than the limit of 200 MB/);
    });
  });
});
