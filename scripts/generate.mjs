// Writes the rule settings in package.json and the JSON schema of the rules file.
import { readFileSync, writeFileSync } from 'node:fs';
import { rulesFileSchema, settings } from './generated.mjs';

const write = (path, value) => writeFileSync(path, `${JSON.stringify(value, undefined, 2)}\n`);

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
manifest.contributes.configuration.find(({ id }) => id === 'rules').properties = settings;
write('package.json', manifest);
write('media/rules.schema.json', rulesFileSchema);
