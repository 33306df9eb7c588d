import * as vscode from 'vscode';
import { parseRulesFile, RULES_FILE_NAME, type RulesFile } from '../../core';
import { UserError } from '../messages';
import { folderOf } from '../uris';
import { faultIn, rulesFileFor } from './layers';
import type { RulesFiles } from './rules-files';

/** The rules file that applies to these files, or where one should be made: at the top of their workspace folder. */
export async function rulesUriFor(files: vscode.Uri[], rulesFiles: RulesFiles): Promise<vscode.Uri> {
  const existing = await rulesFileFor(files, rulesFiles);
  if (existing) return existing.uri;
  const roots =
    files.length > 0
      ? files.map((file) => vscode.workspace.getWorkspaceFolder(file))
      : (vscode.workspace.workspaceFolders ?? []);
  const folder = roots.find(Boolean)?.uri ?? (files[0] && folderOf(files[0]));
  if (!folder) {
    throw new UserError('There is no folder to keep a rules file in. Open a folder, or save one of the two documents.');
  }
  return vscode.Uri.joinPath(folder, RULES_FILE_NAME);
}

/** Changes a rules file through its document, so that the change can be undone, and saves it. */
export async function rewriteRulesFile(
  uri: vscode.Uri,
  rulesFiles: RulesFiles,
  rewrite: (text: string, file: RulesFile) => string,
): Promise<void> {
  if (!(await rulesFiles.inFolder(folderOf(uri)))) {
    const creation = new vscode.WorkspaceEdit();
    creation.createFile(uri, { ignoreIfExists: true });
    await vscode.workspace.applyEdit(creation);
  }
  const document = await vscode.workspace.openTextDocument(uri);
  const text = document.getText();
  const { file, faults } = parseRulesFile(text);
  if (!file) throw faultIn({ uri, faults });
  const rewritten = rewrite(text, file);
  const edit = new vscode.WorkspaceEdit();
  edit.replace(uri, new vscode.Range(document.positionAt(0), document.positionAt(text.length)), rewritten);
  await vscode.workspace.applyEdit(edit);
  const saved = document.getText() === rewritten && (!document.isDirty || (await document.save()));
  rulesFiles.forget(uri);
  if (!saved) throw new UserError(`${vscode.workspace.asRelativePath(uri)} could not be written.`);
}
