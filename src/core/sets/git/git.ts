// The core knows what to ask git and how to read its answers. Starting it is up to the caller.

export interface GitResult {
  succeeded: boolean;
  output: string;
  errors: string;
}

/** Runs git in one folder, with these arguments and an empty input, never through a shell. */
export type Git = (args: string[]) => Promise<GitResult>;

/** Its message is all that the user needs. */
export class GitError extends Error {}

/** A file as git lists it. Its path starts at the top of the repository. */
export interface StoredFile {
  path: string;
  mode: string;
  id: string;
}

export const LINK_MODE = '120000';

export async function outputOf(git: Git, args: string[]): Promise<string> {
  const { succeeded, output, errors } = await git(args);
  if (succeeded) return output;
  throw new GitError(`git: ${/^(?:fatal|error): (.*)/m.exec(errors)?.[1] ?? errors.trim().split('\n')[0]}`);
}

/** The one line that git answers, or undefined if it fails. */
export async function answerOf(git: Git, args: string[]): Promise<string | undefined> {
  const { succeeded, output } = await git(args);
  return succeeded ? output.trim() : undefined;
}

/** The fields of what -z writes. */
export async function fieldsOf(git: Git, args: string[]): Promise<string[]> {
  return (await outputOf(git, args)).split('\0').slice(0, -1);
}

export async function topFolder(git: Git): Promise<string> {
  return (await outputOf(git, ['rev-parse', '--show-toplevel'])).replace(/\r?\n$/, '');
}
