// Types hold nobody who calls from JavaScript.

import { RulesError, validateRules, type Rules } from '../core';
import type { Options } from './api';
import { StructuralDiffError } from './error';

const OPTIONS = ['summary', 'patch'];

export function checkedRules(rules: unknown): Rules {
  try {
    return withoutUndefined(validateRules(rules ?? {}));
  } catch (error) {
    throw error instanceof RulesError ? new StructuralDiffError('rules', error.message, { path: error.path }) : error;
  }
}

/** In an override, a rule that is undefined would switch off the one that it inherits. */
function withoutUndefined(rules: Rules): Rules {
  return JSON.parse(JSON.stringify(rules)) as Rules;
}

export function checkedOptions(options: unknown): Options {
  const given = options ?? {};
  const isValid = ([name, value]: [string, unknown]): boolean =>
    OPTIONS.includes(name) && (value === undefined || typeof value === 'boolean');
  if (typeof given === 'object' && Object.entries(given).every(isValid)) return given;
  throw new StructuralDiffError('argument', 'The options are an object with summary and patch, each true or false.');
}
