// Notebooks and custom editors keep a file in a model of their own, apart from its text document.

import * as vscode from 'vscode';
import { uriOfTab } from '../tabs';
import { hasUnsavedElsewhere } from '../editing/locks';
import { openDocument, openNotebook, sameUri } from '../uris';

/** Reports edits to the notebook, and when any such editor gains or loses unsaved changes. */
export function followOtherEditors(uri: vscode.Uri, onChange: () => void): vscode.Disposable {
  let wasUnsaved = hasUnsavedElsewhere(uri);
  const ifThis = (notebook: vscode.NotebookDocument): void => void (sameUri(notebook.uri, uri) && onChange());
  return vscode.Disposable.from(
    vscode.workspace.onDidChangeNotebookDocument(({ notebook }) => ifThis(notebook)),
    vscode.workspace.onDidSaveNotebookDocument(ifThis),
    vscode.workspace.onDidCloseNotebookDocument(ifThis),
    vscode.window.tabGroups.onDidChangeTabs(({ changed, closed }) => {
      const isOurs = [...changed, ...closed].some((tab) => uriOfTab(tab)?.toString() === uri.toString());
      if (!isOurs || wasUnsaved === hasUnsavedElsewhere(uri)) return;
      wasUnsaved = !wasUnsaved;
      onChange();
    }),
  );
}

/** What saving a notebook's unsaved cells would write. Unsaved text comes first, since the marks are drawn on it. */
export async function unsavedNotebook(uri: vscode.Uri): Promise<Uint8Array | undefined> {
  const notebook = openNotebook(uri);
  if (!notebook || !(notebook.isDirty || notebook.isUntitled) || openDocument(uri)?.isDirty) return undefined;
  const cells = notebook.getCells().map(({ kind, document, metadata, outputs, executionSummary }) =>
    Object.assign(new vscode.NotebookCellData(kind, document.getText(), document.languageId), {
      metadata,
      outputs: [...outputs],
      executionSummary,
    }),
  );
  const data = Object.assign(new vscode.NotebookData(cells), { metadata: notebook.metadata });
  return vscode.commands.executeCommand<Uint8Array>('vscode.executeNotebookToData', notebook.notebookType, data);
}
