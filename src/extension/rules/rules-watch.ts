import * as vscode from 'vscode';
import { RULES_FILE_NAME } from '../../core';
import { Owner } from '../disposables';
import { folderOf, hasFileSystem } from '../uris';
import { isWatchedByVsCode, watch } from '../watching';
import type { RulesFiles } from './rules-files';

/** For as long as one comparison is open, watches those of its rules files that VS Code does not. */
export class RulesWatch extends Owner {
  private readonly byFolder = new Map<string, vscode.Disposable>();

  constructor(private readonly rulesFiles: RulesFiles) {
    super();
    this.own({ dispose: () => this.follow([], undefined) });
  }

  /** The rules file in force, and any that may appear beside the compared files. */
  follow(files: vscode.Uri[], inForce: vscode.Uri | undefined): void {
    const wanted = this.isDisposed ? [] : [...files, ...(inForce ? [inForce] : [])];
    const folders = wanted.filter((uri) => hasFileSystem(uri) && !isWatchedByVsCode(uri)).map(folderOf);
    for (const [key, watcher] of this.byFolder) {
      if (!folders.map(String).includes(key) && this.byFolder.delete(key)) watcher.dispose();
    }
    for (const folder of folders) {
      if (this.byFolder.has(folder.toString())) continue;
      const pattern = new vscode.RelativePattern(folder, RULES_FILE_NAME);
      this.byFolder.set(
        folder.toString(),
        watch(pattern, (uri) => this.rulesFiles.forget(uri)),
      );
    }
  }
}
