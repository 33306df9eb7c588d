// The rule that fits one difference: the one under which its two sides would be read as the same.

import type { Comparison } from '../compare/comparison';
import type { Place } from '../compare/place';
import { ScalarReader } from '../compare/reading/scalar-reader';
import { Kind } from '../parse/node-table';
import { readDocument } from '../parse/reader';
import { SIDES } from '../parse/side';
import { foldKey } from '../rules/letter-case';
import { MASK_FORMS } from '../rules/masks';
import type { RuleName, Rules, ValueRules } from '../rules/rules';
import { rootScope, type Scope } from '../rules/scope';
import { holdsJson } from '../text/formatted-json';
import { keyOf, patternOf } from './paths';

/** For menus, by rule. package.json has a command for each, named `structuralDiff.fit.` and the rule. */
export const FITTING_TITLES = {
  mask: 'Mask Ids, Timestamps or Hashes Here',
  ignoreWhitespace: 'Ignore White Space Here',
  ignoreCase: 'Ignore Letter Case Here',
  numericStrings: 'Read Strings as Numbers Here',
  embeddedJson: 'Compare the JSON in This String',
  nullEqualsMissing: 'Count Null as Missing Here',
  emptyEqualsMissing: 'Count Empty as Missing Here',
  ignoreKeyCase: 'Ignore the Style of Keys',
} satisfies Partial<Record<RuleName, string>>;

export type FittingRule = keyof typeof FITTING_TITLES;

export interface Fitting {
  name: FittingRule;
  rules: Rules;
}

/** A menu must not wait for a huge string to be read several times. */
const LONGEST_TRIED = 200_000;
/** The narrowest first. */
const SWITCHES = ['numericStrings', 'ignoreWhitespace', 'ignoreCase'] as const;

export function fittingRule(comparison: Comparison, place: Place): Fitting | undefined {
  const isLone = place.kind === 'added' || place.kind === 'removed';
  if (isLone && isRespelled(comparison, place)) return { name: 'ignoreKeyCase', rules: { ignoreKeyCase: true } };
  const rule = isLone ? absenceRule(comparison, place) : readingRule(comparison, place);
  if (!rule) return undefined;
  const name = Object.keys(rule)[0] as FittingRule;
  return { name, rules: { overrides: [{ path: patternOf(comparison, place), ...rule }] } };
}

function absenceRule(comparison: Comparison, place: Place): ValueRules | undefined {
  if (keyOf(comparison, place) === undefined) return undefined;
  const side = place.kind === 'added' ? 'right' : 'left';
  const [document, node] = [comparison[side], place[side]];
  if (document.kind[node] === Kind.Null) return { nullEqualsMissing: true };
  const isEmpty = document.isContainer(node) ? document.next[node] === node + 1 : document.source(node) === '""';
  return isEmpty ? { emptyEqualsMissing: true } : undefined;
}

const loneKeys = new WeakMap<Place, Set<string>>();

/** Whether the other side has this member under the same key in another style. */
function isRespelled(comparison: Comparison, place: Place): boolean {
  const { parent } = place;
  const key = keyOf(comparison, place);
  if (key === undefined || comparison.rules.ignoreKeyCase || !parent?.changed) return false;
  if (!loneKeys.has(parent)) {
    loneKeys.set(parent, new Set(parent.changed.map((child) => `${child.kind} ${foldKey(keyOf(comparison, child)!)}`)));
  }
  return loneKeys.get(parent)!.has(`${place.kind === 'added' ? 'removed' : 'added'} ${foldKey(key)}`);
}

function readingRule(comparison: Comparison, place: Place): ValueRules | undefined {
  if (place.kind !== 'changed' && place.kind !== 'type') return undefined;
  const values = SIDES.map((side) => ({ document: comparison[side], node: place[side] }));
  const strings = values.filter(({ document, node }) => document.kind[node] === Kind.String);
  if (strings.length === 0) return undefined;
  if (strings.some(({ document, node }) => document.end[node] - document.start[node] > LONGEST_TRIED)) return undefined;
  const isJson = ({ document, node }: (typeof values)[0]): boolean =>
    document.isContainer(node) || (document.kind[node] === Kind.String && holdsJson(document.string(node)));
  if (values.every(isJson)) return { embeddedJson: true };
  if (values.some(({ document, node }) => document.isContainer(node))) return undefined;
  const both = readDocument(`[${values.map(({ document, node }) => document.source(node))}]`);
  const hides = (rule: ValueRules): boolean => {
    const scope = scopeWith(place.scope, rule);
    const reader = new ScalarReader(both, scope);
    return reader.equals(both.root + 1, reader, both.root + 2, scope);
  };
  return SWITCHES.map((name) => ({ [name]: true })).find(hides) ?? fewestMasks(place.scope.rules.mask ?? [], hides);
}

function fewestMasks(inForce: string[], hides: (rule: ValueRules) => boolean): ValueRules | undefined {
  let forms = Object.keys(MASK_FORMS).filter((form) => !inForce.includes(form));
  if (!hides({ mask: [...inForce, ...forms] })) return undefined;
  for (const form of forms.toReversed()) {
    const fewer = forms.filter((other) => other !== form);
    if (hides({ mask: [...inForce, ...fewer] })) forms = fewer;
  }
  return { mask: [...inForce, ...forms] };
}

const trialScopes = new WeakMap<ValueRules, Map<string, Scope>>();

function scopeWith({ rules }: Scope, rule: ValueRules): Scope {
  const known = trialScopes.get(rules) ?? trialScopes.set(rules, new Map()).get(rules)!;
  const key = JSON.stringify(rule);
  return known.get(key) ?? known.set(key, rootScope({ ...rules, ...rule })).get(key)!;
}
