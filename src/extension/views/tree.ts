import * as vscode from 'vscode';
import type { Target } from '../../protocol/webview-messages';
import type { Comparisons, Selection } from '../comparisons/comparisons';
import type { LiveComparison } from '../comparisons/live-comparison';
import { Owner } from '../disposables';
import { unlessOutdated } from '../messages';
import type { FileSet } from '../sets/file-set';
import type { Sets } from '../sets/sets';
import type { Panels } from './panels';
import { SetRows } from './set-rows';
import { comparisonItem, entryItem, hiddenRow, remarksOn } from './tree-items';
import { childOf, rootOf, type TreeNode } from './tree-node';

/** A set of thousands of files changes far more often than it is worth drawing. */
const REDRAW_SETS_MS = 400;
const ARRANGEMENT = 'treeArrangement';

export class DifferenceTree extends Owner implements vscode.TreeDataProvider<TreeNode> {
  private readonly changed = this.emitter<undefined>();
  readonly onDidChangeTreeData = this.changed.event;
  private readonly view = vscode.window.createTreeView('structuralDiff.differences', {
    treeDataProvider: this,
    showCollapseAll: true,
  });
  /** What the tree was last drawn from. */
  private drawn = '';
  /** While we are selecting nodes ourselves, a change of selection must not be announced back. */
  private revealsInFlight = 0;
  private isPastFirstLoad = false;
  private readonly setRows: SetRows;
  private redrawTimer: NodeJS.Timeout | undefined;

  constructor(
    private readonly comparisons: Comparisons,
    private readonly sets: Sets,
    private readonly panels: Panels,
    private readonly storage: vscode.Memento,
  ) {
    super();
    this.publishArrangement();
    this.setRows = new SetRows(sets);
    this.own(
      this.view,
      this.setRows,
      comparisons.onDidChange(() => this.update()),
      sets.onDidChange(() => (this.redrawTimer ??= setTimeout(() => this.update(), REDRAW_SETS_MS))),
      { dispose: () => clearTimeout(this.redrawTimer) },
      comparisons.selection.event((selection) => void this.follow(selection)),
      this.view.onDidChangeSelection(({ selection: [node] }) => this.announce(node)),
    );
  }

  get selected(): Target | undefined {
    return this.view.selection[0];
  }

  async reveal(comparison: LiveComparison): Promise<void> {
    this.update();
    const node = this.nodeOf(comparison);
    if (node) await this.quietly(this.view.reveal(node, { expand: true, select: node.setId !== undefined }));
  }

  async revealSet(set: FileSet): Promise<void> {
    this.update();
    await this.quietly(this.view.reveal(this.setRows.rootOf(set), { expand: true, select: false }));
  }

  /** A row with a command does not open on a click by itself. */
  async expand(target: Target): Promise<void> {
    const node = target as TreeNode;
    if (node.entry?.hasChildren) await this.quietly(this.view.reveal(node, { expand: true, select: false }));
  }

  async arrange(by: 'path' | 'cause'): Promise<void> {
    await this.storage.update(ARRANGEMENT, by);
    this.publishArrangement();
    this.changed.fire(undefined);
  }

  getParent(node: TreeNode): TreeNode | undefined {
    return node.parent;
  }

  async getChildren(node?: TreeNode): Promise<TreeNode[]> {
    if (!node) {
      return [
        ...this.sets.all.map((set) => this.setRows.rootOf(set)),
        ...this.shown()
          .filter(({ inSet }) => !inSet)
          .map(rootOf),
      ];
    }
    if (node.row?.children) return this.isPastFirstLoad ? node.row.children() : this.postponeChildren();
    const comparison = this.comparisons.get(node.comparisonId);
    if (!comparison) return [];
    if (!this.isPastFirstLoad) return this.postponeChildren();
    if (!node.entry) await this.giveWay(comparison);
    const entries = await unlessOutdated(
      comparison.request('treeChildren', {
        ref: node.ref,
        group: node.entry?.group,
        list: node.entry?.list,
        byCause: this.byCause,
      }),
    );
    const remarks = node.entry ? [] : remarksOn(comparison);
    return [
      ...remarks.map((remark, at) => ({
        comparisonId: comparison.id,
        id: `${node.id}/remark ${at}`,
        parent: node,
        remark,
      })),
      ...[...(node.entry ? [] : hiddenRow(comparison)), ...(entries ?? [])].map((entry) => childOf(node, entry)),
    ];
  }

