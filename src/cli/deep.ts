// Deeply nested documents need more stack than the main thread has, and only a worker can be given more.
// The worker runs this same bundle.

import { readDocument, STACK_MEGABYTES, type JsonDocument, type Side } from '../core';
import { report, type ReportOptions, type Streams } from './report';

interface Job {
  texts: Record<Side, string>;
  options: ReportOptions;
}

type Message = { stream: keyof Streams; text: string } | { equal: boolean };

/** Marks the run inside a worker. No shell can pass an argument that holds a NUL. */
export const IN_WORKER = '\0worker';

// Loaded only when needed, as it slows every start.
const threads = (): Promise<typeof import('node:worker_threads')> => import('node:worker_threads');

export async function reportOnLargeStack(job: Job, streams: Streams): Promise<boolean> {
  const { Worker } = await threads();
  return new Promise((resolve, reject) => {
    new Worker(__filename, { argv: [IN_WORKER], workerData: job, resourceLimits: { stackSizeMb: STACK_MEGABYTES } })
      .on('error', reject)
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
