// Which stretches of a changed text were edited.

import { hunksOf, lengthOf, shifted, wholeHunk, type Hunk } from './hunks';
import { widthOf } from './width';
import { commonWords, wordsOf } from './words';

/** The default budget grows with the text, so a report takes time in proportion to its input. */
const STEPS_PER_CHARACTER = 3;
const MOST_STEPS = 2_000_000;
const LONGEST_SPLIT_INTO_WORDS = 400_000;
/** In columns. Less common text between two edits is chance, and marking around it only makes confetti. */
const SHORTEST_COMMON = 4;
/** So is a word or two between edits that are both this many times as long. */
const LONGEST_CHANCE = 12;
const CHANCE_RATIO = 3;
/** Unless a mark follows that would join the comma or stop. */
const AFTER_CLAUSE = /(?<=\n)|(?<=[,.;\u3001\u3002])(?=[ -~\u3041-\u3096\u30a0-\u30ff\u4e00-\u9fff])/;

/**
 * The edited stretches in order, by offsets that never split a grapheme. All between them is the same on both sides.
 * Where the steps run out, the stretches are longer than they need be. `effort` multiplies the steps.
 */
export function wordDiff(left: string, right: string, effort = 1): Hunk[] {
  if (left === right) return [];
  const edits = betweenCommonEnds(left, right, (a, b) => byWords(a, b, effort) ?? byClauses(a, b, effort));
  return withoutChance(edits, left);
}

function betweenCommonEnds(left: string, right: string, diff: (a: string, b: string) => Hunk[] | undefined): Hunk[] {
  const { prefix, suffix } = commonWords(left, right);
  const [a, b] = [left.slice(prefix, left.length - suffix), right.slice(prefix, right.length - suffix)];
  return ((a && b && diff(a, b)) || [wholeHunk(a, b)]).map((edit) => shifted(edit, prefix, prefix));
}

function byWords(a: string, b: string, effort: number): Hunk[] | undefined {
  return a.length + b.length > LONGEST_SPLIT_INTO_WORDS ? undefined : byPieces(a, b, wordsOf, effort);
}

/** Too many edits for one search: finds the changed lines and clauses first, and then the words in each. */
function byClauses(a: string, b: string, effort: number): Hunk[] | undefined {
  const hunks = byPieces(a, b, clausesOf, effort);
  if (hunks?.length === 1) return hunks;
  return hunks?.flatMap(({ left, right }) =>
    betweenCommonEnds(a.slice(left.start, left.end), b.slice(right.start, right.end), (x, y) =>
      byWords(x, y, effort),
    ).map((edit) => shifted(edit, left.start, right.start)),
  );
}

function clausesOf(text: string): string[] {
  return text.split(AFTER_CLAUSE);
}

function byPieces(a: string, b: string, split: (text: string) => string[], effort: number): Hunk[] | undefined {
  const [lefts, rights] = [split(a), split(b)];
  // One word for another is the commonest edit, and needs no search.
  if (lefts.length === 1 && rights.length === 1 && a !== b) return [wholeHunk(a, b)];
  const hunks = hunksOf(lefts, rights, Math.min(MOST_STEPS, effort * STEPS_PER_CHARACTER * (a.length + b.length)));
  const [inLeft, inRight] = [offsetsIn(lefts), offsetsIn(rights)];
  return hunks?.map(({ left, right }) => ({
    left: { start: inLeft(left.start), end: inLeft(left.end) },
    right: { start: inRight(right.start), end: inRight(right.end) },
  }));
}

/** Gives the offset of each piece that it is asked for, in rising order. */
function offsetsIn(pieces: string[]): (index: number) => number {
  let [passed, offset] = [0, 0];
  return (index) => {
    while (passed < index) offset += pieces[passed++].length;
    return offset;
  };
}

// "[one] a [two]" → "[one a two]"
function withoutChance(edits: Hunk[], left: string): Hunk[] {
  const size = (edit: Hunk): number => Math.max(lengthOf(edit.left), lengthOf(edit.right));
  const merged: Hunk[] = [];
  for (const edit of edits) {
    const last = merged.at(-1);
    const common = last && left.slice(last.left.end, edit.left.start);
    const width = common === undefined || common.length > LONGEST_CHANCE ? Infinity : widthOf(common);
    if (last && (width < SHORTEST_COMMON || width * CHANCE_RATIO <= Math.min(size(last), size(edit)))) {
      [last.left.end, last.right.end] = [edit.left.end, edit.right.end];
    } else merged.push(edit);
  }
  return merged;
}
