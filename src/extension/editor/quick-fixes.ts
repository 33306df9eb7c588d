import * as vscode from 'vscode';
import { excerpt, otherSide, type Side } from '../../core';
import type { Marker } from '../../protocol/results';
import type { Target } from '../../protocol/webview-messages';
import type { Comparisons } from '../comparisons/comparisons';
import type { LiveComparison } from '../comparisons/live-comparison';
import { plain } from '../messages';
import { toRange } from '../positions';
import { DIAGNOSTIC_SOURCE } from './diagnostics';

const LONGEST_PATH = 48;

/** Any language, since a file of any name can be compared. It answers only where one of our diagnostics is. */
export function registerQuickFixes(comparisons: Comparisons): vscode.Disposable {
  const provideCodeActions = (
    document: vscode.TextDocument,
    _: vscode.Range,
    context: vscode.CodeActionContext,
  ): vscode.CodeAction[] => {
    const diagnostics = context.diagnostics.filter(({ source }) => source === DIAGNOSTIC_SOURCE);
    return comparisons.showing(document.uri).flatMap(({ comparison, side }) =>
      diagnostics.flatMap((diagnostic) => {
        const markers =
          comparison.result?.markers[side].first.filter(({ message }) => message === diagnostic.message) ?? [];
        const marker = markers.find(({ range }) => toRange(range).isEqual(diagnostic.range));
        return marker ? fixesFor(marker, comparison, side, diagnostic, diagnostics.length > 1) : [];
      }),
    );
  };
  return vscode.languages.registerCodeActionsProvider(
    '*',
    { provideCodeActions },
    { providedCodeActionKinds: [vscode.CodeActionKind.QuickFix] },
  );
}

function fixesFor(
  marker: Marker,
  comparison: LiveComparison,
  side: Side,
  diagnostic: vscode.Diagnostic,
  namesPath: boolean,
): vscode.CodeAction[] {
  const target: Target = { comparisonId: comparison.id, ref: marker.ref, side };
  const path = excerpt(marker.path, marker.path.length - LONGEST_PATH, marker.path.length);
  const fix = (text: string, command: string, isPreferred = false): vscode.CodeAction => {
    const title = plain(text);
    const action = new vscode.CodeAction(title, vscode.CodeActionKind.QuickFix);
    return Object.assign(action, {
      diagnostics: [diagnostic],
      isPreferred,
      command: { title, command: `structuralDiff.${command}`, arguments: [target] },
    });
  };
  const which = namesPath ? ` (${path})` : '';
  const canTake = comparison.canEdit(side) && marker.actions.includes(side === 'left' ? 'editLeft' : 'editRight');
  return [
    canTake &&
      fix(
        takeTitle(marker, side, path, comparison.labels[otherSide(side)]),
        side === 'left' ? 'takeFromRight' : 'takeFromLeft',
        true,
      ),
    marker.actions.includes('ignoreKey') && fix(`Ignore this key everywhere${which}`, 'ignoreKey'),
    marker.actions.includes('tolerate') && fix(`Tolerate this much here${which}`, 'tolerate'),
    fix(`Open in the Structural Diff view${which}`, 'openView'),
  ].filter((action) => action !== false);
}

function takeTitle({ kind }: Marker, side: Side, path: string, otherLabel: string): string {
  if (kind === 'moved') return `Move ${path} to its place in ${otherLabel}`;
  if (kind === 'changed' || kind === 'type') return `Take the value of ${path} from ${otherLabel}`;
  return kind === 'removed' && side === 'right'
    ? `Insert the missing ${path} from ${otherLabel}`
    : `Remove the extra ${path}`;
}
