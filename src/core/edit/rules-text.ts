// Adds to the text of a valid rules file, which may be empty, and leaves the rest of it as it is.

import { nextToken } from '../parse/trivia';
import { RULES } from '../rules/catalogue';
import type { MemberPath } from '../rules/pattern';
import type { Override, RuleName, Rules } from '../rules/rules';
import { entriesFor, literalGlob, parseRulesFile } from '../rules/rules-file';
import { appendToList, removeAt, setMember } from './members';

/**
 * Writes rules at the top, into the entry of `files` with this index, or into a new entry with this glob.
 * A list that adds up is extended; any other rule replaces what stood there.
 */
export function withRules(source: string, { overrides = [], ...rules }: Rules, entry?: number | string): string {
  let text = withRoot(source);
  if (typeof entry === 'string') {
    const index = parseRulesFile(text).file!.files.length;
    return withRules(appendToList(text, [], 'files', [{ glob: entry }]), { ...rules, overrides }, index);
  }
  const owner = entry === undefined ? [] : ['files', entry];
  const present = (): Rules => {
    const file = parseRulesFile(text).file!;
    return entry === undefined ? file.rules : file.files[entry];
  };
  for (const [name, value] of Object.entries(rules) as [RuleName, unknown][]) {
    if (RULES[name].addsUp) {
      const listed = (present()[name] ?? []) as string[];
      const missing = (value as string[]).filter((item) => !listed.includes(item));
      text = appendToList(text, owner, name, missing);
    } else if (value !== undefined) text = setMember(text, owner, name, value);
  }
  for (const override of overrides) text = withOverride(text, owner, present().overrides ?? [], override);
  return text;
}

/** Gives one file a baseline. The entry that decides it now is changed if it is for that file alone. */
export function withBaseline(text: string, relativePath: string, baseline: string): string {
  const file = parseRulesFile(text).file!;
  const glob = literalGlob(relativePath);
  const deciding = entriesFor(file, relativePath).findLast((entry) => entry.baseline !== undefined);
  return deciding?.glob === glob
    ? setMember(text, ['files', file.files.indexOf(deciding)], 'baseline', baseline)
    : appendToList(withRoot(text), [], 'files', [{ glob, baseline }]);
}

/** After `withBaseline`. The rule is written only if the file would not get it anyway. */
export function withIgnoreValues(
  text: string,
  relativePath: string,
  ignoreValues: boolean,
  inherited: boolean,
): string {
  const file = parseRulesFile(text).file!;
  const entries = entriesFor(file, relativePath);
  const deciding = entries.findLast((entry) => entry.ignoreValues !== undefined);
  if ((deciding?.ignoreValues ?? file.rules.ignoreValues ?? inherited) === ignoreValues) return text;
  const glob = literalGlob(relativePath);
  const own = entries.findLast((entry) => entry.glob === glob)!;
  const wouldHold = !deciding || entries.indexOf(own) >= entries.indexOf(deciding);
  return withRules(text, { ignoreValues }, wouldHold ? file.files.indexOf(own) : glob);
}

/** The path's override is changed where it stands, unless a later one could win over it. Then the rules move to the end. */
function withOverride(source: string, owner: MemberPath, present: Override[], override: Override): string {
  const { path, ...sets } = override;
  const names = Object.keys(sets);
  const at = present.findLastIndex((other) => other.path === path);
  const own = [...owner, 'overrides', at];
  if (at < 0) return appendToList(source, owner, 'overrides', [override]);
  if (!present.slice(at + 1).some((later) => names.some((name) => name in later))) {
    return Object.entries(sets).reduce((text, [name, value]) => setMember(text, own, name, value), source);
  }
  const replaced = names.filter((name) => name in present[at]);
  const isEmptied = replaced.length === Object.keys(present[at]).length - 1;
  const gone = isEmptied ? [own] : replaced.map((name) => [...own, name]);
  return appendToList(gone.reduce(removeAt, source), owner, 'overrides', [override]);
}

function withRoot(text: string): string {
  if (nextToken(text, 0) < text.length) return text;
  const lineBreak = text.includes('\r\n') ? '\r\n' : '\n';
  return `${text}${/[^\r\n]$/.test(text) ? lineBreak : ''}{${lineBreak}}${lineBreak}`;
}
