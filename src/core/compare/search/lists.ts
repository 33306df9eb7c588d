import type { LeafTable } from './candidates/leaves';

/** All that the searches know of two arrays. Elements are positions: `i` on the left and `j` on the right. */
export interface Lists {
  readonly leftCount: number;
  readonly rightCount: number;
  /** Elements with one key are equal, bar a collision, so no index could narrow them further. */
  readonly keysSuffice: boolean;
  /** It need be neither symmetric nor transitive. */
  equal(i: number, j: number): boolean;
  /** Equal with no rule's help, and quick to tell. */
  identical(i: number, j: number): boolean;
  /** Equal elements have the same key. */
  leftKey(i: number): number;
  rightKey(j: number): number;
  /** Identical elements have the same print. */
  leftPrint(i: number): number;
  rightPrint(j: number): number;
  /** What the keys leave open about these elements, which it numbers by their place in the two lists. */
  leavesOf(lefts: number[], rights: number[]): LeafTable;
}
