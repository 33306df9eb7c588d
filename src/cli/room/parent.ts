// Hands a job to a process of its own, which may die of it. The job goes to its input, and the report comes from its output.

import { serialize } from 'node:v8';
import type { Write } from '../../core';
import type { Job, JobResult } from '../job';
import { asTrouble, outOfMemory, Trouble, type Location } from '../trouble';

/** Holds the job's length in bytes, and marks the process that is to do it. */
export const JOB_VARIABLE = 'JSON_STRUCTURAL_DIFF_JOB';

export type Reply = { result: JobResult } | { message: string; location?: Location };

/** Node's status when it aborts on Windows, and V8's when an allocation is too large. Elsewhere both are signals. */
const ABORTED = [134, 0x80000003];
const ABORTING_SIGNALS = ['SIGABRT', 'SIGTRAP', 'SIGILL', 'SIGKILL'];

export async function runInChild(job: Job, write: Write): Promise<JobResult> {
  // Loaded only when needed, as it slows every start.
  const { fork } = await import('node:child_process');
  const input = serialize(job);
  const child = fork(__filename, {
    env: { ...process.env, [JOB_VARIABLE]: String(input.length) },
    stdio: ['pipe', 'pipe', 'ignore', 'ipc'],
  });
  // If the child dies before it has read everything, its end says why.
  child.stdin!.on('error', () => {}).end(input);
  // One file's part of a larger report is written whole or not at all.
  const heldBack: Buffer[] = [];
  const decoder = new TextDecoder();
  const pass = (chunk: Buffer): void => write(decoder.decode(chunk, { stream: true }));
  let reply: Reply | undefined;
  child.on('message', (message: Reply) => (reply = message));
  const ended = new Promise<Error>((resolve) => {
    child.on('error', (error) => resolve(asTrouble(error)));
    child.on('close', (status, signal) => {
      const aborted = signal ? ABORTING_SIGNALS.includes(signal) : ABORTED.includes(status!);
      resolve(aborted ? outOfMemory() : new Trouble(`The comparison was stopped (${signal ?? status}).`));
    });
  });
  for await (const chunk of child.stdout!) {
    if (job.report.entry) heldBack.push(chunk as Buffer);
    else pass(chunk as Buffer);
  }
  const death = await ended;
  if (!reply) throw death;
  if ('message' in reply) throw new Trouble(reply.message, reply.location);
  heldBack.forEach(pass);
  return reply.result;
}
