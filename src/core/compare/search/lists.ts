import type { LeafTable } from './candidates/leaves';

export const READ_AHEAD = 64;

/** All that the searches know of two arrays. Elements are positions: `i` on the left and `j` on the right. */
export interface Lists {
  readonly leftCount: number;
  readonly rightCount: number;
  /** Elements with one key are equal, bar a collision, so no index could narrow them further. */
  readonly keysSuffice: boolean;
  /** Elements with one key are mostly equal, since no rule lets values be merely close or partly there. */
  readonly keysTell: boolean;
  /** It need be neither symmetric nor transitive. */
  equal(i: number, j: number): boolean;
  /** Equal with no rule's help, and quick to tell. */
  identical(i: number, j: number): boolean;
  /** Tests `proposed[i]` for each `i`, if it can do so quickly. The result has that position + 1 where the two are surely identical. */
  findTwins(proposed: Int32Array): Int32Array | undefined;
  /** Equal elements have the same key. */
  leftKey(i: number): number;
  rightKey(j: number): number;
  keysOf(side: 'left' | 'right', positions: number[]): Int32Array;
  /** Identical elements have the same print. */
  leftPrint(i: number): number;
  rightPrint(j: number): number;
  /** Says that the next READ_AHEAD of `rights` will be tested: for equality if `inFull`, else for being identical. */
  readAhead(rights: ArrayLike<number>, from: number, inFull: boolean): void;
  /** What the keys leave open about these elements, which it numbers by their place in the two lists. */
  leavesOf(lefts: number[], rights: number[]): LeafTable;
}
