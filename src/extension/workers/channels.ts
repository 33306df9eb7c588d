// The two places where a worker can run.

import { fork } from 'node:child_process';
import { Worker } from 'node:worker_threads';
import { STACK_MEGABYTES } from '../../core';
import { OUT_OF_MEMORY_STATUS, type Reply, type Request } from '../../protocol/worker-messages';

export interface Channel {
  post(request: Request, transfer: ArrayBuffer[]): void;
  /** Resolves when its memory is free. */
  end(): Promise<unknown>;
}

export interface Fault {
  message: string;
  isOutOfMemory: boolean;
}

export interface Listener {
  onReply(reply: Reply): void;
  onDeath(fault: Fault): void;
}

/** The status with which Windows reports an abort. */
const ABORTED_STATUS = 134;

export function startThread(script: string, heapMegabytes: number, { onReply, onDeath }: Listener): Channel {
  const worker = new Worker(script, {
    resourceLimits: { stackSizeMb: STACK_MEGABYTES, maxOldGenerationSizeMb: heapMegabytes },
  })
    .on('message', onReply)
    .on('error', ({ message, code }: NodeJS.ErrnoException) =>
      onDeath({ message, isOutOfMemory: code === 'ERR_WORKER_OUT_OF_MEMORY' }),
    )
    .on('exit', (code) => onDeath({ message: `exit code ${code}`, isOutOfMemory: false }));
  return { post: (request, transfer) => worker.postMessage(request, transfer), end: () => worker.terminate() };
}

/** Slower to start and to feed, but it has a heap of its own, and running out of that harms nothing else. */
export function startProcess(script: string, heapMegabytes: number, { onReply, onDeath }: Listener): Channel {
  const child = fork(script, [String(heapMegabytes)], {
    // The extension host's own flags may name a port for the debugger.
    execArgv: [],
    env: { ...process.env, ELECTRON_RUN_AS_NODE: '1' },
    serialization: 'advanced',
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
  })
    .on('message', (reply) => onReply(reply as Reply))
    .on('error', ({ message }) => onDeath({ message, isOutOfMemory: false }))
    .on('exit', (code, signal) =>
      onDeath({
        message: signal ?? `exit code ${code}`,
        // V8 aborts or traps when one step needs too much, and the system kills a process when the machine is full.
        isOutOfMemory:
          code === OUT_OF_MEMORY_STATUS ||
          code === ABORTED_STATUS ||
          ['SIGABRT', 'SIGTRAP', 'SIGKILL'].includes(signal ?? ''),
      }),
    );
  // A message that cannot be sent means that the process is gone, and its exit says why.
  return { post: (request) => child.send(request, () => undefined), end: () => Promise.resolve(child.kill()) };
}
