// Read-only sides from git: a file at a revision, as staged, or as one party to a merge conflict.

import * as vscode from 'vscode';
import { filesIn, LINK_MODE, workingChanges, type StoredFile } from '../../core';
import { partOfConflicts } from '../git/conflict-markers';
import { checkoutOf, loadGit, pathIn, uriIn, type Checkout } from '../git/extension';
import { gitIn, readBlob, treeAt } from '../git/process';
import { isUnmerged, stagesOf } from '../git/stages';
import { UserError } from '../messages';
import { nameOf } from '../uris';
import { absentContent } from './pieces';
import { snapshotUri } from './snapshots';
import { namedAfter, Source, versionOf, type Reading, type SourceSpec } from './source';
import { readStored, toContent } from './stored-content';

abstract class RepositorySource extends Source {
  readonly file: vscode.Uri;
  private isListening = { git: false, repository: false };
  /** What the last reading was made from. */
  protected state: string | undefined;

  constructor(spec: SourceSpec & { uri: string }) {
    const version = versionOf(spec);
    const file = vscode.Uri.parse(spec.uri);
    super(spec, namedAfter(file, version), snapshotUri(nameOf(file), version));
    this.file = file;
    // The git extension appears when the workspace becomes trusted.
    this.own(vscode.extensions.onDidChange(() => this.changed.fire({ typing: false })));
  }

  /** Changes whenever the content may have. */
  protected abstract stateIn(checkout: Checkout): Promise<string | undefined>;

  protected async connect(): Promise<Checkout> {
    const changed = (): void => this.changed.fire({ typing: false });
    const git = await loadGit();
    if (!this.isListening.git && !this.isDisposed) this.own(git.onDidOpenRepository(changed));
    this.isListening.git = true;
    const checkout = checkoutOf(git, this.file);
    const stateNow = (): Promise<string | undefined> => this.stateIn(checkout).catch(() => undefined);
    if (!this.isListening.repository && !this.isDisposed) {
      this.own(checkout.repository.state.onDidChange(async () => (await stateNow()) !== this.state && changed()));
    }
    this.isListening.repository = true;
    this.state = await stateNow();
    return checkout;
  }

  protected async readingOf(bytes: Uint8Array | undefined): Promise<Reading> {
    return { content: bytes ? await toContent(bytes, this.file) : absentContent(nameOf(this.file)), editable: false };
  }
}

export class RevisionSource extends RepositorySource {
  constructor(override readonly spec: SourceSpec & { type: 'git' }) {
    super(spec);
  }

  async read(): Promise<Reading> {
    const checkout = await this.connect();
    const tree = this.state ?? (await this.stateIn(checkout));
    const stored = await this.find(checkout, tree);
    const file = stored ? uriIn(checkout, stored.path) : this.file;
    this.named = namedAfter(file, this.named.version);
    if (!stored) return this.readingOf(undefined);
    if (stored.mode === LINK_MODE) return this.readingOf(await readBlob(checkout, stored, tree));
    // Through the git extension, so that a file that is stored encrypted is read as in VS Code's own diff.
    return this.readingOf((await readStored((await loadGit()).toGitUri(file, tree), this.label)).bytes);
  }

  protected async stateIn(checkout: Checkout): Promise<string> {
    return (await treeAt(checkout, this.spec.ref)).tree;
  }

  private async find(checkout: Checkout, tree: string): Promise<StoredFile | undefined> {
    const path = pathIn(checkout, this.file);
    const git = gitIn(checkout);
    const [stored] = (await filesIn((args) => git(['--literal-pathspecs', ...args]), tree, [path])).values();
    if (stored || !this.spec.followsRename) return stored;
    return (await workingChanges(git, tree)).find(({ right }) => right?.path === path)?.left;
  }
}

export class StageSource extends RepositorySource {
  constructor(override readonly spec: SourceSpec & { type: 'stage' }) {
    super(spec);
  }

  async read(): Promise<Reading> {
    const { stage } = this.spec;
    // Markers can be read without git.
    const checkout = await (stage === 'staged' ? this.connect() : this.connect().catch(() => undefined));
    const stages = checkout ? await stagesOf(checkout, pathIn(checkout, this.file)) : {};
    if (stage !== 'staged' && !isUnmerged(stages)) {
      const text = partOfConflicts(await storedText(this.file), stage);
      if (text === undefined) throw new UserError(`${nameOf(this.file)} has no merge conflicts any more.`);
      return { content: { name: nameOf(this.file), text: [text] }, editable: false };
    }
    const stored = stages[stage] ?? (stage === 'staged' ? stages.ours : undefined);
    const bytes = stored && (await readBlob(checkout!, stored));
    // `git add --intent-to-add` stages an empty file.
    return this.readingOf(stage === 'staged' && bytes?.length === 0 ? undefined : bytes);
  }

  protected async stateIn(checkout: Checkout): Promise<string> {
    return JSON.stringify(await stagesOf(checkout, pathIn(checkout, this.file)));
  }
}

export async function storedText(file: vscode.Uri): Promise<string> {
  return vscode.workspace.decode((await readStored(file, nameOf(file))).bytes, { uri: file });
}
