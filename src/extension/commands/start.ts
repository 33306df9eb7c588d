// The commands that start a comparison. The older or expected side goes on the left, as in VS Code's own.

import * as vscode from 'vscode';
import { showError, UserError } from '../messages';
import { parseGitUri } from '../sources/git';
import { fileSpec, type SourceSpec } from '../sources/source';
import { isDiff, uriOfTab } from '../tabs';
import { nameOf, openDocument } from '../uris';
import { fileFor, savedFileFor, uriFrom, type Commands, type Services } from './context';
import { choose, fileChoices, looksLikeJson, pickRevision } from './pickers';

const RECENT_KEY = 'recentFiles';
const MOST_RECENT = 10;

export function startCommands({ comparisons, panels, tree, storage }: Services): Commands {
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
    if (problem?.location && !isBlankEditor(problem.location.uri)) void showError(problem.message, problem.location);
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

  async function withRevision(file: vscode.Uri, ref: string | undefined): Promise<void> {
    if (ref !== undefined) await start({ type: 'git', uri: file.toString(), ref }, fileSpec(file));
  }

  return {
    /** `(left, right)` from a program; `(clicked, selection)` from the explorer; one file or none from elsewhere. */
    async compare(first?: unknown, second?: unknown) {
      const selection = Array.isArray(second) ? second.map(uriFrom) : [];
      if (selection.length > 2) throw new UserError('Select exactly two files to compare.');
      let [left, right] = selection.length === 2 ? selection : [uriFrom(first), uriFrom(second)];
      left ??= activeJsonFile() ?? (await pickFile('Compare Structurally', 'Choose the left (old or expected) file'));
      if (!left) return;
      right ??= await pickFile(
        `Compare ${nameOf(left)} Structurally With…`,
        'Choose the right (new or actual) file',
        left,
      );
      if (right) await start(specOf(left), specOf(right));
    },

    async selectForCompare(argument?: unknown) {
      selected = fileFor(argument);
      await vscode.commands.executeCommand('setContext', 'structuralDiff.hasSelectedFile', true);
    },

    compareWithSelected(argument?: unknown) {
      if (!selected) throw new UserError('Use "Select for Structural Compare" on the other file first.');
      return start(specOf(selected), specOf(fileFor(argument)));
    },

    compareWithHead: (argument?: unknown) => withRevision(savedFileFor(argument), 'HEAD'),

    async compareWithRevision(argument?: unknown, ref?: unknown) {
      const file = savedFileFor(argument);
      await withRevision(file, typeof ref === 'string' ? ref : await pickRevision(file));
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

function activeJsonFile(): vscode.Uri | undefined {
  const tab = vscode.window.tabGroups.activeTabGroup.activeTab;
  const uri = tab && uriOfTab(tab);
  return uri && looksLikeJson(uri) ? uri : undefined;
}

/** Waiting for the user to paste something is no error. */
function isBlankEditor(uri: vscode.Uri): boolean {
  return uri.scheme === 'untitled' && openDocument(uri)?.getText() === '';
}
