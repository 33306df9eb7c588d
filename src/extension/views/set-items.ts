// How the rows of a set look.

import * as vscode from 'vscode';
import { formatCount, plural, Totals } from '../../core';
import type { LiveComparison } from '../comparisons/live-comparison';
import { leftToRight, verbatim } from '../messages';
import type { FileSet } from '../sets/file-set';
import type { Member, Tally } from '../sets/member';
import { needsReading } from '../sets/sets';
import { briefly, fully } from '../sets/wording';
import { iconFor } from './tree-items';

const { None, Collapsed, Expanded } = vscode.TreeItemCollapsibleState;

export function setItem(set: FileSet): vscode.TreeItem {
  const totals = new Totals(set.members.flatMap((member) => set.tallyOf(member) ?? []));
  const item = new vscode.TreeItem(set.title, Expanded);
  const toRead = set.members.filter((member) => needsReading(member, set.tallyOf(member))).length;
  if (set.isCancelled) item.description = `cancelled after ${plural(totals.fileCount, 'file')}`;
  else if (!set.hasFinished) item.description = set.progress ? `comparing ${set.progress}…` : 'comparing…';
  else if (set.problem) item.description = 'not compared';
  else if (toRead > 0) item.description = `${formatCount(toRead)} of ${plural(totals.fileCount, 'file')}`;
  else item.description = totals.fileCount > 0 ? 'equal' : '';
  const state = set.hasFinished && !set.isCancelled && !set.problem ? totals.describe() : item.description;
  item.tooltip = verbatim(`${set.title}\n${state}`);
  item.accessibilityInformation = { label: `${set.title}: ${state}` };
  item.iconPath = new vscode.ThemeIcon(set.hasFinished ? 'diff-multiple' : 'loading~spin');
  item.contextValue = ['set', set.spec.type, set.hasFinished ? 'idle' : 'busy'].join(' ');
  return item;
}

export function groupItem(members: Member[]): vscode.TreeItem {
  const label = leftToRight(`${members[0].path} … ${members.at(-1)!.path}`);
  const item = new vscode.TreeItem(label, Collapsed);
  item.description = plural(members.length, 'file');
  item.tooltip = verbatim(label);
  item.accessibilityInformation = { label: `${label}: ${item.description}` };
  item.iconPath = iconFor('group');
  return item;
}

export function foldItem(tallies: Tally[]): vscode.TreeItem {
  const item = new vscode.TreeItem(plural(tallies.length, 'equal file'), Collapsed);
  const byRules = tallies.filter(({ hidden }) => hidden > 0).length;
  const byForm = tallies.length - byRules;
  item.description = byRules === 0 ? 'form only' : byForm === 0 ? 'under the rules' : 'form or rules';
  const causes = [
    byForm > 0 && `form (${formatCount(byForm)})`,
    byRules > 0 && `what the rules hid (${formatCount(byRules)})`,
  ];
  item.tooltip = `Files that differ only in ${causes.filter(Boolean).join(' or in ')}`;
  item.iconPath = new vscode.ThemeIcon('eye-closed');
  return item;
}

export function fileItem(member: Member, stored: Tally, open: LiveComparison | undefined): vscode.TreeItem {
  const summary = open?.problem ? undefined : open?.result?.summary;
  // The view also follows typing that is not saved yet.
  const tally = summary && stored.kinds ? { ...stored, kinds: summary.counts, hiddenText: summary.hidden } : stored;
  const { status, problem } = tally;
  const hasChildren = open !== undefined && status !== 'added' && status !== 'removed' && !problem?.conflictedFile;
  const folderEnd = member.path.lastIndexOf('/');
  const item = new vscode.TreeItem(leftToRight(member.path.slice(folderEnd + 1)), hasChildren ? Expanded : None);
  const lines = fully(member, tally);
  item.description = [briefly(member, tally), member.path.slice(0, Math.max(folderEnd, 0))].filter(Boolean).join(' · ');
  item.tooltip = verbatim(lines.join('\n'));
  item.accessibilityInformation = { label: lines.join(', ') };
  item.iconPath = iconOf(member, tally);
  item.contextValue = open && !problem ? 'file open' : 'file';
  return item;
}

function iconOf({ renamedFrom }: Member, { status, problem }: Tally): vscode.ThemeIcon {
  if (problem) {
    return new vscode.ThemeIcon(
      problem.conflictedFile ? 'git-merge' : 'warning',
      new vscode.ThemeColor('list.warningForeground'),
    );
  }
  if (status === 'added' || status === 'removed') return iconFor(status);
  if (renamedFrom !== undefined) return iconFor('moved');
  // Not the icon of a changed value, which stands right beneath it.
  return status === 'equal'
    ? new vscode.ThemeIcon('pass')
    : new vscode.ThemeIcon('diff-single', iconFor('changed').color);
}
