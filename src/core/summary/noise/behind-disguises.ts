// What lies between a disguised removal and addition, once the noise is known.

import type { Place } from '../../compare/place';
import { countOf, selected } from '../collections';
import type { Survey } from '../fields/survey';
import type { KeyChange } from '../group';
import { isMember } from '../values';
import { KeyChanges } from './key-styles';

/** One key in another style is a rename. */
const FEWEST_RESTYLED = 2;

export interface Disguise {
  /** Removed halves: one, but for the pairs in which only keys changed their style. They are all one disguise. */
  pairs: Place[];
  /** How many keys at and beneath it changed their style, and each of those changes once. */
  restyled: number;
  changes: Set<KeyChange>;
  noisy: Place[];
  edits: Place[];
}

/**
 * The pairs that noise explains. One with an edit is left to stand out, unless it may be all there is to see of a
 * new style of keys: it is a key with more of them beneath it, or no other pair shows the style.
 */
export function explainedByNoise(survey: Survey, pairs: Place[]): Disguise[] {
  const { comparison, facings } = survey;
  const keys = new KeyChanges(comparison, facings);
  const plain = disguiseFor([]);
  const all = [plain];
  plain.pairs = selected(pairs, (removed) => {
    if (facings.editsOf(removed).length > 0) {
      all.push(look(survey, removed, keys));
      return false;
    }
    const count = keys.addTo(plain.changes, removed);
    plain.restyled += count;
    return count > 0;
  });
  const holdsKeys = ({ restyled }: Disguise): boolean => restyled >= FEWEST_RESTYLED;
  const kept = all.filter(
    (disguise) => isAllNoise(disguise) || (holdsKeys(disguise) && isMember(comparison, disguise.pairs[0])),
  );
  if (kept.some(holdsKeys) || countOf(kept, ({ restyled }) => restyled > 0) >= FEWEST_RESTYLED) return kept;
  return all.filter((disguise) => holdsKeys(disguise) || (isAllNoise(disguise) && disguise.restyled === 0));
}

function disguiseFor(pairs: Place[]): Disguise {
  return { pairs, restyled: 0, changes: new Set(), noisy: [], edits: [] };
}

function look(survey: Survey, removed: Place, keys: KeyChanges): Disguise {
  const { facings } = survey;
  const disguise = disguiseFor([removed]);
  const { changes, noisy, edits } = disguise;
  const add = (outer: Place): void => {
    disguise.restyled += keys.addTo(changes, outer);
    for (const edit of facings.editsOf(outer)) {
      if (!facings.has(edit)) (survey.isFree(edit) ? edits : noisy).push(edit);
      else if (edit.kind === 'removed') addInner(edit);
    }
  };
  // Elements that only seemed alike are a removal and an addition after all.
  const addInner = (inner: Place): void => {
    const before = [disguise.restyled, noisy.length, edits.length];
    add(inner);
    if (disguise.restyled > before[0] || (noisy.length > before[1] && edits.length === before[2])) return;
    [, noisy.length, edits.length] = before;
    edits.push(inner, facings.addedFor(inner));
  };
  add(removed);
  return disguise;
}

function isAllNoise({ restyled, noisy, edits }: Disguise): boolean {
  return edits.length === 0 && restyled + noisy.length > 0;
}
