// The commands for one place, from the menus of the view and the tree, and from quick fixes.

import * as vscode from 'vscode';
import type { Side } from '../../core';
import type { PlaceInfo } from '../../protocol/results';
import type { Target } from '../../protocol/webview-messages';
import type { LiveComparison } from '../comparisons/live-comparison';
import { reveal } from '../editor/reveal';
import { showStatus, UserError } from '../messages';
import { toRange } from '../positions';
import { comparisonFor, type Commands, type Services } from './context';

export type PlaceTarget = Target & { ref: string };

export function placeCommands(services: Services): Commands {
  const { clipboard } = vscode.env;
  const inspect = (target: PlaceTarget): Promise<PlaceInfo> =>
    comparisonFor(services, target).request('inspect', { ref: target.ref });

  async function goTo(side: Side, target: PlaceTarget): Promise<void> {
    const { start } = toRange((await inspect(target)).ranges[side]);
    await reveal(new vscode.Location(comparisonFor(services, target).sources[side].uri, start));
  }

  async function copyValue(side: Side, target: PlaceTarget): Promise<void> {
    await clipboard.writeText(await comparisonFor(services, target).request('value', { ref: target.ref, side }));
  }

  return {
    goToLeft: (target: PlaceTarget) => goTo('left', target),
    goToRight: (target: PlaceTarget) => goTo('right', target),
    copyPath: async (target: PlaceTarget) => clipboard.writeText((await inspect(target)).path),
    async copyPointer(target: PlaceTarget) {
      const { pointers } = await inspect(target);
      await clipboard.writeText(pointers[target.side ?? 'right'] ?? pointers.right ?? pointers.left!);
    },
    copyLeftValue: (target: PlaceTarget) => copyValue('left', target),
    copyRightValue: (target: PlaceTarget) => copyValue('right', target),
    takeFromLeft: (target: PlaceTarget) => take(comparisonFor(services, target), target.ref, 'right'),
    takeFromRight: (target: PlaceTarget) => take(comparisonFor(services, target), target.ref, 'left'),
  };
}

/** One undoable edit, made only if the document is, and stays, the text that was compared. */
async function take(comparison: LiveComparison, ref: string, side: Side): Promise<void> {
  const label = comparison.labels[side];
  // If either side has changed, this replaces the result, and the worker then refuses `ref`.
  await comparison.settled();
  if (!comparison.canEdit(side)) {
    throw comparison.problem ?? new UserError(comparison.limitation ?? `${label} is read-only.`);
  }
  const document = await vscode.workspace.openTextDocument(comparison.sources[side].uri);
  const { version } = document;
  const isSameText = await comparison.wasCompared(side, document);
  const edits = await comparison.request('take', { ref, target: side });
  if (!isSameText || document.version !== version) {
    comparison.refresh();
    throw new UserError(`${label} has changed since the comparison, so nothing was edited. Try again.`);
  }
  const edit = new vscode.WorkspaceEdit();
  for (const { range, text } of edits) edit.replace(document.uri, toRange(range), text);
  if (!(await vscode.workspace.applyEdit(edit))) throw new UserError(`${label} could not be edited.`);
  if (vscode.window.activeTextEditor?.document !== document) {
    showStatus(`Edited ${label}. Undo is in its editor.`);
  }
  await comparison.settled();
}
