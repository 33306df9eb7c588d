import * as vscode from 'vscode';
import { belongsInSet, pairByPath, SIDES, type Side } from '../../core';
import type { RulesFiles } from '../rules/rules-files';
import type { Listing, Member, Version } from './member';
import { walk } from './walk';

export async function listFolders(
  folders: Record<Side, vscode.Uri>,
  rulesFiles: RulesFiles,
  stillCounts: () => boolean,
): Promise<Listing> {
  // A file that a glob names on one side belongs on both.
  const belonging = new Set<string>();
  const [left, right] = await Promise.all(
    SIDES.map((side) =>
      walk(
        folders[side],
        rulesFiles,
        (path, governed) => {
          if (belongsInSet(path, governed)) belonging.add(path);
          return true;
        },
        stillCounts,
      ),
    ),
  );
  const unreadable = new Map([...left.unreadableFolders, ...right.unreadableFolders]);
  // What is beneath a folder that one side cannot list is not known to be added or removed.
  const isListed = (path: string): boolean =>
    belonging.has(path) && ![...unreadable.keys()].some((folder) => path.startsWith(`${folder}/`));
  const pairs = pairByPath(left.files.filter(isListed), right.files.filter(isListed)).map((pair): Member => {
    const version = (side: Side): Version => {
      const file = vscode.Uri.joinPath(folders[side], pair[side] ?? pair.path);
      return {
        file,
        spec: { type: 'file', uri: file.toString(), mayBeAbsent: true },
        isAbsent: pair[side] === undefined,
      };
    };
    return { path: pair.path, sides: { left: version('left'), right: version('right') } };
  });
  const failures = [...unreadable].map(([path, problem]) => ({ path, problem }));
  return { members: [...pairs, ...failures], notes: [...left.notes, ...right.notes], checkouts: [] };
}
