// Read-only sides: the clipboard, a file as saved, and a file at a git revision.

import { randomUUID } from 'node:crypto';
import { posix } from 'node:path';
import * as vscode from 'vscode';
import { UserError } from '../messages';
import { nameOf, sameUri } from '../uris';
import { watchFile } from '../watching';
import { loadGit, repositoryOf, type Git, type Repository } from './git';
import { namedAfter, Source, type Reading, type SourceSpec } from './source';
import { MissingFileError, readStored, toContent } from './stored-content';

export const SNAPSHOT_SCHEME = 'structural-diff';

/** `a (HEAD).json`: the tab says what it is, and the extension still picks the language. */
function snapshotUri(name: string, version?: string): vscode.Uri {
  const { name: stem, ext } = posix.parse(name);
  const path = `/${stem}${version ? ` (${version.replaceAll('/', '∕')})` : ''}${ext}`;
  return vscode.Uri.from({ scheme: SNAPSHOT_SCHEME, path, query: randomUUID() });
}

export class ClipboardSource extends Source {
  readonly file = undefined;

  constructor(override readonly spec: SourceSpec & { type: 'clipboard' }) {
    super(spec, { name: 'Clipboard', path: '' }, snapshotUri('Clipboard.jsonc'));
  }

  read(): Promise<Reading> {
    const { text } = this.spec;
    if (text === undefined) {
      return Promise.reject(new UserError('The clipboard text was too large to keep through a reload.'));
    }
    return Promise.resolve({ content: { name: this.label, text: [text] }, editable: false });
  }
}

export class SavedSource extends Source {
  readonly file: vscode.Uri;

  constructor(spec: SourceSpec & { type: 'saved' }) {
    const file = vscode.Uri.parse(spec.uri);
    super(spec, namedAfter(file, 'saved'), snapshotUri(nameOf(file), 'saved'));
    this.file = file;
    const changed = (): void => this.changed.fire({ typing: false });
    this.own(
      watchFile(file, changed),
      vscode.workspace.onDidSaveTextDocument((document) => sameUri(document.uri, file) && changed()),
      vscode.workspace.onDidSaveNotebookDocument((notebook) => sameUri(notebook.uri, file) && changed()),
    );
  }

  async read(): Promise<Reading> {
    const { bytes } = await readStored(this.file, nameOf(this.file));
    return { content: await toContent(bytes, this.file), editable: false };
  }
}

export class GitSource extends Source {
  readonly file: vscode.Uri;
  private git: Git | undefined;
  private repository: Repository | undefined;
  private commit: string | undefined;

  constructor(override readonly spec: SourceSpec & { type: 'git' }) {
    const file = vscode.Uri.parse(spec.uri);
    const ref = /^[\da-f]{40,}$/.test(spec.ref) ? spec.ref.slice(0, 7) : spec.ref;
    super(spec, namedAfter(file, ref), snapshotUri(nameOf(file), ref));
    this.file = file;
    // The git extension appears when the workspace becomes trusted.
    this.own(vscode.extensions.onDidChange(() => this.changed.fire({ typing: false })));
  }

  async read(): Promise<Reading> {
    const { file, spec } = this;
    const [git, repository] = await this.connect();
    const commit = (this.commit = await this.resolve(repository));
    if (!commit) throw new UserError(`Git knows no revision "${spec.ref}".`);
    const absent = new UserError(`${nameOf(file)} does not exist at ${spec.ref}.`);
    const { bytes } = await readStored(git.toGitUri(file, commit), this.label).catch((error: unknown) => {
      throw error instanceof MissingFileError ? absent : error;
    });
    // An absent file can also read as empty.
    if (bytes.length === 0) await repository.getObjectDetails(commit, file.fsPath).catch(() => Promise.reject(absent));
    return { content: await toContent(bytes, file), editable: false };
  }

  private async connect(): Promise<[Git, Repository]> {
    const changed = (): void => this.changed.fire({ typing: false });
    const git = await loadGit();
    if (!this.git && !this.isDisposed) this.own(git.onDidOpenRepository(changed));
    this.git = git;
    const repository = repositoryOf(git, this.file);
    if (!this.repository && !this.isDisposed) {
      this.own(
        repository.state.onDidChange(async () => (await this.resolve(this.repository!)) !== this.commit && changed()),
      );
    }
    this.repository = repository;
    return [git, repository];
  }

  private async resolve(repository: Repository): Promise<string | undefined> {
    // A rules file could otherwise pass git an option.
    if (!/^[^-]/.test(this.spec.ref)) return undefined;
    // An annotated tag is not itself a commit.
    return (await repository.getCommit(`${this.spec.ref}^{commit}`).catch(() => undefined))?.hash;
  }
}
