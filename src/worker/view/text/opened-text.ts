// A string opened into its lines: which passages are shown, and the rows that they take.

import { formatCount, plural, SIDES, type Side } from '../../../core';
import type { Passage, Passages } from './passages';
import { wrap, type Wrapped } from './wrap';

/** What is changed beyond these folds away too, until it is asked for. */
const MOST_LINES_AT_FIRST = 300;
const MOST_CHARACTERS_AT_FIRST = 30_000;
/** Fewer short lines are not worth a row that stands for them. */
const FEWEST_FOLDED = 3;
const FEWEST_COLUMNS = 8;

export interface TextLine {
  /** Unique within the string. */
  id: string;
  passage: Passage;
  pieces: Wrapped;
  startsLine: boolean;
}

export interface TextGap {
  id: string;
  from: number;
  to: number;
  note: string;
}

export class OpenedText {
  readonly rows: (TextLine | TextGap)[] = [];
  /** Columns for a line's number; none for a text of one line. */
  readonly numberColumns: number;

  constructor(
    readonly passages: Passages,
    revealed: [number, number][],
    private readonly columns: number,
    private readonly inline: boolean,
  ) {
    this.numberColumns = passages.lineCount > 1 ? String(passages.lineCount).length + 1 : 0;
    const { all } = passages;
    const shown = shownAtFirst(all);
    for (const [from, to] of revealed) shown.fill(true, from, to);
    for (let from = 0, to = 1; from < all.length; from = to++) {
      const joins = (at: number): boolean =>
        shown[at] === shown[from] && (!shown[at] || all[at].isChanged === all[from].isChanged);
      while (to < all.length && joins(to)) to++;
      if (shown[from] || (to - from < FEWEST_FOLDED && all.slice(from, to).every(({ part }) => !part))) {
        this.addRun(from, to);
      } else this.rows.push({ id: `…${from}`, from, to, note: describeGap(all.slice(from, to)) });
    }
  }

  /** Inline, all the old lines of a run of changes come before the new. */
  private addRun(from: number, to: number): void {
    const { all } = this.passages;
    const columns = Math.max(FEWEST_COLUMNS, this.columns - this.numberColumns);
    const turns: Side[][] = this.inline && all[from].isChanged ? [['left'], ['right']] : [[...SIDES]];
    for (const turn of turns) {
      for (let at = from; at < to; at++) {
        const passage = all[at];
        const sides = turn.filter((side) => passage.pair[side]);
        if (sides.length === 0) continue;
        const isFirstPart = all[at - 1]?.pair !== passage.pair;
        wrap(passage, sides, columns).forEach((pieces, row) =>
          this.rows.push({ id: `¶${at}${sides[0][0]}${row}`, passage, pieces, startsLine: row === 0 && isFirstPart }),
        );
      }
    }
  }
}

function shownAtFirst(passages: Passage[]): boolean[] {
  let [lines, characters] = [0, 0];
  return passages.map((passage) => {
    if (!passage.isWanted) return false;
    characters += lengthOf(passage);
    return ++lines <= MOST_LINES_AT_FIRST && characters <= MOST_CHARACTERS_AT_FIRST;
  });
}

function lengthOf({ pair, part }: Passage): number {
  return Math.max(...SIDES.map((side) => (part ? part.to[side] - part.from[side] : (pair[side]?.text.length ?? 0))));
}

function describeGap(passages: Passage[]): string {
  const linesAmong = (some: Passage[]): number => new Set(some.map(({ pair }) => pair)).size;
  const [lines, changed] = [linesAmong(passages), linesAmong(passages.filter(({ isChanged }) => isChanged))];
  if (lines > 1) {
    return changed > 0
      ? `${plural(lines, 'more line')}, ${formatCount(changed)} changed`
      : plural(lines, 'unchanged line');
  }
  const characters = passages.reduce((sum, passage) => sum + lengthOf(passage), 0);
  return changed > 0
    ? `${plural(characters, 'more character')}, with changes`
    : plural(characters, 'unchanged character');
}
