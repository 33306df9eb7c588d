import * as vscode from 'vscode';
import { hasJsonName } from '../../core';
import { plain } from '../messages';
import { checkoutOf, loadGit, RefType, type Repository } from '../git/extension';
import { SNAPSHOT_SCHEME } from '../sources/snapshots';
import { allTabs, uriOfTab } from '../tabs';
import { folderOf, hasFileSystem, JSON_LANGUAGES, nameOf, openDocument } from '../uris';

export type Choice<T> = vscode.QuickPickItem & { value?: () => T | Thenable<T | undefined> };

const JSON_EXTENSIONS = ['json', 'jsonc', 'jsonl', 'ndjson', 'geojson', 'har', 'ipynb'];
const MOST_COMMITS = 50;
const MOST_NEIGHBOURS = 100;

export function looksLikeJson(uri: vscode.Uri): boolean {
  const language = openDocument(uri)?.languageId ?? '';
  return uri.scheme === 'untitled' || JSON_LANGUAGES.includes(language) || hasJsonName(uri.path);
}

export function section<T>(label: string, choices: Choice<T>[]): Choice<T>[] {
  return choices.length > 0 ? [{ label, kind: vscode.QuickPickItemKind.Separator }, ...choices] : [];
}

export async function choose<T>(choices: Choice<T>[], title: string, placeHolder: string): Promise<T | undefined> {
  return (
    await vscode.window.showQuickPick(choices, { title: plain(title), placeHolder, matchOnDescription: true })
  )?.value?.();
}

/** Open editors, recent files, files beside `other`, and a way to browse. */
export async function fileChoices(other: vscode.Uri | undefined, recent: vscode.Uri[]): Promise<Choice<vscode.Uri>[]> {
  const listed = new Set([other?.toString()]);
  const files = (uris: vscode.Uri[]): Choice<vscode.Uri>[] =>
    uris
      .filter((uri) => uri.scheme !== SNAPSHOT_SCHEME && !listed.has(uri.toString()) && listed.add(uri.toString()))
      .map((uri) => ({
        label: plain(nameOf(uri)),
        description: hasFileSystem(uri) ? plain(vscode.workspace.asRelativePath(uri)) : undefined,
        iconPath: new vscode.ThemeIcon('json'),
        value: () => uri,
      }));
  const open = allTabs().flatMap((tab) => uriOfTab(tab) ?? []);
  const folder = other && hasFileSystem(other) ? folderOf(other) : undefined;
  const browse = async (): Promise<vscode.Uri | undefined> =>
    (
      await vscode.window.showOpenDialog({
        defaultUri: folder,
        openLabel: 'Compare',
        filters: { JSON: JSON_EXTENSIONS, 'All files': ['*'] },
      })
    )?.[0];
  return [
    ...section('open editors', files([...open.filter(looksLikeJson), ...open])),
    ...section('recently compared', files(recent)),
    { label: '', kind: vscode.QuickPickItemKind.Separator },
    { label: 'Browse…', iconPath: new vscode.ThemeIcon('folder-opened'), alwaysShow: true, value: browse },
    ...section('in the same folder', files(folder ? await jsonFilesIn(folder) : [])),
  ];
}

export async function pickFolder(other: vscode.Uri): Promise<vscode.Uri | undefined> {
  const options = { defaultUri: folderOf(other), canSelectFiles: false, canSelectFolders: true, openLabel: 'Compare' };
  return (await vscode.window.showOpenDialog(options))?.[0];
}

async function jsonFilesIn(folder: vscode.Uri): Promise<vscode.Uri[]> {
  const entries = await vscode.workspace.fs.readDirectory(folder).then(undefined, () => []);
  const files = entries.filter(([name, type]) => type & vscode.FileType.File && !name.startsWith('.'));
  return files
    .map(([name]) => vscode.Uri.joinPath(folder, name))
    .filter(looksLikeJson)
    .slice(0, MOST_NEIGHBOURS);
}

/** A branch, a tag, or one of the commits that changed the file. */
export async function pickRevision(file: vscode.Uri): Promise<string | undefined> {
  const choices = await revisionChoices(checkoutOf(await loadGit(), file).repository, (ref) => ref, file);
  return choose(choices, `Compare ${nameOf(file)} with a Revision`, 'Choose a branch, tag or commit');
}

/** Without `file`, the latest commits of all. */
export async function revisionChoices<T>(
  repository: Repository,
  valueOf: (ref: string) => T,
  file?: vscode.Uri,
): Promise<Choice<T>[]> {
  const [refs, commits] = await Promise.all([
    repository.getRefs({ sort: 'committerdate' }),
    // A repository without commits has no log.
    repository.log({ maxEntries: MOST_COMMITS, path: file?.fsPath }).catch(() => []),
  ]);
  const choice = (ref: string, label: string, description: string | undefined, icon: string): Choice<T> => ({
    label: plain(label),
    description: description && plain(description),
    iconPath: new vscode.ThemeIcon(icon),
    value: () => valueOf(ref),
  });
  const named = (type: RefType, icon: string): Choice<T>[] =>
    refs.flatMap(({ name, commit, type: its }) =>
      its === type && name ? [choice(name, name, commit?.slice(0, 7), icon)] : [],
    );
  return [
    ...section('branches', named(RefType.Branch, 'git-branch')),
    ...section('tags', named(RefType.Tag, 'tag')),
    ...section(
      'commits',
      commits.map(({ hash, message }) => choice(hash, message.split('\n')[0], hash.slice(0, 7), 'git-commit')),
    ),
    ...section('remote branches', named(RefType.RemoteBranch, 'cloud')),
  ];
}
