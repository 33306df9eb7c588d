// Maximum bipartite matching, by Hopcroft and Karp's phases. The edges are never listed: pools find them on
// demand, and a right element leaves its pool once it is reached, so a phase handles each element once.

import { NONE } from '../../parse/node-table';
import { Want, type Pool } from '../candidates/pool';
import { range, type Pairs } from '../pairs';

export interface Graph {
  pool(rights: number[]): Pool;
  /** The order in which first fit leaves the least to repair. */
  sweepOrder(lefts: number[]): Iterable<number>;
}

/** Grows `pairs` to a maximum matching. Elements that are paired stay so, perhaps with another partner. */
export function maximise(pairs: Pairs, graph: Graph): void {
  const pool = graph.pool(pairs.freeRights());
  for (const left of graph.sweepOrder(pairs.freeLefts())) {
    const found = pool.find(left, Want.TakeOne);
    if (found.length > 0) pairs.join(left, found[0]);
  }
  for (let free = pairs.freeLefts(); free.length > 0 && pairs.ofRight.includes(NONE); free = pairs.freeLefts()) {
    const layers = layersFrom(free, pairs, graph);
    if (layers.length === 0) return;
    const pools: Pool[] = [];
    const poolAt = (depth: number): Pool | undefined => layers[depth] && (pools[depth] ??= graph.pool(layers[depth]));
    for (const left of free) augmentFrom(left, pairs, poolAt);
  }
}

/** The right elements by their distance along alternating paths, as far as the last free one. */
function layersFrom(freeLefts: number[], pairs: Pairs, graph: Graph): number[][] {
  const unreached = graph.pool(range(0, pairs.ofRight.length));
  const layers: number[][] = [];
  let usefulDepth = 0;
  for (let frontier = freeLefts; frontier.length > 0;) {
    const layer: number[] = [];
    const next: number[] = [];
    layers.push(layer);
    for (const left of frontier) {
      for (const right of unreached.find(left, Want.TakeAll)) {
        layer.push(right);
        if (pairs.ofRight[right] === NONE) usefulDepth = layers.length;
        else next.push(pairs.ofRight[right]);
      }
    }
    frontier = next;
  }
  return layers.slice(0, usefulDepth);
}

/** Looks for a path through the layers to a free right element, and shifts the partners along it. */
function augmentFrom(start: number, pairs: Pairs, poolAt: (depth: number) => Pool | undefined): void {
  const path: number[] = [];
  const leftAt = (depth: number): number => (depth === 0 ? start : pairs.ofRight[path[depth - 1]]);
  for (;;) {
    const right = poolAt(path.length)?.find(leftAt(path.length), Want.TakeOne)[0];
    if (right === undefined) {
      if (path.pop() === undefined) return;
      continue;
    }
    path.push(right);
    if (pairs.ofRight[right] === NONE) break;
  }
  for (let depth = path.length - 1; depth >= 0; depth--) pairs.join(leftAt(depth), path[depth]);
}