  getTreeItem(node: TreeNode): vscode.TreeItem {
    const comparison = this.comparisons.get(node.comparisonId);
    const item =
      node.remark ??
      node.row?.item() ??
      (comparison ? (node.entry ? entryItem(node, node.entry, comparison) : comparisonItem(comparison)) : {});
    return Object.assign(item, { id: node.id });
  }

  /**
   * VS Code 1.100 lets a refresh overlap a tree's first load, and then hands expanded nodes each other's children.
   * So the first load gets the roots alone, and a refresh of our own brings the rest.
   */
  private postponeChildren(): TreeNode[] {
    setTimeout(() => {
      if (this.isPastFirstLoad) return;
      this.isPastFirstLoad = true;
      this.changed.fire(undefined);
    });
    return [];
  }

  /** By cause, the tree needs the summary, which must not hold up the view's rows. */
  private async giveWay(comparison: LiveComparison): Promise<void> {
    if (this.byCause) await this.panels.of(comparison)?.afterRows();
  }

  private get byCause(): boolean {
    return this.storage.get(ARRANGEMENT) === 'cause';
  }

  private publishArrangement(): void {
    void vscode.commands.executeCommand('setContext', 'structuralDiff.treeIsByCause', this.byCause);
  }

  private nodeOf(comparison: LiveComparison): TreeNode | undefined {
    return comparison.inSet ? this.setRows.nodeOf(comparison) : rootOf(comparison);
  }

  private shown(): LiveComparison[] {
    return this.comparisons.all.filter((comparison) => comparison.isShown);
  }

  private update(): void {
    const shown = this.shown();
    clearTimeout(this.redrawTimer);
    this.redrawTimer = undefined;
    const drawn = JSON.stringify([
      shown.map((each) => [
        each.id,
        each.title,
        each.result?.summary.version,
        each.problem?.message,
        each.whyNoEdits(),
      ]),
      this.sets.all.map(({ id, revision }) => [id, revision]),
    ]);
    if (drawn === this.drawn) return;
    this.drawn = drawn;
    void vscode.commands.executeCommand(
      'setContext',
      'structuralDiff.hasComparisons',
      shown.length + this.sets.all.length > 0,
    );
    this.changed.fire(undefined);
  }

  private announce(node: TreeNode | undefined): void {
    const comparison = node && this.comparisons.get(node.comparisonId);
    if (comparison && node.ref && !node.entry?.group && !node.entry?.list && this.revealsInFlight === 0) {
      this.comparisons.selection.fire({ comparison, ref: node.ref, origin: 'tree' });
    }
  }

  private async follow({ comparison, ref, origin }: Selection): Promise<void> {
    if (origin === 'tree' || !this.view.visible || !comparison.isShown) return;
    await this.giveWay(comparison);
    const path = await unlessOutdated(comparison.request('treePath', { ref, byCause: this.byCause }));
    const top = this.nodeOf(comparison);
    const node = top && path?.reduce(childOf, top);
    if (!node?.entry || node.id === this.view.selection[0]?.id) return;
    this.revealsInFlight++;
    await this.quietly(this.view.reveal(node));
    this.revealsInFlight--;
  }

  /** Revealing fails if a newer result has replaced the node, which leaves nothing to show. */
  private quietly(revealing: Thenable<void>): Thenable<void> {
    return revealing.then(undefined, () => undefined);
  }
}
