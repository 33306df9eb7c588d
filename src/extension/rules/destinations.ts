// Where in a rules file the rules of one comparison can go.

import { entriesFor, literalGlob, RULES, type RuleName, type Rules, type RulesFile } from '../../core';

export interface Destination {
  label: string;
  description: string;
  /** Set if a later entry would win over some of the rules. */
  detail?: string;
  /** For the message that says what was done. */
  reach: string;
  /** An index into `files`, the glob of a new entry, or undefined for the top. */
  entry: number | string | undefined;
}

/** The narrowest first. `paths` lead from the rules file's folder to the right file and then the left. */
export function destinationsIn(file: RulesFile, paths: string[], rules: Rules): Destination[] {
  const entries = entriesFor(file, ...paths);
  // An entry for the other file would take the place of those that are in force now.
  const path = paths.find((each) => entriesFor(file, each).length > 0) ?? paths.find((each) => !each.startsWith('../'));
  const own = path !== undefined && entries.at(-1)?.glob === literalGlob(path) ? entries.at(-1) : undefined;
  const overruled = (from: number): string | undefined => {
    for (const later of entries.slice(from)) {
      const name = (Object.keys(rules) as RuleName[]).find(
        (each) => each in later && each in RULES && !RULES[each].addsUp,
      );
      if (name) return `For this file, the entry for ${later.glob} sets ${name}, and wins.`;
    }
    return undefined;
  };
  const forThisFile = (description: string): Destination => ({
    label: 'This file',
    description,
    reach: description,
    entry: own ? file.files.indexOf(own) : literalGlob(description),
  });
  const matching = entries.map((entry, at) => ({
    label: entry.glob,
    description: 'the files of this entry',
    detail: overruled(at + 1),
    reach: entry.glob,
    entry: file.files.indexOf(entry),
  }));
  return [
    ...(path === undefined ? [] : [forThisFile(path)]),
    ...matching.slice(0, own ? -1 : undefined).reverse(),
    {
      label: 'All files',
      description: 'that this rules file governs',
      detail: overruled(0),
      reach: 'all files',
      entry: undefined,
    },
  ];
}
