// A real VS Code from npm alone: the code-server package holds VS Code 1.100.3 and its web workbench.
import { execFileSync, spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { join } from 'node:path';
import { npm, unpacked } from '../npm-packages.mjs';

const PACKAGE = 'code-server@4.100.3';
const START_TIMEOUT_MS = 60_000;

// Without this, it calls an outside extension gallery.
const env = { ...process.env, EXTENSIONS_GALLERY: '{}' };

function serverArguments(dataFolder) {
  const folder = unpacked(PACKAGE, (root) => {
    for (const part of ['lib/vscode', 'lib/vscode/extensions']) {
      npm(['install', '--omit=dev', '--ignore-scripts', '--no-audit', '--no-fund'], join(root, part));
    }
  });
  return [join(folder, 'lib/vscode/out/server-main.js'), '--server-data-dir', dataFolder];
}

export function installExtension(dataFolder, vsix) {
  execFileSync(process.execPath, [...serverArguments(dataFolder), '--install-extension', vsix, '--force'], {
    env,
    stdio: 'pipe',
  });
}

/** Serves on loopback, behind a token: whoever reaches the server can run anything as this user. */
export async function startServer(dataFolder, { trustsEverything = true } = {}) {
  const token = randomUUID();
  const flags = [
    '--host',
    '127.0.0.1',
    '--port',
    '0',
    '--connection-token',
    token,
    '--accept-server-license-terms',
    '--telemetry-level',
    'off',
  ];
  const child = spawn(
    process.execPath,
    [...serverArguments(dataFolder), ...flags, ...(trustsEverything ? ['--disable-workspace-trust'] : [])],
    { env },
  );
  const kill = () => child.kill();
  process.once('exit', kill);
  child.on('exit', () => process.off('exit', kill));
  let log = '';
  const port = await new Promise((resolve, reject) => {
    const fail = (why) => reject(new Error(`VS Code ${why}:\n${log}`));
    setTimeout(() => fail('did not start in time'), START_TIMEOUT_MS).unref();
    child.on('exit', () => fail('exited'));
    child.stderr.on('data', (text) => (log += text));
    child.stdout.on('data', (text) => {
      const listening = /listening on (\d+)/.exec((log += text));
      if (listening) resolve(listening[1]);
    });
  });
  return {
    authority: `127.0.0.1:${port}`,
    /** `payload` holds workbench options, such as `extensionDevelopmentPath`. */
    addressOf(folder, payload) {
      const options = payload ? `&payload=${encodeURIComponent(JSON.stringify(Object.entries(payload)))}` : '';
      return `http://127.0.0.1:${port}/?tkn=${token}&folder=${encodeURIComponent(folder)}${options}`;
    },
    async stop() {
      if (child.kill()) await once(child, 'exit');
    },
  };
}
