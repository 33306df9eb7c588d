// Reads what a file system holds, in the encoding that VS Code would use for it.

import * as vscode from 'vscode';
import { checkSize, InputError } from '../../core';
import { messageOf, UserError } from '../messages';
import { nameOf, openDocument } from '../uris';
import type { Content } from './pieces';

export const REPLACEMENT_CHARACTER = '\uFFFD';

export class MissingFileError extends UserError {}

export async function readStored(uri: vscode.Uri, label: string): Promise<{ bytes: Uint8Array; isReadOnly: boolean }> {
  try {
    const { type, size, permissions = 0 } = await vscode.workspace.fs.stat(uri);
    if (type & vscode.FileType.Directory) throw new UserError(`${label} is a folder, not a file.`);
    if (!(type & vscode.FileType.File) && type & vscode.FileType.SymbolicLink) {
      throw new UserError(`${label} is a link that leads nowhere, or round in a loop.`);
    }
    checkSize(size);
    const isReadOnly =
      (permissions & vscode.FilePermission.Readonly) !== 0 || !vscode.workspace.fs.isWritableFileSystem(uri.scheme);
    return { bytes: await vscode.workspace.fs.readFile(uri), isReadOnly };
  } catch (error) {
    if (error instanceof UserError) throw error;
    if (error instanceof InputError) throw new UserError(`${label}: ${error.message}`);
    const isMissing =
      error instanceof vscode.FileSystemError && ['FileNotFound', 'FileNotADirectory'].includes(error.code);
    throw isMissing
      ? new MissingFileError(`${label} does not exist. It may have been deleted or renamed.`)
      : new UserError(`${label} cannot be read: ${messageOf(error)}`);
  }
}

/**
 * UTF-8 goes to the worker as bytes. VS Code decodes anything else; but it replaces what it cannot decode,
 * so in that case the bytes go along for the worker to judge.
 */
export async function toContent(bytes: Uint8Array, file: vscode.Uri): Promise<Content> {
  const name = nameOf(file);
  const encoding = openDocument(file)?.encoding;
  const settings = vscode.workspace.getConfiguration('files', { uri: file, languageId: languageOf(name) });
  const isUtf8 = (encoding ?? settings.get('encoding', 'utf8')).startsWith('utf8');
  if (isUtf8 && (encoding !== undefined || !settings.get('autoGuessEncoding'))) return { name, bytes };
  const chosen = encoding ?? (settings.get('autoGuessEncoding') ? undefined : settings.get<string>('encoding'));
  try {
    const text = await (chosen
      ? vscode.workspace.decode(bytes, { encoding: chosen })
      : vscode.workspace.decode(bytes, { uri: file }));
    return text.includes(REPLACEMENT_CHARACTER) ? { name, bytes } : { name, text: [text] };
  } catch {
    return { name, bytes };
  }
}

/** Whether the settings give every JSON file in a folder UTF-8. */
export function isAllUtf8(folder: vscode.Uri): boolean {
  return ['json', 'jsonc', 'jsonl'].every((languageId) => {
    const settings = vscode.workspace.getConfiguration('files', { uri: folder, languageId });
    return settings.get('encoding', 'utf8').startsWith('utf8') && !settings.get('autoGuessEncoding');
  });
}

/** For settings made for one language, when the file is not open. */
function languageOf(name: string): string {
  return /\.(jsonc|jsonl)$/i.exec(name)?.[1].toLowerCase() ?? 'json';
}
