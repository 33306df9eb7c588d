// A headless Chromium that can reach nothing but loopback.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

export function onPath(name) {
  const endings = process.platform === 'win32' ? ['.cmd', '.exe'] : [''];
  return process.env.PATH.split(delimiter)
    .flatMap((folder) => endings.map((ending) => join(folder, name + ending)))
    .find(existsSync);
}

function findBrowser() {
  const found = process.env.CHROME_PATH || NAMES.map(onPath).find(Boolean);
  if (!found) throw new Error('No Chromium was found. Install it, or set CHROME_PATH to Chrome, Chromium or Edge.');
  return found;
}

export async function launchBrowser() {
  return chromium.launch({
    executablePath: findBrowser(),
    args: [
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
      '--disable-gpu',
      '--disable-quic',
      '--disable-lcd-text',
    ],
  });
}
