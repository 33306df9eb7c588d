import * as vscode from 'vscode';
import { excerpt, FITTING_TITLES, formatCount, otherSide, type Side } from '../../core';
import type { Marker } from '../../protocol/results';
import type { Target } from '../../protocol/webview-messages';
import type { Comparisons } from '../comparisons/comparisons';
import type { LiveComparison } from '../comparisons/live-comparison';
import { leftToRight, plain, unlessOutdated } from '../messages';
import { toRange } from '../positions';
import { sameUri } from '../uris';
import { DIAGNOSTIC_SOURCE } from './diagnostics';

const LONGEST_PATH = 48;

/** Any language, since a file of any name can be compared. It answers only where one of our diagnostics is. */
export function registerQuickFixes(comparisons: Comparisons): vscode.Disposable {
  const provideCodeActions = async (
    document: vscode.TextDocument,
    _: vscode.Range,
    context: vscode.CodeActionContext,
  ): Promise<vscode.CodeAction[]> => {
    const diagnostics = context.diagnostics.filter(({ source }) => source === DIAGNOSTIC_SOURCE);
    const found = comparisons.showing(document.uri).flatMap(({ comparison, side }) =>
      diagnostics.flatMap((diagnostic) => {
        const marker = markerBehind(diagnostic, comparison, side);
        return marker ? [{ marker, comparison, side, diagnostic }] : [];
      }),
    );
    // Titles name only as much as it takes to tell them apart.
    const hasManyPaths = new Set(found.map(({ marker }) => marker.path)).size > 1;
    const hasManySources = new Set(found.map(({ comparison }) => comparison)).size > 1;
    const fixes = found.map(({ marker, comparison, side, diagnostic }) => {
      const names = [hasManyPaths && shortPath(marker), hasManySources && comparison.labels[otherSide(side)]];
      return fixesFor(marker, comparison, side, diagnostic, names.filter(Boolean).join(', '));
    });
    // Missing members of one object share a range, and each of them offers to insert them all.
    const all = (await Promise.all(fixes)).flat();
    const insertsAll = ({ command }: vscode.CodeAction): boolean => command?.command === 'structuralDiff.insertMissing';
    return [
      ...new Map(all.filter(insertsAll).map((fix) => [fix.title, fix])).values(),
      ...all.filter((fix) => !insertsAll(fix)),
    ];
  };
  return vscode.languages.registerCodeActionsProvider(
    '*',
    { provideCodeActions },
    { providedCodeActionKinds: [vscode.CodeActionKind.QuickFix] },
  );
}

function markerBehind(diagnostic: vscode.Diagnostic, comparison: LiveComparison, side: Side): Marker | undefined {
  const other = diagnostic.relatedInformation?.[0].location.uri;
  if (!other || !sameUri(other, comparison.sources[otherSide(side)].uri)) return undefined;
  return comparison.result?.markers[side].first.find(
    ({ message, range }) => leftToRight(message) === diagnostic.message && toRange(range).isEqual(diagnostic.range),
  );
}

function shortPath({ path }: Marker): string {
  return excerpt(path, path.length - LONGEST_PATH, path.length);
}

async function fixesFor(
  marker: Marker,
  comparison: LiveComparison,
  side: Side,
  diagnostic: vscode.Diagnostic,
  qualifier: string,
): Promise<vscode.CodeAction[]> {
  const target: Target = { comparisonId: comparison.id, ref: marker.ref, side };
  const fix = (text: string, command: string, isPreferred = false): vscode.CodeAction => {
    const title = plain(text);
    const action = new vscode.CodeAction(title, vscode.CodeActionKind.QuickFix);
    return Object.assign(action, {
      diagnostics: [diagnostic],
      isPreferred,
      command: { title, command: `structuralDiff.${command}`, arguments: [target] },
    });
  };
  const which = qualifier && ` (${qualifier})`;
  const canTake = comparison.canEdit(side) && marker.actions.includes(side === 'left' ? 'editLeft' : 'editRight');
  const missing =
    canTake && side === 'right' && marker.kind === 'removed' ? comparison.result!.summary.missingMembers : 0;
  // A worker that is busy comparing would hold up the whole menu.
  const fitting = comparison.isBusy
    ? undefined
    : await unlessOutdated(comparison.request('fitting', { ref: marker.ref }));
  return [
    missing > 1 &&
      fix(`Insert all ${formatCount(missing)} missing members from ${comparison.labels.left}`, 'insertMissing'),
    canTake &&
      fix(
        takeTitle(marker, side, shortPath(marker), comparison.labels[otherSide(side)]),
        side === 'left' ? 'takeFromRight' : 'takeFromLeft',
        true,
      ),
    fitting !== undefined && fix(inSentenceCase(FITTING_TITLES[fitting.name]) + which, `fit.${fitting.name}`),
    marker.actions.includes('ignoreKey') && fix(`Ignore this key everywhere${which}`, 'ignoreKey'),
    marker.actions.includes('tolerate') && fix(`Tolerate this much here${which}`, 'tolerate'),
    fix(`Open in the Structural Diff view${which}`, 'openView'),
  ].filter((action) => action !== false);
}

function inSentenceCase(title: string): string {
  return title.replace(/ [A-Z](?=[a-z])/g, (start) => start.toLowerCase());
}

function takeTitle({ kind }: Marker, side: Side, path: string, otherLabel: string): string {
  if (kind === 'moved') return `Move ${path} to its place in ${otherLabel}`;
  if (kind === 'changed' || kind === 'type') return `Take the value of ${path} from ${otherLabel}`;
  return kind === 'removed' && side === 'right'
    ? `Insert the missing ${path} from ${otherLabel}`
    : `Remove the extra ${path}`;
}
