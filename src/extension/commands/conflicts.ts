// A file with merge conflicts is no JSON, but each of the versions behind it is.

import * as vscode from 'vscode';
import { MERGE_PARTS, partOfConflicts, type MergePart } from '../git/conflict-markers';
import { checkoutOf, loadGit, pathIn } from '../git/extension';
import { isUnmerged, stagesOf } from '../git/stages';
import { UserError } from '../messages';
import { storedText } from '../sources/git-sources';
import { nameOf } from '../uris';
import { choose } from './pickers';

const PAIRS: [MergePart, MergePart, string][] = [
  ['ours', 'theirs', 'where the two sides disagree'],
  ['base', 'ours', 'what the current branch changed'],
  ['base', 'theirs', 'what the incoming one changed'],
];

export async function pickMergeParts(file: vscode.Uri): Promise<[MergePart, MergePart] | undefined> {
  const parts = await partsOf(file);
  if (parts.length === 0) throw new UserError(`${nameOf(file)} has no merge conflicts.`);
  const capital = (part: string): string => part[0].toUpperCase() + part.slice(1);
  const choices = PAIRS.filter(([left]) => parts.includes(left)).map(([left, right, description]) => ({
    label: `${capital(left)} ↔ ${capital(right)}`,
    description,
    iconPath: new vscode.ThemeIcon('git-merge'),
    value: (): [MergePart, MergePart] => [left, right],
  }));
  return choose(choices, `Merge Conflicts in ${nameOf(file)}`, 'Choose two versions to compare');
}

/** While the merge is under way git has all three, or knows that one is absent. Later only the markers are left. */
async function partsOf(file: vscode.Uri): Promise<readonly MergePart[]> {
  const checkout = await loadGit()
    .then((git) => checkoutOf(git, file))
    .catch(() => undefined);
  if (checkout && isUnmerged(await stagesOf(checkout, pathIn(checkout, file)))) return MERGE_PARTS;
  const text = await storedText(file);
  return MERGE_PARTS.filter((part) => partOfConflicts(text, part) !== undefined);
}
