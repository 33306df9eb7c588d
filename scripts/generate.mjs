// Writes the rule settings and the tool's rules in package.json and the JSON schema of the rules file.
import { readFileSync, writeFileSync } from 'node:fs';
import { rulesFileSchema, settings, toolRules } from './generated.mjs';

const write = (path, value) => writeFileSync(path, `${JSON.stringify(value, undefined, 2)}\n`);

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
manifest.contributes.configuration.find(({ id }) => id === 'rules').properties = settings;
manifest.contributes.languageModelTools[0].inputSchema.properties.rules = toolRules;
write('package.json', manifest);
write('media/rules.schema.json', rulesFileSchema);
