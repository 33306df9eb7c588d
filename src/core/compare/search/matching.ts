// Maximum bipartite matching, by Hopcroft and Karp's phases. The edges are never listed: pools find them on
// demand, and a right element leaves its pool once it is reached, so a phase handles each element once.

import { NONE } from '../../parse/node-table';
import { Want, type Pool, type Relation } from './candidates/pool';
import { Forest } from './forest';
import type { Pairs } from './pairs';

/** For each element, the steps that forests may take before the phases, whose number is bounded, take over. */
const FOREST_STEPS = 16;
const LEAST_ROUND = 0.25;

export interface Graph {
  related: Relation;
  pool(rights: number[]): Pool;
  wholePool(): Pool;
  /** The order in which first fit leaves the least to repair. */
  sweepOrder(lefts: number[]): Iterable<number>;
}

/** Grows `pairs` to a maximum matching. Elements that are paired stay so, perhaps with another partner. */
export function maximise(pairs: Pairs, graph: Graph, mostPhases = Infinity): void {
  const isComplete = (): boolean => pairs.size === pairs.ofLeft.length || pairs.size === pairs.ofRight.length;
  if (!isComplete()) fitFirst(pairs, graph);
  let forest: Forest | undefined;
  let forestSteps = FOREST_STEPS * (pairs.ofLeft.length + pairs.ofRight.length);
  for (let phase = 0; phase < mostPhases && !isComplete(); phase++) {
    if (forestSteps > 0) {
      const { size } = pairs;
      // Refilling the pool is work too, however small the round.
      forestSteps -= (forest ??= new Forest(pairs)).grow(graph.wholePool()) + pairs.ofRight.length * LEAST_ROUND;
      if (pairs.size === size) return;
      continue;
    }
    const free = pairs.freeLefts();
    const layers = new Layers(free, pairs, graph);
    if (layers.depth === 0) return;
    for (const left of free) augmentFrom(left, pairs, layers);
  }
}

function fitFirst(pairs: Pairs, graph: Graph): void {
  // The whole pool is likely to be needed afterwards. Passing over a few paired elements beats building two.
  const pool = pairs.size * 2 < pairs.ofRight.length ? graph.wholePool() : graph.pool(pairs.freeRights());
  for (const left of graph.sweepOrder(pairs.freeLefts())) {
    let found = pool.find(left, Want.TakeOne);
    while (found.length > 0 && pairs.ofRight[found[0]] !== NONE) found = pool.find(left, Want.TakeOne);
    if (found.length > 0) pairs.join(left, found[0]);
  }
}

/** A layer this small is searched where it lies. A long chain has as many layers as elements. */
const LARGEST_WITHOUT_POOL = 8;

/** The right elements by their distance along alternating paths, as far as the last free one. */
class Layers {
  depth = 0;
  /** Layer after layer; NONE where one was taken. */
  private readonly rights: number[] = [];
  private readonly starts = [0];
  private readonly pools = new Map<number, Pool>();

  constructor(
    freeLefts: number[],
    pairs: Pairs,
    private readonly graph: Graph,
  ) {
    const { rights, starts } = this;
    const unreached = graph.wholePool();
    const reachFrom = (left: number): void => {
      for (const right of unreached.find(left, Want.TakeAll)) rights.push(right);
    };
    freeLefts.forEach(reachFrom);
    for (let layer = 0; starts[layer] < rights.length; layer++) {
      starts.push(rights.length);
      for (let at = starts[layer]; at < starts[layer + 1]; at++) {
        if (pairs.ofRight[rights[at]] === NONE) this.depth = layer + 1;
        else reachFrom(pairs.ofRight[rights[at]]);
      }
    }
  }

  /** Takes a partner of `left` out of a layer, or returns NONE. */
  take(layer: number, left: number): number {
    if (layer >= this.depth) return NONE;
    const { rights, starts, pools, graph } = this;
    if (starts[layer + 1] - starts[layer] > LARGEST_WITHOUT_POOL) {
      if (!pools.has(layer)) pools.set(layer, graph.pool(rights.slice(starts[layer], starts[layer + 1])));
      return pools.get(layer)!.find(left, Want.TakeOne).at(0) ?? NONE;
    }
    for (let at = starts[layer]; at < starts[layer + 1]; at++) {
      const right = rights[at];
      if (right === NONE || !graph.related(left, right)) continue;
      rights[at] = NONE;
      return right;
    }
    return NONE;
  }
}

/** Looks for a path through the layers to a free right element, and shifts the partners along it. */
function augmentFrom(start: number, pairs: Pairs, layers: Layers): void {
  const path: number[] = [];
  const leftAt = (depth: number): number => (depth === 0 ? start : pairs.ofRight[path[depth - 1]]);
  for (;;) {
    const right = layers.take(path.length, leftAt(path.length));
    if (right === NONE) {
      if (path.pop() === undefined) return;
      continue;
    }
    path.push(right);
    if (pairs.ofRight[right] === NONE) break;
  }
  for (let depth = path.length - 1; depth >= 0; depth--) pairs.join(leftAt(depth), path[depth]);
}
