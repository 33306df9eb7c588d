import * as vscode from 'vscode';
import { plain } from '../messages';

const FIRST_RESULT_PATIENCE_MS = 1000;
/** For a baseline, or while the user types, an early notification would only be in the way. */
const UNASKED_PATIENCE_MS = 3000;

export function showProgressIfSlow(title: string, work: Promise<void>, isUnasked: boolean, cancel: () => void): void {
  const options = {
    location: vscode.ProgressLocation.Notification,
    title: plain(`Comparing ${title}`),
    cancellable: true,
  };
  const show = (): void =>
    void vscode.window.withProgress(options, (_, token) => {
      const listener = token.onCancellationRequested(cancel);
      return work.finally(() => listener.dispose());
    });
  const timer = setTimeout(show, isUnasked ? UNASKED_PATIENCE_MS : FIRST_RESULT_PATIENCE_MS);
  void work.finally(() => clearTimeout(timer));
}
