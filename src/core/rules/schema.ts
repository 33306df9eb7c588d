// The shapes of the rules and of a rules file. The validator reads them, and the settings and the JSON schema are
// generated from them.

import { RULE_NAMES, RULES } from './catalogue';
import { record, type Schema } from './json-schema';
import type { RuleName, Rules } from './rule-types';

const schemasOf = (names: RuleName[]): Record<RuleName, Schema> =>
  Object.fromEntries(names.map((name) => [name, RULES[name].schema])) as Record<RuleName, Schema>;

export const RULE_SCHEMAS: Record<keyof Rules, Schema> = {
  ...schemasOf(RULE_NAMES),
  overrides: {
    type: 'array',
    items: record(
      {
        path: {
          type: 'string',
          syntax: 'pattern',
          markdownDescription: 'A key name or JSONPath. The rules beside it hold for what it selects and all below.',
        },
        ...schemasOf(RULE_NAMES.filter((name) => !RULES[name].isGlobal)),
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
