// Compares every open file that has a baseline, without being asked.

import * as vscode from 'vscode';
import { baselineOf } from '../../core';
import { Owner } from '../disposables';
import { isSameAddress, relativePath, resolvePath } from '../paths';
import { isRulesFile, type LoadedRules, type RulesFiles } from '../rules/rules-files';
import { fileSpec, type SourceSpec } from '../sources/source';
import { allTabs, tabsOf, uriOfTab } from '../tabs';
import { folderOf, hasFileSystem } from '../uris';
import type { Comparisons } from './comparisons';
import type { LiveComparison } from './live-comparison';

export class Baselines extends Owner {
  /** A document can outlive its tab and a tab can come before its document, so both are followed. */
  private readonly open = new Map<string, vscode.Uri>();

  constructor(
    private readonly comparisons: Comparisons,
    private readonly rulesFiles: RulesFiles,
  ) {
    super();
    const tabUris = (tabs: readonly vscode.Tab[]): vscode.Uri[] => tabs.flatMap((tab) => uriOfTab(tab) ?? []);
    const closed = (uri: vscode.Uri): void => {
      if (tabsOf(uri).length === 0 && this.open.delete(uri.toString())) {
        void this.update(uri);
      }
    };
    this.own(
      vscode.workspace.onDidOpenTextDocument(({ uri }) => this.opened(uri)),
      vscode.workspace.onDidCloseTextDocument(({ uri }) => closed(uri)),
      vscode.window.tabGroups.onDidChangeTabs((change) => {
        tabUris([...change.opened, ...change.changed]).forEach((uri) => this.opened(uri));
        tabUris(change.closed).forEach(closed);
      }),
      rulesFiles.onDidChange(() => this.open.forEach((uri) => void this.update(uri))),
      comparisons.onDidChange((comparison) => comparison.isAutomatic && this.closeIfUnseen(comparison)),
    );
    [...tabUris(allTabs()), ...vscode.workspace.textDocuments.map(({ uri }) => uri)].forEach((uri) => this.opened(uri));
  }

  private opened(uri: vscode.Uri): void {
    const isCandidate =
      hasFileSystem(uri) && uri.scheme !== 'git' && !uri.scheme.startsWith('vscode-userdata') && !isRulesFile(uri);
    if (!isCandidate || this.open.has(uri.toString())) return;
    this.open.set(uri.toString(), uri);
    void this.update(uri);
  }

  private async update(uri: vscode.Uri): Promise<void> {
    const loaded = await this.rulesFiles.nearest(folderOf(uri));
    if (this.isDisposed) return;
    const current = this.comparisons.all.find((comparison) => comparison.isAutomatic && comparison.sideOf(uri));
    if (!this.open.has(uri.toString())) return current && this.closeIfUnseen(current);
    // While the rules file is broken, what it last said stands.
    if (loaded && !loaded.file) return;
    const left = loaded && baselineSpec(loaded, uri);
    if (!left) return current && this.comparisons.close(current);
    if (!current) this.comparisons.open({ left, right: fileSpec(uri) }, { isBaseline: true });
    else this.comparisons.replaceSources(current, { left });
  }

  private closeIfUnseen(comparison: LiveComparison): void {
    if (!comparison.isShown && !this.open.has(comparison.sources.right.uri.toString())) {
      this.comparisons.close(comparison);
    }
  }
}

/** Undefined for a file that has no baseline, or is its own. */
export function baselineSpec(
  { uri, file: rulesFile }: LoadedRules,
  file: vscode.Uri,
): (SourceSpec & { uri: string }) | undefined {
  const folder = folderOf(uri);
  const baseline = rulesFile && baselineOf({ rulesFile, path: relativePath(folder, file)! });
  if (!baseline) return undefined;
  if (baseline.type === 'git') return { type: 'git', uri: file.toString(), ref: baseline.revision };
  const found = folder.with(resolvePath(folder, baseline.path));
  return isSameAddress(found, file) ? undefined : { type: 'file', uri: found.toString(), isBaseline: true };
}
