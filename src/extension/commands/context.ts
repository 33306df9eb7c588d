import * as vscode from 'vscode';
import type { Target } from '../../protocol/webview-messages';
import type { Comparisons } from '../comparisons/comparisons';
import type { LiveComparison } from '../comparisons/live-comparison';
import type { Diagnostics } from '../editor/diagnostics';
import { UserError } from '../messages';
import type { RulesFiles } from '../rules/rules-files';
import { parseGitUri } from '../git/extension';
import type { Sets } from '../sets/sets';
import { activeFile, uriOfTab } from '../tabs';
import { hasFileSystem, nameOf } from '../uris';
import type { Panels } from '../views/panels';
import type { DifferenceTree } from '../views/tree';

export interface Services {
  comparisons: Comparisons;
  sets: Sets;
  panels: Panels;
  tree: DifferenceTree;
  diagnostics: Diagnostics;
  rulesFiles: RulesFiles;
  storage: vscode.Memento;
}

/** By the part of the command id after `structuralDiff.`. */
export type Commands = Record<string, (...args: never[]) => unknown>;

/** The comparison that a menu named; failing that, the one the user is looking at. */
export function findComparison(
  { comparisons, panels, tree }: Services,
  target?: Partial<Target>,
): LiveComparison | undefined {
  const uri = activeFile();
  return target?.comparisonId
    ? comparisons.get(target.comparisonId)
    : (panels.active?.comparison ??
        (uri && comparisons.showing(uri)[0]?.comparison) ??
        comparisons.get(tree.selected?.comparisonId ?? '') ??
        comparisons.all.findLast(({ isShown }) => isShown));
}

export function comparisonFor(services: Services, target?: Partial<Target>): LiveComparison {
  const comparison = findComparison(services, target);
  if (!comparison) throw new UserError('No structural comparison is open.');
  return comparison;
}

/** Menus pass a URI or a source control resource, and programs may pass a URI as text. */
export function uriFrom(argument: unknown): vscode.Uri | undefined {
  if (argument instanceof vscode.Uri) return argument;
  if (typeof argument === 'string') {
    return /^[a-z][\w+.-]+:/i.test(argument) ? vscode.Uri.parse(argument) : vscode.Uri.file(argument);
  }
  const { resourceUri } = (argument ?? {}) as { resourceUri?: unknown };
  return resourceUri instanceof vscode.Uri ? resourceUri : undefined;
}

/** The file that a menu named, or else the one in the active tab. A tab has its URI even when the file is too large for a document. */
export function fileFor(argument: unknown): vscode.Uri {
  const tab = vscode.window.tabGroups.activeTabGroup.activeTab;
  const named = uriFrom(argument);
  // A menu in a notebook may name the cell that has the focus.
  const uri =
    (named?.scheme === 'vscode-notebook-cell' ? undefined : named) ??
    (tab && uriOfTab(tab)) ??
    vscode.window.activeTextEditor?.document.uri;
  if (!uri) throw new UserError('Open a JSON file first.');
  return uri;
}

/** The same, for a command that needs a place on disk. For a revision of a file, it is the file. */
export function savedFileFor(argument: unknown): vscode.Uri {
  const uri = fileFor(argument);
  if (!hasFileSystem(uri)) throw new UserError(`${nameOf(uri)} is not a saved file.`);
  return parseGitUri(uri)?.file ?? uri;
}
