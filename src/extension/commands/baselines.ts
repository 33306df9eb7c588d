// The commands for baselines.

import * as vscode from 'vscode';
import { GIT_PREFIX, withBaseline } from '../../core';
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
      if (chosen === undefined) return;
      const uri = await rulesUriFor([file], rulesFiles);
      const baseline = typeof chosen === 'string' ? GIT_PREFIX + chosen : pathFrom(folderOf(uri), chosen);
      await rewriteRulesFile(uri, rulesFiles, (text) =>
        withBaseline(text, relativePath(folderOf(uri), file)!, baseline),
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

function pathFrom(folder: vscode.Uri, file: vscode.Uri): string {
  const path = writtenPath(folder, file);
  if (path !== undefined) return path;
  throw new UserError(
    `${nameOf(file)} cannot be a baseline: it is not a file on the same file system as the rules file.`,
  );
}
