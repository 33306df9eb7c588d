// Many pairs of files, with a tally for each, kept up to date.

import * as vscode from 'vscode';
import { byPath, formatCount, type Rules } from '../../core';
import { showProgressIfSlow } from '../comparisons/progress';
import { Runs } from '../comparisons/runs';
import { Owner } from '../disposables';
import { toUserError, type UserError } from '../messages';
import type { RulesFiles } from '../rules/rules-files';
import type { WorkerClient } from '../workers/worker-client';
import { listBaselines } from './list-baselines';
import { listChanges } from './list-changes';
import { listFolders } from './list-folders';
import type { Listing, Member, SetSpec, Tally } from './member';
import { Scan, type Checked } from './scan';
import { SetWatch } from './set-watch';
import { titleOf } from './wording';

/** A checkout or a build changes many files in a row. */
const CHANGES_PAUSE_MS = 300;

export class FileSet extends Owner {
  readonly title: string;
  /** In the order of their paths. */
  members: Member[] = [];
  notes: string[] = [];
  /** Why the files cannot be listed. */
  problem: UserError | undefined;
  /** It has been through all its files once, or has failed or been cancelled. */
  hasFinished = false;
  /** It follows nothing until the user asks again. */
  isCancelled = false;
  /** By path: rules for that file's comparison alone. */
  readonly ownRules = new Map<string, Rules[]>();
  /** Rises with every change that can be seen. */
  revision = 0;
  private checked = new Map<string, Omit<Checked, 'markers'>>();
  private isListed = false;
  private done = 0;
  private scan: Scan | undefined;
  private readonly watch: SetWatch;
  private readonly changed = this.emitter<void>();
  readonly onDidChange = this.changed.event;
  private readonly memberChecked = this.emitter<{ member: Member; checked: Checked | undefined }>();
  /** Without `checked`, the member has left the set. */
  readonly onDidCheck = this.memberChecked.event;
  private readonly runs = new Runs(
    (stillCounts) => {
      const run = this.runOnce(stillCounts);
      showProgressIfSlow(
        this.title,
        run,
        this.hasFinished,
        () => this.cancel(),
        () => this.progress,
      );
      return run;
    },
    () => undefined,
  );

  constructor(
    readonly id: string,
    readonly spec: SetSpec,
    private readonly rulesFiles: RulesFiles,
    private readonly newWorker: () => WorkerClient,
  ) {
    super();
    this.title = titleOf(spec);
    this.watch = new SetWatch(spec, rulesFiles, ({ paths, mayListOthers }) => this.recheck(paths, mayListOthers));
    this.own(this.watch, { dispose: () => this.stop() });
    this.runs.schedule();
  }

  /** `12 of 200`, until it has finished. */
  get progress(): string | undefined {
    return this.hasFinished || this.members.length === 0
      ? undefined
      : `${formatCount(this.done)} of ${formatCount(this.members.length)}`;
  }

  member(path: string): Member | undefined {
    return this.members.find((member) => member.path === path);
  }

  /** Undefined until the member has been compared. */
  tallyOf({ path }: Member): Tally | undefined {
    return this.checked.get(path)?.tally;
  }

  /** Compares these members again, and any other that has changed. */
  recheck(paths: string[], mayListOthers = false): void {
    if (this.isCancelled || this.isDisposed) return;
    for (const path of paths) delete this.checked.get(path)?.stamp;
    this.isListed &&= !mayListOthers;
    this.runs.schedule(CHANGES_PAUSE_MS);
  }

  /** Starts over. */
  refresh(): void {
    this.stop();
    this.isCancelled = this.hasFinished = false;
    this.recheck([...this.checked.keys()], true);
  }

  cancel(): void {
    this.stop();
    this.isCancelled = this.hasFinished = true;
    this.announce();
  }

  settled(): Promise<void> {
    return this.runs.settled();
  }

  private announce(): void {
    this.revision++;
    this.changed.fire();
  }

  private stop(): void {
    this.runs.abandon();
    this.scan?.stop();
  }

  private async runOnce(stillCounts: () => boolean): Promise<void> {
    this.done = 0;
    if (!this.isListed) {
      this.isListed = true;
      const listing = await this.list(stillCounts).catch(toUserError);
      if (!stillCounts()) return;
      const before = this.listed();
      this.problem = 'members' in listing ? undefined : listing;
      this.adopt('members' in listing ? listing : { members: [], notes: [], checkouts: [] });
      // Git reports often, and a redraw takes away the tooltip that the user is reading.
      if (this.listed() !== before) this.announce();
    }
    const plan = {
      members: this.members,
      withMarkers: this.spec.type === 'baselines',
      ownRulesOf: ({ path }: Member) => this.ownRules.get(path) ?? [],
      stampOf: ({ path }: Member) => this.checked.get(path)?.stamp,
      onDone: (member: Member, checked: Checked | undefined) => {
        this.done++;
        const isNews = checked && summaryOf(checked.tally) !== summaryOf(this.tallyOf(member));
        if (checked) this.checked.set(member.path, { tally: checked.tally, stamp: checked.stamp });
        if (checked) this.memberChecked.fire({ member, checked });
        if (isNews || !this.hasFinished) this.announce();
      },
    };
    await (this.scan = new Scan(plan, this.rulesFiles, this.newWorker)).run();
    this.scan = undefined;
    if (!stillCounts() || this.hasFinished) return;
    this.hasFinished = true;
    this.announce();
  }

  private list(stillCounts: () => boolean): Promise<Listing> {
    const { spec, rulesFiles } = this;
    if (spec.type === 'git') return listChanges(spec, rulesFiles);
    if (spec.type === 'baselines') return listBaselines(rulesFiles, stillCounts);
    return listFolders(
      { left: vscode.Uri.parse(spec.left), right: vscode.Uri.parse(spec.right) },
      rulesFiles,
      stillCounts,
    );
  }

  private adopt(listing: Listing): void {
    const paths = new Set(listing.members.map(({ path }) => path));
    for (const member of this.members.filter(({ path }) => !paths.has(path))) {
      this.checked.delete(member.path);
      this.memberChecked.fire({ member, checked: undefined });
    }
    this.members = listing.members.sort(byPath);
    this.notes = listing.notes;
    this.watch.follow(listing);
  }

  private listed(): string {
    return JSON.stringify([
      this.problem?.message,
      this.notes,
      this.members.map(({ path, renamedFrom }) => [path, renamedFrom]),
    ]);
  }
}

function summaryOf(tally: Tally | undefined): string {
  return JSON.stringify({ ...tally, problem: tally?.problem?.message });
}
