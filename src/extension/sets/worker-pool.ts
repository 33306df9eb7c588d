import { availableParallelism } from 'node:os';
import type { WorkerClient } from '../workers/worker-client';

/** One core is left to the editor. */
export const MOST_WORKERS = Math.min(4, Math.max(1, availableParallelism() - 1));

/** A few workers, each with one pair at a time. None starts before it is needed. */
export class WorkerPool {
  private readonly all: WorkerClient[];
  private readonly idle: WorkerClient[];
  private readonly waiting: ((worker: WorkerClient) => void)[] = [];

  constructor(
    newWorker: () => WorkerClient,
    readonly size: number,
  ) {
    this.all = Array.from({ length: size }, newWorker);
    this.idle = [...this.all];
  }

  async use<T>(work: (worker: WorkerClient) => Promise<T>): Promise<T> {
    const worker = this.idle.pop() ?? (await new Promise<WorkerClient>((resolve) => this.waiting.push(resolve)));
    try {
      return await work(worker);
    } finally {
      const next = this.waiting.shift();
      if (next) next(worker);
      else this.idle.push(worker);
    }
  }

  dispose(): void {
    for (const worker of this.all) worker.dispose();
  }
}
