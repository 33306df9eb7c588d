// "Add Rule…": which rule, where, and with what value. All of it comes from the catalogue of rules.

import * as vscode from 'vscode';
import { RULE_NAMES, RULES, spellValue, type RuleName, type Rules, type ValueRules } from '../../../core';
import type { RulesAt } from '../../../protocol/results';
import { plain } from '../../messages';
import { choose, section, type Choice } from '../pickers';
import { askPath, askValue, helpOf, isSet } from './values';

/** `around` are the selected place and its containers, nearest first. */
export async function pickRule(inForce: Rules, around: RulesAt[]): Promise<Rules | undefined> {
  const valueOf = (name: RuleName, rules: Rules = inForce): unknown => rules[name] ?? RULES[name].schema.default;
  const choices = RULE_NAMES.map((name) => ({
    label: RULES[name].title,
    description: plain(isSet(valueOf(name)) ? `${name}: ${spellValue(valueOf(name))}` : name),
    value: () => name,
  }));
  const name = await choose(choices, 'Add Rule', 'Choose a rule to set or switch for this comparison');
  if (!name) return undefined;
  const place = RULES[name].isGlobal ? { rules: inForce } : await pickPlace(name, inForce, around);
  const value = place && (await askValue(name, valueOf(name, place.rules), around[0]?.path));
  if (value === undefined) return undefined;
  return place!.path === undefined ? { [name]: value } : { overrides: [{ path: place!.path, [name]: value }] };
}

type Reach = { path?: string; rules: ValueRules };

function pickPlace(name: RuleName, inForce: Rules, around: RulesAt[]): Promise<Reach | undefined> {
  const { title, schema } = RULES[name];
  const choice = (label: string, icon: string, rules: ValueRules, value: Choice<Reach>['value']): Choice<Reach> => ({
    label: plain(label),
    description: schema.type === 'boolean' ? `switch ${(rules as Rules)[name] ? 'off' : 'on'}` : undefined,
    iconPath: new vscode.ThemeIcon(icon),
    value,
  });
  const typed = async (): Promise<Reach | undefined> => {
    const path = await askPath(title);
    return path === undefined ? undefined : { path, rules: inForce };
  };
  const choices = [
    choice('Everywhere', 'globe', inForce, () => ({ rules: inForce })),
    choice('At a Key or Path…', 'edit', inForce, typed),
    ...section(
      'at the selection',
      around.map((place) => choice(place.path, 'target', place.rules, () => place)),
    ),
  ];
  return choose(choices, `${title}: Where?`, helpOf(schema));
}
