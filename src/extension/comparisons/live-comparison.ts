// One comparison, kept up to date. Its runs never overlap, so a late result cannot replace a newer one.

import * as vscode from 'vscode';
import { mergeRules, SIDES, type Rules, type Side } from '../../core';
import type { Markers, ReadFailure, Summary } from '../../protocol/results';
import { OutdatedError, type Params, type Result, type ResultRequests } from '../../protocol/worker-messages';
import { Owner } from '../disposables';
import { messageOf, UserError } from '../messages';
import { describePosition, toLocation } from '../positions';
import { layersFor, type Layer } from '../rules/layers';
import type { RulesFiles } from '../rules/rules-files';
import { piecesOf, sizeOf, textInPieces } from '../sources/pieces';
import type { Source } from '../sources/source';
import { sameUri } from '../uris';
import type { WorkerClient } from '../worker-client';
import { showProgressIfSlow } from './progress';

const TYPING_PAUSE_MS = 200;

/** VS Code gives extensions no document for a larger file. */
const LARGEST_DOCUMENT = 50 * 1024 * 1024;

const ENCODING_ADVICE = ' Name its encoding in the files.encoding setting, or use Reopen with Encoding.';

export class LiveComparison extends Owner {
  /** The last good result. With a `problem` it is stale. */
  result: { summary: Summary; markers: Record<Side, Markers> } | undefined;
  problem: UserError | undefined;
  layers: Layer[] = [];
  /** Rules for this comparison alone. */
  ownRules: Rules[] = [];
  /** Whether its view is open. A baseline is compared either way. */
  isShown = false;
  private readonly states = { left: { editable: false, isHuge: false }, right: { editable: false, isHuge: false } };
  /** The sides that the worker does not have as they are now. */
  private readonly unread = new Set<Side>(SIDES);
  private listeners: vscode.Disposable[] = [];
  private timer: NodeJS.Timeout | undefined;
  private running: Promise<void> | undefined;
  private isDue = false;
  /** Rises when the run in flight, if any, no longer counts. */
  private generation = 0;
  private readonly changed = this.emitter<void>();
  readonly onDidChange = this.changed.event;

  constructor(
    readonly id: string,
    public sources: Record<Side, Source>,
    readonly isBaseline: boolean,
    readonly worker: WorkerClient,
    private readonly rulesFiles: RulesFiles,
  ) {
    super();
    this.setSources(sources);
  }

  get title(): string {
    return `${this.labels.left} ↔ ${this.labels.right}`;
  }

  /** Files of one name are told apart by their paths. */
  get labels(): Record<Side, string> {
    const { left, right } = this.sources;
    if (left.label !== right.label) return { left: left.label, right: right.label };
    const [a, b] = [left, right].map(({ uri }) => uri.path.split('/').reverse());
    const differing = a.findIndex((name, at) => name !== b[at]);
    const shorten = (names: string[]): string =>
      names
        .slice(0, Math.max(differing, 0) + 1)
        .reverse()
        .join('/');
    return { left: shorten(a), right: shorten(b) };
  }

  /** The files whose place decides the rules, the right one first. */
  get files(): vscode.Uri[] {
    return [this.sources.right.file, this.sources.left.file].filter((file) => file !== undefined);
  }

  get isBusy(): boolean {
    return this.running !== undefined;
  }

  /** Whether the result is of the texts as they are now. */
  get isCurrent(): boolean {
    return this.result !== undefined && !this.problem && !this.isBusy && this.unread.size === 0;
  }

  /** Why diagnostics and edits are off, if they are. */
  get limitation(): string | undefined {
    const side = SIDES.find((candidate) => this.states[candidate].isHuge);
    return (
      side &&
      `Diagnostics and edits are off: ${this.labels[side]} is larger than 50 MB, and VS Code does not share such files with extensions.`
    );
  }

  canEdit(side: Side): boolean {
    return this.states[side].editable && !this.problem && !this.limitation;
  }

  /** The side that an editor for `uri` shows. A baseline's own file is not marked. */
  sideOf(uri: vscode.Uri): Side | undefined {
    if (sameUri(this.sources.right.uri, uri)) return 'right';
    return !this.isBaseline && sameUri(this.sources.left.uri, uri) ? 'left' : undefined;
  }

