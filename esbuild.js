// Bundles the extension, its worker, the webview and the CLI into dist/.
const { chmodSync, rmSync } = require('node:fs');
const { join } = require('node:path');
const esbuild = require('esbuild');

/** jsonc-parser does not say that it has no side effects, so its unused parts would be kept, and run at every start. */
const withoutUnusedParts = {
  name: 'without-unused-parts',
  setup(build) {
    build.onResolve({ filter: /^\.\/(impl\/)?(format|edit|parser|string-intern)$/ }, ({ path, resolveDir }) =>
      resolveDir.includes('jsonc-parser') ? { path: join(resolveDir, `${path}.js`), sideEffects: false } : undefined,
    );
  },
};

const shared = {
  plugins: [withoutUnusedParts],
  absWorkingDir: __dirname,
  bundle: true,
  outdir: 'dist',
  logLevel: 'warning',
  // Less text to compile at every start. Pass --readable to profile or debug.
  minify: !process.argv.includes('--readable'),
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
