// The process that does one demanding job. It uses a worker, since only a worker can be given more stack and heap.

import { deserialize } from 'node:v8';
import { STACK_MEGABYTES } from '../../core';
import { errorCode } from '../blocking';
import { compareSides, readSides, reportJob, type Job } from '../job';
import { Output } from '../output';
import { readInto } from '../sources';
import { asTrouble, outOfMemory } from '../trouble';
import type { Reply } from './parent';

/** Unless --max-old-space-size says otherwise. */
const SHARE_OF_MEMORY = 0.6;

export async function serveJob(length: number): Promise<void> {
  const { parentPort, Worker } = await import('node:worker_threads');
  if (parentPort) return parentPort.postMessage(doJob(length));
  const { totalmem } = await import('node:os');
  const memory = Math.min(totalmem(), process.constrainedMemory() || Infinity);
  const resourceLimits = { stackSizeMb: STACK_MEGABYTES, maxOldGenerationSizeMb: (memory * SHARE_OF_MEMORY) / 2 ** 20 };
  const answer = (reply: Reply): void => void process.send!(reply, () => process.exit());
  // Whoever ends the command ends this too.
  process.on('disconnect', () => process.kill(process.pid));
  new Worker(__filename, { resourceLimits })
    .on('message', answer)
    .on('error', (error) => answer(failure(errorCode(error) === 'ERR_WORKER_OUT_OF_MEMORY' ? outOfMemory() : error)));
}

function doJob(length: number): Reply {
  try {
    const job = deserialize(readInto(Buffer.allocUnsafe(length), 0)) as Job;
    const output = new Output(1);
    const result = reportJob(job, compareSides(job, readSides(job)), output.write);
    output.flush();
    return { result };
  } catch (error) {
    return failure(error);
  }
}

function failure(error: unknown): Reply {
  const { message, location } = asTrouble(error);
  return { message, location };
}
