// The commands for a comparison as a whole.

import * as vscode from 'vscode';
import { SIDES } from '../../core';
import type { Target } from '../../protocol/webview-messages';
import { hasUnsavedElsewhere } from '../editing/locks';
import { showStatus, UserError } from '../messages';
import { fromPosition, toRange } from '../positions';
import { openDocument, openNotebook } from '../uris';
import { comparisonFor, type Commands, type Services } from './context';

export function comparisonCommands(services: Services): Commands {
  const { comparisons, panels, tree } = services;

  async function exportAs(format: 'patch' | 'markdown', target?: Target): Promise<void> {
    const comparison = comparisonFor(services, target);
    await comparison.settled();
    if (comparison.problem) throw comparison.problem;
    const content = await comparison.request('report', { format, names: comparison.labels });
    await vscode.window.showTextDocument(
      await vscode.workspace.openTextDocument({ language: format === 'patch' ? 'json' : 'markdown', content }),
    );
  }

  async function step(direction: 1 | -1): Promise<void> {
    const editor = vscode.window.activeTextEditor;
    const [inEditor] = editor && !panels.active ? comparisons.showing(editor.document.uri) : [];
    if (!editor || !inEditor) {
      if (!panels.active) panels.show(comparisonFor(services));
      return panels.active?.post({ type: 'step', direction });
    }
    const { comparison, side } = inEditor;
    await comparison.settled();
    if (comparison.problem) throw comparison.problem;
    const place = await comparison.request('neighbour', {
      side,
      position: fromPosition(editor.selection.active),
      direction,
    });
    if (!place) return void vscode.window.setStatusBarMessage('No differences.', 3000);
    const { start } = toRange(place.ranges[side]);
    editor.selection = new vscode.Selection(start, start);
    editor.revealRange(editor.selection, vscode.TextEditorRevealType.InCenterIfOutsideViewport);
    comparisons.selection.fire({ comparison, ref: place.ref, origin: 'editor' });
  }

  async function travel(way: 'undo' | 'redo', target?: Target): Promise<void> {
    const comparison = comparisonFor(services, target);
    if (!(await comparison.history.go(way))) showStatus(`There is nothing to ${way} in this comparison.`);
    await comparison.settled();
  }

  return {
    async openView(target?: Target) {
      const comparison = comparisonFor(services, target);
      panels.show(comparison, { viewColumn: vscode.ViewColumn.Beside });
      await tree.reveal(comparison);
      if (target?.ref) comparisons.selection.fire({ comparison, ref: target.ref, origin: 'editor' });
    },
    close: (target?: Target) => panels.hide(comparisonFor(services, target)),
    closeAll: () => comparisons.all.forEach((comparison) => panels.hide(comparison)),
    refresh(target?: Target) {
      const comparison = comparisonFor(services, target);
      comparison.refresh();
      return comparison.settled();
    },
    swapSides(target?: Target) {
      const comparison = comparisonFor(services, target);
      if (comparison.isBaseline) throw new UserError('A baseline is always the left side.');
      comparison.setSources({ left: comparison.sources.right, right: comparison.sources.left });
      return comparison.settled();
    },
    async saveFiles(target?: Target) {
      const { sources } = comparisonFor(services, target);
      for (const side of SIDES) await save(sources[side].uri);
    },
    undo: (target?: Target) => travel('undo', target),
    redo: (target?: Target) => travel('redo', target),
    nextDifference: () => step(1),
    previousDifference: () => step(-1),
    exportPatch: (target?: Target) => exportAs('patch', target),
    exportMarkdown: (target?: Target) => exportAs('markdown', target),
  };
}

/** `workspace.save` saves editors, so with a notebook open it would write that over an edited text. */
async function save(uri: vscode.Uri): Promise<void> {
  const document = openDocument(uri);
  if (document?.isDirty) await (document.isUntitled ? vscode.workspace.save(uri) : document.save());
  else if (hasUnsavedElsewhere(uri)) await (openNotebook(uri)?.save() ?? vscode.workspace.save(uri));
}
