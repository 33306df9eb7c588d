import assert from 'node:assert/strict';
import { setImmediate as turn } from 'node:timers/promises';
import { HeadStart } from '../../src/extension/views/head-start.ts';

const hasResolved = (promise) => Promise.race([promise.then(() => true), turn(false)]);

describe("the view's head start on the summary", () => {
  it('holds others back once for each result', async () => {
    const headStart = new HeadStart();
    for (const version of ['first', 'second']) {
      const waits = [headStart.after(version), headStart.after(version)];
      assert.equal(await hasResolved(Promise.race(waits)), false);
      headStart.end(version);
      assert.equal(await hasResolved(Promise.all([...waits, headStart.after(version)])), true);
    }
  });

  it('lets go of those who wait for a result that was replaced', async () => {
    const headStart = new HeadStart();
    const wait = headStart.after('first');
    headStart.end('second');
    assert.equal(await hasResolved(wait), true);
  });
});
