// Deeply nested documents need more stack than the main thread has, and only a worker can be given more.
// The worker runs this same bundle. This module is loaded on demand, as `worker_threads` slows every start.

import { parentPort, Worker, workerData } from 'node:worker_threads';
import { readDocument, STACK_MEGABYTES, type JsonDocument, type Side } from '../core';
import { report, type ReportOptions, type Streams } from './report';

interface Job {
  texts: Record<Side, string>;
  options: ReportOptions;
}

type Message = { stream: keyof Streams; text: string } | { equal: boolean };

export function reportOnLargeStack(job: Job, streams: Streams, argument: string): Promise<boolean> {
  return new Promise((resolve, reject) => {
    new Worker(__filename, { argv: [argument], workerData: job, resourceLimits: { stackSizeMb: STACK_MEGABYTES } })
      .on('error', reject)
      .on('message', (message: Message) =>
        'equal' in message ? resolve(message.equal) : streams[message.stream](message.text),
      );
  });
}

export function serveJob(): void {
  const { texts, options } = workerData as Job;
  const post = (message: Message): void => parentPort!.postMessage(message);
  const read = (side: Side): JsonDocument => readDocument(texts[side], { name: options.names[side] });
  const streams: Streams = {
    output: (text) => post({ stream: 'output', text }),
    errors: (text) => post({ stream: 'errors', text }),
  };
  post({ equal: report({ left: read('left'), right: read('right') }, options, streams) });
}
