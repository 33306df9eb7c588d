import * as vscode from 'vscode';
import { Owner } from '../disposables';
import type { Sets } from '../sets/sets';

/**
 * The commands behind the rows of files. VS Code forgets a row's arguments as soon as a redraw starts, and a click
 * then fails; a set is redrawn often. So each row that is drawn gets a command of its own, which needs none.
 */
export class FileClicks extends Owner {
  private readonly bySet = new Map<string, Map<string, { command: string; registration: vscode.Disposable }>>();
  private count = 0;

  constructor(sets: Sets) {
    super();
    this.own(
      sets.onDidChange(({ id }) => sets.get(id) ?? this.forget(id)),
      { dispose: () => [...this.bySet.keys()].forEach((id) => this.forget(id)) },
    );
  }

  commandFor(setId: string, path: string): vscode.Command {
    const byPath = this.bySet.get(setId) ?? this.bySet.set(setId, new Map()).get(setId)!;
    if (!byPath.has(path)) {
      const command = `_structuralDiff.showMember.${this.count++}`;
      const show = (): unknown => vscode.commands.executeCommand('structuralDiff.showMember', { setId, path });
      byPath.set(path, { command, registration: vscode.commands.registerCommand(command, show) });
    }
    return { title: 'Show File', command: byPath.get(path)!.command };
  }

  private forget(setId: string): void {
    for (const { registration } of this.bySet.get(setId)?.values() ?? []) registration.dispose();
    this.bySet.delete(setId);
  }
}
