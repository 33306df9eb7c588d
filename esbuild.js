// Bundles the extension, its worker, the webview and the CLI into dist/.
const { chmodSync, rmSync } = require('node:fs');
const esbuild = require('esbuild');

const shared = {
  absWorkingDir: __dirname,
  bundle: true,
  outdir: 'dist',
  logLevel: 'warning',
  // Less text to compile at every start.
  minifySyntax: true,
  minifyWhitespace: true,
  // jsonc-parser's UMD build loads its parts in a way that a bundle cannot follow.
  mainFields: ['module', 'main'],
};
const node = { ...shared, platform: 'node', target: 'node20' };

const bundles = [
  { ...node, entryPoints: { cli: 'src/cli/main.ts' }, banner: { js: '#!/usr/bin/env node' } },
  { ...node, entryPoints: { extension: 'src/extension/main.ts', worker: 'src/worker/main.ts' }, external: ['vscode'] },
  {
    ...shared,
    entryPoints: { webview: 'src/webview/main.ts' },
    target: 'chrome130',
    loader: { '.ttf': 'file' },
    assetNames: '[name]',
  },
];

rmSync(`${__dirname}/dist`, { recursive: true, force: true });
Promise.all(bundles.map((options) => esbuild.build(options))).then(
  () => chmodSync(`${__dirname}/dist/cli.js`, 0o755),
  () => process.exit(1),
);
