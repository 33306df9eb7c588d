import type { KeptEnds } from '../../protocol/worker-messages';

/** The pieces between those that two texts begin and end with. Typing replaces one piece, and leaves the rest the same strings. */
export function changedPieces(before: string[], after: string[]): { text: string[]; kept: KeptEnds } {
  const most = Math.min(before.length, after.length);
  const kept = { start: 0, end: 0 };
  let [first, last] = [0, 0];
  for (; first < most && before[first] === after[first]; first++) kept.start += after[first].length;
  for (; first + last < most && before.at(-1 - last) === after.at(-1 - last); last++) {
    kept.end += after.at(-1 - last)!.length;
  }
  return { text: after.slice(first, after.length - last), kept };
}
