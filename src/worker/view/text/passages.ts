// The units in which an opened string is folded: its lines, and the parts of a very long line.

import {
  boundaryFrom,
  editsIn,
  lineDiff,
  nearChanges,
  wordStart,
  type Edit,
  type LinePair,
  type Side,
} from '../../../core';

const CONTEXT_LINES = 2;
const LONGEST_WHOLE_LINE = 600;
/** Within a long line, the characters kept on each side of an edit. */
const CONTEXT_CHARACTERS = 100;
const LONGEST_PART = 2000;

export interface Passage {
  pair: LinePair;
  /** Offsets into the pair's lines; the whole of them if undefined. */
  part?: { from: Record<Side, number>; to: Record<Side, number>; edits: Edit[] };
  isChanged: boolean;
  /** Changed, or context for a change. */
  isWanted: boolean;
}

export interface Passages {
  all: Passage[];
  isFormatted: boolean;
  /** The highest line number. */
  lineCount: number;
}

export function passagesOf(left: string, right: string): Passages {
  const { pairs, isFormatted } = lineDiff(left, right);
  const near = nearChanges(pairs, CONTEXT_LINES);
  const all: Passage[] = [];
  let lineCount = 0;
  pairs.forEach((pair, at) => {
    lineCount = Math.max(lineCount, pair.left?.number ?? 0, pair.right?.number ?? 0);
    const length = Math.max(pair.left?.text.length ?? 0, pair.right?.text.length ?? 0);
    if (length <= LONGEST_WHOLE_LINE) all.push({ pair, isChanged: pair.isChanged, isWanted: near[at] });
    else addParts(pair, all);
  });
  return { all, isFormatted, lineCount };
}

function addParts(pair: LinePair, parts: Passage[]): void {
  const texts = { left: pair.left?.text ?? '', right: pair.right?.text ?? '' };
  let from = { left: 0, right: 0 };
  const addUpTo = (end: Record<Side, number>, edits: Edit[], isChanged: boolean): void => {
    const cut = (side: Side): number => Math.min(end[side], cutAt(texts[side], from[side] + LONGEST_PART));
    while (from.left < end.left || from.right < end.right) {
      const to = { left: cut('left'), right: cut('right') };
      const own = edits.filter(
        ({ left, right }) => overlaps(left, from.left, to.left) || overlaps(right, from.right, to.right),
      );
      parts.push({ pair, part: { from, to, edits: own }, isChanged, isWanted: isChanged });
      from = to;
    }
  };
  const edits = editsIn(pair);
  for (let first = 0, last = 0; first < edits.length; first = ++last) {
    while (last + 1 < edits.length && edits[last + 1].left.start - edits[last].left.end < LONGEST_WHOLE_LINE) last++;
    const [{ left: a, right: b }, { left: y, right: z }] = [edits[first], edits[last]];
    const before = a.start - (a.start < 2 * CONTEXT_CHARACTERS ? 0 : cutAt(texts.left, a.start - CONTEXT_CHARACTERS));
    const rest = texts.left.length - y.end;
    const after = rest < 2 * CONTEXT_CHARACTERS ? rest : cutAt(texts.left, y.end + CONTEXT_CHARACTERS) - y.end;
    addUpTo({ left: a.start - before, right: b.start - before }, [], false);
    addUpTo({ left: y.end + after, right: z.end + after }, edits.slice(first, last + 1), true);
  }
  addUpTo({ left: texts.left.length, right: texts.right.length }, [], pair.isChanged && edits.length === 0);
}

function cutAt(text: string, offset: number): number {
  return offset >= text.length ? text.length : wordStart(text, boundaryFrom(text, offset));
}

export function overlaps({ start, end }: Edit['left'], from: number, to: number): boolean {
  return start < to && end > from;
}
