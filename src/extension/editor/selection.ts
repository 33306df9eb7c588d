// Keeps the editors' cursors in step with the tree and the view.

import * as vscode from 'vscode';
import type { Comparisons, Selection } from '../comparisons/comparisons';
import { unlessOutdated } from '../messages';
import { fromPosition, toRange } from '../positions';

const CURSOR_REST_MS = 150;

export function followEditorSelection(comparisons: Comparisons): vscode.Disposable {
  let timer: NodeJS.Timeout | undefined;
  return vscode.Disposable.from(
    vscode.window.onDidChangeTextEditorSelection(({ textEditor, kind }) => {
      // Moves that we made ourselves have another kind.
      if (
        kind !== vscode.TextEditorSelectionChangeKind.Keyboard &&
        kind !== vscode.TextEditorSelectionChangeKind.Mouse
      ) {
        return;
      }
      clearTimeout(timer);
      timer = setTimeout(() => void announceCursor(comparisons, textEditor), CURSOR_REST_MS);
    }),
    comparisons.selection.event((selection) => selection.origin !== 'editor' && void moveCursors(selection)),
    { dispose: () => clearTimeout(timer) },
  );
}

async function announceCursor(comparisons: Comparisons, editor: vscode.TextEditor): Promise<void> {
  for (const { comparison, side } of comparisons.showing(editor.document.uri)) {
    if (!comparison.isShown || !comparison.isCurrent) continue;
    const place = await unlessOutdated(
      comparison.request('differenceAt', { side, position: fromPosition(editor.selection.active) }),
    );
    if (place) comparisons.selection.fire({ comparison, ref: place.ref, origin: 'editor' });
  }
}

async function moveCursors({ comparison, ref }: Selection): Promise<void> {
  await comparison.settled();
  const place = comparison.isCurrent ? await unlessOutdated(comparison.request('inspect', { ref })) : undefined;
  for (const editor of vscode.window.visibleTextEditors) {
    const side = comparison.sideOf(editor.document.uri);
    if (!place || !side) continue;
    const { start } = toRange(place.ranges[side]);
    editor.selection = new vscode.Selection(start, start);
    editor.revealRange(editor.selection, vscode.TextEditorRevealType.InCenterIfOutsideViewport);
  }
}
