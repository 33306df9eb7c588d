// The rules that read a string as something else, in the order in which they apply.

import { Kind } from '../../parse/node-table';
import type { HidingRule } from '../../rules/catalogue';
import { caseless } from '../../rules/letter-case';
import { compileMask } from '../../rules/masks';
import type { Scope } from '../../rules/scope';
import { spellsNumber } from '../values/decimal';
import { instantOf } from '../values/timestamps';
import { Form, type Meaning } from './meaning';

/** Alters a meaning that is still text, and returns whether it did. */
export type Step = (meaning: Meaning) => boolean;

const UNEVEN_SPACE = /^\s|\s$|\s\s|[^\S ]/;
const NON_ASCII = /[^\0-\x7f]/;

/** Each makes its step for a scope in which its rule is on. */
export const STRING_STEPS: [HidingRule, (scope: Scope) => Step][] = [
  ['mask', (scope) => masking(scope.rules.mask!)],
  [
    'ignoreWhitespace',
    () => (meaning) => UNEVEN_SPACE.test(meaning.text) && retext(meaning, evenlySpaced(meaning.text)),
  ],
  [
    'numericStrings',
    (scope) => (meaning) => {
      if (!spellsNumber(meaning.text)) return false;
      asNumber(meaning, scope);
      return true;
    },
  ],
  [
    'timeTolerance',
    (scope) => (meaning) => {
      const instant = instantOf(meaning.text);
      if (instant === undefined) return false;
      meaning.form = Form.Instant;
      meaning.limits = scope.timeTolerance;
      meaning.limitedBy = 'timeTolerance';
      return retext(meaning, instant);
    },
  ],
  [
    'ignoreCase',
    () => (meaning) =>
      retext(meaning, NON_ASCII.test(meaning.text) ? caseless(meaning.text).normalize() : meaning.text.toUpperCase()),
  ],
];

export function asNumber(meaning: Meaning, scope: Scope): void {
  meaning.kind = Kind.Number;
  meaning.form = Form.Number;
  meaning.limits = scope.tolerance;
  meaning.limitedBy = 'tolerance';
}

export function evenlySpaced(text: string): string {
  return text.trim().replace(/\s+/g, ' ');
}

function retext(meaning: Meaning, text: string): boolean {
  const alters = text !== meaning.text;
  meaning.text = text;
  return alters;
}

/**
 * Takes the place of each match, so that a later entry sees one character there. It is no letter, digit or space.
 * The text may hold it too, so `tokens` says of each occurrence which entry made it, if any did.
 */
export const STAND_IN = '\ufffc';
const NO_ENTRY = '\0';

function masking(entries: string[]): Step {
  const masks = entries.map(compileMask);
  return (meaning) => {
    for (let entry = 0; entry < masks.length; entry++) {
      const bounds = masks[entry](meaning.text);
      if (bounds) replaceMatches(meaning, bounds, String.fromCharCode(entry + 1));
    }
    return meaning.form === Form.Masked;
  };
}

function replaceMatches(meaning: Meaning, bounds: number[], token: string): void {
  const { text, tokens } = meaning;
  let standIn = text.indexOf(STAND_IN);
  let passed = 0;
  const tokensUpTo = (end: number): string => {
    let found = '';
    for (; standIn >= 0 && standIn < end; standIn = text.indexOf(STAND_IN, standIn + 1)) {
      found += tokens[passed++] ?? NO_ENTRY;
    }
    return found;
  };
  meaning.form = Form.Masked;
  meaning.text = meaning.tokens = '';
  for (let at = 0; at < bounds.length; at += 2) {
    meaning.text += text.slice(at > 0 ? bounds[at - 1] : 0, bounds[at]) + STAND_IN;
    meaning.tokens += tokensUpTo(bounds[at]) + token;
    tokensUpTo(bounds[at + 1]);
  }
  meaning.text += text.slice(bounds.at(-1));
  meaning.tokens += tokensUpTo(text.length);
}
