// The rules in force, in words for the view's list.

import { addsUp, ruleLines, RULES, type Rules } from '../../core';
import type { RuleLine } from '../../protocol/webview-messages';
import type { Layer } from './layers';

/** One line for each rule in force. A rule that a later layer replaces is left out. */
export function describeRules(layers: Layer[], ownRules: Rules[]): RuleLine[] {
  const all: (Layer & { removable?: number })[] = [
    { origin: 'Default', rules: { arrays: RULES.arrays.schema.default } as Rules },
    ...layers,
    ...ownRules.map((rules, removable) => ({ origin: 'This comparison', rules, removable })),
  ];
  return all.flatMap(({ rules, ...source }, at) => {
    const inForce = Object.entries(rules).filter(
      ([name]) => addsUp(name) || !all.slice(at + 1).some((later) => name in later.rules),
    );
    return ruleLines(Object.fromEntries(inForce)).map((text) => ({ text, ...source }));
  });
}
