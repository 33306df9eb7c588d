// The comparisons' tabs. Closing a tab closes its comparison, and the other way round.

import * as vscode from 'vscode';
import type { Comparisons } from '../comparisons/comparisons';
import type { LiveComparison } from '../comparisons/live-comparison';
import { Owner } from '../disposables';
import { allTabs } from '../tabs';
import { Panel } from './panel';

const VIEW_TYPE = 'structuralDiff.view';

export class Panels extends Owner {
  private readonly byComparison = new Map<LiveComparison, Panel>();
  private readonly activeChanged = this.emitter<void>();
  readonly onDidChangeActive = this.activeChanged.event;

  constructor(
    private readonly extensionUri: vscode.Uri,
    private readonly comparisons: Comparisons,
  ) {
    super();
    this.own(
      vscode.window.registerWebviewPanelSerializer(VIEW_TYPE, {
        deserializeWebviewPanel: (panel, state: { comparisonId?: string } | undefined) =>
          Promise.resolve(this.revive(panel, state?.comparisonId)),
      }),
      comparisons.onDidChange((comparison) => !comparisons.get(comparison.id) && this.hide(comparison)),
      vscode.window.tabGroups.onDidChangeTabs(({ closed }) => {
        const gone = this.dormant().filter(
          ({ dormantTitle }) => closed.some((tab) => isViewOf(tab, dormantTitle)) && !this.hasDormantTab(dormantTitle),
        );
        for (const comparison of gone) comparisons.setShown(comparison, false);
      }),
    );
  }

  get active(): Panel | undefined {
    return [...this.byComparison.values()].find(({ panel }) => panel.active);
  }

  of(comparison: LiveComparison): Panel | undefined {
    return this.byComparison.get(comparison);
  }

  /** After a reload, a tab that has not been looked at yet has no panel, and is known only by its title. */
  hasDormantTab(title: string | undefined): boolean {
    return allTabs().some((tab) => isViewOf(tab, title));
  }

  show(comparison: LiveComparison, { viewColumn = vscode.ViewColumn.Active, preserveFocus = false } = {}): void {
    const existing = this.byComparison.get(comparison);
    if (existing) return existing.panel.reveal(undefined, preserveFocus);
    const dormantTab = this.dormantTabOf(comparison);
    this.attach(
      vscode.window.createWebviewPanel(VIEW_TYPE, comparison.title, {
        viewColumn: dormantTab?.group.viewColumn ?? viewColumn,
        preserveFocus,
      }),
      comparison,
    );
    if (dormantTab) void vscode.window.tabGroups.close(dormantTab);
  }

  /** Closes a comparison's tab, and with it the comparison unless that is a baseline. */
  hide(comparison: LiveComparison): void {
    const panel = this.byComparison.get(comparison)?.panel;
    const dormantTab = panel ? undefined : this.dormantTabOf(comparison);
    panel?.dispose();
    if (dormantTab) void vscode.window.tabGroups.close(dormantTab);
    if (comparison.isShown) this.comparisons.setShown(comparison, false);
  }

  private dormant(): LiveComparison[] {
    return this.comparisons.all.filter((comparison) => comparison.isShown && !this.byComparison.has(comparison));
  }

  private dormantTabOf(comparison: LiveComparison): vscode.Tab | undefined {
    return allTabs().find((tab) => isViewOf(tab, comparison.dormantTitle));
  }

  private revive(panel: vscode.WebviewPanel, id: string | undefined): void {
    const dormant = this.dormant();
    const comparison =
      dormant.find((candidate) => candidate.id === id) ??
      dormant.find(({ dormantTitle }) => dormantTitle === panel.title);
    if (comparison) this.attach(panel, comparison);
    else panel.dispose();
  }

  private attach(webviewPanel: vscode.WebviewPanel, comparison: LiveComparison): void {
    const panel = new Panel(webviewPanel, comparison, this.comparisons, this.extensionUri);
    this.byComparison.set(comparison, panel);
    comparison.dormantTitle = undefined;
    webviewPanel.onDidChangeViewState(() => this.activeChanged.fire());
    webviewPanel.onDidDispose(() => {
      panel.dispose();
      this.byComparison.delete(comparison);
      if (!this.isDisposed) this.comparisons.setShown(comparison, false);
    });
    this.comparisons.setShown(comparison, true);
  }
}

function isViewOf({ input, label }: vscode.Tab, title: string | undefined): boolean {
  // VS Code puts a prefix before the view type.
  return input instanceof vscode.TabInputWebview && input.viewType.endsWith(VIEW_TYPE) && label === title;
}
