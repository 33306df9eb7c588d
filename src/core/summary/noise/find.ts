// Finds the noise in every field. The more exact explanations come first.

import type { Field } from '../fields/field';
import { isVolatile } from '../fields/names';
import type { Survey } from '../fields/survey';
import { findDrift } from './drift';
import { findEpochs } from './epochs';
import { findGenerated, type Causes } from './generated';
import { SEVERAL, type Noise } from './noise';
import { findReadings } from './readings';
import { findForms } from './reformed';

/** Among more lone changes than this, one is no likelier to be noise for there being some, unless it has its key. */
const MOST_LONE_EDITS = 100;

export function findNoise(survey: Survey): Noise[] {
  const noises = findForms(survey);
  const keep = (noise: Noise | undefined): void => {
    if (!noise) return;
    survey.take(noise.members);
    noises.push(noise);
  };
  // What counts only beside other noise waits until there is some. Mostly it need not even be looked for.
  const waiting: [Field, (field: Field) => Noise | undefined][] = [];
  const search = (among: 'strings' | 'numbers', find: (field: Field) => Noise | undefined): void => {
    for (const field of survey.fields) {
      const count = field[among].length;
      if (count === 0) continue;
      const isSmall = count < SEVERAL && !isVolatile(field.key);
      const noise = isSmall ? undefined : find(field);
      if (isSmall || noise?.isDoubtful) waiting.push([field, find]);
      else keep(noise);
    }
  };
  const causes: Causes = new Map();
  search('strings', (field) => findGenerated(survey, field, causes));
  search('numbers', (field) => findEpochs(survey, field));
  findDrift(survey).forEach(keep);
  search('numbers', (field) => findReadings(survey, field));
  const keys = new Set(noises.filter(({ cause }) => cause.kind !== 'form').map(({ field }) => field.key));
  for (const [field, find] of keys.size > 0 ? waiting : []) {
    if (waiting.length <= MOST_LONE_EDITS || keys.has(field.key)) keep(find(field));
  }
  return noises;
}
