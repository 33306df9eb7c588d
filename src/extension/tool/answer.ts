// Compares what a model asked for, in a worker of its own, and keeps nothing.

import * as vscode from 'vscode';
import { filesIn, LINK_MODE, mergeRules, printable, type Side } from '../../core';
import { describeFailure } from '../comparisons/failures';
import { checkoutOf, loadGit, pathIn } from '../git/extension';
import { gitIn, treeAt } from '../git/process';
import { UserError } from '../messages';
import { layersFor } from '../rules/layers';
import type { RulesFiles } from '../rules/rules-files';
import { FileSource } from '../sources/file-source';
import { RevisionSource } from '../sources/git-sources';
import type { Content } from '../sources/pieces';
import type { Source } from '../sources/source';
import { openDocument, openNotebook } from '../uris';
import { askAbout, PAIR_ID, withSecondTry } from '../workers/one-off';
import type { WorkerClient } from '../workers/worker-client';
import type { ToolRequest } from './input';

/** In characters. A caller's token budget can only lower it. */
const MOST_ROOM = 8000;
const LEAST_ROOM = 200;
const SHRINKAGE = 0.6;

export async function answer(
  request: ToolRequest,
  rulesFiles: RulesFiles,
  worker: WorkerClient,
  fits: (text: string) => Promise<boolean>,
): Promise<string> {
  const layers = await layersFor([request.right, request.left], rulesFiles);
  const rules = mergeRules([...layers.map((layer) => layer.rules), request.rules]);
  const labels = labelsOf(request);
  const heading = `Left (old): ${labels.left}${unsaved(request, 'left')}\nRight (new): ${labels.right}${unsaved(request, 'right')}\n`;

  const ask = async (): Promise<string> => {
    for (let room = MOST_ROOM - heading.length; ; room *= SHRINKAGE) {
      const reply = await worker.request(PAIR_ID, 'brief', { rules, room });
      if ('failure' in reply) throw describeFailure(reply.failure, labels, undefined);
      if (room < LEAST_ROOM || (await fits(heading + reply.text))) return heading + reply.text;
    }
  };
  const outcome = await withSecondTry(async () => askAbout(worker, await readSides(request), rules, ask));
  if (outcome instanceof UserError) throw outcome;
  return outcome;
}

export function labelsOf({ left, right, revision }: ToolRequest): Record<Side, string> {
  const [from, to] = [left, right].map((uri) => printable(vscode.workspace.asRelativePath(uri)));
  return { left: revision === undefined ? from : `${from} at ${revision}`, right: to };
}

/** The model may otherwise look for the lines in the file on disk. */
function unsaved(request: ToolRequest, side: Side): string {
  if (side === 'left' && request.revision !== undefined) return '';
  return (openNotebook(request[side]) ?? openDocument(request[side]))?.isDirty ? ', with its unsaved changes' : '';
}

async function readSides({ left, right, revision }: ToolRequest): Promise<Content[]> {
  const contents = [
    await readOnce(
      revision === undefined ? new FileSource({ type: 'file', uri: left.toString() }) : await versionOf(left, revision),
    ),
    await readOnce(new FileSource({ type: 'file', uri: right.toString(), mayBeAbsent: revision !== undefined })),
  ];
  if (!contents.every(({ isAbsent }) => isAbsent)) return contents;
  throw new UserError(`${vscode.workspace.asRelativePath(right)} exists neither now nor at ${revision}.`);
}

/** Where the repository is larger than the workspace, a former name or a former link could lead out of it. */
async function versionOf(file: vscode.Uri, ref: string): Promise<Source> {
  const checkout = checkoutOf(await loadGit(), file);
  const isWithinWorkspace = vscode.workspace.getWorkspaceFolder(checkout.root) !== undefined;
  if (!isWithinWorkspace) {
    const path = pathIn(checkout, file);
    const stored = await filesIn(gitIn(checkout), (await treeAt(checkout, ref)).tree, [path]);
    if (stored.get(path)?.mode === LINK_MODE) throw new UserError(`${path} was a link at ${ref}. Name its target.`);
  }
  return new RevisionSource({ type: 'git', uri: file.toString(), ref, followsRename: isWithinWorkspace });
}

async function readOnce(source: Source): Promise<Content> {
  try {
    return (await source.read()).content;
  } finally {
    source.dispose();
  }
}
