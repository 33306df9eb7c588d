// The commands for baselines.

import * as vscode from 'vscode';
import { GIT_PREFIX, withBaseline, withIgnoreValues } from '../../core';
import { UserError } from '../messages';
import { relativePath, writtenPath } from '../paths';
import { rewriteRulesFile, rulesUriFor } from '../rules/write';
import { tabsOf } from '../tabs';
import { folderOf, nameOf } from '../uris';
import { savedFileFor, type Commands, type Services } from './context';
import { choose, fileChoices, pickRevision, section, type Choice } from './pickers';

export function baselineCommands({ rulesFiles }: Services): Commands {
  return {
    async setBaseline(argument?: unknown) {
      const file = savedFileFor(argument);
      const chosen = await pickBaseline(file);
      const ignoreValues = chosen === undefined ? undefined : await pickKeysOnly(file);
      if (chosen === undefined || ignoreValues === undefined) return;
      const uri = await rulesUriFor([file], rulesFiles);
      const baseline = typeof chosen === 'string' ? GIT_PREFIX + chosen : pathFrom(folderOf(uri), chosen);
      const path = relativePath(folderOf(uri), file)!;
      const bySettings = vscode.workspace.getConfiguration('structuralDiff', file).get('ignoreValues', false);
      await rewriteRulesFile(uri, rulesFiles, (text) =>
        withIgnoreValues(withBaseline(text, path, baseline), path, ignoreValues, bySettings),
      );
      if (!tabsOf(file).some(({ isActive }) => isActive)) await vscode.commands.executeCommand('vscode.open', file);
    },
  };
}

/** A git ref, or a file. */
async function pickBaseline(file: vscode.Uri): Promise<string | vscode.Uri | undefined> {
  const choices: Choice<string | vscode.Uri>[] = [
    ...section('git', [
      {
        label: 'HEAD',
        description: 'this file as last committed',
        iconPath: new vscode.ThemeIcon('git-commit'),
        value: () => 'HEAD',
      },
      {
        label: 'Branch, Tag or Commit…',
        iconPath: new vscode.ThemeIcon('git-branch'),
        value: () => pickRevision(file),
      },
    ]),
    ...(await fileChoices(file, [])),
  ];
  return choose(
    choices,
    `Set Structural Baseline for ${nameOf(file)}`,
    'Choose what this file is always compared with',
  );
}

function pickKeysOnly(file: vscode.Uri): Promise<boolean | undefined> {
  const choices = [
    {
      label: 'Keys and Values',
      detail: 'For a config or a snapshot, which should equal its baseline.',
      value: () => false,
    },
    {
      label: 'Keys Only',
      detail: 'For a translation: the same keys and types, with any text (ignoreValues).',
      value: () => true,
    },
  ];
  return choose(choices, `Set Structural Baseline for ${nameOf(file)}`, 'Choose what must match');
}

function pathFrom(folder: vscode.Uri, file: vscode.Uri): string {
  const path = writtenPath(folder, file);
  if (path !== undefined) return path;
  throw new UserError(
    `${nameOf(file)} cannot be a baseline: it is not a file on the same file system as the rules file.`,
  );
}
