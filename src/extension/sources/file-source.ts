import * as vscode from 'vscode';
import { lockOn } from '../editing/locks';
import { UserError } from '../messages';
import { isAtOrBelow } from '../paths';
import { tabsOf } from '../tabs';
import { folderOf, hasFileSystem, nameOf, openDocument, sameUri } from '../uris';
import { watchFile } from '../watching';
import { parseGitUri } from '../git/extension';
import { Mirror } from './mirror';
import { followOtherEditors, unsavedNotebook } from './other-editors';
import { absentContent, holdsCharacter } from './pieces';
import { namedAfter, Source, type Reading, type SourceSpec } from './source';
import { MissingFileError, readStored, REPLACEMENT_CHARACTER, toContent } from './stored-content';

/** A file as the user sees it, with any unsaved typing; or an untitled or virtual document. */
export class FileSource extends Source {
  private readonly mirror = new Mirror();

  constructor(override readonly spec: SourceSpec & { type: 'file' }) {
    const uri = vscode.Uri.parse(spec.uri);
    const inGit = parseGitUri(uri);
    super(spec, inGit ? namedAfter(inGit.file, 'Index') : namedAfter(uri), uri);
    const changed = (): void => this.changed.fire({ typing: false });
    this.own(
      vscode.workspace.onDidChangeTextDocument((change) => {
        if (!sameUri(change.document.uri, uri)) return;
        this.mirror.follow(change);
        this.changed.fire({ typing: change.contentChanges.length > 0 || change.document.isDirty });
      }),
      vscode.workspace.onDidOpenTextDocument((document) => {
        if (!sameUri(document.uri, uri)) return;
        void this.mirror.textOf(document);
        if (!document.encoding.startsWith('utf8')) changed();
      }),
      vscode.workspace.onDidCloseTextDocument((document) => sameUri(document.uri, uri) && changed()),
      vscode.workspace.onDidDeleteFiles(({ files }) => files.some((deleted) => isAtOrBelow(deleted, uri)) && changed()),
      vscode.workspace.onDidGrantWorkspaceTrust(changed),
      followOtherEditors(uri, () => this.changed.fire({ typing: true })),
    );
    if (uri.scheme !== 'untitled') this.own(watchFile(uri, changed));
  }

  /** Asked each time, since the extension behind a virtual file system may start after this one. */
  get file(): vscode.Uri | undefined {
    return parseGitUri(this.uri)?.file ?? (hasFileSystem(this.uri) ? this.uri : undefined);
  }

  async read(): Promise<Reading> {
    const { uri } = this;
    if (this.spec.isBaseline) await checkTrust(uri);
    const notebook = await unsavedNotebook(uri);
    const reading = notebook
      ? { content: { name: nameOf(uri), bytes: notebook }, editable: true }
      : await (hasFileSystem(uri) ? this.readFile() : this.readVirtual()).catch((error: unknown) => {
          if (!this.spec.mayBeAbsent || !(error instanceof MissingFileError)) throw error;
          return { content: absentContent(nameOf(uri)), editable: false };
        });
    return { ...reading, lock: reading.editable ? await lockOn(uri) : undefined };
  }

  private async readFile(): Promise<Reading> {
    const { uri } = this;
    const document = openDocument(uri);
    if (document?.isDirty) return this.readUnsaved(document);
    // Ready for the first keystroke.
    if (document) void this.mirror.textOf(document);
    const { bytes, isReadOnly } = await readStored(uri, this.label);
    // A local file is read into a buffer of its own. Another file system may return what it stores.
    const ownsBytes = uri.scheme === 'file' && bytes.length > 0 && bytes.length === bytes.buffer.byteLength;
    return { content: { ...(await toContent(bytes, uri)), ownsBytes }, editable: !isReadOnly };
  }

  private async readUnsaved(document: vscode.TextDocument): Promise<Reading> {
    const text = await this.mirror.textOf(document);
    // The editor may have replaced invalid bytes when it opened the file.
    const isSuspect = document.encoding.startsWith('utf8') && (await holdsCharacter(text, REPLACEMENT_CHARACTER));
    const stored = isSuspect ? await readStored(this.uri, this.label).catch(() => undefined) : undefined;
    return { content: { name: nameOf(this.uri), text, bytes: stored?.bytes }, editable: true };
  }

  private async readVirtual(): Promise<Reading> {
    const { uri } = this;
    const isUntitled = uri.scheme === 'untitled';
    const isGone = isUntitled && !openDocument(uri) && tabsOf(uri).length === 0;
    if (isGone) throw new UserError(`${this.label} was closed, or saved under a name.`);
    const document = await vscode.workspace.openTextDocument(uri);
    const name = document.languageId === 'jsonl' ? `${this.label}.jsonl` : this.label;
    return { content: { name, text: await this.mirror.textOf(document) }, editable: isUntitled };
  }
}

export async function checkTrust(baseline: vscode.Uri): Promise<void> {
  if (vscode.workspace.isTrusted || (await isInsideWorkspace(baseline))) return;
  throw new UserError(
    `The baseline ${nameOf(baseline)} is outside the workspace, so it is not read in Restricted Mode.`,
  );
}

/** A symbolic link on the way could lead anywhere, so it counts as outside. */
export async function isInsideWorkspace(uri: vscode.Uri): Promise<boolean> {
  const root = vscode.workspace.getWorkspaceFolder(uri)?.uri;
  for (let at = uri; root && !isAtOrBelow(at, root); at = folderOf(at)) {
    const status = await vscode.workspace.fs.stat(at).then(undefined, () => undefined);
    if (status && status.type & vscode.FileType.SymbolicLink) return false;
  }
  return root !== undefined;
}
