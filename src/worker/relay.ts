// A worker as a process of its own. The work stays in a thread, which has the stack that the engine needs and leaves
// this one free to notice when the extension host is gone.

import { Worker } from 'node:worker_threads';
import { STACK_MEGABYTES } from '../core';
import { OUT_OF_MEMORY_STATUS } from '../protocol/worker-messages';

export function relayToThread(script: string, heapMegabytes: number): void {
  const thread = new Worker(script, {
    resourceLimits: { stackSizeMb: STACK_MEGABYTES, maxOldGenerationSizeMb: heapMegabytes },
  });
  thread.on('message', (reply: object) => process.send!(reply));
  thread.on('error', ({ code }: NodeJS.ErrnoException) =>
    process.exit(code === 'ERR_WORKER_OUT_OF_MEMORY' ? OUT_OF_MEMORY_STATUS : 1),
  );
  process.on('message', (request) => thread.postMessage(request));
  process.on('disconnect', () => process.exit());
}
