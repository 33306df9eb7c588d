// Drives VS Code with the packaged extension installed, as a person would. For tests, screenshots and the benchmark.
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { ROOT } from '../npm-packages.mjs';
import { launchBrowser } from './browser.mjs';
import { installExtension, startServer } from './server.mjs';

const { name, version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
export const VSIX = join(ROOT, `${name}-${version}.vsix`);

export const QUIET_SETTINGS = {
  'workbench.startupEditor': 'none',
  'workbench.tips.enabled': false,
  'explorer.autoReveal': false,
  'scm.autoReveal': false,
  'files.autoSave': 'off',
  'editor.minimap.enabled': false,
  'editor.quickSuggestions': { other: false, strings: false },
  'json.schemaDownload.enable': false,
  'git.openRepositoryInParentFolders': 'never',
};

const MENU_READY_MS = 500;

export function writeFiles(folder, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(
      join(folder, path),
      typeof content === 'string' || content instanceof Uint8Array ? content : JSON.stringify(content, undefined, 2),
    );
  }
}

export function writeSettings(dataFolder, settings) {
  writeFiles(dataFolder, { 'data/Machine/settings.json': settings });
}

/** Starts the server and a browser. `open` then gives a window on a new folder. */
export async function launchVsCode({ vsix = VSIX, ...serverOptions } = {}) {
  const scratch = mkdtempSync(join(tmpdir(), 'structural-diff-'));
  const data = join(scratch, 'data');
  installExtension(data, vsix);
  const server = await startServer(data, serverOptions);
  const browser = await launchBrowser().catch(async (error) => {
    // A server left running would keep the tests from ever ending.
    await server.stop();
    throw error;
  });
  return {
    async open({
      files = {},
      copyOf,
      settings,
      prepare,
      viewport = { width: 1400, height: 860 },
      deviceScaleFactor,
    } = {}) {
      const folder = join(mkdtempSync(join(scratch, 'window-')), 'project');
      mkdirSync(folder);
      if (copyOf) cpSync(copyOf, folder, { recursive: true });
      writeFiles(folder, files);
      const configure = (more) => writeSettings(data, { ...QUIET_SETTINGS, ...settings, ...more });
      configure();
      prepare?.(folder);
      const context = await browser.newContext({
        viewport,
        deviceScaleFactor,
        permissions: ['clipboard-read', 'clipboard-write'],
      });
      const page = await context.newPage();
      page.setDefaultTimeout(30_000);
      await page.goto(server.addressOf(folder));
      const workbench = new Workbench(page, folder, configure);
      if (serverOptions.trustsEverything === false) {
        await page.getByRole('button', { name: /^No, I don't trust/ }).click();
      }
      await workbench.ready();
      return workbench;
    },
    async stop() {
      await browser.close();
      await server.stop();
      rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}

class Workbench {
  constructor(page, folder, configure) {
    Object.assign(this, { page, folder, configure });
  }

  async ready() {
    await this.activity('Structural Diff').waitFor({ timeout: 90_000 });
  }

  activity(label) {
    return this.page.locator('.activitybar').getByRole('tab', { name: new RegExp(`^${label}`) });
  }

  async showActivity(label) {
    if ((await this.activity(label).getAttribute('aria-expanded')) !== 'true') await this.activity(label).click();
  }

  write(files) {
    writeFiles(this.folder, files);
  }

  async reload() {
    await Promise.all([this.page.waitForEvent('load'), this.command('Reload Window')]);
    await this.ready();
  }

  close() {
    return this.page.context().close();
  }

  /** The content of the diff view that is showing. */
  get view() {
    return this.page.frameLocator('iframe.webview.ready >> visible=true').frameLocator('#active-frame');
  }

  row(text) {
    return this.view.getByRole('treeitem', { name: text }).first();
  }

  get tree() {
    return this.page.locator('.sidebar .customview-tree');
  }

  file(fileName) {
    return this.page.locator('.explorer-folders-view').getByRole('treeitem', { name: fileName, exact: true });
  }

  async openFile(fileName) {
    await this.showActivity('Explorer');
    await this.file(fileName).dblclick();
    await this.page.locator(`.monaco-editor.focused[data-uri$="${encodeURIComponent(fileName)}"]`).waitFor();
  }

  /** Runs a command from the palette. */
  async command(title) {
    await this.page.locator('.part.statusbar').click({ position: { x: 500, y: 10 } });
    await this.page.keyboard.press('F1');
    await this.page.locator('.quick-input-box input').fill(`>${title}`);
    await this.pick(title);
  }

  async pick(label) {
    const exactly = new RegExp(`^([\\w ]+: )?${label.replace(/[.*+?^${}()|[\]\\]/g, '\\$&')}$`);
    await this.page.locator('.quick-input-list .label-name', { hasText: exactly }).first().click();
  }

  /** Right-clicks, and returns the items of the menu. */
  async menu(target) {
    await target.click({ button: 'right' });
    return this.menuItems();
  }

  async menuItems() {
    const items = this.page.locator('.monaco-menu .action-menu-item .action-label');
    await items.first().waitFor();
    await this.page.waitForTimeout(MENU_READY_MS);
    return items.allInnerTexts();
  }

  /** Chooses an item, or a submenu and then its item. */
  async choose(target, ...labels) {
    // An item can wait for the extension to start, and an open menu does not change.
    for (let tries = 1; !(await this.menu(target)).includes(labels[0]) && tries < 20; tries++) {
      await this.page.keyboard.press('Escape');
    }
    for (const [at, label] of labels.entries()) {
      if (at > 0) await this.menuItems();
      await this.page.locator('.monaco-menu .action-menu-item').getByText(label, { exact: true }).click();
    }
  }

  async compareInExplorer(left, right) {
    await this.showActivity('Explorer');
    await this.file(left).click();
    await this.page.locator('.tab.active', { hasText: left }).waitFor();
    await this.file(right).click({ modifiers: ['ControlOrMeta'] });
    await this.choose(this.file(right), 'Compare Structurally');
  }

  async setTheme(theme, bodyClass) {
    this.configure({ 'workbench.colorTheme': theme });
    await this.view.locator(`body[data-vscode-theme-kind="${bodyClass}"]`).waitFor();
  }
}

export const THEMES = {
  light: ['Default Light Modern', 'vscode-light'],
  dark: ['Default Dark Modern', 'vscode-dark'],
  'high-contrast': ['Default High Contrast', 'vscode-high-contrast'],
  'high-contrast-light': ['Default High Contrast Light', 'vscode-high-contrast-light'],
};
