// Keeps a comparison with its document when that is renamed, or saved for the first time.

import * as vscode from 'vscode';
import { SIDES } from '../../core';
import { pathBelow } from '../paths';
import type { Comparisons } from './comparisons';

export function followMoves(comparisons: Comparisons): vscode.Disposable {
  // No event says where an untitled document went. A file is saved with its very text, and then it closes.
  const savedAs = new WeakMap<vscode.TextDocument, vscode.Uri>();
  return vscode.Disposable.from(
    vscode.workspace.onDidRenameFiles(({ files }) =>
      files.forEach(({ oldUri, newUri }) => follow(comparisons, oldUri, newUri)),
    ),
    vscode.workspace.onDidSaveTextDocument((saved) => {
      for (const draft of vscode.workspace.textDocuments.filter(({ isUntitled }) => isUntitled)) {
        const marking = comparisons.showing(draft.uri);
        const isCandidate = marking.length > 0 && marking.every(({ comparison }) => !comparison.sideOf(saved.uri));
        if (isCandidate && draft.getText() === saved.getText()) savedAs.set(draft, saved.uri);
      }
    }),
    vscode.workspace.onDidCloseTextDocument((document) => {
      const file = savedAs.get(document);
      if (file) follow(comparisons, document.uri, file);
    }),
  );
}

/** A baseline follows its rules file instead, and a set's comparison its set. */
function follow(comparisons: Comparisons, from: vscode.Uri, to: vscode.Uri): void {
  for (const comparison of comparisons.all.filter(({ isBaseline, inSet }) => !isBaseline && !inSet)) {
    for (const side of SIDES) {
      const { spec } = comparison.sources[side];
      if (spec.type !== 'file' && spec.type !== 'saved') continue;
      const path = pathBelow(from, vscode.Uri.parse(spec.uri));
      if (path === undefined) continue;
      const moved = vscode.Uri.joinPath(to, path || '.');
      comparisons.replaceSources(comparison, { [side]: { ...spec, uri: moved.toString() } });
    }
  }
}
