import { setImmediate as pause } from 'node:timers/promises';
import { readsInsideStrings, type Rules, type Side } from '../../core';
import { OutdatedError, type Method, type Outcome, type Params } from '../../protocol/worker-messages';
import type { Reply, Result } from '../../protocol/worker-messages';
import { Owner } from '../disposables';
import { piecesOf, sizeOf, type Content } from '../sources/pieces';
import { changedPieces } from './changed-pieces';
import { startProcess, startThread, type Channel, type Fault } from './channels';
import {
  densest,
  MOST_RESERVED_BLINDLY,
  SHARED_HEAP_MEGABYTES,
  worstCaseBytes,
  type DocumentSize,
  type HeapBudget,
} from './heap-budget';

const PROCESS_HEAP_MEGABYTES = 4096;

interface HeldSide extends DocumentSize {
  reading?: Promise<unknown>;
  /** The text as last sent, if it was in several pieces. Those are an open document's, and are in memory anyway. */
  pieces?: string[];
}

/**
 * Talks to one worker, which starts with the first request and again after it has stopped.
 * It is a thread until its documents outgrow the shared heap, and a process from then on.
 */
export class WorkerClient extends Owner {
  private channel: Channel | undefined;
  private isProcess = false;
  private readonly waiting = new Map<number, { resolve(result: unknown): void; reject(error: Error): void }>();
  private nextId = 0;
  /** What the worker holds, by comparison. */
  private readonly held = new Map<string, Partial<Record<Side, HeldSide>>>();
  private readonly stopped = this.emitter<{ fault?: Fault }>();
  /** All that the worker held is gone, and its requests fail as outdated. `fault` is set unless it was stopped on purpose. */
  readonly onDidStop = this.stopped.event;

  constructor(
    private readonly script: string,
    private readonly budget: HeapBudget,
  ) {
    super();
  }

  request<M extends Method>(
    comparisonId: string,
    method: M,
    params: Params<M>,
    transfer: ArrayBuffer[] = [],
  ): Promise<Result<M>> {
    if (this.isDisposed) return Promise.reject(new OutdatedError());
    const id = this.nextId++;
    return new Promise((resolve, reject) => {
      this.waiting.set(id, { resolve, reject });
      (this.channel ??= this.start()).post({ id, comparisonId, method, params }, transfer);
    });
  }

  /** Gives the worker one side. It does not wait for the reading, so that the other side is fetched meanwhile. */
  async send(comparisonId: string, side: Side, content: Content): Promise<void> {
    const sides = this.held.get(comparisonId) ?? {};
    this.held.set(comparisonId, sides);
    // The document before this one stays until it is replaced.
    const size = (sides[side] = { values: 0, ...sides[side], characters: sizeOf(content) });
    this.reserveHeap();
    const { text, kept } =
      size.pieces && content.text ? changedPieces(size.pieces, content.text) : { text: content.text };
    const ownsBytes = content.ownsBytes && !this.isProcess;
    const upload = await this.upload(comparisonId, { ...content, text, ownsBytes });
    size.pieces = content.text && content.text.length > 1 ? content.text : undefined;
    const reading = this.request(comparisonId, 'read', {
      side,
      name: content.name,
      upload,
      kept,
      isAbsent: content.isAbsent,
    });
    // A failure shows in the comparison that follows.
    size.reading = reading.then(({ values }) => (size.values = values)).catch(() => undefined);
  }

  /** Compares the sides as last sent. */
  async compare(comparisonId: string, rules: Rules): Promise<Outcome> {
    const room = this.makeRoom(comparisonId, rules);
    // A worker that must wait for the next request loses its core to the window.
    if (this.reserveForAnyValues(comparisonId)) room.catch(() => undefined);
    else await room;
    return this.request(comparisonId, 'compare', { rules });
  }

  /** Waits until the sides are read, and reserves what comparing them could need. */
  async makeRoom(comparisonId: string, rules: Rules): Promise<void> {
    const sides = this.held.get(comparisonId);
    await Promise.all(Object.values(sides ?? {}).map(({ reading }) => reading));
    if (!sides || sides !== this.held.get(comparisonId)) throw new OutdatedError();
    // The values inside strings are not counted yet.
    if (readsInsideStrings(rules)) for (const size of Object.values(sides)) size.values = densest(size).values;
    this.reserveHeap();
  }

  /** Reserves for two documents of up to this many characters, which the worker reads itself. */
  reserveFor(comparisonId: string, characters: number): void {
    const size = densest({ characters, values: 0 });
    this.release(comparisonId);
    this.held.set(comparisonId, { left: { ...size }, right: { ...size } });
    this.reserveHeap();
  }

  /** Sends content in pieces, and returns the id that names them together. It does not wait for the worker. */
  async upload(comparisonId: string, content: Content): Promise<number> {
    const id = this.nextId++;
    let receiver: Channel | undefined;
    for (const piece of piecesOf(content)) {
      if (receiver) await pause();
      if (receiver && receiver !== this.channel) throw new OutdatedError();
      const transfer = typeof piece === 'string' ? [] : [piece.buffer as ArrayBuffer];
      this.request(comparisonId, 'upload', { id, piece }, transfer).catch(() => undefined);
      receiver = this.channel;
    }
    return id;
  }

  release(comparisonId: string): void {
    if (!this.held.delete(comparisonId) || !this.channel) return;
    this.request(comparisonId, 'release', {}).catch(() => undefined);
    this.reserveHeap();
  }

  /** The engine never yields, so ending its worker is how work is cancelled. */
  stop(fault?: Fault): void {
    const { channel } = this;
    if (!channel) return;
    void channel.end().then(() => this.budget.release(channel));
    this.channel = undefined;
    this.held.clear();
    for (const { reject } of this.waiting.values()) reject(new OutdatedError());
    this.waiting.clear();
    this.stopped.fire({ fault });
  }

  override dispose(): void {
    super.dispose();
    this.stop();
  }

  /** Until the sides are read, reserves for as many values as their text could hold, if that leaves room for others. */
  private reserveForAnyValues(comparisonId: string): boolean {
    if (!this.channel || !this.held.has(comparisonId)) return false;
    const sizes = [...this.held].flatMap(([id, sides]) =>
      Object.values(sides).map((size) => (id === comparisonId ? densest(size) : size)),
    );
    const bytes = worstCaseBytes(sizes);
    return this.isProcess || (bytes <= MOST_RESERVED_BLINDLY && this.budget.reserve(this.channel, bytes));
  }

  /** Without room, the thread stops, and whoever starts the work again gets a process. */
  private reserveHeap(): void {
    if (this.isProcess || this.isDisposed) return;
    const bytes = worstCaseBytes([...this.held.values()].flatMap((sides) => Object.values(sides)));
    if (this.budget.reserve((this.channel ??= this.start()), bytes)) return;
    this.isProcess = true;
    this.stop();
    throw new OutdatedError();
  }

  private start(): Channel {
    const listener = {
      onReply: (reply: Reply) => this.settle(reply),
      onDeath: (fault: Fault): void => void (this.channel === channel && this.stop(fault)),
    };
    const channel = this.isProcess
      ? startProcess(this.script, PROCESS_HEAP_MEGABYTES, listener)
      : startThread(this.script, SHARED_HEAP_MEGABYTES, listener);
    return channel;
  }

  private settle(reply: Reply): void {
    const caller = this.waiting.get(reply.id);
    this.waiting.delete(reply.id);
    if ('error' in reply) caller?.reject(reply.outdated ? new OutdatedError() : new Error(reply.error));
    else caller?.resolve(reply.result);
  }
}
