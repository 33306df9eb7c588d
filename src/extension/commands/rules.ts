// The command that saves a comparison's own rules.

import * as vscode from 'vscode';
import { mergeRules, withRules } from '../../core';
import type { Target } from '../../protocol/webview-messages';
import { plain, showStatus, UserError } from '../messages';
import { destinationsIn, type Destination } from '../rules/destinations';
import { faultIn, pathsFrom } from '../rules/layers';
import { rewriteRulesFile, rulesUriFor } from '../rules/write';
import { folderOf } from '../uris';
import { comparisonFor, type Commands, type Services } from './context';
import { choose, type Choice } from './pickers';

export function ruleCommands(services: Services): Commands {
  const { rulesFiles } = services;

  return {
    async saveRules(target?: Target) {
      const comparison = comparisonFor(services, target);
      const saving = comparison.ownRules;
      if (saving.length === 0) {
        return void vscode.window.showInformationMessage(
          'There are no unsaved rules. Right-click a difference, or use Add Rule….',
        );
      }
      const uri = await rulesUriFor(comparison.files, rulesFiles);
      const loaded = await rulesFiles.inFolder(folderOf(uri));
      if (loaded && !loaded.file) throw faultIn(loaded);
      const rules = mergeRules(saving);
      const name = vscode.workspace.asRelativePath(uri);
      const destinations = (file = loaded?.file ?? { rules: {}, files: [] }): Destination[] =>
        destinationsIn(file, pathsFrom(uri, comparison.files), rules);
      const chosen = await choose(destinations().map(toChoice), `Save Rules to ${name}`, 'Choose which files get them');
      if (!chosen) return;
      await rewriteRulesFile(uri, rulesFiles, (text, file) => {
        // The file may have changed while the question was open.
        const current = destinations(file).find(({ label, reach }) => label === chosen.label && reach === chosen.reach);
        if (!current) throw new UserError(`${name} has changed, so nothing was saved. Try again.`);
        return withRules(text, rules, current.entry);
      });
      comparison.history.forget('rules');
      comparison.setOwnRules(comparison.ownRules.filter((layer) => !saving.includes(layer)));
      showStatus(`Saved the rules to ${name}, for ${chosen.reach}.`);
      await comparison.settled();
    },
  };
}

function toChoice(destination: Destination): Choice<Destination> {
  const { label, description, detail } = destination;
  return {
    label: plain(label),
    description: plain(description),
    detail: detail && plain(detail),
    value: () => destination,
  };
}
