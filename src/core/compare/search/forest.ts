// A quick way to most augmenting paths: every free left element grows a tree, all in step, and each stops at its
// first free right element. Unlike a layered phase it goes no further than it must, but it gives no bound on the
// number of rounds.

import { NONE } from '../../parse/node-table';
import { Want, type Pool } from './candidates/pool';
import type { Pairs } from './pairs';

export class Forest {
  /** By right element, the left one that reached it; by left element, the free one that its tree starts from. */
  private readonly reachedFrom: Int32Array;
  private readonly rootOf: Int32Array;
  private readonly queue: Int32Array;

  constructor(private readonly pairs: Pairs) {
    this.reachedFrom = new Int32Array(pairs.ofRight.length);
    this.rootOf = new Int32Array(pairs.ofLeft.length);
    this.queue = new Int32Array(pairs.ofLeft.length);
  }

  /** One round, over a full pool. Returns the steps it took. If it pairs no more, the matching is maximum. */
  grow(unreached: Pool): number {
    const { pairs, reachedFrom, rootOf, queue } = this;
    let length = 0;
    let steps = 0;
    for (const left of pairs.freeLefts()) queue[length++] = rootOf[left] = left;
    for (let at = 0; at < length; at++) {
      const left = queue[at];
      const root = rootOf[left];
      if (pairs.ofLeft[root] !== NONE) continue;
      const found = unreached.find(left, Want.TakeAll);
      steps += 1 + found.length;
      for (let n = 0; n < found.length; n++) {
        const right = found[n];
        const partner = pairs.ofRight[right];
        reachedFrom[right] = left;
        if (partner === NONE) {
          this.augmentTo(right);
          break;
        }
        rootOf[partner] = root;
        queue[length++] = partner;
      }
    }
    return steps;
  }

  private augmentTo(right: number): void {
    while (right !== NONE) {
      const left = this.reachedFrom[right];
      const displaced = this.pairs.ofLeft[left];
      this.pairs.join(left, right);
      right = displaced;
    }
  }
}
