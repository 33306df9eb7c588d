import * as vscode from 'vscode';
import { messageOf, showError, UserError } from '../messages';
import { addingCommands } from './adding-rules';
import { baselineCommands } from './baselines';
import { causeCommands } from './causes';
import { comparisonCommands } from './comparison';
import type { Services } from './context';
import { placeCommands } from './place';
import { ruleCommands } from './rules';
import { setCommands } from './sets';
import { startCommands } from './start';

export function registerCommands(services: Services): vscode.Disposable {
  const commands = [
    startCommands,
    setCommands,
    comparisonCommands,
    placeCommands,
    addingCommands,
    causeCommands,
    ruleCommands,
    baselineCommands,
  ].flatMap((make) => Object.entries(make(services)));
  return vscode.Disposable.from(
    ...commands.map(([name, run]) =>
      vscode.commands.registerCommand(`structuralDiff.${name}`, async (...args: never[]) => {
        try {
          await run(...args);
          await services.diagnostics.settled();
        } catch (error) {
          // VS Code's own report of a failed command would turn links in the user's text into live ones.
          void showError(error instanceof UserError ? error : { message: messageOf(error) });
        }
      }),
    ),
  );
}
