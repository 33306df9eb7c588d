import * as vscode from 'vscode';
import { Owner } from '../disposables';
import { DIAGNOSTIC_SOURCE } from '../editor/diagnostics';
import { toRange } from '../positions';
import { folderOf, hasFileSystem } from '../uris';
import { isRulesFile, type RulesFiles } from './rules-files';

/** Shows the faults of every rules file that is open or in use, in that file. */
export class RulesDiagnostics extends Owner {
  constructor(rulesFiles: RulesFiles) {
    super();
    const collection = vscode.languages.createDiagnosticCollection('structuralDiff.rules');
    const check = (uri: vscode.Uri): void =>
      void (isRulesFile(uri) && hasFileSystem(uri) && rulesFiles.inFolder(folderOf(uri)));
    const checkAll = (): void => {
      collection.forEach(check);
      vscode.workspace.textDocuments.forEach(({ uri }) => check(uri));
    };
    this.own(
      collection,
      rulesFiles.onDidLoad(({ uri, faults }) => {
        if (faults.length === 0 && !collection.has(uri)) return;
        const diagnostics = faults.map((fault) =>
          Object.assign(new vscode.Diagnostic(toRange(fault), fault.message), { source: DIAGNOSTIC_SOURCE }),
        );
        collection.set(uri, diagnostics.length > 0 ? diagnostics : undefined);
      }),
      rulesFiles.onDidChange(checkAll),
      vscode.workspace.onDidOpenTextDocument(({ uri }) => check(uri)),
    );
    checkAll();
  }
}
