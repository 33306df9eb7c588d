// What a model asks for. VS Code does not hold it to the schema in package.json.

import * as vscode from 'vscode';
import { RulesError, validateRules, type Rules } from '../../core';
import { UserError } from '../messages';
import { resolvePath } from '../paths';
import { hasFileSystem } from '../uris';

const FIELDS = ['left', 'right', 'revision', 'rules'];
const LONGEST_TEXT = 4096;
const URI = /^[a-z][a-z\d+.-]+:\/\//i;

export interface ToolRequest {
  /** With a revision, the same as `right`. */
  left: vscode.Uri;
  right: vscode.Uri;
  revision?: string;
  rules: Rules;
}

/** Throws a UserError that tells the model what to change. */
export function requestFrom(input: unknown): ToolRequest {
  const fields = (typeof input === 'object' && input ? input : {}) as Record<string, unknown>;
  const unknown = Object.keys(fields).find((name) => !FIELDS.includes(name));
  if (unknown !== undefined) {
    throw new UserError(`There is no input "${unknown}". The inputs are ${FIELDS.join(', ')}.`);
  }
  const [left, right, revision] = ['left', 'right', 'revision'].map((name) => textIn(fields, name));
  if (right === undefined || (left === undefined) === (revision === undefined)) {
    throw new UserError('Give "right", the new file, and either "left", the old file, or a git "revision" of "right".');
  }
  // With a colon, git would take it for a path of its own.
  if (revision !== undefined && /^-|:|\.\./.test(revision)) {
    throw new UserError('"revision" must name one commit, such as HEAD, main or v1.2.');
  }
  return { left: fileNamed(left ?? right), right: fileNamed(right), revision, rules: rulesIn(fields.rules) };
}

/** Models often fill in what they do not need with null or an empty string. */
function textIn(fields: Record<string, unknown>, name: string): string | undefined {
  const value = fields[name] ?? '';
  if (typeof value === 'string' && value.length <= LONGEST_TEXT && !/\p{Cc}/u.test(value)) return value || undefined;
  throw new UserError(`"${name}" must be ${name === 'revision' ? 'a revision' : 'the path of a file'}, as one string.`);
}

function rulesIn(value: unknown): Rules {
  try {
    return validateRules(value ?? {});
  } catch (error) {
    throw error instanceof RulesError ? new UserError(`In "rules": ${error.message}`) : error;
  }
}

/** Without any `..`, so that where it seems to be is where it is. */
function fileNamed(written: string): vscode.Uri {
  if (URI.test(written)) {
    const uri = vscode.Uri.parse(written);
    if (!hasFileSystem(uri)) throw new UserError(`${written} is not a file. Nothing is fetched: save it first.`);
    return vscode.Uri.from(resolvePath(uri.with({ path: '/' }), uri.path));
  }
  const folders = vscode.workspace.workspaceFolders ?? [];
  if (folders.length === 0 && !/^([a-z]:)?[\\/]/i.test(written)) {
    throw new UserError(`No folder is open, so ${written} must be an absolute path.`);
  }
  // Among several folders, VS Code starts a relative path with the folder's name.
  const [first, ...rest] = written.split(/[\\/]/);
  const named = folders.length > 1 ? folders.find(({ name }) => name === first) : undefined;
  const base = (named ?? folders[0])?.uri ?? vscode.Uri.file('/');
  return vscode.Uri.from(resolvePath(base, named ? rest.join('/') : written));
}
