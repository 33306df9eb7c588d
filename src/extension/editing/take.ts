import * as vscode from 'vscode';
import { formatCount, plural, type Side } from '../../core';
import type { Ref } from '../../protocol/results';
import type { Params } from '../../protocol/worker-messages';
import type { LiveComparison } from '../comparisons/live-comparison';
import { plain, showStatus, UserError } from '../messages';
import { toRange } from '../positions';
import { editUndoably } from './edits';

type Part = Pick<Params<'take'>, 'cause' | 'missingMembers'>;

/** One undoable edit of what the view shows at a place, made only if the document is, and stays, the text that was compared. */
export async function take(comparison: LiveComparison, ref: Ref, side: Side, part: Part = {}): Promise<void> {
  const label = comparison.labels[side];
  // If either side has changed, this replaces the result, and the worker then refuses `ref`.
  await comparison.settled();
  if (!comparison.canEdit(side)) {
    throw comparison.problem ?? new UserError(comparison.whyNoEdits(side) ?? `${label} is read-only.`);
  }
  const document = await vscode.workspace.openTextDocument(comparison.sources[side].uri);
  const { version } = document;
  const isSameText = await comparison.wasCompared(side, document);
  const { edits, taken, left } = await comparison.request('take', {
    ref,
    target: side,
    view: comparison.viewOptions,
    ...part,
  });
  if (!isSameText) {
    comparison.refresh();
    throw new UserError(`${label} has changed since the comparison, so nothing was edited. Try again.`);
  }
  if (taken === 0) {
    throw new UserError(
      "Nothing was taken: the view's filters or search hide these differences, or some that they need.",
    );
  }
  const textEdits = edits.map(({ range, text }) => vscode.TextEdit.replace(toRange(range), text));
  comparison.history.record(await editUndoably(document, version, textEdits));
  const message = `Took ${plural(taken, 'difference')} into ${label}`;
  if (taken + left === 1) showStatus(`${message}.`);
  else void offerUndo(comparison, message + (left > 0 ? `, and left ${formatCount(left)} filtered out.` : '.'));
  await comparison.settled();
}

async function offerUndo(comparison: LiveComparison, message: string): Promise<void> {
  const step = comparison.history.last;
  if (!(await vscode.window.showInformationMessage(plain(message), 'Undo'))) return;
  if (comparison.history.last === step) {
    await vscode.commands.executeCommand('structuralDiff.undo', { comparisonId: comparison.id });
  } else showStatus('There have been other changes since. Undo them first.');
}
