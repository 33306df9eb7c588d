// Runs the host suite in the embedded VS Code.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { runInHost } from '../../scripts/vscode/host.mjs';
import { createScratch } from './workspace.mjs';

const { scratch, workspace } = createScratch();
const status = await runInHost('test/integration/suite/index.js', workspace, join(scratch, 'data'));
rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
process.exit(status);
