import assert from 'node:assert/strict';
import { parseRulesFile, suggestedRulesFile, summarize } from '../../src/core/index.ts';
import { compare } from '../core/support/engine.mjs';
import { mixedNoise } from './support/mixed-noise.mjs';
import { NOISY_PAIRS, QUIET_PAIRS } from './support/noisy-pairs.mjs';
import { randomizer } from './support/random.mjs';

const first = Number(process.env.PROPERTY_SEED ?? 1);
const SEEDS = Array.from({ length: 4 * Number(process.env.PROPERTY_SCALE ?? 1) }, (_, n) => first + n);

function assertLeavesPlanted(make, seed) {
  const { left, right, planted, about = '' } = make(randomizer(seed));
  const text = suggestedRulesFile(compare(left, right));
  const { file, faults } = parseRulesFile(text);
  assert.deepEqual(faults, []);
  assert.equal(compare(left, right, file.rules).differences.length, planted, `seed ${seed} ${about}\n${text}`);
  assert.match(text, new RegExp(`^// The suggested rules leave ${planted} of `));
}

describe('the suggested rules', () => {
  for (const [name, make] of Object.entries(NOISY_PAIRS)) {
    it(`leave exactly the planted edits of ${name}`, () => SEEDS.forEach((seed) => assertLeavesPlanted(make, seed)));
  }

  it('leave exactly the planted edits among any mix of noise', () => {
    for (let n = 0; n < 40 * SEEDS.length; n++) assertLeavesPlanted(mixedNoise, first + n);
  });

  for (const [name, make] of Object.entries(QUIET_PAIRS)) {
    it(`are none for ${name}`, () => {
      for (const seed of SEEDS) {
        const { left, right } = make(randomizer(seed));
        const comparison = compare(left, right);
        const noise = summarize(comparison).groups.filter((group) => group.proposal);
        assert.deepEqual(
          noise.map((group) => group.title),
          [],
          `seed ${seed}`,
        );
        assert.equal(suggestedRulesFile(comparison), '// No rules are suggested.\n{}\n');
      }
    });
  }
});
