import * as vscode from 'vscode';
import { plain } from '../messages';

const FIRST_RESULT_PATIENCE_MS = 1000;
/** For a baseline, or while the user types, an early notification would only be in the way. */
const UNASKED_PATIENCE_MS = 3000;
const REPORT_EVERY_MS = 250;

export function showProgressIfSlow(
  title: string,
  work: Promise<void>,
  isUnasked: boolean,
  cancel: () => void,
  howFar?: () => string | undefined,
): void {
  const options = {
    location: vscode.ProgressLocation.Notification,
    title: plain(`Comparing ${title}`),
    cancellable: true,
  };
  const show = (): void =>
    void vscode.window.withProgress(options, (progress, token) => {
      const reporter = howFar && setInterval(() => progress.report({ message: howFar() }), REPORT_EVERY_MS);
      const listener = token.onCancellationRequested(cancel);
      return work.finally(() => {
        clearInterval(reporter);
        listener.dispose();
      });
    });
  const timer = setTimeout(show, isUnasked ? UNASKED_PATIENCE_MS : FIRST_RESULT_PATIENCE_MS);
  void work.finally(() => clearTimeout(timer));
}
