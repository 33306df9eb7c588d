// The commands for a comparison as a whole.

import * as vscode from 'vscode';
import { SIDES } from '../../core';
import type { Target } from '../../protocol/webview-messages';
import { hasUnsavedElsewhere } from '../editing/locks';
import { showStatus, UserError } from '../messages';
import { fromPosition, toRange } from '../positions';
import type { FileSet } from '../sets/file-set';
import { openDocument, openNotebook } from '../uris';
import type { SetTarget } from '../views/tree-node';
import { comparisonFor, findComparison, type Commands, type Services } from './context';
import { showNeighbour, startSet } from './reviewing';

export function comparisonCommands(services: Services): Commands {
  const { comparisons, sets, panels, tree } = services;

  /** The set whose root a menu named; or, with nothing else to act on, the newest. */
  const setFor = (target?: Partial<Target & SetTarget>): FileSet | undefined =>
    target?.comparisonId
      ? undefined
      : target?.setId
        ? sets.get(target.setId)
        : findComparison(services)
          ? undefined
          : sets.all.at(-1);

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
    const unopened = setFor();
    if (unopened) return void (await showNeighbour(services, unopened, direction));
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
    const set = sets.get(comparison.inSet?.id);
    const hasWrapped = !place || toRange(place.ranges[side]).start.compareTo(editor.selection.active) * direction <= 0;
    if (set && hasWrapped && (await showNeighbour(services, set, direction))) return;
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
    close(target?: Target) {
      const set = setFor(target);
      return set ? sets.close(set) : panels.hide(comparisonFor(services, target));
    },
    closeAll() {
      for (const set of sets.all) sets.close(set);
      for (const comparison of comparisons.all) panels.hide(comparison);
    },
    async refresh(target?: Target) {
      const named = setFor(target);
      const comparison = named ? sets.viewerOf(named) : comparisonFor(services, target);
      const set = named ?? sets.get(comparison?.inSet?.id);
      comparison?.refresh();
      set?.refresh();
      await Promise.all([comparison?.settled(), set?.settled()]);
    },
    swapSides(target?: Target) {
      const set = setFor(target) ?? sets.get(comparisonFor(services, target).inSet?.id);
      if (set?.spec.type === 'folders') {
        sets.close(set);
        return startSet(services, { type: 'folders', left: set.spec.right, right: set.spec.left });
      }
      if (set?.spec.type === 'git') throw new UserError('In a review, the older version is always the left side.');
      const comparison = set ? undefined : comparisonFor(services, target);
      if (!comparison || comparison.isBaseline) throw new UserError('A baseline is always the left side.');
      comparison.setSources({ left: comparison.sources.right, right: comparison.sources.left });
      return comparison.settled();
    },
    /** The view of a set's file has no more differences that way. */
    async leaveFile(target: Target, direction: 1 | -1) {
      const set = sets.get(comparisonFor(services, target).inSet?.id);
      if (!set || !(await showNeighbour(services, set, direction))) {
        panels.active?.post({ type: 'step', direction, wraps: true });
      }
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
