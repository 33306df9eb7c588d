// The rules of a comparison, by where they come from.

import * as vscode from 'vscode';
import { entriesFor, RULE_SCHEMAS, RulesError, rulesOf, validateRules, type Rules } from '../../core';
import { UserError } from '../messages';
import { describePosition, toLocation } from '../positions';
import { relativePath } from '../paths';
import { folderOf } from '../uris';
import type { LoadedRules, RulesFiles } from './rules-files';

export interface Layer {
  origin: string;
  rules: Rules;
}

const SETTINGS_THAT_ARE_NOT_RULES = ['severity', 'baselineSeverity'];

/** `files` are the right file and then the left, of those that are files. Throws a UserError for a bad rule. */
export async function layersFor(files: vscode.Uri[], rulesFiles: RulesFiles): Promise<Layer[]> {
  const settings = { origin: 'Settings', rules: rulesFromSettings(files[0]) };
  const loaded = await rulesFileFor(files, rulesFiles);
  if (!loaded) return [settings];
  const { uri, file } = loaded;
  if (!file) throw faultIn(loaded);
  const origin = vscode.workspace.asRelativePath(uri);
  const entries = entriesFor(file, ...pathsFrom(uri, files));
  return [
    settings,
    { origin, rules: file.rules },
    ...entries.map((entry) => ({ origin: `${origin}, for ${entry.glob}`, rules: rulesOf(entry) })),
  ];
}

/** The files as the globs of a rules file see them. One on another drive has no such path. */
export function pathsFrom(rulesUri: vscode.Uri, files: vscode.Uri[]): string[] {
  return files.flatMap((file) => relativePath(folderOf(rulesUri), file) ?? []);
}

/** Where no side is a file, the workspace's own rules file applies. */
export async function rulesFileFor(files: vscode.Uri[], rulesFiles: RulesFiles): Promise<LoadedRules | undefined> {
  const folders =
    files.length > 0
      ? files.map(folderOf)
      : (vscode.workspace.workspaceFolders ?? []).slice(0, 1).map(({ uri }) => uri);
  for (const folder of folders) {
    const found = await rulesFiles.nearest(folder);
    if (found) return found;
  }
  return undefined;
}

export function faultIn({ uri, faults: [{ message, start }] }: Pick<LoadedRules, 'uri' | 'faults'>): UserError {
  return new UserError(
    `${describePosition(vscode.workspace.asRelativePath(uri), start)}: ${message}`,
    toLocation(uri, start),
  );
}

export function rulesFromSettings(scope: vscode.Uri | undefined): Rules {
  // The whole section, so that a misspelled name is seen too.
  const section = vscode.workspace.getConfiguration(undefined, scope).get<object>('structuralDiff', {});
  const isSet = ([name, value]: [string, unknown]): boolean =>
    !SETTINGS_THAT_ARE_NOT_RULES.includes(name) &&
    JSON.stringify(value) !== JSON.stringify(RULE_SCHEMAS[name as keyof Rules]?.default);
  try {
    return validateRules(
      Object.fromEntries(Object.entries(JSON.parse(JSON.stringify(section)) as object).filter(isSet)),
    );
  } catch (error) {
    throw error instanceof RulesError ? new UserError(`In the structuralDiff settings: ${error.message}`) : error;
  }
}
