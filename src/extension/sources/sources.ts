import * as vscode from 'vscode';
import { Owner } from '../disposables';
import { allTabs, uriOfTab } from '../tabs';
import { FileSource } from './file-source';
import { ClipboardSource, GitSource, SavedSource, SNAPSHOT_SCHEME } from './snapshots';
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
    const source =
      spec.type === 'git'
        ? new GitSource(spec)
        : spec.type === 'saved'
          ? new SavedSource(spec)
          : new ClipboardSource(spec);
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
