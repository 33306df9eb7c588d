import { suggestedRulesFile, writePatch } from '../../core';
import type { Format, FormatName } from './format';
import { GITHUB } from './github';
import { JSON_FORMAT } from './json';
import { MARKDOWN } from './markdown';
import { writeTextReport } from './text';
import { TEXT_SET } from './text-set';

export const FORMATS: Record<FormatName, Format> = {
  text: { pair: writeTextReport, set: TEXT_SET },
  json: JSON_FORMAT,
  patch: { pair: writePatch },
  markdown: MARKDOWN,
  github: GITHUB,
  rules: { pair: (comparison, write) => write(suggestedRulesFile(comparison)) },
};
