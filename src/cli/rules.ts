import { existsSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { entriesFor, mergeRules, parseRulesFile, RULES_FILE_NAME, rulesOf, type Rules } from '../core';
import { STANDARD_INPUT, type Options } from './arguments';
import { readRulesText } from './input';
import { Trouble } from './trouble';

/** The rules file, its matching `files` entries and the flags, in that order. */
export function findRules(options: Options): Rules {
  const files = options.path === undefined ? [options.right, options.left] : [options.path];
  const subjects = files.filter((file) => file !== STANDARD_INPUT).map((file) => resolve(file));
  const rulesFile = options.rulesFile ?? subjects.map(nearestRulesFile).find(Boolean);
  if (rulesFile === undefined) return options.rules;
  const { file, faults } = parseRulesFile(readRulesText(rulesFile));
  if (!file) throw Trouble.at(rulesFile, faults[0].start, faults[0].message);
  const paths = subjects.map((subject) => relative(dirname(resolve(rulesFile)), subject).replaceAll(sep, '/'));
  const entries = entriesFor(file, ...paths);
  return mergeRules([file.rules, ...entries.map(rulesOf), options.rules]);
}

function nearestRulesFile(file: string): string | undefined {
  for (let folder = dirname(file); ; folder = dirname(folder)) {
    if (existsSync(join(folder, RULES_FILE_NAME))) return join(folder, RULES_FILE_NAME);
    if (dirname(folder) === folder) return undefined;
  }
}
