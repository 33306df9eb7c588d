// What is derived from src/core/rules/schema.ts. `npm run generate` writes it, and a test checks that it is current.
import { RULES } from '../src/core/rules/catalogue.ts';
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

/** Only what every model's dialect of JSON Schema has, and few words, since it goes with each request. */
function forModels({ type, enum: choices, items, properties }) {
  const members = properties && Object.entries(properties).map(([name, member]) => [name, forModels(member)]);
  return {
    type: [type].flat()[0],
    enum: choices,
    items: items && forModels(items),
    properties: members && Object.fromEntries(members),
  };
}

export const toolRules = standard({
  type: 'object',
  description: "Rules on top of the workspace's own.",
  properties: {
    ...Object.fromEntries(
      Object.entries(RULES).map(([name, { schema, flags }]) => [
        name,
        {
          ...forModels(schema),
          description: flags.map(({ member, help }) => (member ? `${member}: ${help}` : help)).join('; '),
        },
      ]),
    ),
    overrides: {
      type: 'array',
      description: 'Rules for one JSONPath and all beneath it, such as {"path": "$.steps", "arrays": "ordered"}',
      items: { type: 'object', properties: { path: { type: 'string' } }, required: ['path'] },
    },
  },
});
