// A changed text by lines, side by side.

import { formattedJson, holdsJson } from './formatted-json';
import { hunksOf, shifted, wholeHunk, type Hunk } from './hunks';
import { similarLines } from './line-pairing';
import { exposed, piecesOf, type Edit, type Piece } from './pieces';
import { printable } from './printable';
import { wordDiff } from './word-diff';

export interface Line {
  /** From 1. */
  number: number;
  /** Without its line break. */
  text: string;
}

/** An unchanged line, an edited one, or one that only one side has. */
export interface LinePair {
  left?: Line;
  right?: Line;
  isChanged: boolean;
}

export interface LineDiff {
  pairs: LinePair[];
  /** Both texts hold JSON, and the lines are those of its formatted form. */
  isFormatted: boolean;
}

const MOST_STEPS = 2_000_000;
/** Few lines are looked at, so each gets more steps than a value in a report. */
const WORD_EFFORT = 30;
const TAB = '    ';
const EDITED_TAB = '→   ';
const BARE_LINE_FEED = /(?<!\r)\n/;

/** Some line is changed, unless the texts are the same. */
export function lineDiff(left: string, right: string): LineDiff {
  const formatted = holdsJson(left) && holdsJson(right) ? [formattedJson(left), formattedJson(right)] : [];
  // If only the layout differs, that is the edit to show.
  const isFormatted = formatted[0] !== formatted[1];
  if (isFormatted) [left, right] = formatted;
  // Where the line ends are mixed or were changed, a CR stays in its line, to be seen.
  const lineBreak = BARE_LINE_FEED.test(left) || BARE_LINE_FEED.test(right) ? '\n' : '\r\n';
  const linesOf = (text: string): string[] => (text === '' ? [] : text.split(lineBreak));
  return { pairs: pairLines(linesOf(left), linesOf(right)), isFormatted };
}

/** The edits within a pair's lines; none if it is unchanged or one-sided. They are worked out only when asked for. */
export function editsIn({ left, right, isChanged }: LinePair): Edit[] {
  return isChanged && left && right ? exposed(wordDiff(left.text, right.text, WORD_EFFORT), left.text, right.text) : [];
}

/** One side of a line, or of part of one, ready to print. */
export function linePieces(text: string, edits: Edit[], side: keyof Hunk): Piece[] {
  return piecesOf(text, edits, side, asLine, (edited) => asLine(edited.replaceAll('\t', EDITED_TAB)));
}

/** The spelling for a line: quotes and backslashes are themselves. */
export function asLine(text: string): string {
  return printable(text.replaceAll('\t', TAB).replaceAll('\r', '\\r'));
}

/** For each pair, whether it is changed or within `context` lines of one that is. */
export function nearChanges(pairs: { isChanged: boolean }[], context: number): boolean[] {
  const near = pairs.map(() => false);
  pairs.forEach(({ isChanged }, at) => isChanged && near.fill(true, Math.max(0, at - context), at + context + 1));
  return near;
}

function pairLines(lefts: string[], rights: string[]): LinePair[] {
  const pairs: LinePair[] = [];
  let [i, j] = [0, 0];
  const faceUpTo = (leftEnd: number, rightEnd: number): void => {
    while (i < leftEnd || j < rightEnd) {
      const left = i < leftEnd ? { text: lefts[i], number: ++i } : undefined;
      const right = j < rightEnd ? { text: rights[j], number: ++j } : undefined;
      pairs.push({ left, right, isChanged: left?.text !== right?.text });
    }
  };
  for (const { left, right } of changedLines(lefts, rights)) {
    faceUpTo(left.start, right.start);
    for (const [x, y] of similarLines(lefts.slice(left.start, left.end), rights.slice(right.start, right.end))) {
      faceUpTo(left.start + x, right.start + y);
      faceUpTo(i + 1, j + 1);
    }
    faceUpTo(left.end, right.end);
  }
  faceUpTo(lefts.length, rights.length);
  return pairs;
}

function changedLines(lefts: string[], rights: string[]): Hunk[] {
  const shortest = Math.min(lefts.length, rights.length);
  let [prefix, suffix] = [0, 0];
  while (prefix < shortest && lefts[prefix] === rights[prefix]) prefix++;
  while (suffix < shortest - prefix && lefts.at(-1 - suffix) === rights.at(-1 - suffix)) suffix++;
  const [a, b] = [lefts.slice(prefix, lefts.length - suffix), rights.slice(prefix, rights.length - suffix)];
  return (hunksOf(a, b, MOST_STEPS) ?? [wholeHunk(a, b)]).map((hunk) => shifted(hunk, prefix, prefix));
}
