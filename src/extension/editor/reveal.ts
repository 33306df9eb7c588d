import * as vscode from 'vscode';
import { isTextTab, openAsText, tabsOf } from '../tabs';

/** Opens a file's text at a range: where it is open already, but never over a comparison's view. It works for files of any size. */
export async function reveal({ uri, range }: vscode.Location): Promise<void> {
  const showsView = (group: vscode.TabGroup): boolean => group.activeTab?.input instanceof vscode.TabInputWebview;
  const groups = vscode.window.tabGroups.all.filter((group) => !showsView(group));
  const holder = tabsOf(uri).find((tab) => groups.includes(tab.group) && isTextTab(tab));
  const viewColumn =
    (holder?.group ?? groups.find((group) => group.isActive) ?? groups[0])?.viewColumn ?? vscode.ViewColumn.Beside;
  await openAsText(uri, { selection: range, viewColumn, preview: true });
}
