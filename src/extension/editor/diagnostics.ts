// One diagnostic for each difference, in the right file. A removal also shows in the left, where its text is.

import { setTimeout as sleep } from 'node:timers/promises';
import * as vscode from 'vscode';
import { otherSide, plural, SIDES, type Side } from '../../core';
import { MOST_MARKERS, type Marker } from '../../protocol/results';
import type { Comparisons } from '../comparisons/comparisons';
import type { LiveComparison } from '../comparisons/live-comparison';
import { Owner } from '../disposables';
import { leftToRight } from '../messages';
import { toRange } from '../positions';

export const DIAGNOSTIC_SOURCE = 'Structural Diff';

/** VS Code takes about a millisecond for this many. With more, the left file's get a turn of the event loop to themselves. */
const FEW_MARKERS = 50;

const SEVERITIES = new Map([
  ['error', vscode.DiagnosticSeverity.Error],
  ['warning', vscode.DiagnosticSeverity.Warning],
  ['information', vscode.DiagnosticSeverity.Information],
  ['hint', vscode.DiagnosticSeverity.Hint],
]);

export class Diagnostics extends Owner {
  private readonly collection = vscode.languages.createDiagnosticCollection('structuralDiff');
  private readonly published = new WeakMap<LiveComparison, { result: LiveComparison['result']; uris: vscode.Uri[] }>();
  private postponed: Promise<void> | undefined;

  constructor(private readonly comparisons: Comparisons) {
    super();
    this.own(
      this.collection,
      comparisons.onDidChange((comparison) => this.update(comparison)),
    );
  }

  /** Resolves when every result so far is marked in both its files. */
  async settled(): Promise<void> {
    await this.postponed;
  }

  /** A stale result is not published again: the editor has been moving its ranges along with the typing. */
  private update(comparison: LiveComparison): void {
    const result = this.comparisons.get(comparison.id) && comparison.result;
    const before = this.published.get(comparison);
    if (before?.result === result) return;
    const uris = SIDES.map((side) => comparison.sources[side].uri).filter((uri) => comparison.sideOf(uri));
    this.published.set(comparison, { result, uris });
    for (const uri of new Map([...(before?.uris ?? []), ...uris].map((each) => [each.toString(), each])).values()) {
      const waits = result && comparison.sideOf(uri) === 'left' && result.markers.left.total > FEW_MARKERS;
      if (waits) this.postponed = sleep().then(() => void (this.isDisposed || this.publish(uri)));
      else this.publish(uri);
    }
  }

  private publish(uri: vscode.Uri): void {
    const diagnostics: vscode.Diagnostic[] = [];
    let total = 0;
    for (const { comparison, side } of this.comparisons.showing(uri)) {
      const { isBaseline, sources, files } = comparison;
      const severity = severityFor(isBaseline ? 'baselineSeverity' : 'severity', files[0]);
      if (!comparison.result || comparison.limitation || comparison.isAbsent(side) || severity === undefined) continue;
      const markers = comparison.result.markers[side];
      const facing = otherSide(side);
      const other = comparison.isAbsent(facing) ? undefined : { uri: sources[facing].uri, side: facing, isBaseline };
      total += markers.total;
      diagnostics.push(
        ...markers.first
          .slice(0, MOST_MARKERS - diagnostics.length)
          .map((marker) => toDiagnostic(marker, severity, other)),
      );
    }
    this.collection.set(uri, withRest(diagnostics, total));
  }
}

/** With one more that counts the differences that are not marked. Undefined if there are none at all. */
export function withRest(diagnostics: vscode.Diagnostic[], total: number): vscode.Diagnostic[] | undefined {
  if (total === diagnostics.length) return total > 0 ? diagnostics : undefined;
  const { range, severity } = diagnostics.at(-1)!;
  const message = `${plural(total - diagnostics.length, 'more difference')} not marked here. The Structural Diff view shows all of them.`;
  const rest = new vscode.Diagnostic(new vscode.Range(range.end, range.end), message, severity);
  return [...diagnostics, Object.assign(rest, { source: DIAGNOSTIC_SOURCE })];
}

/** Undefined when they are switched off. */
export function severityFor(
  setting: 'severity' | 'baselineSeverity',
  file?: vscode.Uri,
): vscode.DiagnosticSeverity | undefined {
  return SEVERITIES.get(vscode.workspace.getConfiguration('structuralDiff', file).get(setting, ''));
}

/** With `other`, it leads to the other side. */
export function toDiagnostic(
  marker: Marker,
  severity: vscode.DiagnosticSeverity,
  other: { uri: vscode.Uri; side: Side; isBaseline: boolean } | undefined,
): vscode.Diagnostic {
  const diagnostic = new vscode.Diagnostic(toRange(marker.range), leftToRight(marker.message), severity);
  diagnostic.source = DIAGNOSTIC_SOURCE;
  diagnostic.code = marker.kind;
  if (!other) return diagnostic;
  const isMissingThere = marker.kind === (other.side === 'left' ? 'added' : 'removed');
  diagnostic.relatedInformation = [
    new vscode.DiagnosticRelatedInformation(
      new vscode.Location(other.uri, toRange(marker.otherRange)),
      `${isMissingThere ? 'Absent here' : 'The value'} ${other.isBaseline ? 'in the baseline' : `on the ${other.side}`}`,
    ),
  ];
  return diagnostic;
}
