import { RULES } from '../rules/catalogue';
import type { Override, RuleName, Rules } from '../rules/rules';

/** A comparison's own rules with one more layer. What that layer replaces is dropped, so that no rule is listed twice. */
export function withLayer(layers: Rules[], added: Rules): Rules[] {
  const { overrides: addedOverrides = [], ...addedRules } = added;
  const remainderOf = ({ path, ...sets }: Override): Override[] => {
    const later = addedOverrides.filter((override) => override.path === path);
    const kept = Object.entries(sets).filter(([name]) => !later.some((override) => name in override));
    return kept.length > 0 ? [{ path, ...Object.fromEntries(kept) }] : [];
  };
  const remainders = layers.map((layer) => {
    const kept = Object.entries(layer).flatMap(([name, value]): [string, unknown][] => {
      const replacement = addedRules[name as RuleName];
      if (name !== 'overrides' && replacement === undefined) return [[name, value]];
      if (name !== 'overrides' && !RULES[name as RuleName].addsUp) return [];
      const items =
        name === 'overrides'
          ? (value as Override[]).flatMap(remainderOf)
          : (value as string[]).filter((item) => !(replacement as string[]).includes(item));
      return items.length > 0 ? [[name, items]] : [];
    });
    return Object.fromEntries(kept) as Rules;
  });
  return [...remainders.filter((layer) => Object.keys(layer).length > 0), added];
}
