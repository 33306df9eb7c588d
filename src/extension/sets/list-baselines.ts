import * as vscode from 'vscode';
import { baselineOf, filesIn, revisionNamed, RULES_FILE_NAME, type StoredFile } from '../../core';
import { baselineSpec } from '../comparisons/baselines';
import { checkoutOf, loadGit, pathIn, type Checkout } from '../git/extension';
import { gitIn } from '../git/process';
import { toUserError, UserError } from '../messages';
import { faultIn } from '../rules/layers';
import { isRulesFile, type RulesFiles } from '../rules/rules-files';
import { fileSpec, type SourceSpec } from '../sources/source';
import { folderOf } from '../uris';
import type { Listing, Member, Version } from './member';
import { walk, type Wanted } from './walk';

const hasBaselineOrGivesThem: Wanted = (path, governed) => {
  const found = governed();
  return path.split('/').at(-1) === RULES_FILE_NAME || (found !== undefined && baselineOf(found) !== undefined);
};

export async function listBaselines(rulesFiles: RulesFiles, stillCounts: () => boolean): Promise<Listing> {
  const members = new Map<string, Member>();
  const notes: string[] = [];
  const revisions = new Revisions();
  const add = (file: vscode.Uri, member: Omit<Member, 'path'>): void => {
    const path = vscode.workspace.asRelativePath(file);
    members.set(path, { path, ...member });
  };
  for (const { uri: top } of vscode.workspace.workspaceFolders ?? []) {
    const walked = await walk(top, rulesFiles, hasBaselineOrGivesThem, stillCounts);
    notes.push(...walked.notes);
    for (const [path, problem] of walked.unreadableFolders) add(vscode.Uri.joinPath(top, path), { problem });
    // The rules file for the top may be above it.
    for (const file of [RULES_FILE_NAME, ...walked.files].map((path) => vscode.Uri.joinPath(top, path))) {
      const loaded = await rulesFiles.nearest(folderOf(file));
      if (loaded && !loaded.file) add(loaded.uri, { problem: faultIn(loaded) });
      const spec = loaded && !isRulesFile(file) ? baselineSpec(loaded, file) : undefined;
      if (!spec) continue;
      const right = { file, spec: fileSpec(file) };
      const left = { file: vscode.Uri.parse(spec.uri), spec };
      const found = await revisions.find(spec, file).catch(toUserError);
      add(
        file,
        found instanceof UserError
          ? { sides: { left, right }, problem: found }
          : { sides: { left: { ...left, ...found }, right } },
      );
    }
  }
  if (members.size === 0) {
    notes.unshift('No file in the workspace has a baseline. Set Structural Baseline… gives a file one.');
  }
  return { members: [...members.values()], notes, checkouts: [...revisions.checkouts.values()] };
}

/** Asks git once for each revision. */
class Revisions {
  readonly checkouts = new Map<string, Checkout>();
  private readonly trees = new Map<string, Promise<{ tree: string; files: Map<string, StoredFile> }>>();

  async find(spec: SourceSpec, file: vscode.Uri): Promise<Pick<Version, 'stored' | 'isAbsent'>> {
    if (spec.type !== 'git') return {};
    const checkout = checkoutOf(await loadGit(), file);
    const git = gitIn(checkout);
    const key = `${checkout.root.toString()} ${spec.ref}`;
    this.checkouts.set(checkout.root.toString(), checkout);
    if (!this.trees.has(key)) {
      this.trees.set(
        key,
        revisionNamed(git, spec.ref).then(async ({ tree }) => ({ tree, files: await filesIn(git, tree) })),
      );
    }
    const { tree, files } = await this.trees.get(key)!;
    const path = pathIn(checkout, file);
    const stored = files.get(path) ?? files.get(path.normalize());
    return stored ? { stored: { checkout, file: stored, tree } } : { isAbsent: true };
  }
}
