// The versions of a file, as its conflict markers hold them.

export const MERGE_PARTS = ['base', 'ours', 'theirs'] as const;
export type MergePart = (typeof MERGE_PARTS)[number];

/** Undefined if there is no whole conflict, or for the base if a conflict does not show it. */
export function partOfConflicts(text: string, part: MergePart): string | undefined {
  let kept = '';
  let within: MergePart | undefined;
  let [conflicts, bases] = [0, 0];
  for (const line of text.split(/(?<=\n)/)) {
    const marker = /^([<|=>])\1{6}(?=\s|$)/.exec(line)?.[1];
    if (marker === '<' && !within) within = 'ours';
    else if (marker === '|' && within === 'ours') [within, bases] = ['base', bases + 1];
    else if (marker === '=' && within) within = 'theirs';
    else if (marker === '>' && within === 'theirs') [within, conflicts] = [undefined, conflicts + 1];
    else if (!within || within === part) kept += line;
  }
  return conflicts === 0 || within || (part === 'base' && bases < conflicts) ? undefined : kept;
}
