// The commands that add rules and baselines.

import * as vscode from 'vscode';
import { mergeRules, withBaseline, withRules, type Suggestion } from '../../core';
import type { Target } from '../../protocol/webview-messages';
import { GIT_PREFIX } from '../comparisons/baselines';
import { plain, showStatus, UserError } from '../messages';
import { linesOf, matchingEntries } from '../rules/layers';
import { rewriteRulesFile, rulesUriFor } from '../rules/write';
import { folderOf, hasFileSystem, nameOf, relativePath } from '../uris';
import { comparisonFor, fileFor, type Commands, type Services } from './context';
import { choose, fileChoices, pickRevision, section, type Choice } from './pickers';
import type { PlaceTarget } from './place';

export function ruleCommands(services: Services): Commands {
  const { rulesFiles } = services;

  const adding = (suggestion: Suggestion) => async (target: PlaceTarget) => {
    const comparison = comparisonFor(services, target);
    const rules = await comparison.request('suggest', { ref: target.ref, suggestion });
    if (!rules) throw new UserError('That rule does not apply here.');
    comparison.setOwnRules([...comparison.ownRules, rules]);
    // Without the view, nothing else shows that the rule is not yet kept.
    if (!comparison.isShown) void offerToSave(`Until this file is closed: ${linesOf(rules).join(', ')}`, target);
    await comparison.settled();
  };

  async function offerToSave(message: string, { comparisonId }: Target): Promise<void> {
    if (await vscode.window.showInformationMessage(plain(message), 'Save Rules')) {
      await vscode.commands.executeCommand('structuralDiff.saveRules', { comparisonId });
    }
  }

  return {
    ignoreKey: adding('ignoreKey'),
    ignorePath: adding('ignorePath'),
    tolerate: adding('tolerate'),
    orderMatters: adding('orderMatters'),
    matchBy: adding('matchBy'),

    async saveRules(target?: Target) {
      const comparison = comparisonFor(services, target);
      const saving = comparison.ownRules;
      if (saving.length === 0) {
        return void vscode.window.showInformationMessage(
          'There are no unsaved rules. Right-click a difference to add one.',
        );
      }
      const uri = await rulesUriFor(comparison.files, rulesFiles);
      let reach = 'all files';
      await rewriteRulesFile(uri, rulesFiles, (text, file) => {
        const entry = matchingEntries(file, uri, comparison.files).at(-1);
        reach = entry?.glob ?? reach;
        return withRules(text, mergeRules(saving), entry && file.files.indexOf(entry));
      });
      comparison.setOwnRules(comparison.ownRules.filter((rules) => !saving.includes(rules)));
      showStatus(`Saved the rules to ${vscode.workspace.asRelativePath(uri)}, for ${reach}.`);
      await comparison.settled();
    },

    async setBaseline(argument?: unknown) {
      const file = fileFor(argument);
      if (!hasFileSystem(file)) throw new UserError(`${nameOf(file)} is not a saved file.`);
      const chosen = await pickBaseline(file);
      if (chosen === undefined) return;
      const uri = await rulesUriFor([file], rulesFiles);
      const baseline = typeof chosen === 'string' ? GIT_PREFIX + chosen : pathFrom(folderOf(uri), chosen);
      await rewriteRulesFile(uri, rulesFiles, (text) =>
        withBaseline(text, relativePath(folderOf(uri), file), baseline),
      );
      await vscode.commands.executeCommand('vscode.open', file);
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
  if (file.scheme !== folder.scheme || file.authority !== folder.authority) {
    throw new UserError(
      `${nameOf(file)} cannot be a baseline: it is not a file on the same file system as the rules file.`,
    );
  }
  return relativePath(folder, file);
}
