import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import Ajv from 'ajv';
import { rulesFileSchema, settings, toolRules } from '../../scripts/generated.mjs';
import { npm, ROOT } from '../../scripts/npm-packages.mjs';
import { VSIX } from '../../scripts/vscode/workbench.mjs';
import { parseRulesFile } from '../../src/core/index.ts';
import { rules } from '../core/support/arbitraries.mjs';
import { forAll } from '../core/support/engine.mjs';
import { assertExamplesRun, assertFailureReadsWell, assertTypesCheck } from '../library/installed.mjs';

/** An install from git builds the package, and would ask the registry again about every dependency in the cache. */
const QUICKLY = ['--prefer-offline', '--no-audit', '--no-fund'];

const readJson = (path) => JSON.parse(readFileSync(join(ROOT, path), 'utf8'));

describe('the description of the rules', () => {
  it('is what the settings and the schema file hold (npm run generate)', () => {
    assert.deepEqual(readJson('package.json').contributes.configuration[0].properties, settings);
    assert.deepEqual(
      readJson('package.json').contributes.languageModelTools[0].inputSchema.properties.rules,
      toolRules,
    );
    assert.deepEqual(readJson('media/rules.schema.json'), rulesFileSchema);
  });

  it('means the same to our validator and to a JSON Schema validator', () => {
    const bySchema = new Ajv({ strict: false }).compile(rulesFileSchema);
    const spoilers = [
      {},
      { arrays: 'x' },
      { subset: 1 },
      { typo: 1 },
      { timeTolerance: -1 },
      { overrides: [{}] },
      { files: [{ glob: '' }] },
    ];
    forAll(rules, 200, (valid) => {
      for (const value of spoilers.map((spoiler) => ({ ...valid, ...spoiler }))) {
        assert.equal(parseRulesFile(JSON.stringify(value)).faults.length === 0, bySchema(value));
      }
    });
  });
});

describe('the release', () => {
  let folder;
  beforeEach(() => (folder = mkdtempSync(join(tmpdir(), 'structural-diff-'))));
  afterEach(() => rmSync(folder, { recursive: true }));

  function assertInstalls(spec) {
    npm(['install', '--prefix', folder, ...QUICKLY, spec], folder);
    const files = ['v1.json', 'v2.json'].map((name) => join(ROOT, 'examples/api', name));
    const { status, stdout } = spawnSync(join(folder, 'node_modules/.bin/json-structural-diff'), files, {
      cwd: folder,
      encoding: 'utf8',
    });
    assert.deepEqual([status, /^\d+ differences/m.exec(stdout)?.[0]], [1, '6 differences']);
    assertExamplesRun(folder);
  }

  it('the .vsix is under 1 MB', () => assert.ok(statSync(VSIX).size < 1e6));

  it("the command and the library run when installed from npm pack's archive", () => {
    assertInstalls(
      join(folder, npm(['pack', '--ignore-scripts', '--pack-destination', folder], ROOT).split('\n').at(-1)),
    );
    assertTypesCheck(folder);
    assertFailureReadsWell(folder);
  });

  it('both run when installed from a git URL', function () {
    this.timeout(10 * 60_000);
    const commit = execFileSync('git', ['rev-parse', 'HEAD'], { cwd: ROOT, encoding: 'utf8' }).trim();
    assertInstalls(`git+file://${ROOT}#${commit}`);
  });

  it('the command runs when installed globally from git, as pre-commit does it', function () {
    this.timeout(10 * 60_000);
    const commit = execFileSync('git', ['rev-parse', 'HEAD'], { cwd: ROOT, encoding: 'utf8' }).trim();
    const flags = ['--global', '--install-links', '--prefix', folder, ...QUICKLY];
    npm(['install', ...flags, `git+file://${ROOT}#${commit}`], folder);
    assert.match(execFileSync(join(folder, 'bin/json-structural-diff'), ['--version'], { encoding: 'utf8' }), /^\d/);
  });
});
