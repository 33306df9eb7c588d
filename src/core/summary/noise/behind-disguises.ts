// What lies between a disguised removal and addition, once the noise is known.

import type { Place } from '../../compare/place';
import { countOf } from '../collections';
import type { Survey } from '../fields/survey';
import type { Facing, KeyChange } from '../group';
import { isMember } from '../values';
import { KeyChanges } from './key-styles';

/** One key in another style is a rename. */
const FEWEST_RESTYLED = 2;

export interface Disguise {
  /** One, but for those in which only keys changed their style. They are all one disguise. */
  facings: Facing[];
  /** The keys at and beneath it that changed their style. */
  restyled: KeyChange[];
  noisy: Place[];
  edits: Place[];
}

/**
 * The pairs that noise explains. One with an edit is left to stand out, unless it may be all there is to see of a
 * new style of keys: it is a key with more of them beneath it, or no other pair shows the style.
 */
export function explainedByNoise(survey: Survey, facings: Facing[]): Disguise[] {
  const { comparison } = survey;
  const plain: Disguise = { facings: [], restyled: [], noisy: [], edits: [] };
  const all = [plain];
  const changes = new KeyChanges(comparison);
  for (const facing of facings) {
    if (facing.edits.length > 0) all.push(look(survey, facing, changes));
    else if (changes.addTo(plain.restyled, facing)) plain.facings.push(facing);
  }
  const holdsKeys = ({ restyled }: Disguise): boolean => restyled.length >= FEWEST_RESTYLED;
  const kept = all.filter(
    (disguise) => isAllNoise(disguise) || (holdsKeys(disguise) && isMember(comparison, disguise.facings[0].removed)),
  );
  if (kept.some(holdsKeys) || countOf(kept, ({ restyled }) => restyled.length > 0) >= FEWEST_RESTYLED) return kept;
  return all.filter((disguise) => holdsKeys(disguise) || (isAllNoise(disguise) && disguise.restyled.length === 0));
}

function look(survey: Survey, facing: Facing, changes: KeyChanges): Disguise {
  const disguise: Disguise = { facings: [facing], restyled: [], noisy: [], edits: [] };
  const { restyled, noisy, edits } = disguise;
  const add = (outer: Facing): void => {
    changes.addTo(restyled, outer);
    for (const edit of outer.edits) {
      const inner = survey.facings.of(edit);
      if (!inner) (survey.isFree(edit) ? edits : noisy).push(edit);
      else if (edit.kind === 'removed') addInner(inner);
    }
  };
  // Elements that only seemed alike are a removal and an addition after all.
  const addInner = (inner: Facing): void => {
    const before = [restyled.length, noisy.length, edits.length];
    add(inner);
    if (restyled.length > before[0] || (noisy.length > before[1] && edits.length === before[2])) return;
    [, noisy.length, edits.length] = before;
    edits.push(inner.removed, inner.added);
  };
  add(facing);
  return disguise;
}

function isAllNoise({ restyled, noisy, edits }: Disguise): boolean {
  return edits.length === 0 && restyled.length + noisy.length > 0;
}
