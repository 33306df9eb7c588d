// A headless Chromium that can reach nothing but loopback.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import { chromium } from 'playwright-core';
import { CACHE, ROOT } from '../npm-packages.mjs';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

export function onPath(name) {
  const endings = process.platform === 'win32' ? ['.cmd', '.exe'] : [''];
  return process.env.PATH.split(delimiter)
    .flatMap((folder) => endings.map((ending) => join(folder, name + ending)))
    .find(existsSync);
}

async function findBrowser() {
  const installed = process.env.CHROME_PATH ?? NAMES.map(onPath).find(Boolean);
  if (installed) return { executablePath: installed };
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('No Chromium was found. Set CHROME_PATH to Chrome, Chromium or Edge.');
  }
  const { default: packaged } = await import('@sparticuz/chromium');
  // Libraries that a bare machine lacks, such as NSS.
  const libraries = join(CACHE, 'browser');
  const input = brotliDecompressSync(readFileSync(join(ROOT, 'node_modules/@sparticuz/chromium/bin/al2023.tar.br')));
  mkdirSync(libraries, { recursive: true });
  execFileSync('tar', ['xf', '-'], { cwd: libraries, input });
  const env = { ...process.env, LD_LIBRARY_PATH: join(libraries, 'lib') };
  // The package unpacks its own fonts here.
  if (!existsSync('/etc/fonts/fonts.conf')) env.FONTCONFIG_PATH = join(tmpdir(), 'fonts');
  return { executablePath: await packaged.executablePath(), env };
}

export async function launchBrowser() {
  return chromium.launch({
    ...(await findBrowser()),
    args: [
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
      '--disable-gpu',
      '--disable-quic',
      '--disable-lcd-text',
    ],
  });
}
