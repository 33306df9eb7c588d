// Finds the noise in every field. The more exact explanations come first.

import { isVolatile } from '../fields/names';
import type { Survey } from '../fields/survey';
import { findDrift } from './drift';
import { findEpochs } from './epochs';
import { findGenerated, type Causes } from './generated';
import { SEVERAL, type Noise } from './noise';
import { findForms } from './reformed';

export function findNoise(survey: Survey): Noise[] {
  const noises = findForms(survey);
  const keep = (noise: Noise | undefined): void => {
    if (!noise) return;
    survey.take(noise.members);
    noises.push(noise);
  };
  const causes: Causes = new Map();
  const doubtful: Noise[] = [];
  const searches = [
    ...survey.fields
      .filter(({ strings }) => strings.length > 0)
      .map((field) => ({ field, count: field.strings.length, find: () => findGenerated(survey, field, causes) })),
    ...survey.fields
      .filter(({ numbers }) => numbers.length > 0)
      .map((field) => ({ field, count: field.numbers.length, find: () => findEpochs(survey, field) })),
  ];
  const postponed = searches.filter(({ field, count, find }) => {
    if (count < SEVERAL && !isVolatile(field.key)) return true;
    const noise = find();
    if (noise?.isDoubtful) doubtful.push(noise);
    else keep(noise);
    return false;
  });
  findDrift(survey).forEach(keep);
  if (noises.every(({ cause }) => cause.kind === 'form')) return noises;
  for (const noise of doubtful) if (noise.members.every(survey.isFree)) keep(noise);
  for (const { find } of postponed) keep(find());
  return noises;
}
