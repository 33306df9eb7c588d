// How the rows of the tree look, and what a click on them does.

import * as vscode from 'vscode';
import { plural } from '../../core';
import type { Action, TreeEntry } from '../../protocol/results';
import type { Target } from '../../protocol/webview-messages';
import type { LiveComparison } from '../comparisons/live-comparison';
import { COMPARE_VERSIONS, leftToRight, verbatim } from '../messages';

/** Results with up to this many differences open expanded. */
const MOST_EXPANDED = 50;

const ICONS: Record<TreeEntry['icon'], [name: string, colour?: string]> = {
  added: ['diff-added', 'gitDecoration.addedResourceForeground'],
  removed: ['diff-removed', 'gitDecoration.deletedResourceForeground'],
  changed: ['diff-modified', 'gitDecoration.modifiedResourceForeground'],
  type: ['replace', 'gitDecoration.modifiedResourceForeground'],
  moved: ['diff-renamed', 'charts.blue'],
  object: ['symbol-object'],
  array: ['symbol-array'],
  group: ['ellipsis'],
  renamed: ['diff-renamed', 'charts.blue'],
  hidden: ['eye-closed'],
  reordered: ['list-ordered'],
  cause: ['layers'],
  noise: ['pulse'],
  others: ['diff-modified', 'gitDecoration.modifiedResourceForeground'],
};

export function iconFor(kind: TreeEntry['icon']): vscode.ThemeIcon {
  const [icon, colour] = ICONS[kind];
  return new vscode.ThemeIcon(icon, colour === undefined ? undefined : new vscode.ThemeColor(colour));
}

export function comparisonItem(comparison: LiveComparison): vscode.TreeItem {
  const { title, result, problem, isBaseline } = comparison;
  const item = new vscode.TreeItem(title, vscode.TreeItemCollapsibleState.Expanded);
  const whole = comparison.isAbsent('left') ? 'new' : comparison.isAbsent('right') ? 'deleted' : undefined;
  const count =
    result && (whole ?? (result.summary.total === 0 ? 'equal' : plural(result.summary.total, 'difference')));
  item.description = count ? count + (problem ? ' (stale)' : '') : problem ? 'not compared' : 'comparing…';
  item.tooltip = verbatim(`${title}: ${item.description}`);
  item.accessibilityInformation = { label: `${title}: ${item.description}` };
  item.iconPath = new vscode.ThemeIcon('diff');
  item.contextValue = isBaseline ? 'comparison baseline' : 'comparison';
  return item;
}

export function entryItem(target: Target, entry: TreeEntry, comparison: LiveComparison): vscode.TreeItem {
  const { None, Collapsed, Expanded } = vscode.TreeItemCollapsibleState;
  const total = comparison.result?.summary.total ?? 0;
  // An entry that holds everything would be all there is to see.
  const startsOpen = entry.list
    ? entry.icon === 'others' && entry.count <= MOST_EXPANDED
    : total <= MOST_EXPANDED || entry.count === total;
  const item = new vscode.TreeItem(
    leftToRight(entry.label),
    entry.hasChildren ? (startsOpen ? Expanded : Collapsed) : None,
  );
  const isAllowed = (action: Action): boolean =>
    !action.startsWith('edit') || comparison.canEdit(action === 'editLeft' ? 'left' : 'right');
  item.description = leftToRight(entry.description);
  item.tooltip = verbatim(entry.tooltip);
  item.accessibilityInformation = { label: entry.tooltip };
  item.iconPath = iconFor(entry.icon);
  if (entry.group || entry.list?.of === 'hidden') return item;
  if (entry.list?.of === 'cause') {
    item.contextValue = ['cause', entry.icon, ...entry.actions.filter(isAllowed)].join(' ');
    item.command = { title: 'Show in View', command: 'structuralDiff.showCause', arguments: [target] };
    return item;
  }
  item.contextValue = entry.list ? 'reordered' : ['place', ...entry.actions.filter(isAllowed)].join(' ');
  item.command = { title: 'Show in View', command: 'structuralDiff.showInView', arguments: [target] };
  return item;
}

/** The row that opens into the places that the rules hid, if there are any. */
export function hiddenRow({ result }: LiveComparison): TreeEntry[] {
  if (!result?.summary.hidden) return [];
  const label = `Hidden: ${result.summary.hidden}`;
  const looks = { key: 'hidden places', label, description: '', tooltip: label, icon: 'hidden' } as const;
  return [{ ...looks, ref: '', hasChildren: true, count: 0, list: { of: 'hidden' }, actions: [] }];
}

export function remarksOn(comparison: LiveComparison): vscode.TreeItem[] {
  const { problem, result, id } = comparison;
  const limitation = comparison.whyNoEdits();
  const remark = (label: string, icon: string): vscode.TreeItem => ({
    label,
    tooltip: verbatim(label),
    accessibilityInformation: { label },
    iconPath: new vscode.ThemeIcon(icon),
    command: { title: 'Open View', command: 'structuralDiff.openView', arguments: [{ comparisonId: id }] },
  });
  const failure = problem && remark(problem.message, 'warning');
  if (failure && problem.conflictedFile) {
    failure.command = {
      title: COMPARE_VERSIONS,
      command: 'structuralDiff.compareConflict',
      arguments: [problem.conflictedFile],
    };
  } else if (failure && problem.location) {
    failure.command = {
      title: 'Go to Error',
      command: 'vscode.openWith',
      arguments: [problem.location.uri, 'default', { selection: problem.location.range }],
    };
  }
  const { total, notices = [] } = result?.summary ?? {};
  return [
    failure,
    limitation && remark(limitation, 'info'),
    total === 0 && remark('No differences', 'pass'),
    notices.length > 0 && remark(notices.length === 1 ? notices[0].message : plural(notices.length, 'notice'), 'info'),
  ].filter((item) => typeof item === 'object');
}
