// The commands for the lines of the summary.

import * as vscode from 'vscode';
import type { Target } from '../../protocol/webview-messages';
import type { LiveComparison } from '../comparisons/live-comparison';
import { showStatus, UserError } from '../messages';
import { addRules } from './adding-rules';
import { comparisonFor, type Commands, type Services } from './context';
import type { PlaceTarget } from './place';

export function causeCommands(services: Services): Commands {
  const { comparisons, panels, tree } = services;

  async function hide(target: Target | undefined, cause: string | undefined): Promise<void> {
    const comparison = comparisonFor(services, target);
    await comparison.settled();
    if (!(await checkNoise(comparison))) return;
    const rules = await comparison.request('noiseRules', { cause });
    if (!rules) {
      throw new UserError(
        cause ? 'No rule hides these differences and nothing else.' : 'None of the differences looks like noise.',
      );
    }
    await addRules(comparison, rules);
    // What is left is to be read from its start, and the selection is most likely on noise.
    if (cause === undefined) panels.of(comparison)?.post({ type: 'restart' });
  }

  return {
    hideCause: (target: Target) => hide(target, target.cause),
    hideAllNoise: (target?: Target) => hide(target, undefined),
    async orderMattersAtPath(target: PlaceTarget) {
      const comparison = comparisonFor(services, target);
      await addRules(comparison, await comparison.request('orderRules', { ref: target.ref }));
    },
    /** A click in the tree. */
    async showCause(target: PlaceTarget) {
      const comparison = comparisonFor(services, target);
      panels.show(comparison, { preserveFocus: true });
      comparisons.selection.fire({ comparison, ref: target.ref, cause: target.cause, origin: 'tree' });
      await tree.expand(target);
    },
    treeByCause: () => tree.arrange('cause'),
    treeByPath: () => tree.arrange('path'),
  };
}

/** False if it was cancelled. Where the view has run the check already, this is one question. */
async function checkNoise(comparison: LiveComparison): Promise<boolean> {
  const version = comparison.result?.summary.version ?? '';
  const step = async (): Promise<boolean> => (await comparison.request('checkNoise', { version })).isDone;
  if (await step()) return true;
  const options = { location: vscode.ProgressLocation.Notification, title: 'Checking for noise', cancellable: true };
  return vscode.window.withProgress(options, async (_, token) => {
    while (!token.isCancellationRequested) if (await step()) return true;
    showStatus('Nothing was hidden.');
    return false;
  });
}
