// The least that a comparison of folders does: read and parse every file, keeping none.
const { readdirSync, readFileSync } = require('node:fs');
const { join } = require('node:path');

for (const folder of process.argv.slice(2)) {
  for (const name of readdirSync(folder)) JSON.parse(readFileSync(join(folder, name), 'utf8'));
}
