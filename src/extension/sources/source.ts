import * as vscode from 'vscode';
import { labelOf, type Named } from '../comparisons/names';
import { Owner } from '../disposables';
import { shortRef } from '../git/extension';
import type { Stage } from '../git/stages';
import { nameOf } from '../uris';
import type { Content } from './pieces';

/** Where one side comes from. It is stored with saved comparisons, so a shape, once released, must stay readable. */
export type SourceSpec =
  | { type: 'file'; uri: string; isBaseline?: boolean; mayBeAbsent?: boolean }
  | { type: 'saved'; uri: string }
  | { type: 'git'; uri: string; ref: string; followsRename?: boolean }
  | { type: 'stage'; uri: string; stage: Stage }
  | { type: 'clipboard'; text?: string };

export interface Reading {
  content: Content;
  editable: boolean;
  /** Why it takes no edits for now, though it is editable. */
  lock?: string;
}

export abstract class Source extends Owner {
  protected readonly changed = this.emitter<{ typing: boolean }>();
  readonly onDidChange = this.changed.event;

  constructor(
    readonly spec: SourceSpec,
    public named: Named,
    /** What an editor opens to show this side. */
    readonly uri: vscode.Uri,
  ) {
    super();
  }

  get label(): string {
    return labelOf(this.named);
  }

  /** The file that this is, or is a version of. Its place decides the rules. */
  abstract readonly file: vscode.Uri | undefined;

  /** Throws a UserError if there is nothing to read. */
  abstract read(): Promise<Reading>;
}

export function fileSpec(uri: vscode.Uri): SourceSpec {
  return { type: 'file', uri: uri.toString() };
}

export function namedAfter(file: vscode.Uri, version?: string): Named {
  return { name: nameOf(file), version, path: file.authority + file.path };
}

/** Which state of its file a side is, if git holds it. */
export function versionOf(spec: SourceSpec): string | undefined {
  return spec.type === 'git' ? shortRef(spec.ref) : spec.type === 'stage' ? spec.stage : undefined;
}
