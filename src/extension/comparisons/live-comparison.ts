// One comparison, kept up to date.

import type * as vscode from 'vscode';
import { mergeRules, SIDES, type Rules, type Side } from '../../core';
import type { Markers, Summary } from '../../protocol/results';
import type { ViewOptions } from '../../protocol/rows';
import { OutdatedError, type Params, type Result, type ResultRequests } from '../../protocol/worker-messages';
import { Owner } from '../disposables';
import { History } from '../editing/history';
import { toUserError, UserError } from '../messages';
import { layersFor, rulesFileFor, type Layer } from '../rules/layers';
import type { RulesFiles } from '../rules/rules-files';
import { RulesWatch } from '../rules/rules-watch';
import type { InSet } from '../sets/member';
import { textInPieces } from '../sources/pieces';
import type { Source } from '../sources/source';
import { sameUri } from '../uris';
import type { WorkerClient } from '../workers/worker-client';
import { describeFailure } from './failures';
import { namesOf, type Names } from './names';
import { showProgressIfSlow } from './progress';
import { Runs } from './runs';
import { SideStates } from './side-states';

const TYPING_PAUSE_MS = 200;

export class LiveComparison extends Owner {
  /** The last good result. With a `problem` it is stale. */
  result: { summary: Summary; markers: Record<Side, Markers> } | undefined;
  problem: UserError | undefined;
  layers: Layer[] = [];
  /** Rules for this comparison alone. */
  ownRules: Rules[] = [];
  readonly history = new History();
  /** Whether its view is open. A baseline is compared either way. */
  isShown = false;
  /** While its view is open, the filters and the search there. */
  viewOptions: ViewOptions | undefined;
  /** After a reload and until it is looked at, a tab keeps the title that it had. */
  dormantTitle: string | undefined;
  /** The set whose files it shows in turn, and the one that it shows now. */
  inSet: InSet | undefined;
  private readonly states = new SideStates(() => this.labels);
  /** The sides that the worker does not have as they are now. */
  private readonly unread = new Set<Side>(SIDES);
  private listeners: vscode.Disposable[] = [];
  private readonly rulesWatch: RulesWatch;
  private readonly changed = this.emitter<void>();
  readonly onDidChange = this.changed.event;
  private readonly runs = new Runs(
    (stillCounts) => {
      const run = this.runOnce(stillCounts);
      showProgressIfSlow(this.title, run, this.result !== undefined || this.isBaseline, () => this.cancel());
      return run;
    },
    () => this.changed.fire(),
  );

  constructor(
    readonly id: string,
    public sources: Record<Side, Source>,
    readonly isBaseline: boolean,
    readonly worker: WorkerClient,
    private readonly rulesFiles: RulesFiles,
  ) {
    super();
    this.own((this.rulesWatch = new RulesWatch(rulesFiles)));
    this.setSources(sources);
  }

  get title(): string {
    return this.names.title;
  }

  get labels(): Record<Side, string> {
    return this.names.labels;
  }

  /** The files whose place decides the rules, the right one first. */
  get files(): vscode.Uri[] {
    return [this.sources.right.file, this.sources.left.file].filter((file) => file !== undefined);
  }

  get isBusy(): boolean {
    return this.runs.isBusy;
  }

  /** Whether the result is of the texts as they are now. */
  get isCurrent(): boolean {
    return this.result !== undefined && !this.problem && !this.isBusy && this.unread.size === 0;
  }

  /** Why diagnostics and edits are off, if they are. */
  get limitation(): string | undefined {
    return this.states.limitation;
  }

  /** What the user should know of the sides: that one is absent, or why it takes no edits. */
  get remark(): string | undefined {
    return this.states.absence ?? this.whyNoEdits();
  }

  /** It was not asked for: a file with a baseline is open. */
  get isAutomatic(): boolean {
    return this.isBaseline && !this.inSet;
  }

  isAbsent(side: Side): boolean {
    return this.states.of[side].isAbsent;
  }

  whyNoEdits(side?: Side): string | undefined {
    return this.states.whyNoEdits(side);
  }

  canEdit(side: Side): boolean {
    return this.states.of[side].editable && !this.problem && !this.whyNoEdits(side);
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
    const upload = await this.worker.upload(this.id, { name: '', text: await textInPieces(document) });
    return this.worker.request(this.id, 'isCompared', { side, upload });
  }

  setSources(sources: Record<Side, Source>): void {
    this.sources = sources;
    this.states.clear();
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

  /** The same, as a step that can be undone. */
  changeOwnRules(rules: Rules[]): void {
    const before = this.ownRules;
    this.history.record({ of: 'rules', undo: () => this.setOwnRules(before), redo: () => this.setOwnRules(rules) });
    this.setOwnRules(rules);
  }

  /** Compares again, after reading `sides` anew. */
  refresh(sides: readonly Side[] = SIDES, delay = 0): void {
    for (const side of sides) this.unread.add(side);
    if (!this.isDisposed) this.runs.schedule(delay);
  }

  /** Resolves when the result reflects every change so far. */
  settled(): Promise<void> {
    return this.runs.settled();
  }

  /** Drops the result and any work on it, until something changes or the user asks again. */
  abandon(reason: string | undefined): void {
    this.runs.abandon();
    this.result = undefined;
    this.problem = reason === undefined ? undefined : new UserError(reason);
    for (const side of SIDES) this.unread.add(side);
    this.changed.fire();
  }

  override dispose(): void {
    this.runs.abandon();
    for (const listener of this.listeners) listener.dispose();
    super.dispose();
  }

  private get names(): Names {
    return namesOf(this.sources.left.named, this.sources.right.named);
  }

  private cancel(): void {
    this.worker.stop();
    this.abandon('The comparison was cancelled.');
  }

  private async runOnce(stillCounts: () => boolean): Promise<void> {
    const sides = [...this.unread];
    this.unread.clear();
    let keepsResult = true;
    try {
      this.rulesWatch.follow(this.files, (await rulesFileFor(this.files, this.rulesFiles))?.uri);
      this.layers = await layersFor(this.files, this.rulesFiles);
      keepsResult = false;
      for (const side of sides) {
        const reading = await this.sources[side].read();
        if (!stillCounts()) return;
        this.states.note(side, reading);
        await this.worker.send(this.id, side, reading.content);
      }
      if (!stillCounts()) return;
      if (SIDES.every((side) => this.isAbsent(side))) {
        throw new UserError(`Neither ${this.labels.left} nor ${this.labels.right} exists.`);
      }
      const rules = mergeRules([...this.layers.map((layer) => layer.rules), ...this.ownRules]);
      const outcome = await this.worker.compare(this.id, rules);
      if (!stillCounts()) return;
      this.problem =
        'failure' in outcome
          ? describeFailure(outcome.failure, this.labels, this.sources[outcome.failure.side].uri)
          : undefined;
      if ('summary' in outcome) this.result = outcome;
    } catch (error) {
      for (const side of sides) this.unread.add(side);
      if (!stillCounts()) return;
      this.problem = toUserError(error);
      if (!keepsResult) this.result = undefined;
    }
  }
}
