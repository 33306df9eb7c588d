// Finds the noise in every field. The more exact explanations come first.

import type { Survey } from '../fields/survey';
import { findDrift } from './drift';
import { findEpochs } from './epochs';
import { findForms } from './forms';
import { findGenerated, type Causes } from './generated';
import type { Noise } from './noise';

export function findNoise(survey: Survey): Noise[] {
  const taken = (noises: Noise[]): Noise[] => {
    for (const { members } of noises) survey.take(members);
    return noises;
  };
  const causes: Causes = new Map();
  const noises = [
    ...findForms(survey),
    ...taken(
      survey.fields.flatMap((field) => (field.strings.length > 0 && findGenerated(survey, field, causes)) || []),
    ),
    ...taken(survey.fields.flatMap((field) => (field.numbers.length > 0 && findEpochs(survey, field)) || [])),
    ...taken(findDrift(survey)),
  ];
  if (noises.some((noise) => !noise.isDoubtful && noise.cause.kind !== 'form')) return noises;
  for (const { isDoubtful, members } of noises) if (isDoubtful) survey.release(members);
  return noises.filter((noise) => !noise.isDoubtful);
}
