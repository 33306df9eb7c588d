// One question about a pair that nobody keeps open.

import { SIDES, type Rules } from '../../core';
import { OutdatedError } from '../../protocol/worker-messages';
import { OUT_OF_MEMORY } from '../comparisons/failures';
import { UserError } from '../messages';
import type { Content } from '../sources/pieces';
import type { Fault } from './channels';
import type { WorkerClient } from './worker-client';

export const PAIR_ID = 'one-off';

/** Sends the left and the right content under PAIR_ID, and then asks. If the worker dies, the answer says why. */
export async function askAbout<T>(
  worker: WorkerClient,
  contents: Content[],
  rules: Rules,
  ask: () => Promise<T>,
): Promise<T | UserError> {
  let fault: Fault | undefined;
  const listener = worker.onDidStop((stop) => (fault = stop.fault));
  try {
    for (const [at, side] of SIDES.entries()) await worker.send(PAIR_ID, side, contents[at]);
    await worker.makeRoom(PAIR_ID, rules);
    return await ask();
  } catch (error) {
    if (!fault) throw error;
    return new UserError(
      fault.isOutOfMemory ? OUT_OF_MEMORY : `The comparison stopped unexpectedly (${fault.message}).`,
    );
  } finally {
    listener.dispose();
  }
}

/** A worker that outgrows the shared heap starts over as a process, and must be sent everything again. */
export function withSecondTry<T>(work: () => Promise<T>): Promise<T> {
  return work().catch((error) => (error instanceof OutdatedError ? work() : Promise.reject(error)));
}
