// One entry for each rule. The validator, the settings, the JSON schema, the flags, the help, the menus and the
// words for what a rule hid all come from here. What a rule does is in compare/reading.

import { amount, flag, list, record, type Schema } from './json-schema';
import type { ArrayMode, RuleName } from './rule-types';

export interface Flag {
  name: string;
  /** What stands for its value in the help. A switch has none. */
  value?: string;
  help: string;
  /** The member of the rule that it sets, if not the whole rule. */
  member?: string;
}

export interface RuleEntry {
  /** For menus. */
  title: string;
  schema: Schema;
  flags: Flag[];
  /** It holds for the whole comparison, and cannot stand in an override. */
  isGlobal?: boolean;
  /** Its list adds to that of an earlier layer, which any other rule replaces. */
  addsUp?: boolean;
  /** What is said of a place that it hid, and the field of `hidden` that counts it in the JSON output. */
  hides?: { phrase: string; under: 'ignore' | 'tolerance' | 'other' };
}

const other = (phrase: string): RuleEntry['hides'] => ({ phrase, under: 'other' });

const ENTRIES = {
  arrays: {
    title: 'How arrays are compared',
    flags: [{ name: 'arrays', value: 'MODE', help: 'unordered (default), set, ordered or positional' }],
    schema: {
      type: 'string',
      enum: ['unordered', 'set', 'ordered', 'positional'] satisfies ArrayMode[],
      default: 'unordered',
      markdownDescription: 'How the elements of two arrays are compared.',
      markdownEnumDescriptions: [
        'Equal when the elements can be paired one to one. Repeats count.',
        'Equal when each element has an equal one on the other side. Repeats do not count.',
        'Order matters. Insertions, removals and the fewest moves are reported.',
        'Index against index, for tuples such as coordinates.',
      ],
    },
  },
  ignore: {
    title: 'Ignore a key or path',
    flags: [{ name: 'ignore', value: 'PATTERN', help: "leave out a key (updatedAt, 'tmp_*') or a path ('$.meta.id')" }],
    isGlobal: true,
    addsUp: true,
    hides: { phrase: 'ignored', under: 'ignore' },
    schema: list(
      'selection',
      "What to leave out on both sides: key names at any depth (`updatedAt`, `tmp_*`) or JSONPaths (`$.meta.requestId`, `$.routes[?@.name=='canary']`).",
    ),
  },
  only: {
    title: 'Compare only a key or path',
    flags: [{ name: 'only', value: 'PATTERN', help: 'compare nothing but what it selects' }],
    isGlobal: true,
    hides: { phrase: 'not selected', under: 'ignore' },
    schema: list(
      'selection',
      'Compare only what these patterns select, such as `$.lines[*].qty`. `ignore` wins over it.',
    ),
  },
  matchBy: {
    title: 'Match elements by an identity',
    flags: [{ name: 'match-by', value: 'MEMBER', help: 'what identifies an array element' }],
    schema: list(
      'member',
      'Members that together identify an array element: names (`id`) or paths from the element (`$.profile.login`). Elements with different identities never pair.',
    ),
  },
  tolerance: {
    title: 'Tolerate drift in numbers',
    flags: [
      { name: 'tolerance', value: 'N', member: 'absolute', help: 'numbers at most N apart are equal' },
      { name: 'relative-tolerance', value: 'N', member: 'relative', help: 'the same, as a fraction of the larger one' },
    ],
    hides: { phrase: 'within tolerance', under: 'tolerance' },
    schema: {
      ...record({
        absolute: amount('Numbers at most this far apart are equal.'),
        relative: amount('Numbers at most this fraction of the larger one apart are equal: `0.01` is 1%.'),
      }),
      type: ['object', 'null'],
      default: null,
      markdownDescription:
        'How far numbers may drift, such as `{ "absolute": 0.001 }` or `{ "relative": 0.01 }`. The wider of the two counts.',
    },
  },
  timeTolerance: {
    title: 'Tolerate drift in timestamps',
    flags: [{ name: 'time-tolerance', value: 'SECONDS', help: 'ISO 8601 timestamps this close are equal' }],
    hides: { phrase: 'within time tolerance', under: 'tolerance' },
    schema: {
      ...amount('Seconds by which two ISO 8601 timestamps with a zone may differ. `0` excuses only spelling and zone.'),
      type: ['number', 'null'],
      default: null,
    },
  },
  mask: {
    title: 'Mask ids, timestamps or hashes in strings',
    flags: [
      { name: 'mask', value: 'FORM', help: "parts of strings that may be any uuid, timestamp, hex or '/expression/'" },
    ],
    hides: other('masked'),
    schema: list(
      'mask',
      'Parts of strings that may be anything of one form: `uuid`, `timestamp`, `hex` (12 or more digits), or a regular expression written `/…/`.',
    ),
  },
  ignoreWhitespace: {
    title: 'Ignore white space in strings',
    flags: [{ name: 'ignore-whitespace', help: 'trim strings, and read a run of white space as one' }],
    hides: other('differing in white space only'),
    schema: flag('In strings, white space at the ends does not count, and a run of it counts as one space.'),
  },
  numericStrings: {
    title: 'Read numbers in strings as numbers',
    flags: [{ name: 'numeric-strings', help: 'a string such as "7.50" stands for that number' }],
    hides: other('written as a numeric string'),
    schema: flag('A string that is exactly a JSON number (`"7.50"`, not `"007"`) stands for that number.'),
  },
  embeddedJson: {
    title: 'Compare JSON inside strings',
    flags: [{ name: 'embedded-json', help: 'a string that holds JSON stands for that value' }],
    hides: other('written as JSON in a string'),
    schema: flag(
      'A string that holds a strict JSON object or array stands for that value. Rules and patterns reach inside.',
    ),
  },
  ignoreCase: {
    title: 'Ignore letter case in strings',
    flags: [{ name: 'ignore-case', help: 'letter case does not matter in string values' }],
    hides: other('differing in case only'),
    schema: flag('Letter case does not matter in string values.'),
  },
  ignoreValues: {
    title: 'Compare shape only',
    flags: [{ name: 'ignore-values', help: 'compare shape only' }],
    hides: other('differing in value only'),
    schema: flag('Compare shape only: any two scalars of one type are equal.'),
  },
  subset: {
    title: 'Allow more on the right',
    flags: [{ name: 'subset', help: 'RIGHT may have more members and elements' }],
    hides: other('extra on the right'),
    schema: flag('The right side may have more members and elements than the left.'),
  },
  nullEqualsMissing: {
    title: 'Count null as missing',
    flags: [{ name: 'null-equals-missing', help: 'a member that is null counts as absent' }],
    hides: other('null or missing'),
    schema: flag('A member that is `null` counts as absent.'),
  },
  emptyEqualsMissing: {
    title: 'Count empty as missing',
    flags: [{ name: 'empty-equals-missing', help: 'a member that is "", [] or {} counts as absent' }],
    hides: other('empty or missing'),
    schema: flag('A member that is `""`, `[]` or `{}` counts as absent. So does one that the other rules leave empty.'),
  },
  ignoreKeyCase: {
    title: 'Ignore the style of keys',
    flags: [{ name: 'ignore-key-case', help: 'user_id, userId and User-ID are one key' }],
    isGlobal: true,
    hides: other('with another key style'),
    schema: flag('Keys match whatever their letter case, `_` and `-`: `user_id` is `userId`.'),
  },
} satisfies Record<RuleName, RuleEntry>;

export const RULES: Record<RuleName, RuleEntry> = ENTRIES;
export const RULE_NAMES = Object.keys(RULES) as RuleName[];

/** The rules that hide differences. */
export type HidingRule = {
  [Name in RuleName]: (typeof ENTRIES)[Name] extends { hides: unknown } ? Name : never;
}[RuleName];
export const HIDING_RULES = RULE_NAMES.filter((name) => RULES[name].hides) as HidingRule[];
