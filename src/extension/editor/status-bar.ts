import * as vscode from 'vscode';
import { describeCounts, plural } from '../../core';
import type { Comparisons } from '../comparisons/comparisons';
import type { LiveComparison } from '../comparisons/live-comparison';
import { Owner } from '../disposables';
import { verbatim } from '../messages';
import { activeFile } from '../tabs';
import type { Panels } from '../views/panels';

/** The count for the active file or view. A click opens the view. */
export class StatusBar extends Owner {
  private readonly item = vscode.window.createStatusBarItem(
    'structuralDiff.count',
    vscode.StatusBarAlignment.Right,
    101,
  );
  private isCompared = false;
  private shown: string | undefined;

  constructor(
    private readonly comparisons: Comparisons,
    private readonly panels: Panels,
  ) {
    super();
    this.item.name = 'Structural Differences';
    this.item.command = 'structuralDiff.openView';
    this.own(
      this.item,
      comparisons.onDidChange(() => this.update()),
      vscode.window.onDidChangeActiveTextEditor(() => this.update()),
      vscode.window.tabGroups.onDidChangeTabs(() => this.update()),
      vscode.window.tabGroups.onDidChangeTabGroups(() => this.update()),
      panels.onDidChangeActive(() => this.update()),
    );
  }

  private update(): void {
    const { item } = this;
    const uri = activeFile();
    const ofFile = uri && this.comparisons.showing(uri)[0]?.comparison;
    if (this.isCompared !== (ofFile !== undefined)) {
      this.isCompared = !this.isCompared;
      void vscode.commands.executeCommand('setContext', 'structuralDiff.activeEditorIsCompared', this.isCompared);
    }
    const comparison = this.panels.active?.comparison ?? ofFile;
    const shown = comparison && [...statusOf(comparison), detailsOf(comparison)];
    // Every assignment makes the window draw the item anew.
    if (JSON.stringify(shown) === this.shown) return;
    this.shown = JSON.stringify(shown);
    if (!shown) return item.hide();
    const [icon, text, details] = shown;
    item.text = `$(${icon}) ${text}`;
    item.accessibilityInformation = { label: `Structural Diff: ${text}` };
    item.tooltip = verbatim(details);
    item.show();
  }
}

function detailsOf({ title, result, problem, remark }: LiveComparison): string {
  return [title, result && describeCounts(result.summary.counts), problem?.message, remark].filter(Boolean).join('\n');
}

function statusOf(comparison: LiveComparison): [icon: string, text: string] {
  const { result, problem } = comparison;
  if (!result) return problem ? ['warning', 'Not compared'] : ['loading~spin', 'Comparing'];
  if (!problem && comparison.isAbsent('left')) return ['diff-added', 'New file'];
  if (!problem && comparison.isAbsent('right')) return ['diff-removed', 'Deleted file'];
  const { total } = result.summary;
  const count = total === 0 ? 'No differences' : plural(total, 'difference');
  return problem ? ['history', `${count} (stale)`] : [total === 0 ? 'check' : 'diff', count];
}
