// Opens VS Code on examples/ with the extension: the desktop one if it is installed, else the embedded one.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { CACHE, npm, ROOT } from './npm-packages.mjs';
import { onPath } from './vscode/browser.mjs';
import { installExtension, startServer } from './vscode/server.mjs';
import { VSIX, writeSettings } from './vscode/workbench.mjs';

const examples = join(ROOT, 'examples');
const desktop = process.argv.includes('--embedded') ? undefined : onPath('code');

if (desktop) {
  npm(['run', 'build'], ROOT);
  const shell = process.platform === 'win32';
  const words = [desktop, '--new-window', `--extensionDevelopmentPath=${ROOT}`, examples].map((word) =>
    shell ? `"${word}"` : word,
  );
  execFileSync(words[0], words.slice(1), { stdio: 'inherit', shell });
} else {
  console.log('Building the extension…');
  npm(['run', 'package'], ROOT);
  const data = join(CACHE, 'start');
  installExtension(data, VSIX);
  // The examples lie inside this repository, and comparing with HEAD needs it open.
  const settings = { 'workbench.startupEditor': 'none', 'git.openRepositoryInParentFolders': 'always' };
  writeSettings(data, settings);
  const server = await startServer(data);
  console.log(`\nOpen this address in a browser. Ctrl+C stops VS Code.\n\n${server.addressOf(examples)}\n`);
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit());
}
