const assert = require('node:assert/strict');
const { subscribe, unsubscribe } = require('node:diagnostics_channel');
const { once } = require('node:events');
const { compare, errorsOf, eventually, messages, run } = require('./support');

describe('large comparisons', () => {
  it('one that the shared heap has no room for runs in a process, whose end is only a message', async () => {
    const processes = [];
    const note = ({ process }) => processes.push(process);
    const ours = () => processes.filter(({ spawnargs }) => spawnargs.some((word) => word.endsWith('worker.js')));
    const digits = (v) => `{"v":${v},"digits":[${'0,'.repeat(1_200_000)}0]}`;
    subscribe('child_process', note);
    try {
      const [, first] = await compare(digits(1), digits(2));
      assert.equal(ours().length, 0);
      const [, second] = await compare(digits(1), digits(3));
      assert.deepEqual([messages(second), ours().length], [['v: 1 → 3'], 1]);

      const errors = await errorsOf(async () => {
        ours()[0].kill('SIGKILL');
        await eventually(() => assert.deepEqual(messages(second), []));
      });
      assert.match(errors.join(), /ran out of memory/);
      assert.deepEqual(messages(first), ['v: 1 → 2']);
      await run('refresh');
      assert.deepEqual(messages(second), ['v: 1 → 3']);
      await Promise.all([once(ours()[1], 'exit'), run('closeAll')]);
    } finally {
      unsubscribe('child_process', note);
    }
  });
});
