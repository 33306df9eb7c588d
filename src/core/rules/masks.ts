// The entries of `mask`: the forms that have a name, and regular expressions.

import { compileExpression } from './expression';
import { nearest } from './nearest';
import { RulesError } from './rules';

const MONTH = '(?:0[1-9]|1[0-2])';
const DAY = '(?:0[1-9]|[12]\\d|3[01])';
const HOUR = '(?:[01]\\d|2[0-4])';
const MINUTE = '[0-5]\\d';
const SECOND = '(?:[0-5]\\d|60)(?:[.,]\\d+)?';
const EXTENDED = `\\d{4}-${MONTH}-${DAY}[T ]${HOUR}:${MINUTE}(?::${SECOND})?`;
const BASIC = `\\d{4}${MONTH}${DAY}T${HOUR}${MINUTE}(?:${SECOND})?`;
const ZONE = `Z|[+-]${HOUR}(?::?${MINUTE})?`;

/** Each takes linear time as it stands, so the native engine may run it. Letter case does not matter. */
export const MASK_FORMS = {
  uuid: '[\\da-f]{8}-[\\da-f]{4}-[\\da-f]{4}-[\\da-f]{4}-[\\da-f]{12}',
  timestamp: `(?<!\\d)(?:${EXTENDED}|${BASIC})(?:${ZONE})?(?!\\d)`,
  hex: '(?<![\\da-z])[\\da-f]{12,}(?![\\da-z])',
};

/** The start and the end of each match that is not empty, in one list. Undefined if there is none. */
export type Mask = (text: string) => number[] | undefined;

/** Throws a RulesError for a bad entry. */
export function compileMask(entry: string): Mask {
  if (Object.hasOwn(MASK_FORMS, entry)) return byForm(new RegExp(MASK_FORMS[entry as keyof typeof MASK_FORMS], 'gi'));
  if (/^\/.+\/$/s.test(entry)) return byExpression(entry.slice(1, -1));
  if (/^\/.+\/[a-z]+$/s.test(entry)) throw new RulesError('an expression takes no flags; start it with (?i) instead.');
  const meant = nearest(entry, Object.keys(MASK_FORMS));
  throw new RulesError(
    meant ? `did you mean "${meant}"?` : 'expected "uuid", "timestamp", "hex" or a regular expression written /…/.',
  );
}

function byForm(form: RegExp): Mask {
  return (text) => {
    let bounds: number[] | undefined;
    for (let match; (match = form.exec(text));) (bounds ??= []).push(match.index, form.lastIndex);
    return bounds;
  };
}

function byExpression(source: string): Mask {
  const expression = compileExpression(source);
  return (text) => {
    let bounds: number[] | undefined;
    for (const matcher = expression.matcher(text); matcher.find();) {
      if (matcher.end() > matcher.start()) (bounds ??= []).push(matcher.start(), matcher.end());
    }
    return bounds;
  };
}
