import * as vscode from 'vscode';

export function allTabs(): vscode.Tab[] {
  return vscode.window.tabGroups.all.flatMap((group) => group.tabs);
}

export function isDiff(input: unknown): input is vscode.TabInputTextDiff | vscode.TabInputNotebookDiff {
  return input instanceof vscode.TabInputTextDiff || input instanceof vscode.TabInputNotebookDiff;
}

/** The file that a tab edits: as text, as a notebook or in a custom editor. */
export function uriOfTab({ input }: vscode.Tab): vscode.Uri | undefined {
  if (isDiff(input)) return input.modified;
  const isOfOneFile =
    input instanceof vscode.TabInputText ||
    input instanceof vscode.TabInputNotebook ||
    input instanceof vscode.TabInputCustom;
  return isOfOneFile ? input.uri : undefined;
}

export function isTextTab({ input }: vscode.Tab): boolean {
  return input instanceof vscode.TabInputText || input instanceof vscode.TabInputTextDiff;
}

export function tabsOf(uri: vscode.Uri): vscode.Tab[] {
  return allTabs().filter((tab) => uriOfTab(tab)?.toString() === uri.toString());
}

/** The file that the user is looking at. In a notebook the active text editor is only a cell. */
export function activeFile(): vscode.Uri | undefined {
  const tab = vscode.window.tabGroups.activeTabGroup.activeTab;
  const inEditor = vscode.window.activeTextEditor?.document.uri;
  return tab && !isTextTab(tab) ? (uriOfTab(tab) ?? inEditor) : (inEditor ?? (tab && uriOfTab(tab)));
}

/** In the text editor, also a file that VS Code would give to the notebook editor or a custom one. */
export async function openAsText(
  uri: vscode.Uri,
  options: vscode.TextDocumentShowOptions & { background?: boolean },
): Promise<void> {
  await vscode.commands.executeCommand('vscode.openWith', uri, 'default', options);
}
