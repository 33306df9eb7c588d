// All the sets, and the one comparison through which each shows a file.

import { randomUUID } from 'node:crypto';
import type { Comparisons } from '../comparisons/comparisons';
import type { LiveComparison } from '../comparisons/live-comparison';
import { Owner } from '../disposables';
import type { RulesFiles } from '../rules/rules-files';
import type { WorkerClient } from '../workers/worker-client';
import { FileSet } from './file-set';
import type { Member, SetSpec, Tally } from './member';

export class Sets extends Owner {
  private readonly byId = new Map<string, FileSet>();
  private readonly changed = this.emitter<FileSet>();
  /** One was opened or closed, or its state changed. */
  readonly onDidChange = this.changed.event;
  private readonly opened = this.emitter<FileSet>();
  readonly onDidOpen = this.opened.event;

  constructor(
    private readonly comparisons: Comparisons,
    private readonly rulesFiles: RulesFiles,
    private readonly newWorker: () => WorkerClient,
  ) {
    super();
    this.own(
      comparisons.onDidChange((comparison) => this.keepRulesOf(comparison)),
      { dispose: () => this.all.forEach((set) => set.dispose()) },
    );
  }

  get all(): FileSet[] {
    return [...this.byId.values()];
  }

  get(id: string | undefined): FileSet | undefined {
    return this.byId.get(id ?? '');
  }

  find(spec: SetSpec): FileSet | undefined {
    return this.all.find((set) => JSON.stringify(set.spec) === JSON.stringify(spec));
  }

  open(spec: SetSpec, id: string = randomUUID()): FileSet {
    const set = new FileSet(id, spec, this.rulesFiles, this.newWorker);
    this.byId.set(id, set);
    set.onDidChange(() => this.changed.fire(set));
    set.onDidCheck(({ member, checked }) => {
      const viewer = this.viewerOf(set);
      if (checked && member.sides && viewer?.inSet?.path === member.path) this.point(viewer, member);
    });
    this.opened.fire(set);
    this.changed.fire(set);
    return set;
  }

  close(set: FileSet): void {
    const viewer = this.viewerOf(set);
    this.byId.delete(set.id);
    if (viewer) this.comparisons.close(viewer);
    set.dispose();
    this.changed.fire(set);
  }

  viewerOf(set: FileSet): LiveComparison | undefined {
    return this.comparisons.all.find(({ inSet }) => inSet?.id === set.id);
  }

  /** Turns the set's comparison to a member that has sides. */
  view(set: FileSet, member: Member, startsAtEnd = false): LiveComparison {
    const { left, right } = member.sides!;
    const inSet = { id: set.id, path: member.path, startsAtEnd };
    const rules = set.ownRules.get(member.path) ?? [];
    const isBaseline = set.spec.type === 'baselines';
    const viewer =
      this.viewerOf(set) ?? this.comparisons.open({ left: left.spec, right: right.spec }, { isBaseline, inSet });
    if (viewer.inSet!.path !== member.path) {
      viewer.history.forget('text', 'rules');
      viewer.inSet = inSet;
    }
    viewer.setOwnRules(rules);
    this.point(viewer, member);
    return viewer;
  }

  private point(viewer: LiveComparison, { sides }: Member): void {
    this.comparisons.replaceSources(viewer, { left: sides!.left.spec, right: sides!.right.spec });
  }

  /** A file's unsaved rules stay with it while the tab shows another. */
  private keepRulesOf({ inSet, ownRules }: LiveComparison): void {
    const set = this.get(inSet?.id);
    if (!set || JSON.stringify(set.ownRules.get(inSet!.path) ?? []) === JSON.stringify(ownRules)) return;
    if (ownRules.length > 0) set.ownRules.set(inSet!.path, ownRules);
    else set.ownRules.delete(inSet!.path);
    set.recheck([inSet!.path]);
    this.changed.fire(set);
  }
}

/** Whether a file has a row of its own, and is a stop for Next Difference. */
export function needsReading({ renamedFrom }: Member, tally: Tally | undefined): boolean {
  return tally !== undefined && (tally.status !== 'equal' || renamedFrom !== undefined);
}
