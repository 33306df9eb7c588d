import type { Causes } from '../../protocol/causes';
import type { Places } from '../places';

/** The view says how many more there are, and the tree lists them. */
const MOST_SENT = 200;
/** In values of both documents. The rows cannot scroll to a new page while a step of the check is running. */
const MOST_CHECKED_UNASKED = 3_000_000;
/** Pairing and listing a difference takes about as long as comparing this many equal values. */
const VALUES_PER_DIFFERENCE = 10;

export function causesOf(places: Places): Causes {
  const { explanation, comparison, version } = places;
  const { groups, others, reordered } = explanation.summary;
  const cost =
    comparison.left.nodeCount + comparison.right.nodeCount + VALUES_PER_DIFFERENCE * comparison.differences.length;
  return {
    version,
    ref: places.refOf(comparison.root),
    causes: groups.slice(0, MOST_SENT).map(({ key, kind, sentence, members, proposal }) => ({
      key,
      kind,
      sentence,
      count: members.length,
      mayBeNoise: proposal !== undefined,
    })),
    causeCount: groups.length,
    others: others.length,
    reorderings: reordered
      .slice(0, MOST_SENT)
      .map(({ path, places: arrays }) => ({ path, count: arrays.length, ref: places.refOf(arrays[0]) })),
    reorderingCount: reordered.length,
    changesRows: explanation.hasFacings,
    isCostly: cost > MOST_CHECKED_UNASKED,
  };
}
