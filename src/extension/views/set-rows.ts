// The rows of the tree for a set: its root, its files, and the one row that holds those with nothing to read.

import * as vscode from 'vscode';
import { plural } from '../../core';
import type { LiveComparison } from '../comparisons/live-comparison';
import { Owner } from '../disposables';
import { verbatim } from '../messages';
import type { FileSet } from '../sets/file-set';
import type { Member, Tally } from '../sets/member';
import { needsReading, type Sets } from '../sets/sets';
import { FileClicks } from './file-clicks';
import { fileItem, foldItem, groupItem, setItem } from './set-items';
import type { TreeNode } from './tree-node';

/** More are put in groups of this many. Every redraw sends VS Code all the rows that are not folded away. */
const MOST_FILE_ROWS = 100;

export class SetRows extends Owner {
  private readonly clicks: FileClicks;

  constructor(private readonly sets: Sets) {
    super();
    this.own((this.clicks = new FileClicks(sets)));
  }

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
    const [list, top] = needsReading(member, tally) ? [toReadIn(set), root] : [foldedIn(set), this.foldNode(set, root)];
    const at = list.indexOf(member);
    if (at < 0) return undefined;
    const rows = this.fileNodes(set, list, top);
    return list.length > MOST_FILE_ROWS ? this.fileNode(set, member, rows[Math.floor(at / MOST_FILE_ROWS)]) : rows[at];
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
      ...this.fileNodes(set, toReadIn(set), root),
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
        children: () => this.fileNodes(set, foldedIn(set), node),
      },
    };
    return node;
  }

  private fileNodes(set: FileSet, members: Member[], parent: TreeNode): TreeNode[] {
    if (members.length <= MOST_FILE_ROWS) return members.map((member) => this.fileNode(set, member, parent));
    return Array.from({ length: Math.ceil(members.length / MOST_FILE_ROWS) }, (_, at) => {
      const part = members.slice(at * MOST_FILE_ROWS, (at + 1) * MOST_FILE_ROWS);
      // A member may have left the set by the time that its group is opened.
      const children = (): TreeNode[] =>
        this.fileNodes(
          set,
          part.filter((member) => set.tallyOf(member)),
          node,
        );
      const row = { item: () => groupItem(part), children };
      const node: TreeNode = { comparisonId: '', id: `${parent.id}/#${at}`, parent, row };
      return node;
    });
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
      row: {
        item: () =>
          Object.assign(fileItem(member, tally, open), { command: this.clicks.commandFor(set.id, member.path) }),
      },
    };
  }
}

function isIdentical(member: Member, tally: Tally | undefined): boolean {
  return tally?.isIdentical === true && !needsReading(member, tally);
}

function toReadIn(set: FileSet): Member[] {
  return set.members.filter((member) => needsReading(member, set.tallyOf(member)));
}

function foldedIn(set: FileSet): Member[] {
  return set.members.filter((member) => {
    const tally = set.tallyOf(member);
    return tally && !tally.isIdentical && !needsReading(member, tally);
  });
}
