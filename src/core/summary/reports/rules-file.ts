// A rules file with the rules in force and those that hide the noise, each with a comment that says why.

import type { Comparison } from '../../compare/comparison';
import type { Override, Rules } from '../../rules/rules';
import { formatCount, plural } from '../../text/counts';
import { printable } from '../../text/printable';
import { adviceFor } from '../advice/check';
import { compareWith } from '../again';
import { distinct } from '../collections';
import { summarize } from '../summary';

/** Rules can bring more noise to light, as when keys that now match turn out to hold timestamps. */
const MOST_ROUNDS = 4;
const IN_FORCE = 'Already in force.';

interface Entry {
  text: string;
  reasons: string[];
}

export function suggestedRulesFile(comparison: Comparison): string {
  const general = new Map<string, Entry>();
  const overrides: Entry[] = [];
  const add = (
    { overrides: added = [], ...others }: Rules,
    reasonsFor: (part: string | Override) => string[],
  ): void => {
    for (const [name, value] of Object.entries(others)) {
      if (value === undefined || (name === 'ignore' && others.ignore!.length === 0)) continue;
      general.set(name, { text: `"${name}": ${inline(value)}`, reasons: reasonsFor(name) });
    }
    for (const override of added) overrides.push({ text: inline(override), reasons: reasonsFor(override) });
  };
  add(comparison.rules, () => [IN_FORCE]);

  const refusals: string[] = [];
  let leaves: number | undefined;
  for (let round = 1, current = comparison; ; round++) {
    const summary = summarize(current);
    const { byGroup, together } = adviceFor(summary);
    for (const [at, { proposal, title }] of summary.groups.entries()) {
      if (proposal && !byGroup[at]) refusals.push(`${title}. No rule was found that hides just that.`);
    }
    if (!together) break;
    const reasons = new Map<string, string[]>();
    byGroup.forEach((checked, at) => {
      const reason = checked && `${summary.groups[at].title}. Hides ${plural(checked.hides, 'difference')}.`;
      const parts = [...Object.keys(checked?.rules ?? {}), ...(checked?.rules.overrides ?? []).map(({ path }) => path)];
      for (const part of parts) reasons.set(part, [...(reasons.get(part) ?? []), reason!]);
    });
    add(together.rules, (part) => reasons.get(typeof part === 'string' ? part : part.path)!);
    leaves = together.leaves;
    if (together.reveals === 0 || round === MOST_ROUNDS) break;
    current = compareWith(current, together.rules);
  }

  const entries = [...general.values()];
  if (overrides.length > 0) entries.push({ text: `"overrides": [\n${listed(overrides, '    ')}\n  ]`, reasons: [] });
  const heading =
    leaves === undefined
      ? 'No rules are suggested.'
      : `The suggested rules leave ${formatCount(leaves)} of ${plural(comparison.differences.length, 'difference')}.`;
  const notes = distinct([heading, ...refusals]).map((note) => `// ${printable(note)}\n`);
  return `${notes.join('')}${entries.length > 0 ? `{\n${listed(entries, '  ')}\n}` : '{}'}\n`;
}

function listed(entries: Entry[], indent: string): string {
  const comments = (reasons: string[]): string =>
    reasons.map((reason) => `${indent}// ${printable(reason)}\n`).join('');
  return entries.map(({ text, reasons }) => `${comments(reasons)}${indent}${text}`).join(',\n');
}

/** JSON on one line, with nothing in it that a terminal would act on. */
function inline(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(inline).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return printable(JSON.stringify(value));
  const members = Object.entries(value).filter(([, member]) => member !== undefined);
  return members.length === 0
    ? '{}'
    : `{ ${members.map(([key, member]) => `"${key}": ${inline(member)}`).join(', ')} }`;
}
