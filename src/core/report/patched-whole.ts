// What a rule leaves out can depend on what a value holds. Editing inside such a value could then uncover a
// difference, so a patch replaces all of it.

import type { Comparison } from '../compare/comparison';
import { SIDES, type Place } from '../compare/place';
import { Omissions } from '../compare/reading/omissions';
import { Kind } from '../parse/node-table';

/** For a pair of containers with differences beneath them. */
export function cannotBePatchedInside(comparison: Comparison, place: Place): boolean {
  const left = comparison.operand('left');
  const right = comparison.operand('right');
  if (!left.omissions || !right.omissions) return false;
  return (
    left.omissions.choiceAt(place.left) !== right.omissions.choiceAt(place.right) ||
    wouldVanish(comparison, place) ||
    (place.scope.indexed && place.scope.whole.isContextual && dropsElements(comparison, place))
  );
}

/** Under `subset` nothing is added, so the removals may leave nothing that counts. */
function wouldVanish(comparison: Comparison, { parent, scope, left, changed }: Place): boolean {
  if (!parent || !scope.subset) return false;
  const removals = changed!.filter(({ kind }) => kind === 'removed').length;
  return (
    Omissions.needsContent(scope, comparison.left.kind[parent.left] === Kind.Object) &&
    removals === comparison.operand('left').children(left).length
  );
}

function dropsElements(comparison: Comparison, place: Place): boolean {
  return (
    comparison.left.kind[place.left] === Kind.Array &&
    SIDES.some((side) => comparison.operand(side).omitsFrom(place[side]))
  );
}
