import type * as vscode from 'vscode';
import type { TreeEntry } from '../../protocol/results';
import type { Target } from '../../protocol/webview-messages';

/** What a command gets from a row of a set. */
export interface SetTarget {
  setId: string;
  /** Of one of its files. */
  path?: string;
}

/** A comparison, an entry beneath one, a remark about it, or a row of a set. Commands get it as their target. */
export interface TreeNode extends Target, Partial<SetTarget> {
  id: string;
  parent?: TreeNode;
  entry?: TreeEntry;
  remark?: vscode.TreeItem;
  /** A row of a set. Without children of its own, it has those of its comparison, if it has one. */
  row?: { item(): vscode.TreeItem; children?(): TreeNode[] };
}

export function rootOf({ id }: { id: string }): TreeNode {
  return { comparisonId: id, id };
}

export function childOf(parent: TreeNode, entry: TreeEntry): TreeNode {
  return {
    comparisonId: parent.comparisonId,
    ref: entry.ref,
    cause: entry.list?.of === 'cause' && !entry.group ? entry.list.key : undefined,
    id: `${parent.id}/${JSON.stringify(entry.key)}`,
    parent,
    entry,
  };
}