  request<M extends keyof ResultRequests>(method: M, params: Params<M>): Promise<Result<M>> {
    return this.result ? this.worker.request(this.id, method, params) : Promise.reject(new OutdatedError());
  }

  /** Whether an open document holds the very text that the result was made from. */
  async wasCompared(side: Side, document: vscode.TextDocument): Promise<boolean> {
    const upload = await this.worker.upload(this.id, await textInPieces(document));
    return this.worker.request(this.id, 'isCompared', { side, upload });
  }

  setSources(sources: Record<Side, Source>): void {
    this.sources = sources;
    for (const listener of this.listeners) listener.dispose();
    this.listeners = SIDES.map((side) =>
      sources[side].onDidChange(({ typing }) => this.refresh([side], typing ? TYPING_PAUSE_MS : 0)),
    );
    this.abandon(undefined);
    this.refresh();
  }

  setOwnRules(rules: Rules[]): void {
    this.ownRules = rules;
    this.refresh([]);
  }

  /** Compares again, after reading `sides` anew. */
  refresh(sides: readonly Side[] = SIDES, delay = 0): void {
    for (const side of sides) this.unread.add(side);
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.start(), delay);
  }

  /** Resolves when the result reflects every change so far. */
  async settled(): Promise<void> {
    if (this.timer) this.start();
    await this.running;
  }

  /** Drops the result and any work on it, until something changes or the user asks again. */
  abandon(reason: string | undefined): void {
    this.generation++;
    this.isDue = false;
    this.result = undefined;
    this.problem = reason === undefined ? undefined : new UserError(reason);
    for (const side of SIDES) this.unread.add(side);
    this.changed.fire();
  }

  override dispose(): void {
    this.generation++;
    this.isDue = false;
    clearTimeout(this.timer);
    for (const listener of this.listeners) listener.dispose();
    super.dispose();
  }

  private start(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    if (this.isDisposed) return;
    this.isDue = true;
    this.running ??= this.runWhileDue();
    this.changed.fire();
  }

  private async runWhileDue(): Promise<void> {
    while (this.isDue) {
      this.isDue = false;
      const run = this.runOnce();
      showProgressIfSlow(this.title, run, this.result !== undefined || this.isBaseline, () => this.cancel());
      await run;
      if (!this.isDue) this.running = undefined;
      this.changed.fire();
      if (!this.running) return;
    }
  }

  private cancel(): void {
    this.worker.stop();
    clearTimeout(this.timer);
    this.timer = undefined;
    this.abandon('The comparison was cancelled.');
  }

  private async runOnce(): Promise<void> {
    const { generation } = this;
    const sides = [...this.unread];
    this.unread.clear();
    let keepsResult = true;
    try {
      this.layers = await layersFor(this.files, this.rulesFiles);
      keepsResult = false;
      for (const side of sides) await this.read(side, generation);
      if (generation !== this.generation) return;
      const rules = mergeRules([...this.layers.map((layer) => layer.rules), ...this.ownRules]);
      const outcome = await this.worker.request(this.id, 'compare', { rules });
      if (generation !== this.generation) return;
      this.problem = 'failure' in outcome ? this.describe(outcome.failure) : undefined;
      if ('summary' in outcome) this.result = outcome;
    } catch (error) {
      for (const side of sides) this.unread.add(side);
      if (generation !== this.generation) return;
      this.problem = error instanceof UserError ? error : new UserError(`The comparison failed: ${messageOf(error)}`);
      if (!keepsResult) this.result = undefined;
    }
  }

  private async read(side: Side, generation: number): Promise<void> {
    const { content, editable } = await this.sources[side].read();
    if (generation !== this.generation) return;
    this.states[side] = { editable, isHuge: sizeOf(content) > LARGEST_DOCUMENT };
    const upload = await this.worker.upload(this.id, piecesOf(content));
    // Not waited for, so that the other side is fetched meanwhile. A failure shows in the comparison that follows.
    this.worker.request(this.id, 'read', { side, name: content.name, upload }).catch(() => undefined);
  }

  private describe({ side, code, message, position }: ReadFailure): UserError {
    const advice = code === 'encoding' && position ? ENCODING_ADVICE : '';
    return new UserError(
      `${describePosition(this.labels[side], position)}: ${message}${advice}`,
      toLocation(this.sources[side].uri, position),
    );
  }
}
