import assert from 'node:assert/strict';
import { mock } from 'node:test';
import { Lasting } from '../../src/extension/views/lasting.ts';

describe('a condition that lasts', () => {
  beforeEach(() => mock.timers.enable({ apis: ['setTimeout'] }));
  afterEach(() => mock.timers.reset());

  /** Each step is the condition and the milliseconds after it. Gives `hasLasted` after each, and the number of calls. */
  function follow(...steps) {
    let calls = 0;
    const lasting = new Lasting(400, () => calls++);
    const states = steps.map(([holds, milliseconds]) => {
      lasting.set(holds);
      mock.timers.tick(milliseconds);
      return lasting.hasLasted;
    });
    return { states, calls };
  }

  it('is told once, counted from its beginning, until it ends', () => {
    const { states, calls } = follow([true, 399], [true, 1], [true, 1000], [false, 0]);
    assert.deepEqual([states, calls], [[false, true, true, false], 1]);
  });

  it('does not add up short spells', () => {
    const { states, calls } = follow([true, 300], [false, 300], [true, 300]);
    assert.deepEqual([states, calls], [[false, false, false], 0]);
  });
});
