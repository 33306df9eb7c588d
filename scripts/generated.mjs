// What is derived from src/core/rules/schema.ts. `npm run generate` writes it, and a test checks that it is current.
import { RULE_SCHEMAS, RULES_FILE_SCHEMA } from '../src/core/rules/schema.ts';

/** Drops `syntax`, which only our own validator understands. */
const standard = (schema) => JSON.parse(JSON.stringify(schema, (key, value) => (key === 'syntax' ? undefined : value)));

export const settings = Object.fromEntries(
  Object.entries(RULE_SCHEMAS).map(([name, schema]) => [
    `structuralDiff.${name}`,
    { ...standard(schema), scope: 'resource' },
  ]),
);

export const rulesFileSchema = {
  $schema: 'http://json-schema.org/draft-07/schema#',
  title: 'JSON Structural Diff rules',
  allowComments: true,
  allowTrailingCommas: true,
  ...standard(RULES_FILE_SCHEMA),
};
