// npm runs this to build the package when it installs it from a git URL.
import { existsSync } from 'node:fs';

// For a global install, as pre-commit makes it, npm leaves out the dependencies that the build needs.
if (!existsSync('node_modules/esbuild')) await import('./install.mjs');
await import('../esbuild.js');
