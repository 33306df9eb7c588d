// The commands that start a comparison. The older or expected side goes on the left, as in VS Code's own.

import * as vscode from 'vscode';
import { isFolder } from '../files';
import { showError, UserError } from '../messages';
import type { MergePart } from '../git/conflict-markers';
import { checkoutOf, loadGit, parseGitUri, pathIn } from '../git/extension';
import { fileSpec, type SourceSpec } from '../sources/source';
import { isDiff, uriOfTab } from '../tabs';
import { nameOf, openDocument } from '../uris';
import { pickMergeParts } from './conflicts';
import { fileFor, savedFileFor, uriFrom, type Commands, type Services } from './context';
import { choose, fileChoices, looksLikeJson, pickFolder, pickRevision } from './pickers';
import { startSet } from './reviewing';

const RECENT_KEY = 'recentFiles';
const MOST_RECENT = 10;

export function startCommands(services: Services): Commands {
  const { comparisons, panels, tree, storage } = services;
  let selected: vscode.Uri | undefined;
  const recent = (): string[] => storage.get(RECENT_KEY, []);

  /** Resolves once the first result, or the reason for having none, is showing. */
  async function start(left: SourceSpec, right: SourceSpec, viewColumn?: vscode.ViewColumn): Promise<void> {
    const comparison = comparisons.find({ left, right }) ?? comparisons.open({ left, right });
    if (comparison.problem) comparison.refresh();
    const settled = comparison.settled();
    panels.show(comparison, { viewColumn });
    const files = comparison.files.filter((file) => file.scheme !== 'git').map(String);
    void storage.update(RECENT_KEY, [...new Set([...files, ...recent()])].slice(0, MOST_RECENT));
    await settled;
    if (!comparisons.get(comparison.id)) return;
    void tree.reveal(comparison);
    const { problem } = comparison;
    if (problem?.location && !isBlankEditor(problem.location.uri)) void showError(problem);
  }

  async function pickFile(title: string, placeHolder: string, other?: vscode.Uri): Promise<vscode.Uri | undefined> {
    return choose(
      await fileChoices(
        other,
        recent().map((uri) => vscode.Uri.parse(uri)),
      ),
      title,
      placeHolder,
    );
  }

  /** Two files, or two folders. */
  async function startEither(left: vscode.Uri, right: vscode.Uri): Promise<void> {
    const [leftIsFolder, rightIsFolder] = await Promise.all([left, right].map(isFolder));
    if (leftIsFolder !== rightIsFolder) {
      throw new UserError(
        `${nameOf(leftIsFolder ? left : right)} is a folder, and can be compared only with another folder.`,
      );
    }
    await (leftIsFolder
      ? startSet(services, { type: 'folders', left: left.toString(), right: right.toString() })
      : start(specOf(left), specOf(right)));
  }

  /** `(file, ref?)`; or the files that are selected in Source Control, which does not say which of them was clicked. */
  async function withRevision(
    args: unknown[],
    pick: (file: vscode.Uri) => Promise<string | undefined> | string,
  ): Promise<void> {
    const file = savedFileFor(args[0]);
    const ref = await pick(file);
    if (ref === undefined) return;
    const uri = file.toString();
    const files = args.every(isInSourceControl) ? args.map(savedFileFor) : [];
    if (new Set(files.map(String)).size < 2) {
      return start({ type: 'git', uri, ref, followsRename: true }, { type: 'file', uri, mayBeAbsent: true });
    }
    const checkout = checkoutOf(await loadGit(), file);
    const paths = files.map((each) => pathIn(checkout, each));
    return startSet(services, { type: 'git', root: checkout.root.toString(), scope: 'revision', ref, paths });
  }

  return {
    /** `(left, right)` from a program; `(clicked, selection)` from the explorer; one file or none from elsewhere. */
    async compare(first?: unknown, second?: unknown) {
      const selection = Array.isArray(second) ? second.map(uriFrom) : [];
      if (selection.length > 2) throw new UserError('Select exactly two files or two folders to compare.');
      let [left, right] = selection.length === 2 ? selection : [uriFrom(first), uriFrom(second)];
      left ??= activeJsonFile() ?? (await pickFile('Compare Structurally', 'Choose the left (old or expected) file'));
      if (!left) return;
      if (!right && (await isFolder(left))) {
        right = await pickFolder(left);
        if (!right) return;
      }
      right ??= await pickFile(
        `Compare ${nameOf(left)} Structurally With…`,
        'Choose the right (new or actual) file',
        left,
      );
      if (right) await startEither(left, right);
    },

    async selectForCompare(argument?: unknown) {
      selected = fileFor(argument);
      await vscode.commands.executeCommand('setContext', 'structuralDiff.hasSelectedFile', true);
    },

    compareWithSelected(argument?: unknown) {
      if (!selected) throw new UserError('Use "Select for Structural Compare" on the other file first.');
      return startEither(selected, fileFor(argument));
    },

    compareWithHead: (...args: unknown[]) => withRevision(args, () => 'HEAD'),

    compareWithRevision: (...args: unknown[]) =>
      withRevision(args, (file) => (typeof args[1] === 'string' ? args[1] : pickRevision(file))),

    async compareConflict(argument?: unknown) {
      const file = savedFileFor(argument);
      const parts = await pickMergeParts(file);
      const version = (stage: MergePart): SourceSpec => ({ type: 'stage', uri: file.toString(), stage });
      if (parts) await start(version(parts[0]), version(parts[1]));
    },

    async compareWithClipboard(argument?: unknown) {
      const file = fileFor(argument);
      const text = await vscode.env.clipboard.readText();
      if (text.trim() === '') throw new UserError('The clipboard holds no text.');
      await start({ type: 'clipboard', text }, specOf(file));
    },

    compareWithSaved(argument?: unknown) {
      const file = savedFileFor(argument);
      return start({ type: 'saved', uri: file.toString() }, fileSpec(file));
    },

    async compareWithUntitled(argument?: unknown) {
      const file = fileFor(argument);
      const document = await vscode.workspace.openTextDocument({
        language: /\.(jsonl|ndjson)$/i.test(file.path) ? 'jsonl' : 'json',
      });
      const { viewColumn } = await vscode.window.showTextDocument(document, { preview: false });
      await start(specOf(file), fileSpec(document.uri), vscode.ViewColumn.Beside);
      await vscode.window.showTextDocument(document, viewColumn);
    },

    async reopenDiff() {
      const input = vscode.window.tabGroups.activeTabGroup.activeTab?.input;
      if (!isDiff(input)) throw new UserError('The active editor is not a diff.');
      await start(specOf(input.original), specOf(input.modified));
    },
  };
}

function specOf(uri: vscode.Uri): SourceSpec {
  const inGit = parseGitUri(uri);
  return inGit && /^[^~]/.test(inGit.ref) ? { type: 'git', uri: inGit.file.toString(), ref: inGit.ref } : fileSpec(uri);
}

function isInSourceControl(argument: unknown): boolean {
  return typeof argument === 'object' && argument !== null && 'resourceUri' in argument;
}

function activeJsonFile(): vscode.Uri | undefined {
  const tab = vscode.window.tabGroups.activeTabGroup.activeTab;
  const uri = tab && uriOfTab(tab);
  return uri && looksLikeJson(uri) ? uri : undefined;
}

/** Waiting for the user to paste something is no error. */
function isBlankEditor(uri: vscode.Uri): boolean {
  return uri.scheme === 'untitled' && openDocument(uri)?.getText() === '';
}
