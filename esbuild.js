// Bundles the extension, its worker, the webview, the CLI and the library into dist/.
const { execFileSync } = require('node:child_process');
const { chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } = require('node:fs');
const { basename, join } = require('node:path');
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

/** A library that few runs need is wrapped by a file in an `on-demand` folder, and stays a file that `require` loads. */
const onDemandApart = {
  name: 'on-demand-apart',
  setup(build) {
    build.onResolve({ filter: /\/on-demand\/[\w-]+$/ }, ({ path, kind }) =>
      kind === 'require-call' ? { path: `./on-demand/${basename(path)}.js`, external: true } : undefined,
    );
  },
};
const onDemand = readdirSync(join(__dirname, 'src'), { recursive: true })
  .filter((path) => /on-demand[\\/][\w-]+\.ts$/.test(path))
  .map((path) => ({ in: join('src', path), out: `on-demand/${basename(path, '.ts')}` }));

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
const node = { ...shared, plugins: [withoutUnusedParts, onDemandApart], platform: 'node', target: 'node20' };
// One file, in which what is loaded on demand is evaluated on demand. It stays readable for its users' stack traces.
const library = { ...shared, entryPoints: { library: 'src/library/index.ts' }, target: 'es2022', minify: false };

function writeLibraryTypes() {
  const read = (path) => readFileSync(join(__dirname, 'src', path), 'utf8');
  const rules = read('core/rules/rule-types.ts').replace(/^\/\/.*\s+/, '');
  const types = read('library/api.d.ts').replace(/^import .*/, () => rules.trim());
  for (const extension of ['mts', 'cts']) writeFileSync(join(__dirname, `dist/library.d.${extension}`), types);
}

/** esbuild leaves expressions and tagged templates as they are, and one such character makes the file slow to decode. */
function escapeToAscii(file) {
  const escape = (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
  writeFileSync(file, readFileSync(file, 'utf8').replace(/[^\0-\x7f]/g, escape));
}

/** What cli/launch.ts compiles and calls. A bare script has no `import()`. */
const asFunction = {
  banner: { js: '(function (require, __filename) {' },
  footer: { js: '})' },
  supported: { 'dynamic-import': false },
};

const bundles = [
  { ...node, entryPoints: onDemand },
  { ...library, format: 'esm', outExtension: { '.js': '.mjs' } },
  { ...library, format: 'cjs', outExtension: { '.js': '.cjs' } },
  { ...node, entryPoints: { cli: 'src/cli/launch.ts' }, banner: { js: '#!/usr/bin/env node' } },
  { ...node, entryPoints: { 'command/main': 'src/cli/main.ts' }, ...asFunction },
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
  () => {
    chmodSync(`${__dirname}/dist/cli.js`, 0o755);
    writeLibraryTypes();
    escapeToAscii(`${__dirname}/dist/command/main.js`);
    execFileSync(process.execPath, [`${__dirname}/scripts/bytecode.mjs`], { stdio: ['ignore', 'ignore', 'inherit'] });
  },
  () => process.exit(1),
);
