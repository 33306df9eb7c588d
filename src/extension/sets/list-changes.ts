import * as vscode from 'vscode';
import { belongsInSet, storedChanges, workingChanges, type GitChange, type StoredFile } from '../../core';
import { conflictIn } from '../comparisons/failures';
import { checkoutOf, loadGit, pathIn, uriIn, type Checkout } from '../git/extension';
import { gitIn, treeAt } from '../git/process';
import type { RulesFiles } from '../rules/rules-files';
import type { SourceSpec } from '../sources/source';
import { folderOf, nameOf } from '../uris';
import type { Listing, Member, SetSpec, Version } from './member';
import { governingIn } from './walk';

type GitSpec = SetSpec & { type: 'git' };

export async function listChanges(spec: GitSpec, rulesFiles: RulesFiles): Promise<Listing> {
  const checkout = checkoutOf(await loadGit(), vscode.Uri.parse(spec.root));
  const git = gitIn(checkout);
  const from = await treeAt(checkout, refOf(spec));
  const tree = spec.scope === 'unstaged' ? undefined : from.tree;
  const changes = await (spec.scope === 'staged' ? storedChanges(git, from.tree) : workingChanges(git, tree));
  const members = new Map<string, Member>();
  const belongs = async (path: string | undefined): Promise<boolean> => {
    if (path === undefined || spec.paths?.includes(path) === false) return false;
    const file = uriIn(checkout, path);
    const governing = await governingIn(folderOf(file), rulesFiles);
    return belongsInSet(path, () => governing(nameOf(file)));
  };
  const unmerged = checkout.repository.state.mergeChanges.map(({ uri }) => pathIn(checkout, uri));
  // Git lists a file with conflicts in several ways, or not at all.
  const conflicts = unmerged.map((path): GitChange => ({ right: { path, mode: '', id: '' } }));
  for (const change of [...changes, ...conflicts]) {
    if (!(await belongs(change.right?.path)) && !(await belongs(change.left?.path))) continue;
    const member = memberFor(change, spec, checkout, tree);
    if (unmerged.includes(member.path)) member.problem = conflictIn(uriIn(checkout, member.path));
    members.set(member.path, member);
  }
  return { members: [...members.values()], notes: from.fault && tree ? [from.fault] : [], checkouts: [checkout] };
}

function memberFor({ left, right }: GitChange, spec: GitSpec, checkout: Checkout, tree: string | undefined): Member {
  const { path } = (right ?? left)!;
  const version = (stored: StoredFile | undefined, where: 'revision' | 'index' | 'disk'): Version => {
    const file = uriIn(checkout, stored?.path ?? path);
    const uri = file.toString();
    const specs: Record<typeof where, SourceSpec> = {
      revision: { type: 'git', uri, ref: refOf(spec) },
      index: { type: 'stage', uri, stage: 'staged' },
      disk: { type: 'file', uri, mayBeAbsent: true },
    };
    const inGit =
      stored && where !== 'disk'
        ? { checkout, file: stored, tree: where === 'revision' ? tree : undefined }
        : undefined;
    return { file, spec: specs[where], isAbsent: !stored, stored: inGit };
  };
  return {
    path,
    renamedFrom: left && left.path !== path ? left.path : undefined,
    sides: {
      left: version(left, spec.scope === 'unstaged' ? 'index' : 'revision'),
      right: version(right, spec.scope === 'staged' ? 'index' : 'disk'),
    },
  };
}

function refOf(spec: GitSpec): string {
  return spec.scope === 'revision' ? spec.ref : 'HEAD';
}
