// The diff library, held to a number of steps so that a result never depends on the machine.

import { diffArrays } from 'diff';

/** `[start, end)` */
export interface Stretch {
  start: number;
  end: number;
}

/** What stood on the left, and what stands there on the right. One of the two may be empty. */
export interface Hunk {
  left: Stretch;
  right: Stretch;
}

/** Among repeated items, each edit can cost a pass over all of them. */
const MOST_ITEM_VISITS = 40_000_000;

/** The runs of items that differ; undefined if finding them takes more than about `steps`. */
export function hunksOf(left: string[], right: string[], steps: number): Hunk[] | undefined {
  // What only one side has is an edit in any case. Without it, a long new passage costs no steps.
  const [lefts, rights] = positionsShared(left, right);
  const maxEditLength = Math.ceil(Math.min(Math.sqrt(2 * steps), MOST_ITEM_VISITS / (lefts.length + rights.length)));
  const changes = diffArrays(
    lefts.map((at) => left[at]),
    rights.map((at) => right[at]),
    { maxEditLength },
  );
  if (!changes) return undefined;
  const hunks: Hunk[] = [];
  let [leftStart, rightStart] = [0, 0];
  const meetAt = (leftEnd: number, rightEnd: number): void => {
    if (leftEnd > leftStart || rightEnd > rightStart) {
      hunks.push({ left: { start: leftStart, end: leftEnd }, right: { start: rightStart, end: rightEnd } });
    }
    leftStart = leftEnd + 1;
    rightStart = rightEnd + 1;
  };
  let [i, j] = [0, 0];
  for (const { added, removed, count } of changes) {
    if (added) j += count;
    else if (removed) i += count;
    else for (let step = 0; step < count; step++) meetAt(lefts[i++], rights[j++]);
  }
  meetAt(left.length, right.length);
  return hunks;
}

function positionsShared(left: string[], right: string[]): [number[], number[]] {
  const ids = new Map<string, number>();
  const leftIds = left.map((item) => ids.get(item) ?? ids.set(item, ids.size).size - 1);
  const isShared = new Array<boolean>(ids.size).fill(false);
  const [lefts, rights]: number[][] = [[], []];
  right.forEach((item, at) => {
    const id = ids.get(item);
    if (id === undefined) return;
    isShared[id] = true;
    rights.push(at);
  });
  leftIds.forEach((id, at) => isShared[id] && lefts.push(at));
  return [lefts, rights];
}

export function lengthOf({ start, end }: Stretch): number {
  return end - start;
}

export function shifted({ left, right }: Hunk, leftBy: number, rightBy: number): Hunk {
  return {
    left: { start: left.start + leftBy, end: left.end + leftBy },
    right: { start: right.start + rightBy, end: right.end + rightBy },
  };
}

export function wholeHunk(left: { length: number }, right: { length: number }): Hunk {
  return { left: { start: 0, end: left.length }, right: { start: 0, end: right.length } };
}
