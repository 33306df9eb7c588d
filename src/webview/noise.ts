// Finds out which causes a rule would hide. Each step compares again, so the steps come one at a time and can be stopped.

import type { Causes, NoiseCheck } from '../protocol/causes';
import { request } from './host';

export class Noise {
  /** Undefined if there is nothing to check, or the check is waiting to be asked for. */
  check: NoiseCheck | undefined;
  private run = 0;

  constructor(private readonly onChange: () => void) {}

  /** For each new result. */
  reset(causes: Causes | undefined): void {
    this.cancel();
    if (causes && !causes.isCostly && causes.causes.some((cause) => cause.mayBeNoise)) void this.start(causes);
  }

  async start({ version }: Causes): Promise<void> {
    const run = ++this.run;
    for (this.check = { isDone: false, share: 0 }; !this.check.isDone;) {
      this.onChange();
      const next = await request('checkNoise', { version });
      if (run !== this.run) return;
      this.check = next;
    }
    this.onChange();
  }

  cancel(): void {
    this.run++;
    this.check = undefined;
    this.onChange();
  }
}
