import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../scripts/npm-packages.mjs';
import { describeDifference, describeHiddenCounts, parseRulesFile, RULE_SCHEMAS } from '../../src/core/index.ts';
import { compare } from '../core/support/engine.mjs';

const page = (name) => readFileSync(join(ROOT, 'docs', name), 'utf8');
const blocks = (text, language) =>
  [...text.matchAll(new RegExp(`\`\`\`${language}\n([^]*?)\`\`\``, 'g'))].map(([, body]) => body);

describe('the docs', () => {
  for (const section of page('tricky-cases.md').split('\n## ').slice(1)) {
    it(`tricky case: ${section.split('\n')[0]}`, () => {
      const examples = blocks(section, 'text');
      assert.ok(examples.length > 0);
      for (const example of examples) {
        const field = (name) => [...example.matchAll(new RegExp(`^${name} +(.*)$`, 'gm'))].map(([, value]) => value);
        const comparison = compare(field('left')[0], field('right')[0], JSON.parse(field('rules')[0] ?? '{}'));
        const found = comparison.differences.map((place) => describeDifference(comparison, place));
        assert.deepEqual(comparison.equal ? ['equal'] : found, field('result'));
        assert.equal(describeHiddenCounts(comparison.hidden), field('hidden')[0] ?? '');
      }
    });
  }

  it('every rules file that they show is valid', () => {
    const examples = readdirSync(join(ROOT, 'docs'))
      .filter((name) => name.endsWith('.md'))
      .flatMap((name) => blocks(page(name), 'jsonc'));
    assert.ok(examples.length >= 6);
    for (const example of examples) assert.deepEqual(parseRulesFile(example).faults, [], example);
  });

  it('the reference has a row for every rule', () => {
    for (const name of Object.keys(RULE_SCHEMAS)) assert.ok(page('rules.md').includes(`| \`${name}\``), name);
  });
});
