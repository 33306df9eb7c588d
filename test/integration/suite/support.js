const assert = require('node:assert/strict');
const { setTimeout: sleep } = require('node:timers/promises');
const vscode = require('vscode');

const root = vscode.workspace.workspaceFolders[0].uri;
const run = (command, ...args) => vscode.commands.executeCommand(`structuralDiff.${command}`, ...args);
const tabs = () => vscode.window.tabGroups.all.flatMap((group) => group.tabs);
let folders = 0;

function write(uri, content) {
  const bytes =
    content instanceof Uint8Array
      ? content
      : Buffer.from(typeof content === 'string' ? content : JSON.stringify(content, undefined, 2));
  return vscode.workspace.fs.writeFile(uri, bytes);
}

/** Writes files into a new folder, and returns their URIs in order. */
async function create(files) {
  const folder = vscode.Uri.joinPath(root, `дело ${++folders}`);
  const uris = Object.keys(files).map((name) => vscode.Uri.joinPath(folder, name));
  for (const [at, content] of Object.values(files).entries()) await write(uris[at], content);
  return uris;
}

/** Compares two new files, and returns their URIs. */
async function compare(left, right, others) {
  const uris = await create({ 'left.json': left, 'right.json': right, ...others });
  await run('compare', uris[0], uris[1]);
  return uris;
}

const diagnostics = (uri) => vscode.languages.getDiagnostics(uri).filter(({ source }) => source === 'Structural Diff');
const messages = (uri) => diagnostics(uri).map(({ message }) => message);

/** Repeats a check until it passes. */
async function eventually(check) {
  for (const deadline = Date.now() + 20_000; ; await sleep(25)) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

const expectMessages = (uri, expected) => eventually(() => assert.deepEqual(messages(uri), expected));

/** Replaces some text in a document, without saving. */
async function type(uri, from, to) {
  const document = await vscode.workspace.openTextDocument(uri);
  const start = document.getText().indexOf(from);
  assert.ok(start >= 0, `${from} is not in the document`);
  const edit = new vscode.WorkspaceEdit();
  edit.replace(uri, new vscode.Range(document.positionAt(start), document.positionAt(start + from.length)), to);
  assert.ok(await vscode.workspace.applyEdit(edit));
  return document;
}

async function quickFixes(uri, index = 0) {
  await vscode.workspace.openTextDocument(uri);
  const actions = await vscode.commands.executeCommand(
    'vscode.executeCodeActionProvider',
    uri,
    diagnostics(uri)[index].range,
    'quickfix',
  );
  return actions.filter(({ command }) => command?.command.startsWith('structuralDiff.'));
}

const apply = ({ command }) => vscode.commands.executeCommand(command.command, ...command.arguments);

async function fix(uri, title, index) {
  await apply(
    await eventually(
      async () =>
        (await quickFixes(uri, index)).find((action) => title.test(action.title)) ?? assert.fail(`no fix ${title}`),
    ),
  );
}

const stored = async (uri) => Buffer.from(await vscode.workspace.fs.readFile(uri)).toString();

/** Runs `work` while a function of the API is wrapped. The real one still does the work. */
async function observing(owner, name, wrap, work) {
  const real = owner[name];
  owner[name] = (...args) => wrap(real, ...args);
  try {
    return await work();
  } finally {
    owner[name] = real;
  }
}

/** Runs `work`, and picks these labels in the quick picks that it opens. Returns the labels that the last one offered. */
async function picking(labels, work) {
  let offered;
  const press = (key) => vscode.commands.executeCommand(`workbench.action.${key}`);
  const pick = (show, items, options) => {
    const wanted = labels.shift();
    offered = items.filter(({ kind }) => kind !== vscode.QuickPickItemKind.Separator).map(({ label }) => label);
    assert.ok(offered.includes(wanted), `${wanted} is not among ${offered}`);
    const onDidSelectItem = ({ label }) =>
      press(label === wanted ? 'acceptSelectedQuickOpenItem' : 'quickOpenSelectNext');
    // VS Code focuses a view a moment after opening it, which would close a picker opened this soon.
    return show(items, { ...options, onDidSelectItem, ignoreFocusOut: true });
  };
  await observing(vscode.window, 'showQuickPick', pick, work);
  return offered;
}

/** The error notifications that `work` causes. */
async function errorsOf(work) {
  const errors = [];
  await observing(vscode.window, 'showErrorMessage', (show, ...args) => errors.push(args[0]) && show(...args), work);
  return errors;
}

const changedSettings = new Set();

function configure(name, value) {
  changedSettings.add(name);
  return vscode.workspace.getConfiguration().update(name, value, vscode.ConfigurationTarget.Workspace);
}

async function reset() {
  await run('closeAll');
  for (const document of vscode.workspace.textDocuments.filter(({ isDirty }) => isDirty)) {
    await vscode.window.showTextDocument(document);
    await vscode.commands.executeCommand('workbench.action.revertAndCloseActiveEditor');
  }
  for (const notebook of vscode.workspace.notebookDocuments.filter(({ isDirty }) => isDirty)) await notebook.save();
  await vscode.commands.executeCommand('workbench.action.closeAllEditors');
  for (const name of changedSettings) await configure(name, undefined);
  changedSettings.clear();
}

module.exports = {
  apply,
  compare,
  configure,
  create,
  diagnostics,
  errorsOf,
  eventually,
  expectMessages,
  fix,
  messages,
  observing,
  picking,
  quickFixes,
  reset,
  root,
  run,
  stored,
  tabs,
  type,
  write,
};
