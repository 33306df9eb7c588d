// One diagnostic for each difference, in the right file. A removal also shows in the left, where its text is.

import * as vscode from 'vscode';
import { otherSide, plural, SIDES, type Side } from '../../core';
import { MOST_MARKERS, type Marker } from '../../protocol/results';
import type { Comparisons } from '../comparisons/comparisons';
import type { LiveComparison } from '../comparisons/live-comparison';
import { Owner } from '../disposables';
import { leftToRight } from '../messages';
import { toRange } from '../positions';

export const DIAGNOSTIC_SOURCE = 'Structural Diff';

const SEVERITIES = new Map([
  ['error', vscode.DiagnosticSeverity.Error],
  ['warning', vscode.DiagnosticSeverity.Warning],
  ['information', vscode.DiagnosticSeverity.Information],
  ['hint', vscode.DiagnosticSeverity.Hint],
]);

export class Diagnostics extends Owner {
  private readonly collection = vscode.languages.createDiagnosticCollection('structuralDiff');
  private readonly published = new WeakMap<LiveComparison, { result: LiveComparison['result']; uris: vscode.Uri[] }>();

  constructor(private readonly comparisons: Comparisons) {
    super();
    this.own(
      this.collection,
      comparisons.onDidChange((comparison) => this.update(comparison)),
    );
  }

  /** A stale result is not published again: the editor has been moving its ranges along with the typing. */
  private update(comparison: LiveComparison): void {
    const result = this.comparisons.get(comparison.id) && comparison.result;
    const before = this.published.get(comparison);
    if (before?.result === result) return;
    const uris = SIDES.map((side) => comparison.sources[side].uri).filter((uri) => comparison.sideOf(uri));
    this.published.set(comparison, { result, uris });
    for (const uri of new Map([...(before?.uris ?? []), ...uris].map((each) => [each.toString(), each])).values()) {
      this.publish(uri);
    }
  }

  private publish(uri: vscode.Uri): void {
    const diagnostics: vscode.Diagnostic[] = [];
    let total = 0;
    for (const { comparison, side } of this.comparisons.showing(uri)) {
      const severity = severityOf(comparison);
      if (!comparison.result || comparison.limitation || severity === undefined) continue;
      const markers = comparison.result.markers[side];
      total += markers.total;
      diagnostics.push(
        ...markers.first
          .slice(0, MOST_MARKERS - diagnostics.length)
          .map((marker) => toDiagnostic(marker, comparison, side, severity)),
      );
    }
    if (total > diagnostics.length) {
      const { range, severity } = diagnostics.at(-1)!;
      const message = `${plural(total - diagnostics.length, 'more difference')} not marked here. The Structural Diff view shows all of them.`;
      diagnostics.push(
        Object.assign(new vscode.Diagnostic(new vscode.Range(range.end, range.end), message, severity), {
          source: DIAGNOSTIC_SOURCE,
        }),
      );
    }
    this.collection.set(uri, diagnostics.length > 0 ? diagnostics : undefined);
  }
}

/** Undefined when they are switched off. */
function severityOf({ isBaseline, files }: LiveComparison): vscode.DiagnosticSeverity | undefined {
  return SEVERITIES.get(
    vscode.workspace.getConfiguration('structuralDiff', files[0]).get(isBaseline ? 'baselineSeverity' : 'severity', ''),
  );
}

function toDiagnostic(
  marker: Marker,
  comparison: LiveComparison,
  side: Side,
  severity: vscode.DiagnosticSeverity,
): vscode.Diagnostic {
  const other = otherSide(side);
  const isMissingThere = marker.kind === (other === 'left' ? 'added' : 'removed');
  const location = new vscode.Location(comparison.sources[other].uri, toRange(marker.otherRange));
  const diagnostic = new vscode.Diagnostic(toRange(marker.range), leftToRight(marker.message), severity);
  diagnostic.source = DIAGNOSTIC_SOURCE;
  diagnostic.code = marker.kind;
  diagnostic.relatedInformation = [
    new vscode.DiagnosticRelatedInformation(
      location,
      `${isMissingThere ? 'Absent here' : 'The value'} ${comparison.isBaseline ? 'in the baseline' : `on the ${other}`}`,
    ),
  ];
  return diagnostic;
}
