import js from '@eslint/js';
import imports, { createNodeResolver } from 'eslint-plugin-import-x';
import globals from 'globals';
import typescript from 'typescript-eslint';

const LAYERS = ['core', 'protocol', 'worker', 'extension', 'webview', 'cli', 'library'];

/** A layer may import the layers in `uses`, the core only through its index, and of the rest only `packages`. */
function layer(name, { uses = [], typesOnly = [], packages }) {
  const forbidden = LAYERS.filter((other) => other !== name && !uses.includes(other));
  const patterns = [
    ...forbidden.map((other) => ({
      regex: `^(\\.\\./)+${other}(/|$)`,
      allowTypeImports: typesOnly.includes(other),
      message: `${name} may not depend on ${other}.`,
    })),
    { regex: '^(\\.\\./)+core/', message: 'Import the core through its index.' },
    { regex: `^(?!\\.|(${packages.join('|')})$)`, message: `${name} may not use this package.` },
  ];
  return {
    files: [`src/${name}/**/*.ts`],
    rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
  };
}

/** The parts of core/compare. Each may import only those before it, and the searches know nothing of JSON. */
const COMPARE_PARTS = ['search', 'values', 'reading', 'verdict', 'presentation'];
const inCompare = (path) => `src/core/compare/${path}`;
const oneWay = [
  ...COMPARE_PARTS.map((part, at) => ({
    target: inCompare(part),
    from: inCompare(''),
    except: COMPARE_PARTS.slice(0, at + 1),
  })),
  {
    target: inCompare('search'),
    from: 'src/core',
    except: ['compare/search', 'parse/hash.ts', 'parse/node-table.ts', 'parse/sorted.ts'],
  },
];

export default typescript.config(
  { ignores: ['dist', '.cache', '.vscode-test'] },
  js.configs.recommended,
  { rules: { curly: ['error', 'multi-line'] } },
  { files: ['**/*.{js,mjs,cjs}'], languageOptions: { globals: globals.node } },
  { files: ['test/**'], languageOptions: { globals: globals.mocha } },
  // These hold functions that run in the page.
  { files: ['test/{e2e,bench}/**'], languageOptions: { globals: globals.browser } },
  {
    files: ['src/**/*.ts'],
    extends: [typescript.configs.recommended],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { imports },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/resolver-next': [createNodeResolver({ extensions: ['.ts', '.js', '.json'] })],
    },
    rules: {
      'imports/no-cycle': ['error', { ignoreExternal: true }],
      'imports/no-restricted-paths': ['error', { zones: oneWay }],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-require-imports': ['error', { allow: ['/on-demand/'] }],
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
      'no-restricted-properties': [
        'error',
        { property: 'innerHTML', message: 'Text from the documents must stay text.' },
      ],
    },
  },
  layer('core', { packages: ['jsonc-parser', 'picomatch/posix', 'diff', 'get-east-asian-width', 'json-p3', 're2js'] }),
  layer('protocol', { typesOnly: ['core'], packages: [] }),
  layer('worker', { uses: ['core', 'protocol'], packages: ['node:(crypto|fs|worker_threads)'] }),
  layer('extension', {
    uses: ['core', 'protocol'],
    packages: ['vscode', 'node:(child_process|crypto|fs|fs/promises|os|path|timers/promises|v8|worker_threads)'],
  }),
  layer('webview', { uses: ['protocol'], typesOnly: ['core'], packages: ['@vscode/codicons/.*'] }),
  layer('library', { uses: ['core'], packages: [] }),
  layer('cli', {
    uses: ['core'],
    packages: ['iconv-lite', 'node:(buffer|child_process|fs|os|path|util|v8|vm|worker_threads)'],
  }),
);
