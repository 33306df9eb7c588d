// The least that any comparison does: read and parse both files.
const { readFileSync } = require('node:fs');

globalThis.documents = process.argv.slice(2).map((file) => JSON.parse(readFileSync(file, 'utf8')));
