// A patch cannot point into a string. And what a rule leaves out can depend on what a value holds, so that editing
// inside it could uncover a difference. In both cases it replaces the whole value.

import type { Comparison } from '../compare/comparison';
import { SIDES, type Place } from '../compare/place';
import { Omissions } from '../compare/reading/omissions';
import { Kind, NONE } from '../parse/node-table';

/** For a pair of containers with differences beneath them. */
export function cannotBePatchedInside(comparison: Comparison, place: Place): boolean {
  const left = comparison.operand('left');
  const right = comparison.operand('right');
  if (left.document.isEmbedded(place.left)) return true;
  // Among keys that collide, removing one can make another the identity.
  if (left.keys.colliding.size > 0 && place.parent?.scope.matchBy.length) return true;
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
  const removals = changed!.filter(({ right }) => right === NONE || !comparison.operand('right').counts(right)).length;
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
