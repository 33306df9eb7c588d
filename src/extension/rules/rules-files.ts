// Finds, reads and watches rules files. Each folder is looked at once, until something changes in it.

import * as vscode from 'vscode';
import { decodeText, parseRulesFile, RULES_FILE_NAME, type RulesFile, type RulesFileFault } from '../../core';
import { Owner } from '../disposables';
import { messageOf } from '../messages';
import { folderOf, nameOf, openDocument } from '../uris';

export interface LoadedRules {
  uri: vscode.Uri;
  /** Undefined if there are faults. */
  file?: RulesFile;
  faults: RulesFileFault[];
}

const TYPING_PAUSE_MS = 200;

export class RulesFiles extends Owner {
  private readonly byFolder = new Map<string, Promise<LoadedRules | undefined>>();
  private readonly watched = new Set<string>();
  private timer: NodeJS.Timeout | undefined;
  private readonly changed = this.emitter<void>();
  readonly onDidChange = this.changed.event;
  private readonly loaded = this.emitter<{ uri: vscode.Uri; faults: RulesFileFault[] }>();
  readonly onDidLoad = this.loaded.event;

  constructor() {
    super();
    const ifRulesFile = ({ uri }: vscode.TextDocument): void =>
      void (isRulesFile(uri) && this.forget(uri, TYPING_PAUSE_MS));
    this.own(
      vscode.workspace.onDidChangeTextDocument(({ document }) => ifRulesFile(document)),
      vscode.workspace.onDidCloseTextDocument(ifRulesFile),
      { dispose: () => clearTimeout(this.timer) },
    );
  }

  /** The rules file in `folder` or the nearest one above. */
  async nearest(folder: vscode.Uri): Promise<LoadedRules | undefined> {
    const found = await this.inFolder(folder);
    const above = folderOf(folder);
    return found ?? (above.path === folder.path ? undefined : this.nearest(above));
  }

  inFolder(folder: vscode.Uri): Promise<LoadedRules | undefined> {
    const key = folder.toString();
    if (!this.byFolder.has(key)) {
      this.watch(folder);
      this.byFolder.set(key, this.load(vscode.Uri.joinPath(folder, RULES_FILE_NAME)));
    }
    return this.byFolder.get(key)!;
  }

  /** Drops what is known of a rules file, and tells everyone. */
  forget(uri: vscode.Uri, delay = 0): void {
    this.byFolder.delete(folderOf(uri).toString());
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.changed.fire(), delay);
  }

  private watch(folder: vscode.Uri): void {
    if (this.watched.has(folder.toString())) return;
    this.watched.add(folder.toString());
    const watcher = vscode.workspace.createFileSystemWatcher(new vscode.RelativePattern(folder, RULES_FILE_NAME));
    const forget = (uri: vscode.Uri): void => this.forget(uri);
    this.own(watcher, watcher.onDidCreate(forget), watcher.onDidChange(forget), watcher.onDidDelete(forget));
  }

  private async load(uri: vscode.Uri): Promise<LoadedRules | undefined> {
    const loaded = await read(uri);
    this.loaded.fire({ uri, faults: loaded?.faults ?? [] });
    return loaded;
  }
}

export function isRulesFile(uri: vscode.Uri): boolean {
  return nameOf(uri) === RULES_FILE_NAME;
}

async function read(uri: vscode.Uri): Promise<LoadedRules | undefined> {
  const document = openDocument(uri);
  if (document?.isDirty) return { uri, ...parseRulesFile(document.getText()) };
  const exists = await vscode.workspace.fs.stat(uri).then(Boolean, () => false);
  if (!exists) return undefined;
  try {
    return { uri, ...parseRulesFile(decodeText(await vscode.workspace.fs.readFile(uri))) };
  } catch (error) {
    const start = { line: 1, column: 1 };
    return { uri, faults: [{ message: messageOf(error), start, end: start }] };
  }
}
