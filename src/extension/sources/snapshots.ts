// Read-only sides: the clipboard, and a file as saved.

import { randomUUID } from 'node:crypto';
import { posix } from 'node:path';
import * as vscode from 'vscode';
import { UserError } from '../messages';
import { nameOf, sameUri } from '../uris';
import { watchFile } from '../watching';
import { namedAfter, Source, type Reading, type SourceSpec } from './source';
import { readStored, toContent } from './stored-content';

export const SNAPSHOT_SCHEME = 'structural-diff';

/** `a (HEAD).json`: the tab says what it is, and the extension still picks the language. */
export function snapshotUri(name: string, version?: string): vscode.Uri {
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
