import { ROOT } from '../npm-packages.mjs';
import { launchBrowser } from './browser.mjs';
import { startServer } from './server.mjs';

const TIMEOUT_MS = 15 * 60_000;
/** Start-up chatter, and complaints about parts that the embedded VS Code does without. */
const HARMLESS =
  /spdlog|vsda|native-watchdog|ripgrep|gallery|Extension host .* is (un)?responsive|workbench contribution|ChatSession|LanguageModelToolsService|builtin extensions|ServiceWorker|socket|connection token/;

/** Runs a module's `run()` inside the extension host, with the extension loaded from `root`. Returns its exit status. */
export async function runInHost(script, workspace, dataFolder, { root = ROOT, log = console.log } = {}) {
  const server = await startServer(dataFolder);
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage({ permissions: ['clipboard-read', 'clipboard-write'] });
    let exit;
    const exited = new Promise((resolve, reject) => {
      exit = resolve;
      setTimeout(() => reject(new Error('The extension host did not finish in time.')), TIMEOUT_MS).unref();
      page.on('crash', () => reject(new Error('The browser crashed.')));
    });
    await page.exposeFunction('codeAutomationLog', (_, args) => HARMLESS.test(String(args)) || log(...args));
    await page.exposeFunction('codeAutomationExit', exit);
    const remote = `vscode-remote://${server.authority}`;
    await page.goto(
      server.addressOf(workspace, {
        extensionDevelopmentPath: remote + root,
        extensionTestsPath: `${remote}${ROOT}/${script}`,
      }),
    );
    return await exited;
  } finally {
    await browser.close();
    await server.stop();
  }
}
