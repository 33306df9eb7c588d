// Runs the host suite in desktop VS Code, which it downloads.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { runTests } from '@vscode/test-electron';
import { ROOT } from '../../scripts/npm-packages.mjs';
import { createScratch } from './workspace.mjs';

const { scratch, workspace } = createScratch();
try {
  await runTests({
    extensionDevelopmentPath: ROOT,
    extensionTestsPath: join(ROOT, 'test/integration/suite/index.js'),
    launchArgs: [workspace, '--disable-workspace-trust', `--user-data-dir=${join(scratch, 'data')}`],
  });
} finally {
  rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
}
