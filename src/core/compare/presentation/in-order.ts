// Aligns two arrays whose order matters: what stayed, what moved, and what was edited in its place.

import { Kind, NONE } from '../../parse/node-table';
import { matchFewValues } from '../search/few-values';
import { findMoves, isSubsequence, matchInOrder } from '../search/ordered';
import { Pairs } from '../search/pairs';
import type { ArrayPair } from '../verdict/array-pair';
import { Alignment } from './alignment';
import { pairWithinGaps } from './pairing/gaps';
import { Pairing } from './pairing/pairing';

/** In a shorter array, the most elements stay in place even if a replacement would read shorter. */
const SHORTEST_FOR_FEWEST_EDITS = 256;

interface Outcome {
  alignment: Alignment;
  staying: number;
  differences: number;
}

export function alignInOrder(arrays: ArrayPair, onBudget: () => void): Alignment {
  const isLong = arrays.leftCount >= SHORTEST_FOR_FEWEST_EDITS;
  const few = !arrays.scope.subset && (isLong || holdsOnlyScalars(arrays)) ? matchFewValues(arrays) : undefined;
  const byEdits = few && completed(arrays, few.pairs, onBudget, { inPlace: true });
  if (byEdits && few.isFinal) {
    if (few.isDoubtful) onBudget();
    return byEdits.alignment;
  }
  let pairs = new Pairs(arrays.leftCount, arrays.rightCount);
  if (!arrays.scope.subset || !isSubsequence(arrays, pairs)) pairs = matchInOrder(arrays, onBudget);
  const byMoves = completed(arrays, pairs, onBudget);
  const readsBetter =
    byEdits && byEdits.differences < byMoves.differences && (byEdits.staying >= byMoves.staying || isLong);
  return readsBetter ? byEdits.alignment : byMoves.alignment;
}

/** `pairs` are of equal elements. Values that repeat often have no identity but their place. */
function completed(arrays: ArrayPair, pairs: Pairs, onBudget: () => void, { inPlace = false } = {}): Outcome {
  const { equality, lefts, rights, elementScope } = arrays;
  const equals = pairs.ofLeft.slice();
  if (inPlace) pairWithinGaps(arrays, pairs, [], { onlyByPlace: true });
  const identity = new Pairing(arrays, pairs, onBudget).pairContainers({
    lefts: pairs.freeLefts(),
    rights: pairs.freeRights(),
  });
  const moved = findMoves(pairs);
  let staying = 0;
  let movedAndEdited = 0;
  pairs.ofLeft.forEach((j, i) => {
    if (!moved[i]) return void (equals[i] !== NONE && staying++);
    if (equals[i] === NONE) movedAndEdited++;
    // Of another type and in another place, it is simply another element.
    if (
      equality.left.scalars.kindOf(lefts[i], elementScope) === equality.right.scalars.kindOf(rights[j], elementScope)
    ) {
      return;
    }
    pairs.split(i);
    moved[i] = false;
  });
  pairWithinGaps(arrays, pairs, moved);
  const alignment = Alignment.byPairs(lefts, rights, pairs, moved);
  alignment.identity = identity;
  return { alignment, staying, differences: lefts.length - staying + rights.length - pairs.size + movedAndEdited };
}

function holdsOnlyScalars({ equality: { left, right }, lefts, rights }: ArrayPair): boolean {
  return (
    lefts.every((node) => left.document.kind[node] < Kind.Array) &&
    rights.every((node) => right.document.kind[node] < Kind.Array)
  );
}
