import type { Rules } from '../rules/rules';
import { entriesFor, rulesOf, type RulesFile } from '../rules/rules-file';

/** What a rules file says about a pair, weakest first. `paths` are the right file's and then the left's. */
export function layersOf(rulesFile: RulesFile, paths: string[]): Rules[] {
  return [rulesFile.rules, ...entriesFor(rulesFile, ...paths).map(rulesOf)];
}
