import type { StoredFile } from '../../core';
import { MERGE_PARTS, type MergePart } from './conflict-markers';
import type { Checkout } from './extension';
import { gitIn } from './process';

/** By git's number for each. */
const STAGES = ['staged', ...MERGE_PARTS] as const;
export type Stage = 'staged' | MergePart;

/** What the index holds of a file: one version, or while it has conflicts up to three. */
export async function stagesOf(checkout: Checkout, path: string): Promise<Partial<Record<Stage, StoredFile>>> {
  const { output } = await gitIn(checkout)(['--literal-pathspecs', 'ls-files', '--stage', '-z', '--', path]);
  const entries = [...output.matchAll(/(\d+) (\w+) (\d)\t[^\0]*\0/g)];
  return Object.fromEntries(entries.map(([, mode, id, stage]) => [STAGES[Number(stage)], { path, mode, id }]));
}

export function isUnmerged(stages: Partial<Record<Stage, StoredFile>>): boolean {
  return MERGE_PARTS.some((part) => part in stages);
}
