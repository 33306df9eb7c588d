// What it takes to compare one member: its rules, and a stamp that tells whether it must be compared again.

import { createHash } from 'node:crypto';
import { stat } from 'node:fs/promises';
import * as vscode from 'vscode';
import { layersOf, mergeRules, SIDES, type Rules, type Side } from '../../core';
import { faultIn, pathsFrom, rulesFileFor, rulesFromSettings } from '../rules/layers';
import type { LoadedRules, RulesFiles } from '../rules/rules-files';
import { checkTrust } from '../sources/file-source';
import { isAllUtf8 } from '../sources/stored-content';
import { folderOf } from '../uris';
import type { Member, Version } from './member';

export const LARGEST_SMALL_FILE = 256 * 1024;

export interface Job {
  member: Member;
  sides: Record<Side, Version>;
  rules: Rules;
  stamp: string;
  /** Each side is absent, or a small local file in UTF-8. */
  isSmall: boolean;
}

/** For one scan. Settings are slow to get, and are the same for the files of a folder. */
export class Jobs {
  private readonly byFolders = new Map<string, Promise<{ settings: Rules; loaded?: LoadedRules; isUtf8: boolean }>>();
  private readonly byWorkspaceFolder = new Map<
    vscode.WorkspaceFolder | undefined,
    { settings: Rules; isUtf8: boolean }
  >();
  /** An open document may have been given an encoding of its own. */
  private readonly reencoded = new Set(
    vscode.workspace.textDocuments.filter(({ encoding }) => !encoding.startsWith('utf8')).map(({ uri }) => uri.path),
  );

  constructor(private readonly rulesFiles: RulesFiles) {}

  /** Throws a UserError if the member cannot be compared. */
  async for(member: Member, ownRules: Rules[]): Promise<Job> {
    const { sides, problem } = member;
    if (problem || !sides) throw problem;
    if (sides.left.spec.type === 'file' && sides.left.spec.isBaseline) await checkTrust(sides.left.file);
    const files = [sides.right.file, sides.left.file];
    const { settings, loaded, isUtf8 } = await this.surroundingsOf(files);
    if (loaded && !loaded.file) throw faultIn(loaded);
    const rules = mergeRules([
      settings,
      ...(loaded?.file ? layersOf(loaded.file, pathsFrom(loaded.uri, files)) : []),
      ...ownRules,
    ]);
    const states = await Promise.all(SIDES.map((side) => stateOf(sides[side])));
    return {
      member,
      sides,
      rules,
      stamp: createHash('sha256')
        .update(JSON.stringify([rules, states]))
        .digest('base64'),
      isSmall: isUtf8 && states.every(({ isSmall }) => isSmall) && !files.some(({ path }) => this.reencoded.has(path)),
    };
  }

  private surroundingsOf(files: vscode.Uri[]): Promise<{ settings: Rules; loaded?: LoadedRules; isUtf8: boolean }> {
    const key = files.map(({ path }) => path.slice(0, path.lastIndexOf('/'))).join('\0');
    if (!this.byFolders.has(key)) {
      const finding = rulesFileFor(files, this.rulesFiles).then((loaded) => {
        const [right, left] = files.map((file) => this.settingsIn(folderOf(file)));
        return { settings: right.settings, loaded, isUtf8: right.isUtf8 && left.isUtf8 };
      });
      this.byFolders.set(key, finding);
    }
    return this.byFolders.get(key)!;
  }

  private settingsIn(folder: vscode.Uri): { settings: Rules; isUtf8: boolean } {
    const key = vscode.workspace.getWorkspaceFolder(folder);
    if (!this.byWorkspaceFolder.has(key)) {
      this.byWorkspaceFolder.set(key, { settings: rulesFromSettings(folder), isUtf8: isAllUtf8(folder) });
    }
    return this.byWorkspaceFolder.get(key)!;
  }
}

/** A fault is left for the reading to report. */
async function stateOf({ file, isAbsent, stored }: Version): Promise<{ mark?: unknown; isSmall?: boolean }> {
  if (isAbsent || stored) return { mark: stored?.file.id, isSmall: !stored };
  if (file.scheme !== 'file') {
    return { mark: [file.path, await vscode.workspace.fs.stat(file).then(undefined, () => undefined)] };
  }
  const status = await stat(file.fsPath).catch(() => undefined);
  return {
    mark: [file.path, status?.mtimeMs, status?.size],
    isSmall: status?.isFile() && status.size <= LARGEST_SMALL_FILE,
  };
}
