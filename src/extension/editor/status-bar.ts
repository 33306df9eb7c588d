import * as vscode from 'vscode';
import { describeCounts, plural } from '../../core';
import type { Comparisons } from '../comparisons/comparisons';
import type { LiveComparison } from '../comparisons/live-comparison';
import { Owner } from '../disposables';

/** The count for the active file. A click opens the view. */
export class StatusBar extends Owner {
  private readonly item = vscode.window.createStatusBarItem(
    'structuralDiff.count',
    vscode.StatusBarAlignment.Right,
    101,
  );
  private isCompared = false;

  constructor(private readonly comparisons: Comparisons) {
    super();
    this.item.name = 'Structural Differences';
    this.item.command = 'structuralDiff.openView';
    this.own(
      this.item,
      comparisons.onDidChange(() => this.update()),
      vscode.window.onDidChangeActiveTextEditor(() => this.update()),
    );
  }

  private update(): void {
    const { item } = this;
    const uri = vscode.window.activeTextEditor?.document.uri;
    const comparison = uri && this.comparisons.showing(uri)[0]?.comparison;
    if (this.isCompared !== (comparison !== undefined)) {
      this.isCompared = !this.isCompared;
      void vscode.commands.executeCommand('setContext', 'structuralDiff.activeEditorIsCompared', this.isCompared);
    }
    if (!comparison) return item.hide();
    const { title, result, problem } = comparison;
    const [icon, text] = statusOf(comparison);
    item.text = `$(${icon}) ${text}`;
    item.accessibilityInformation = { label: `Structural Diff: ${text}` };
    const lines = [title, result && describeCounts(result.summary.counts), problem?.message].filter(Boolean);
    item.tooltip = new vscode.MarkdownString().appendText(lines.join('\n'));
    item.show();
  }
}

function statusOf({ result, problem }: LiveComparison): [icon: string, text: string] {
  if (!result) return problem ? ['warning', 'Not compared'] : ['loading~spin', 'Comparing'];
  const { total } = result.summary;
  const count = total === 0 ? 'No differences' : plural(total, 'difference');
  return problem ? ['history', `${count} (stale)`] : [total === 0 ? 'check' : 'diff', count];
}
