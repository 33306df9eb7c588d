// The words for a set and its files.

import * as vscode from 'vscode';
import { describeCounts, DIFFERENCE_KINDS, formatCount } from '../../core';
import { GLYPHS } from '../../protocol/rows';
import { namesOf } from '../comparisons/names';
import { shortRef } from '../git/extension';
import { namedAfter } from '../sources/source';
import { nameOf } from '../uris';
import type { Member, SetSpec, Tally } from './member';

export function titleOf(spec: SetSpec): string {
  if (spec.type === 'baselines') return 'Baselines';
  if (spec.type === 'folders') {
    return namesOf(namedAfter(vscode.Uri.parse(spec.left)), namedAfter(vscode.Uri.parse(spec.right))).title;
  }
  const names = { staged: 'Staged Changes', unstaged: 'Unstaged Changes' };
  const what =
    spec.scope !== 'revision'
      ? names[spec.scope]
      : spec.ref === 'HEAD'
        ? 'Changes'
        : `Changes against ${shortRef(spec.ref)}`;
  return `${spec.paths ? 'Selected ' : ''}${what} in ${nameOf(vscode.Uri.parse(spec.root))}`;
}

/** `+1 ~3`, `new`, `renamed, ~1` */
export function briefly({ renamedFrom }: Member, { status, kinds, hiddenText, problem }: Tally): string {
  if (problem) return problem.conflictedFile ? 'conflicts' : 'not compared';
  if (status === 'added' || status === 'removed') return status === 'added' ? 'new' : 'deleted';
  const counts = DIFFERENCE_KINDS.filter((kind) => kinds![kind] > 0).map(
    (kind) => GLYPHS[kind] + formatCount(kinds![kind]),
  );
  const parts = [renamedFrom !== undefined && 'renamed', counts.join(' ') || hiddenText];
  return parts.filter(Boolean).join(', ') || 'form only';
}

/** One line for each fact. */
export function fully({ path, renamedFrom }: Member, { status, kinds, hiddenText, problem }: Tally): string[] {
  const what = { added: 'A new file', removed: 'A deleted file' }[status as string];
  const lines = [
    !problem?.message.startsWith(path) && path,
    renamedFrom !== undefined && `Renamed from ${renamedFrom}`,
    problem?.message ?? what ?? describeCounts(kinds!),
    hiddenText && `Hidden: ${hiddenText}`,
  ];
  return lines.filter((line): line is string => Boolean(line));
}
