// Finds, reads and watches rules files. It makes no watcher that holds a folder: where VS Code does not watch,
// what was read is trusted only briefly, and open comparisons watch for themselves (rules-watch.ts).

import * as vscode from 'vscode';
import { decodeText, parseRulesFile, RULES_FILE_NAME, type RulesFile, type RulesFileFault } from '../../core';
import { Owner } from '../disposables';
import { exists } from '../files';
import { messageOf } from '../messages';
import { isSameAddress } from '../paths';
import { folderOf, nameOf, openDocument } from '../uris';
import { isWatchedByVsCode, watch } from '../watching';

export interface LoadedRules {
  uri: vscode.Uri;
  /** Undefined if there are faults. */
  file?: RulesFile;
  faults: RulesFileFault[];
}

interface Known {
  loading: Promise<LoadedRules | undefined>;
  /** Set where no watcher would tell of a change. */
  unwatched?: { folder: vscode.Uri; readAt: number };
}

const TYPING_PAUSE_MS = 200;
const TRUSTED_UNWATCHED_MS = 1000;

export class RulesFiles extends Owner {
  private readonly byFolder = new Map<string, Known>();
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
      watch(`**/${RULES_FILE_NAME}`, (uri) => this.forget(uri)),
      vscode.window.onDidChangeWindowState(({ focused }) => focused && this.rereadUnwatched()),
      vscode.workspace.onDidChangeWorkspaceFolders(() => this.byFolder.clear()),
      { dispose: () => clearTimeout(this.timer) },
    );
  }

  /** The rules file in `folder` or the nearest one above. */
  async nearest(folder: vscode.Uri): Promise<LoadedRules | undefined> {
    const found = await this.inFolder(folder);
    const above = folderOf(folder);
    return found ?? (isSameAddress(above, folder) ? undefined : this.nearest(above));
  }

  inFolder(folder: vscode.Uri): Promise<LoadedRules | undefined> {
    const known = this.byFolder.get(folder.toString());
    if (known && (!known.unwatched || Date.now() - known.unwatched.readAt < TRUSTED_UNWATCHED_MS)) return known.loading;
    const uri = vscode.Uri.joinPath(folder, RULES_FILE_NAME);
    const loading = this.load(uri, known);
    this.byFolder.set(folder.toString(), {
      loading,
      unwatched: isWatchedByVsCode(uri) ? undefined : { folder, readAt: Date.now() },
    });
    return loading;
  }

  /** Drops what is known of a rules file, and tells everyone. */
  forget(uri: vscode.Uri, delay = 0): void {
    this.byFolder.delete(folderOf(uri).toString());
    this.announce(delay);
  }

  private announce(delay = 0): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.changed.fire(), delay);
  }

  /** Another program may have been at work while the window was in the background. */
  private rereadUnwatched(): void {
    for (const { unwatched } of [...this.byFolder.values()]) if (unwatched) void this.inFolder(unwatched.folder);
  }

  private async load(uri: vscode.Uri, known: Known | undefined): Promise<LoadedRules | undefined> {
    const [loaded, before] = await Promise.all([read(uri), known?.loading]);
    this.loaded.fire({ uri, faults: loaded?.faults ?? [] });
    const contentOf = (rules?: LoadedRules): string => JSON.stringify([rules?.file, rules?.faults]);
    if (known && contentOf(loaded) !== contentOf(before)) this.announce();
    return loaded;
  }
}

export function isRulesFile(uri: vscode.Uri): boolean {
  return nameOf(uri) === RULES_FILE_NAME;
}

async function read(uri: vscode.Uri): Promise<LoadedRules | undefined> {
  const document = openDocument(uri);
  if (document?.isDirty) return { uri, ...parseRulesFile(document.getText()) };
  if (!(await exists(uri))) return undefined;
  try {
    return { uri, ...parseRulesFile(decodeText(await vscode.workspace.fs.readFile(uri))) };
  } catch (error) {
    const start = { line: 1, column: 1 };
    return { uri, faults: [{ message: messageOf(error), start, end: start }] };
  }
}
