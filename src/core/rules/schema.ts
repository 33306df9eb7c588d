// The one description of the rules. The validator reads it, and the settings and the JSON schema are generated from it.

import { ARRAY_MODES, type Rules, type ValueRules } from './rules';

type JsonType = 'string' | 'number' | 'boolean' | 'array' | 'object' | 'null';

/** The part of JSON Schema that the rules need, with VS Code's keywords for descriptions. */
export interface Schema {
  type: JsonType | JsonType[];
  markdownDescription?: string;
  default?: unknown;
  enum?: readonly string[];
  markdownEnumDescriptions?: string[];
  minimum?: number;
  minLength?: number;
  items?: Schema;
  properties?: Record<string, Schema>;
  required?: string[];
  additionalProperties?: false;
  /** A text whose syntax only our own parser can check. */
  syntax?: 'pattern' | 'member';
}

const flag = (markdownDescription: string): Schema => ({ type: 'boolean', default: false, markdownDescription });
const amount = (markdownDescription: string): Schema => ({ type: 'number', minimum: 0, markdownDescription });
const record = (properties: Record<string, Schema>, required?: string[]): Schema => ({
  type: 'object',
  properties,
  required,
  additionalProperties: false,
});

const VALUE_RULES: Record<keyof ValueRules, Schema> = {
  arrays: {
    type: 'string',
    enum: ARRAY_MODES,
    default: 'unordered',
    markdownDescription: 'How the elements of two arrays are compared.',
    markdownEnumDescriptions: [
      'Equal when the elements can be paired one to one. Repeats count.',
      'Equal when each element has an equal one on the other side. Repeats do not count.',
      'Order matters. Insertions, removals and the fewest moves are reported.',
      'Index against index, for tuples such as coordinates.',
    ],
  },
  tolerance: {
    ...record({
      absolute: amount('Numbers at most this far apart are equal.'),
      relative: amount('Numbers at most this fraction of the larger one apart are equal: `0.01` is 1%.'),
    }),
    type: ['object', 'null'],
    default: null,
    markdownDescription:
      'How far numbers may drift, such as `{ "absolute": 0.001 }` or `{ "relative": 0.01 }`. The wider of the two counts.',
  },
  matchBy: {
    type: 'array',
    items: { type: 'string', syntax: 'member' },
    default: [],
    markdownDescription:
      'Members that together identify an array element: names (`id`) or paths from the element (`$.profile.login`). Elements with different identities never pair.',
  },
  subset: flag('The right side may have more members and elements than the left.'),
  nullEqualsMissing: flag('A member that is `null` counts as absent.'),
  ignoreCase: flag('Letter case does not matter in string values.'),
  ignoreValues: flag('Compare shape only: any two scalars of one type are equal.'),
  timeTolerance: {
    ...amount('Seconds by which two ISO 8601 timestamps with a zone may differ. `0` excuses only spelling and zone.'),
    type: ['number', 'null'],
    default: null,
  },
};

export const RULE_SCHEMAS: Record<keyof Rules, Schema> = {
  ...VALUE_RULES,
  ignore: {
    type: 'array',
    items: { type: 'string', syntax: 'pattern' },
    default: [],
    markdownDescription:
      'What to leave out on both sides: key names at any depth (`updatedAt`, `tmp_*`) or JSONPaths (`$.meta.requestId`).',
  },
  overrides: {
    type: 'array',
    items: record(
      {
        path: {
          type: 'string',
          syntax: 'pattern',
          markdownDescription: 'A key name or JSONPath. The rules beside it hold for what it selects and all below.',
        },
        ...VALUE_RULES,
      },
      ['path'],
    ),
    default: [],
    markdownDescription:
      'Rules for parts of the document, such as `{ "path": "$.steps", "arrays": "ordered" }`. A deeper selection wins; at one depth, the later entry.',
  },
};

export const RULES_SCHEMA = record(RULE_SCHEMAS);

export const RULES_FILE_SCHEMA = record({
  $schema: { type: 'string' },
  ...RULE_SCHEMAS,
  files: {
    type: 'array',
    markdownDescription: 'Rules and baselines for some files only. Every entry that matches applies, in order.',
    items: record(
      {
        glob: {
          type: 'string',
          minLength: 1,
          markdownDescription: 'The files that this entry is for, relative to this rules file.',
        },
        baseline: {
          type: 'string',
          minLength: 1,
          markdownDescription:
            'What an open file is always compared with: a path relative to this rules file, or `git:REF` for the same file at a revision.',
        },
        ...RULE_SCHEMAS,
      },
      ['glob'],
    ),
  },
});
