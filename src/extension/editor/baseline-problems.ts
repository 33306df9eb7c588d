// Check All Baselines: puts what it finds into Problems. A file that is open is left to its own, live comparison.

import * as vscode from 'vscode';
import type { Comparisons } from '../comparisons/comparisons';
import type { LiveComparison } from '../comparisons/live-comparison';
import { Owner } from '../disposables';
import type { FileSet } from '../sets/file-set';
import type { Member } from '../sets/member';
import type { Checked } from '../sets/scan';
import type { Sets } from '../sets/sets';
import { sameUri } from '../uris';
import { DIAGNOSTIC_SOURCE, severityFor, toDiagnostic, withRest } from './diagnostics';

export class BaselineProblems extends Owner {
  private readonly collection = vscode.languages.createDiagnosticCollection('structuralDiff.baselines');
  /** By file, the members whose differences a live comparison marks. */
  private readonly handedOver = new Map<string, Member>();
  private set: FileSet | undefined;

  constructor(
    sets: Sets,
    private readonly comparisons: Comparisons,
  ) {
    super();
    this.own(
      this.collection,
      sets.onDidOpen((set) => {
        if (set.spec.type !== 'baselines') return;
        this.set = set;
        set.onDidCheck(({ member, checked }) => this.publish(member, checked));
      }),
      sets.onDidChange((set) => {
        if (set !== this.set || sets.get(set.id)) return;
        this.set = undefined;
        this.handedOver.clear();
        this.collection.clear();
      }),
      comparisons.onDidChange((comparison) => this.follow(comparison)),
    );
  }

  private publish(member: Member, checked: Checked | undefined): void {
    if (!member.sides) return;
    const { left, right } = member.sides;
    const { problem } = checked?.tally ?? {};
    const markers = checked?.markers;
    this.handedOver.delete(right.file.toString());
    if (markers && this.isLive(member)) this.handOver(member);
    else if (markers) {
      const severity = severityFor('baselineSeverity', right.file) ?? vscode.DiagnosticSeverity.Warning;
      // A revision has no document until the file is opened.
      const other = left.spec.type === 'file' ? { uri: left.file, side: 'left' as const, isBaseline: true } : undefined;
      const diagnostics = markers.first.map((marker) => toDiagnostic(marker, severity, other));
      this.collection.set(right.file, withRest(diagnostics, markers.total));
    } else if (problem) {
      const { location } = problem;
      const range = location && sameUri(location.uri, right.file) ? location.range : new vscode.Range(0, 0, 0, 0);
      const diagnostic = new vscode.Diagnostic(range, `Not compared with its baseline: ${problem.message}`);
      this.collection.set(right.file, [Object.assign(diagnostic, { source: DIAGNOSTIC_SOURCE })]);
    } else this.collection.delete(right.file);
  }

  private follow({ sources }: LiveComparison): void {
    const { set } = this;
    if (!set) return;
    const path = vscode.workspace.asRelativePath(sources.right.uri);
    const member = set.member(path);
    if (member?.sides && !set.tallyOf(member)?.problem && this.isLive(member)) this.handOver(member);
    for (const [file, each] of this.handedOver) {
      if (this.isLive(each)) continue;
      this.handedOver.delete(file);
      set.recheck([each.path]);
    }
  }

  private handOver(member: Member): void {
    const { file } = member.sides!.right;
    if (!this.handedOver.has(file.toString())) this.collection.delete(file);
    this.handedOver.set(file.toString(), member);
  }

  private isLive({ sides }: Member): boolean {
    const { file } = sides!.right;
    const isMarking = (comparison: LiveComparison): boolean =>
      comparison.isBaseline &&
      comparison.sideOf(file) !== undefined &&
      comparison.result !== undefined &&
      !comparison.limitation;
    return this.comparisons.all.some(isMarking) && severityFor('baselineSeverity', file) !== undefined;
  }
}
