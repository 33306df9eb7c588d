// A watcher of our own holds a handle on its folder, and Windows then cannot rename the folders above it.
// So wherever VS Code already watches, we only listen.

import * as vscode from 'vscode';
import { isAtOrBelow } from './paths';
import { folderOf, isNamedBy } from './uris';

export function isWatchedByVsCode(uri: vscode.Uri): boolean {
  return vscode.workspace.getWorkspaceFolder(uri) !== undefined && !isNamedBy('files.watcherExclude', uri, '/**');
}

export function watch(pattern: vscode.GlobPattern, onChange: (uri: vscode.Uri) => void): vscode.Disposable {
  const watcher = vscode.workspace.createFileSystemWatcher(pattern);
  return vscode.Disposable.from(
    watcher,
    watcher.onDidChange(onChange),
    watcher.onDidCreate(onChange),
    watcher.onDidDelete(onChange),
  );
}

/** Reports any change to one file. The pattern does not name it, since a name may hold characters that globs treat specially. */
export function watchFile(uri: vscode.Uri, onChange: () => void): vscode.Disposable {
  const pattern = isWatchedByVsCode(uri) ? '**' : new vscode.RelativePattern(folderOf(uri), '*');
  return watch(pattern, (changed) => isAtOrBelow(inLowerCase(changed), inLowerCase(uri)) && onChange());
}

/** An event's path may be in another case than the one on disk. A needless reading costs little. */
function inLowerCase(uri: vscode.Uri): vscode.Uri {
  return uri.with({ path: uri.path.toLowerCase() });
}
