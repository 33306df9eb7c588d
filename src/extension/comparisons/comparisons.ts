import { randomUUID } from 'node:crypto';
import * as vscode from 'vscode';
import { SIDES, type Side } from '../../core';
import type { Ref } from '../../protocol/results';
import { Owner } from '../disposables';
import { LOCK_SETTINGS } from '../editing/locks';
import { showError } from '../messages';
import type { RulesFiles } from '../rules/rules-files';
import type { InSet } from '../sets/member';
import type { Source, SourceSpec } from '../sources/source';
import type { Sources } from '../sources/sources';
import type { WorkerClient } from '../workers/worker-client';
import { OUT_OF_MEMORY } from './failures';
import { LiveComparison } from './live-comparison';

const READING_SETTINGS = ['files.encoding', 'files.autoGuessEncoding', ...LOCK_SETTINGS];

export interface Selection {
  comparison: LiveComparison;
  ref: Ref;
  /** A line of the summary was chosen, and not the place. */
  cause?: string;
  origin: 'editor' | 'tree' | 'view';
}

/**
 * All the comparisons. Each that the user starts has its own worker, so that a long one holds up no other and
 * closing it frees all its memory. Baselines are many and small, and share one.
 */
export class Comparisons extends Owner {
  private readonly byId = new Map<string, LiveComparison>();
  private baselineWorker: WorkerClient | undefined;
  /** Comparisons that were restarted after a crash and have had no result since. */
  private readonly recovering = new WeakSet<LiveComparison>();
  private readonly changed = this.emitter<LiveComparison>();
  /** One was opened or closed, or its state changed. */
  readonly onDidChange = this.changed.event;
  readonly selection = this.emitter<Selection>();

  constructor(
    private readonly sources: Sources,
    private readonly rulesFiles: RulesFiles,
    private readonly startWorker: () => WorkerClient,
  ) {
    super();
    this.own(
      rulesFiles.onDidChange(() => this.all.forEach((comparison) => comparison.refresh([]))),
      vscode.workspace.onDidChangeConfiguration((change) => {
        const rereads = READING_SETTINGS.some((setting) => change.affectsConfiguration(setting));
        if (rereads || change.affectsConfiguration('structuralDiff')) {
          this.all.forEach((comparison) => comparison.refresh(rereads ? SIDES : []));
        }
      }),
      { dispose: () => this.all.forEach((comparison) => this.close(comparison)) },
    );
  }

  get all(): LiveComparison[] {
    return [...this.byId.values()];
  }

  get(id: string): LiveComparison | undefined {
    return this.byId.get(id);
  }

  /** The comparisons that mark a document, the newest first. A baseline gives way to the user's own comparison of its pair. */
  showing(uri: vscode.Uri): { comparison: LiveComparison; side: Side }[] {
    const marking = this.all.reverse().flatMap((comparison) => {
      const side = comparison.sideOf(uri);
      return side ? [{ comparison, side }] : [];
    });
    const own = marking.filter(({ comparison }) => !comparison.isAutomatic).map(({ comparison }) => pairOf(comparison));
    return marking.filter(({ comparison }) => !comparison.isAutomatic || !own.includes(pairOf(comparison)));
  }

  find(specs: Record<Side, SourceSpec>): LiveComparison | undefined {
    return this.all.find(
      (comparison) =>
        !comparison.inSet &&
        SIDES.every((side) => JSON.stringify(comparison.sources[side].spec) === JSON.stringify(specs[side])),
    );
  }

  open(
    specs: Record<Side, SourceSpec>,
    { isBaseline = false, id = randomUUID(), inSet }: { isBaseline?: boolean; id?: string; inSet?: InSet } = {},
  ): LiveComparison {
    const worker = isBaseline ? (this.baselineWorker ??= this.newWorker()) : this.newWorker();
    const sources = { left: this.sources.create(specs.left), right: this.sources.create(specs.right) };
    const comparison = new LiveComparison(id, sources, isBaseline, worker, this.rulesFiles);
    comparison.inSet = inSet;
    this.byId.set(id, comparison);
    comparison.onDidChange(() => {
      if (comparison.result) this.recovering.delete(comparison);
      this.changed.fire(comparison);
    });
    return comparison;
  }

  setShown(comparison: LiveComparison, isShown: boolean): void {
    comparison.isShown = isShown;
    if (!isShown) comparison.viewOptions = comparison.dormantTitle = undefined;
    if (isShown || comparison.isAutomatic) this.changed.fire(comparison);
    else this.close(comparison);
  }

  /** A side that is already what it should be is left alone. */
  replaceSources(comparison: LiveComparison, specs: Partial<Record<Side, SourceSpec>>): void {
    const sources = { ...comparison.sources };
    const stale = SIDES.filter(
      (side) => specs[side] && JSON.stringify(specs[side]) !== JSON.stringify(sources[side].spec),
    );
    for (const side of stale) {
      this.sources.release(sources[side]);
      sources[side] = this.sources.create(specs[side]!);
    }
    if (stale.length > 0) comparison.setSources(sources);
  }

  close(comparison: LiveComparison): void {
    if (!this.byId.delete(comparison.id)) return;
    const { worker } = comparison;
    comparison.dispose();
    for (const side of SIDES) this.sources.release(comparison.sources[side]);
    if (!this.all.some((other) => other.worker === worker)) {
      worker.dispose();
      if (worker === this.baselineWorker) this.baselineWorker = undefined;
    } else worker.release(comparison.id);
    this.changed.fire(comparison);
  }

  private newWorker(): WorkerClient {
    const worker = this.startWorker();
    worker.onDidStop(({ fault }) => {
      const affected = this.all.filter((comparison) => comparison.worker === worker);
      const givesUp = fault && (fault.isOutOfMemory || affected.some((comparison) => this.recovering.has(comparison)));
      const message = fault?.isOutOfMemory
        ? OUT_OF_MEMORY
        : `The comparison stopped unexpectedly (${fault?.message})${givesUp ? ', again.' : ', and has been restarted.'}`;
      if (fault !== undefined) void showError({ message });
      for (const comparison of affected) {
        if (fault !== undefined) this.recovering.add(comparison);
        comparison.abandon(givesUp ? message : undefined);
        if (!givesUp) comparison.refresh();
      }
    });
    return worker;
  }
}

function pairOf({ sources }: LiveComparison): string {
  const keyOf = ({ spec, uri }: Source): unknown => (spec.type === 'git' ? [spec.uri, spec.ref] : uri.toString());
  return JSON.stringify(SIDES.map((side) => keyOf(sources[side])));
}
