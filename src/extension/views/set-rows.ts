// The rows of the tree for a set: its root, its files, and the one row that holds those with nothing to read.

import * as vscode from 'vscode';
import { formatCount, plural, Totals } from '../../core';
import type { LiveComparison } from '../comparisons/live-comparison';
import { leftToRight, verbatim } from '../messages';
import type { FileSet } from '../sets/file-set';
import type { Member, Tally } from '../sets/member';
import { needsReading, type Sets } from '../sets/sets';
import { briefly, fully } from '../sets/wording';
import { iconFor } from './tree-items';
import type { TreeNode } from './tree-node';

const { None, Collapsed, Expanded } = vscode.TreeItemCollapsibleState;

export class SetRows {
  constructor(private readonly sets: Sets) {}

  rootOf(set: FileSet): TreeNode {
    const node: TreeNode = {
      comparisonId: '',
      setId: set.id,
      id: set.id,
      row: { item: () => setItem(set), children: () => this.childrenOf(set, node) },
    };
    return node;
  }

  /** The row of the file that a set's comparison shows, if the set still has it. */
  nodeOf({ inSet }: LiveComparison): TreeNode | undefined {
    const set = this.sets.get(inSet?.id);
    const member = set?.member(inSet!.path);
    const tally = member && set!.tallyOf(member);
    if (!set || !tally) return undefined;
    const root = this.rootOf(set);
    return this.fileNode(set, member, needsReading(member, tally) ? root : this.foldNode(set, root));
  }

  private childrenOf(set: FileSet, root: TreeNode): TreeNode[] {
    const remark = (label: string, icon: string, at: number | string): TreeNode => ({
      comparisonId: '',
      id: `${set.id}/remark ${at}`,
      parent: root,
      remark: {
        label,
        tooltip: verbatim(label),
        accessibilityInformation: { label },
        iconPath: new vscode.ThemeIcon(icon),
      },
    });
    const identical = set.members.filter((member) => isIdentical(member, set.tallyOf(member))).length;
    const isEmpty = set.hasFinished && !set.isCancelled && !set.problem && set.members.length + set.notes.length === 0;
    return [
      ...(set.problem ? [remark(set.problem.message, 'warning', 'problem')] : []),
      ...(isEmpty
        ? [remark(set.spec.type === 'git' ? 'No JSON file has changed' : 'No JSON files', 'pass', 'empty')]
        : []),
      ...set.notes.map((note, at) => remark(note, 'info', at)),
      ...set.members
        .filter((member) => needsReading(member, set.tallyOf(member)))
        .map((member) => this.fileNode(set, member, root)),
      ...(foldedIn(set).length > 0 ? [this.foldNode(set, root)] : []),
      ...(identical > 0 ? [remark(plural(identical, 'identical file'), 'pass', 'identical')] : []),
    ];
  }

  private foldNode(set: FileSet, parent: TreeNode): TreeNode {
    const node: TreeNode = {
      comparisonId: '',
      id: `${set.id}/equal`,
      parent,
      row: {
        item: () => foldItem(foldedIn(set).map((member) => set.tallyOf(member)!)),
        children: () => foldedIn(set).map((member) => this.fileNode(set, member, node)),
      },
    };
    return node;
  }

  /** The open file's row stands for the comparison, and has its differences beneath it. */
  private fileNode(set: FileSet, member: Member, parent: TreeNode): TreeNode {
    const viewer = this.sets.viewerOf(set);
    const open = viewer?.inSet?.path === member.path ? viewer : undefined;
    const tally = set.tallyOf(member)!;
    return {
      comparisonId: open?.id ?? '',
      setId: set.id,
      path: member.path,
      id: `${parent.id}/${JSON.stringify(member.path)}`,
      parent,
      row: { item: () => fileItem(set, member, tally, open) },
    };
  }
}

function isIdentical(member: Member, tally: Tally | undefined): boolean {
  return tally?.isIdentical === true && !needsReading(member, tally);
}

function foldedIn(set: FileSet): Member[] {
  return set.members.filter((member) => {
    const tally = set.tallyOf(member);
    return tally && !tally.isIdentical && !needsReading(member, tally);
  });
}

function setItem(set: FileSet): vscode.TreeItem {
  const totals = new Totals(set.members.flatMap((member) => set.tallyOf(member) ?? []));
  const item = new vscode.TreeItem(set.title, Expanded);
  const toRead = totals.fileCount - totals.files.equal;
  const outcome =
    totals.fileCount === 0
      ? ''
      : toRead === 0
        ? 'equal'
        : `${formatCount(toRead)} of ${plural(totals.fileCount, 'file')}`;
  if (set.isCancelled) item.description = `cancelled after ${plural(totals.fileCount, 'file')}`;
  else if (!set.hasFinished) item.description = `comparing ${set.progress ?? ''}…`.replace(' …', '…');
  else item.description = set.problem ? 'not compared' : outcome;
  const state = set.hasFinished && !set.isCancelled && !set.problem ? totals.describe() : item.description;
  item.tooltip = verbatim(`${set.title}\n${state}`);
  item.accessibilityInformation = { label: `${set.title}: ${state}` };
  item.iconPath = new vscode.ThemeIcon(set.hasFinished ? 'diff-multiple' : 'loading~spin');
  item.contextValue = ['set', set.spec.type, set.hasFinished ? 'idle' : 'busy'].join(' ');
  return item;
}

function foldItem(tallies: Tally[]): vscode.TreeItem {
  const item = new vscode.TreeItem(plural(tallies.length, 'equal file'), Collapsed);
  const byRules = tallies.filter(({ hidden }) => hidden > 0).length;
  const cause =
    byRules === 0 ? 'form' : byRules === tallies.length ? 'what the rules hid' : 'form, or what the rules hid';
  item.description = `but for ${cause}`;
  item.tooltip = `${plural(tallies.length, 'file')} ${tallies.length === 1 ? 'differs' : 'differ'} only in ${cause}`;
  item.iconPath = new vscode.ThemeIcon('eye-closed');
  return item;
}

function fileItem(set: FileSet, member: Member, stored: Tally, open: LiveComparison | undefined): vscode.TreeItem {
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
  item.command = {
    title: 'Show File',
    command: 'structuralDiff.showMember',
    arguments: [{ setId: set.id, path: member.path }],
  };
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
  return renamedFrom !== undefined
    ? iconFor('moved')
    : status === 'equal'
      ? new vscode.ThemeIcon('pass')
      : iconFor('changed');
}
