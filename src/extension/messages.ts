// Telling the user things. Notifications, pickers and the status bar give some text a meaning, and have no escape.

import * as vscode from 'vscode';
import { GitError, printable } from '../core';
import { OutdatedError } from '../protocol/worker-messages';
import { openAsText } from './tabs';

const STATUS_MS = 5000;

/** A fault that the user can understand from its message alone. */
export class UserError extends Error {
  constructor(
    message: string,
    readonly location?: vscode.Location,
    /** The file, if the fault is that it has merge conflicts. */
    readonly conflictedFile?: vscode.Uri,
  ) {
    super(message);
  }
}

export const COMPARE_VERSIONS = 'Compare Versions…';

export function toUserError(error: unknown): UserError {
  if (error instanceof UserError) return error;
  return new UserError(error instanceof GitError ? error.message : `The comparison failed: ${messageOf(error)}`);
}

/** Breaks up `[x](command:…)` and `$(icon)` with a zero-width space, so that they show as they are. */
export function plain(text: string): string {
  return printable(text).replace(/([\]$])\(/g, '$1\u200b(');
}

const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;

/** Hebrew or Arabic in a key or value would otherwise turn `5 → 6` round. Invisible marks end each such stretch. */
export function leftToRight(text: string): string {
  return RIGHT_TO_LEFT.test(text) ? text.replace(/["[\]=→]|: |$/g, '\u200e$&') : text;
}

/** For a tooltip. Escaped Markdown would still turn URLs into links and decode `&amp;`; a code block does not. */
export function verbatim(text: string): vscode.MarkdownString {
  return new vscode.MarkdownString().appendCodeblock(leftToRight(text), 'plaintext');
}

/** The same within a line of Markdown. */
export function codeSpan(text: string): string {
  const fence = '`'.repeat(Math.max(0, ...(text.match(/`+/g) ?? []).map((run) => run.length)) + 1);
  return `${fence} ${printable(text)} ${fence}`;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function showStatus(message: string): void {
  vscode.window.setStatusBarMessage(plain(message), STATUS_MS);
}

export async function showError({ message, location, conflictedFile }: Omit<UserError, 'name'>): Promise<void> {
  const actions = [...(conflictedFile ? [COMPARE_VERSIONS] : []), ...(location ? ['Go to Error'] : [])];
  const chosen = await vscode.window.showErrorMessage(plain(message), ...actions);
  if (chosen === COMPARE_VERSIONS) {
    await vscode.commands.executeCommand('structuralDiff.compareConflict', conflictedFile);
  } else if (chosen && location) await openAsText(location.uri, { selection: location.range });
}

/** For a question whose answer no longer matters once the result has been replaced. */
export async function unlessOutdated<T>(answer: Promise<T>): Promise<T | undefined> {
  try {
    return await answer;
  } catch (error) {
    if (error instanceof OutdatedError) return undefined;
    throw error;
  }
}
