// Tells a set of saves, commits, branch switches and new rules.

import * as vscode from 'vscode';
import { hasJsonName, isSkippedFolder, SIDES } from '../../core';
import { Owner } from '../disposables';
import { loadGit } from '../git/extension';
import { pathBelow } from '../paths';
import type { RulesFiles } from '../rules/rules-files';
import { isWatchedByVsCode } from '../watching';
import type { Listing, SetSpec } from './member';

export interface SetChange {
  /** The members whose files were written. */
  paths: string[];
  /** Other files may belong to the set now, or some no longer. */
  mayListOthers: boolean;
}

const SETTINGS = ['structuralDiff', 'files.encoding', 'files.autoGuessEncoding'];

export class SetWatch extends Owner {
  /** By file, the members that have it as a side. */
  private pathsByFile = new Map<string, string[]>();
  private repositoryListeners: vscode.Disposable[] = [];

  constructor(
    private readonly spec: SetSpec,
    rulesFiles: RulesFiles,
    private readonly onChange: (change: SetChange) => void,
  ) {
    super();
    const listAgain = (): void => onChange({ paths: [], mayListOthers: true });
    // The git extension watches a whole repository already.
    const unwatched = spec.type === 'folders' ? this.roots().filter((root) => !isWatchedByVsCode(root)) : [];
    for (const pattern of ['**', ...unwatched.map((root) => new vscode.RelativePattern(root, '**'))]) {
      const watcher = vscode.workspace.createFileSystemWatcher(pattern);
      this.own(
        watcher,
        watcher.onDidChange((uri) => this.notice(uri, false)),
        watcher.onDidCreate((uri) => this.notice(uri, true)),
        watcher.onDidDelete((uri) => this.notice(uri, true)),
      );
    }
    this.own(
      vscode.workspace.onDidSaveTextDocument(({ uri }) => this.notice(uri, false)),
      vscode.workspace.onDidChangeWorkspaceFolders(listAgain),
      vscode.workspace.onDidChangeConfiguration((change) => {
        const paths = [...this.pathsByFile.values()].flat();
        if (SETTINGS.some((name) => change.affectsConfiguration(name))) onChange({ paths, mayListOthers: false });
      }),
      // The git extension appears when the workspace becomes trusted.
      vscode.extensions.onDidChange(listAgain),
      rulesFiles.onDidChange(listAgain),
      { dispose: () => this.repositoryListeners.forEach((listener) => listener.dispose()) },
    );
    if (spec.type === 'folders') return;
    loadGit().then(
      (git) => this.isDisposed || this.own(git.onDidOpenRepository(listAgain)),
      () => undefined,
    );
  }

  follow({ members, checkouts }: Listing): void {
    this.pathsByFile = new Map();
    for (const { path, sides } of members) {
      for (const key of new Set(sides ? SIDES.map((side) => keyOf(sides[side].file)) : [])) {
        (this.pathsByFile.get(key) ?? this.pathsByFile.set(key, []).get(key)!).push(path);
      }
    }
    // After a failure, what git does next may be what mends it.
    if (checkouts.length === 0) return;
    for (const listener of this.repositoryListeners) listener.dispose();
    this.repositoryListeners = checkouts.map(({ repository }) =>
      repository.state.onDidChange(() => this.onChange({ paths: [], mayListOthers: true })),
    );
  }

  private notice(uri: vscode.Uri, cameOrWent: boolean): void {
    const paths = this.pathsByFile.get(keyOf(uri)) ?? [];
    const isInside = this.roots().some((root) => pathBelow(root, uri)?.split('/').some(isSkippedFolder) === false);
    // Any edit can make a file part of a change, or take it out of one.
    const mayListOthers =
      isInside && (cameOrWent || (this.spec.type === 'git' && (paths.length > 0 || hasJsonName(uri.path))));
    if (paths.length > 0 || mayListOthers) this.onChange({ paths, mayListOthers });
  }

  private roots(): vscode.Uri[] {
    const { spec } = this;
    if (spec.type === 'baselines') return (vscode.workspace.workspaceFolders ?? []).map(({ uri }) => uri);
    return (spec.type === 'git' ? [spec.root] : [spec.left, spec.right]).map((root) => vscode.Uri.parse(root));
  }
}

/** An event's path may be in another case than the one on disk. */
function keyOf({ authority, path }: vscode.Uri): string {
  return (authority + path).toLowerCase();
}
