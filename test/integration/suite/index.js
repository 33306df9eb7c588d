// The entry point inside the extension host, for both the embedded and the desktop VS Code.
const { readdirSync } = require('node:fs');
const { join } = require('node:path');
const Mocha = require('mocha');
const vscode = require('vscode');
const { reset } = require('./support');

exports.run = async () => {
  await vscode.extensions.getExtension('json-structural-diff.json-structural-diff').activate();
  const mocha = new Mocha({
    timeout: 60_000,
    slow: 5000,
    failZero: true,
    color: false,
    grep: process.env.TEST_FILTER,
    rootHooks: { afterEach: reset },
  });
  for (const file of readdirSync(__dirname)) if (file.endsWith('.test.js')) mocha.addFile(join(__dirname, file));
  const failures = await new Promise((resolve) => mocha.run(resolve));
  if (failures > 0) throw new Error(`${failures} failing`);
};
