import { setImmediate as pause } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { STACK_MEGABYTES } from '../core';
import {
  OutdatedError,
  type Method,
  type Params,
  type Reply,
  type Request,
  type Result,
} from '../protocol/worker-messages';
import { Owner } from './disposables';

const HEAP_MEGABYTES = 4096;

/** Talks to one worker, which starts with the first request and again after it has stopped. */
export class WorkerClient extends Owner {
  private worker: Worker | undefined;
  private readonly waiting = new Map<number, { resolve(result: unknown): void; reject(error: Error): void }>();
  private nextId = 0;
  private readonly stopped = this.emitter<{ fault?: string }>();
  /** All that the worker held is gone, and its requests fail as outdated. `fault` is set unless it was stopped on purpose. */
  readonly onDidStop = this.stopped.event;

  constructor(private readonly script: string) {
    super();
  }

  get isRunning(): boolean {
    return this.worker !== undefined;
  }

  request<M extends Method>(
    comparisonId: string,
    method: M,
    params: Params<M>,
    transfer: ArrayBuffer[] = [],
  ): Promise<Result<M>> {
    if (this.isDisposed) return Promise.reject(new OutdatedError());
    const request: Request = { id: this.nextId++, comparisonId, method, params };
    return new Promise((resolve, reject) => {
      this.waiting.set(request.id, { resolve, reject });
      (this.worker ??= this.start()).postMessage(request, transfer);
    });
  }

  /** Sends pieces, and returns the id that names them together. It does not wait for the worker. */
  async upload(comparisonId: string, pieces: Iterable<string | Uint8Array>): Promise<number> {
    const id = this.nextId++;
    let receiver: Worker | undefined;
    for (const piece of pieces) {
      if (receiver) await pause();
      if (receiver && receiver !== this.worker) throw new OutdatedError();
      const transfer = typeof piece === 'string' ? [] : [piece.buffer as ArrayBuffer];
      this.request(comparisonId, 'upload', { id, piece }, transfer).catch(() => undefined);
      receiver = this.worker;
    }
    return id;
  }

  /** The engine never yields, so ending its thread is how work is cancelled. */
  stop(fault?: string): void {
    if (!this.worker) return;
    void this.worker.terminate();
    this.worker = undefined;
    for (const { reject } of this.waiting.values()) reject(new OutdatedError());
    this.waiting.clear();
    this.stopped.fire({ fault });
  }

  override dispose(): void {
    super.dispose();
    this.stop();
  }

  private start(): Worker {
    const worker = new Worker(this.script, {
      resourceLimits: { stackSizeMb: STACK_MEGABYTES, maxOldGenerationSizeMb: HEAP_MEGABYTES },
    });
    const onDeath = (fault: string): void => void (this.worker === worker && this.stop(fault));
    return worker
      .on('message', (reply: Reply) => this.settle(reply))
      .on('error', (error) => onDeath(error.message))
      .on('exit', (code) => onDeath(`exit code ${code}`));
  }

  private settle(reply: Reply): void {
    const caller = this.waiting.get(reply.id);
    this.waiting.delete(reply.id);
    if ('error' in reply) caller?.reject(reply.outdated ? new OutdatedError() : new Error(reply.error));
    else caller?.resolve(reply.result);
  }
}
