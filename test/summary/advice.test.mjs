import assert from 'node:assert/strict';
import { checkProposals, mergeRules, suggestedRulesFile, summarize } from '../../src/core/index.ts';
import { adviceFor } from '../../src/core/summary/advice/check.ts';
import { compare } from '../core/support/engine.mjs';
import { NOISY_PAIRS } from './support/noisy-pairs.mjs';
import { list, randomizer } from './support/random.mjs';

const advise = (...args) => adviceFor(summarize(compare(...args)));
const rows = (make) => list(40, (id) => ({ id, name: `row ${id}`, kind: 'row', ...make(id) }));

describe('checking the proposals', () => {
  const { next, uuid, time, hex } = randomizer(1);

  it('takes one step for each, and counts by comparing again', () => {
    const { left, right } = NOISY_PAIRS['api-response'](randomizer(1));
    const summary = summarize(compare(left, right));
    assert.deepEqual(
      [...checkProposals(summary)],
      [1, 2, 3, 4, 5].map((step) => step / 6),
    );
    const { byGroup, together } = adviceFor(summary);
    assert.deepEqual(
      byGroup.map(({ hides }) => hides),
      [300, 299, 299, 299, 1],
    );
    assert.deepEqual([together.hides, together.leaves], [1198, 4]);
  });

  it('keeps the mask in force', () => {
    const logged = () => rows(() => ({ line: `pid ${Math.floor(next() * 900)} at ${time()}` }));
    const [left, right, rules] = [logged(), logged(), { mask: ['/pid \\d+/'] }];
    const { together } = advise(left, right, rules);
    assert.deepEqual(together.rules, { overrides: [{ path: '$[*].line', mask: ['/pid \\d+/', 'timestamp'] }] });
    assert.ok(compare(left, right, mergeRules([rules, together.rules])).equal);
  });

  it('keeps the tolerance in force', () => {
    const left = rows((n) => ({ v: n < 30 ? 0.1 + next() / 100 : 1e6 }));
    const right = left.map((row) => ({ ...row, v: row.v + (row.v > 1 ? 0.5 : (next() + 0.1) * 1e-6) }));
    const rules = { overrides: [{ path: 'v', tolerance: { relative: 6e-7 } }] };
    const { together } = advise(left, right, rules);
    assert.deepEqual(together.rules.overrides, [{ path: '$[*].v', tolerance: { relative: 6e-7, absolute: 2e-6 } }]);
    assert.equal(together.leaves, 0);
  });

  it('refuses a rule that would hide another edit', () => {
    // A mask holds beneath its path too.
    const served = () => rows((n) => ({ ref: n === 0 ? { owner: uuid() } : uuid() }));
    const summary = summarize(compare(served(), served()));
    assert.deepEqual(
      summary.groups.map(({ proposal }) => proposal),
      [{ overrides: [{ path: '$[*].ref', mask: ['uuid'] }] }],
    );
    assert.deepEqual(adviceFor(summary), { byGroup: [undefined], together: undefined });
    assert.match(
      suggestedRulesFile(summary.comparison),
      /UUIDs differ\. No rule was found that hides just that\.\n\{\}\n$/,
    );
  });

  it('refuses a rule that would bring back what is hidden', () => {
    const built = () => Object.fromEntries(list(9, (n) => [`f${n}.js`, n < 8 ? hex(16) : `took ${hex(4)}`]));
    const summary = summarize(compare(built(), built(), { overrides: [{ path: 'f8.js', mask: ['/took .*/'] }] }));
    assert.ok(summary.groups[0].proposal);
    assert.equal(adviceFor(summary).together, undefined);
  });

  it('writes no text of the documents outside a comment or a string', () => {
    const served = () => rows(() => ({ 'a\n"\u2028*/\x9b': uuid() }));
    const [left, right] = [served(), served()];
    const text = suggestedRulesFile(compare(left, right));
    assert.match(text, /^[ -~\n]*$/);
    assert.ok(compare(left, right, JSON.parse(text.replace(/^ *\/\/.*/gm, ''))).equal);
  });
});
