// The commands that add a rule to one comparison.

import * as vscode from 'vscode';
import { FITTING_TITLES, mergeRules, ruleLines, RULES, SUGGESTIONS, withLayer } from '../../core';
import type { RuleName, Rules, Suggestion } from '../../core';
import type { Target } from '../../protocol/webview-messages';
import type { LiveComparison } from '../comparisons/live-comparison';
import { plain, unlessOutdated, UserError } from '../messages';
import { pickRule } from './add-rule/pick-rule';
import { comparisonFor, type Commands, type Services } from './context';
import type { PlaceTarget } from './place';

export function addingCommands(services: Services): Commands {
  const adding = (suggestion: Suggestion | 'fitting') => async (target: PlaceTarget) => {
    const comparison = comparisonFor(services, target);
    const { ref } = target;
    const rules =
      suggestion === 'fitting'
        ? (await comparison.request('fitting', { ref }))?.rules
        : await comparison.request('suggest', { ref, suggestion });
    if (!rules) throw new UserError('That rule does not apply here.');
    await addRules(comparison, rules);
  };

  return {
    ...Object.fromEntries(Object.keys(SUGGESTIONS).map((name) => [name, adding(name as Suggestion)])),
    // A menu item's title is fixed, so each rule needs a command of its own.
    ...Object.fromEntries(Object.keys(FITTING_TITLES).map((name) => [`fit.${name}`, adding('fitting')])),

    async addRule(target?: Target) {
      const comparison = comparisonFor(services, target);
      const around = target?.ref && (await unlessOutdated(comparison.request('rulesAround', { ref: target.ref })));
      const rules = await pickRule(mergeRules([inherited(comparison), ...comparison.ownRules]), around || []);
      if (rules) await addRules(comparison, rules);
    },
  };
}

function inherited({ layers }: LiveComparison): Rules {
  return mergeRules(layers.map(({ rules }) => rules));
}

/** One step to undo, in which each rule is a layer that can be removed by itself. */
export async function addRules(comparison: LiveComparison, rules: Rules): Promise<void> {
  const { overrides = [], ...others } = rules;
  const before = inherited(comparison);
  let own = comparison.ownRules;
  for (const [name, value] of Object.entries(others) as [RuleName, unknown][]) {
    own = withLayer(own, { [name]: value });
    // Switching a rule back needs no line in the list.
    if (JSON.stringify(value) === JSON.stringify(before[name] ?? RULES[name].schema.default)) own.pop();
  }
  for (const override of overrides) own = withLayer(own, { overrides: [override] });
  comparison.changeOwnRules(own);
  // Without the view, nothing else shows that the rule is not yet kept.
  if (!comparison.isShown && own.length > 0) void offerToSave(comparison, rules);
  await comparison.settled();
}

async function offerToSave({ id }: LiveComparison, rules: Rules): Promise<void> {
  const message = `Until this file is closed: ${ruleLines(rules).join(', ')}`;
  if (await vscode.window.showInformationMessage(plain(message), 'Save Rules')) {
    await vscode.commands.executeCommand('structuralDiff.saveRules', { comparisonId: id });
  }
}
