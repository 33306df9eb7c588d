// Some documents need more stack or heap than the main thread has, and only a worker can be given more.
// The worker runs this same bundle.

import { DEPTH_FOR_DEFAULT_STACK, readDocument, STACK_MEGABYTES, type JsonDocument, type Side } from '../core';
import { errorCode } from './blocking';
import { report, type ReportOptions, type Streams } from './report';
import { Trouble } from './trouble';

/** In both documents. Aligning takes up to some dozens of bytes for each, of a heap of at most 4 GB. */
const MOST_VALUES_FOR_DEFAULT_HEAP = 50_000_000;
const SHARE_OF_MEMORY = 0.6;

interface Job {
  texts: Record<Side, string>;
  options: ReportOptions;
}

type Message = { stream: keyof Streams; text: string } | { equal: boolean };

/** Marks the run inside a worker. No shell can pass an argument that holds a NUL. */
export const IN_WORKER = '\0worker';

// Loaded only when needed, as it slows every start.
const threads = (): Promise<typeof import('node:worker_threads')> => import('node:worker_threads');

export function needsRoom(left: JsonDocument, right: JsonDocument): boolean {
  return (
    Math.max(left.depth, right.depth) > DEPTH_FOR_DEFAULT_STACK ||
    left.nodeCount + right.nodeCount > MOST_VALUES_FOR_DEFAULT_HEAP
  );
}

export async function reportInWorker(job: Job, streams: Streams): Promise<boolean> {
  const { Worker } = await threads();
  const { totalmem } = await import('node:os');
  const memory = Math.min(totalmem(), process.constrainedMemory() || Infinity);
  const resourceLimits = { stackSizeMb: STACK_MEGABYTES, maxOldGenerationSizeMb: (memory * SHARE_OF_MEMORY) / 2 ** 20 };
  const outOfMemory = new Trouble('There is not enough memory to compare these documents.');
  return new Promise((resolve, reject) => {
    new Worker(__filename, { argv: [IN_WORKER], workerData: job, resourceLimits })
      .on('error', (error) => reject(errorCode(error) === 'ERR_WORKER_OUT_OF_MEMORY' ? outOfMemory : error))
      .on('message', (message: Message) =>
        'equal' in message ? resolve(message.equal) : streams[message.stream](message.text),
      );
  });
}

export async function serveJob(): Promise<void> {
  const { parentPort, workerData } = await threads();
  const { texts, options } = workerData as Job;
  const post = (message: Message): void => parentPort!.postMessage(message);
  const read = (side: Side): JsonDocument => readDocument(texts[side], { name: options.names[side] });
  const streams: Streams = {
    output: (text) => post({ stream: 'output', text }),
    errors: (text) => post({ stream: 'errors', text }),
  };
  post({ equal: report({ left: read('left'), right: read('right') }, options, streams) });
}
