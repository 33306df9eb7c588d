import * as vscode from 'vscode';
import { Owner } from '../disposables';
import { allTabs, uriOfTab } from '../tabs';
import { FileSource } from './file-source';
import { RevisionSource, StageSource } from './git-sources';
import { ClipboardSource, SavedSource, SNAPSHOT_SCHEME } from './snapshots';
import type { Source, SourceSpec } from './source';

/** Makes sources, and lets editors show the read-only ones. */
export class Sources extends Owner implements vscode.TextDocumentContentProvider {
  private readonly snapshots = new Map<string, Source>();
  private readonly changed = this.emitter<vscode.Uri>();
  readonly onDidChange = this.changed.event;

  constructor() {
    super();
    this.own(vscode.workspace.registerTextDocumentContentProvider(SNAPSHOT_SCHEME, this));
  }

  create(spec: SourceSpec): Source {
    if (spec.type === 'file') return new FileSource(spec);
    const source = snapshotFor(spec);
    this.snapshots.set(source.uri.query, source);
    source.onDidChange(() => this.changed.fire(source.uri));
    return source;
  }

  release(source: Source): void {
    source.dispose();
    if (!this.snapshots.delete(source.uri.query)) return;
    void vscode.window.tabGroups.close(allTabs().filter((tab) => uriOfTab(tab)?.query === source.uri.query));
  }

  async provideTextDocumentContent(uri: vscode.Uri): Promise<string> {
    const source = this.snapshots.get(uri.query);
    if (!source) return '// The comparison that showed this text is closed.\n';
    const { text, bytes } = (await source.read()).content;
    return text?.join('') ?? vscode.workspace.decode(bytes!, { encoding: 'utf8' });
  }
}

function snapshotFor(spec: Exclude<SourceSpec, { type: 'file' }>): Source {
  switch (spec.type) {
    case 'git':
      return new RevisionSource(spec);
    case 'stage':
      return new StageSource(spec);
    case 'saved':
      return new SavedSource(spec);
    case 'clipboard':
      return new ClipboardSource(spec);
  }
}
