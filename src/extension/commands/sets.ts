// The commands that start a set of many files, and move through one.

import * as vscode from 'vscode';
import { checkoutOf, loadGit, pathIn, ResourceGroup, type Checkout } from '../git/extension';
import { plain, UserError } from '../messages';
import type { GitScope } from '../sets/member';
import { nameOf } from '../uris';
import type { SetTarget } from '../views/tree-node';
import { uriFrom, type Commands, type Services } from './context';
import { choose, revisionChoices, section, type Choice } from './pickers';
import { showMember, startSet } from './reviewing';

const WORKING_TREE: GitScope = { scope: 'revision', ref: 'HEAD' };

/** What Source Control passes: the repository, a group, or the selected files one by one. */
interface FromSourceControl {
  rootUri?: vscode.Uri;
  id?: string;
  resourceStates?: unknown[];
  resourceGroupType?: ResourceGroup;
}

export function setCommands(services: Services): Commands {
  const review = ({ root }: Checkout, scope: GitScope, paths?: string[]): Promise<void> =>
    startSet(services, { type: 'git', root: root.toString(), ...scope, paths });

  async function ask(checkout: Checkout | undefined): Promise<void> {
    const scope = checkout && (await pickScope(checkout));
    if (scope) await review(checkout, scope);
  }

  return {
    /** From a program: `(uriInTheRepository, 'staged' | 'unstaged' | { ref })`. */
    async reviewChanges(...args: unknown[]) {
      const git = await loadGit();
      const [first = {}, second] = args as [FromSourceControl?, ('staged' | 'unstaged' | { ref?: string })?];
      if (first.rootUri) return review(checkoutOf(git, first.rootUri), WORKING_TREE);
      if (first.resourceGroupType !== undefined || first.resourceStates) {
        const states = (args as FromSourceControl[]).flatMap(
          (each) => (each.resourceStates ?? [each]) as FromSourceControl[],
        );
        if (states.length === 0) throw new UserError('That group has no files.');
        const groups = new Set(states.map((state) => state.resourceGroupType));
        const checkout = checkoutOf(git, uriFrom(states[0])!);
        const isWholeGroup = args.length === 1 && (first.id === 'index' || first.id === 'workingTree');
        const paths = isWholeGroup ? undefined : states.map((state) => pathIn(checkout, uriFrom(state)!));
        const isStaged = groups.has(ResourceGroup.Index);
        return review(
          checkout,
          isStaged && groups.size > 1 ? WORKING_TREE : { scope: isStaged ? 'staged' : 'unstaged' },
          paths,
        );
      }
      const uri = uriFrom(first);
      if (!uri) return ask(await pickCheckout());
      return review(
        checkoutOf(git, uri),
        typeof second === 'string' ? { scope: second } : { scope: 'revision', ref: second?.ref ?? 'HEAD' },
      );
    },

    async reviewChangesAgainst(from?: FromSourceControl) {
      await ask(from?.rootUri ? checkoutOf(await loadGit(), from.rootUri) : await pickCheckout());
    },

    async checkAllBaselines() {
      if (!vscode.workspace.workspaceFolders?.length) throw new UserError('Open a folder first.');
      await startSet(services, { type: 'baselines' });
    },

    cancel(target?: SetTarget) {
      for (const set of services.sets.all) if (target ? set.id === target.setId : !set.hasFinished) set.cancel();
    },

    /** A click on a file in the tree. */
    async showMember({ setId, path }: Required<SetTarget>) {
      const set = services.sets.get(setId);
      const member = set?.member(path);
      const conflicted = member && set!.tallyOf(member)?.problem?.conflictedFile;
      if (conflicted) await vscode.commands.executeCommand('structuralDiff.compareConflict', conflicted);
      else if (member) await showMember(services, set!, member, { preserveFocus: true });
    },
  };
}

async function pickCheckout(): Promise<Checkout | undefined> {
  const git = await loadGit();
  const checkouts = git.repositories.map(({ rootUri }) => checkoutOf(git, rootUri));
  if (checkouts.length === 0) throw new UserError('No git repository is open.');
  if (checkouts.length === 1) return checkouts[0];
  const choices = checkouts.map((checkout) => ({
    label: plain(nameOf(checkout.root)),
    description: plain(checkout.root.fsPath),
    iconPath: new vscode.ThemeIcon('repo'),
    value: () => checkout,
  }));
  return choose(choices, 'Review JSON Changes', 'Choose a repository');
}

async function pickScope({ repository, root }: Checkout): Promise<GitScope | undefined> {
  const own = (label: string, description: string, icon: string, scope: GitScope): Choice<GitScope> => ({
    label,
    description,
    iconPath: new vscode.ThemeIcon(icon),
    value: () => scope,
  });
  const choices = [
    ...section('not yet committed', [
      own('Working Tree', 'all changes since HEAD', 'diff-multiple', WORKING_TREE),
      own('Staged', 'what the next commit would hold', 'check', { scope: 'staged' }),
    ]),
    ...(await revisionChoices(repository, (ref): GitScope => ({ scope: 'revision', ref }))),
  ];
  return choose(
    choices,
    `Review JSON Changes in ${nameOf(root)}`,
    'Choose the changes, or what to compare the working tree against',
  );
}
