// Runs inside the extension host: how soon diagnostics follow typing, and how long the host is ever blocked.
const { execFileSync } = require('node:child_process');
const { join } = require('node:path');
const { monitorEventLoopDelay } = require('node:perf_hooks');
const { setTimeout: sleep } = require('node:timers/promises');
const vscode = require('vscode');

/** As in src/extension/comparisons/live-comparison.ts. */
const TYPING_PAUSE_MS = 200;
const EDITS = 11;
/** One longest block says little: most of it is waiting for a core. */
const LARGE_ROUNDS = 9;
const FOLDER_ROUNDS = 3;

const filesOf = (name) =>
  ['left.json', 'right.json'].map((file) => vscode.Uri.joinPath(vscode.workspace.workspaceFolders[0].uri, name, file));
const report = (figures) => console.log(JSON.stringify(figures));

function typeMember(document, n) {
  const edit = new vscode.WorkspaceEdit();
  edit.insert(document.uri, new vscode.Position(0, document.uri.path.includes('movies') ? 2 : 1), `"typed${n}":1,`);
  return vscode.workspace.applyEdit(edit);
}

/** Types a new first member, and returns the time from the end of the typing pause to its diagnostic. */
async function typeAndWait(document, n, onTyped) {
  let typedAt;
  const typing = vscode.workspace.onDidChangeTextDocument(() => {
    typedAt ??= performance.now();
    onTyped?.();
  });
  await typeMember(document, n);
  typing.dispose();
  // Polled, because VS Code holds back the change event for 50 ms.
  while (!vscode.languages.getDiagnostics(document.uri).some(({ message }) => message.includes(`typed${n}:`))) {
    await sleep(2);
  }
  return performance.now() - typedAt - TYPING_PAUSE_MS;
}

/** `work` may start the measurement over, to leave out VS Code's own handling of an edit. */
async function longestBlock(work) {
  const delays = monitorEventLoopDelay({ resolution: 1 });
  delays.enable();
  await work(() => setTimeout(() => delays.reset(), 50));
  // A block is recorded only when the next timer fires.
  await sleep(20);
  delays.disable();
  return delays.max / 1e6;
}

/** As plain text, so that the JSON language server does not share the two measurements' cores and thread. */
async function openAsText(uri) {
  return vscode.languages.setTextDocumentLanguage(await vscode.workspace.openTextDocument(uri), 'plaintext');
}

/** The floor for a longest block: the host waits for a core while the window starts any view. */
async function showEmptyView() {
  const panel = vscode.window.createWebviewPanel('empty', 'Empty', vscode.ViewColumn.Active, { enableScripts: true });
  panel.webview.html = '<!DOCTYPE html><title>Empty</title>';
  await sleep(1200);
  panel.dispose();
}

/** The floor runs in a process of its own, in turn with the command. */
async function measureFolders() {
  const folders = ['left', 'right'].map((side) =>
    vscode.Uri.joinPath(vscode.workspace.workspaceFolders[0].uri, 'many', side),
  );
  const floor = () =>
    execFileSync(process.execPath, [join(__dirname, 'floor-many.cjs'), ...folders.map(({ fsPath }) => fsPath)]);
  const timed = async (work) => {
    const start = performance.now();
    await work();
    return performance.now() - start;
  };
  const rounds = [];
  for (let n = 0; n < FOLDER_ROUNDS; n++) {
    const round = { floor: await timed(floor) };
    round.block = await longestBlock(async () => {
      round.ours = await timed(() => vscode.commands.executeCommand('structuralDiff.compare', ...folders));
    });
    await vscode.commands.executeCommand('structuralDiff.closeAll');
    await sleep(1000);
    rounds.push(round);
  }
  report({ folders: rounds.sort((a, b) => a.ours / a.floor - b.ours / b.floor)[FOLDER_ROUNDS >> 1] });
}

exports.run = async () => {
  const compare = (files) => vscode.commands.executeCommand('structuralDiff.compare', ...files);
  await compare(filesOf('movies'));
  const movies = await openAsText(filesOf('movies')[1]);
  await sleep(5000);
  const times = [];
  for (let n = 0; n < EDITS; n++) {
    times.push(await typeAndWait(movies, n));
    await sleep(500);
  }
  times.sort((a, b) => a - b);
  report({ typing: times[EDITS >> 1], slowestTyping: times.at(-1) });

  const [blocks, idleBlocks] = [[], []];
  for (let n = 0; n < LARGE_ROUNDS; n++) {
    await vscode.commands.executeCommand('structuralDiff.closeAll');
    // Freeing the round before is no part of comparing.
    await sleep(2000);
    blocks.push(await longestBlock(() => compare(filesOf('compat-data'))));
  }
  await vscode.commands.executeCommand('structuralDiff.closeAll');
  for (let n = 0; n < LARGE_ROUNDS; n++) {
    await sleep(1000);
    idleBlocks.push(await longestBlock(showEmptyView));
  }
  report({ comparing: blocks, emptyView: idleBlocks });
  const large = await openAsText(filesOf('compat-data')[1]);
  await vscode.commands.executeCommand('structuralDiff.closeAll');
  const twoEdits = async () => {
    for (const n of [-1, -2]) await typeMember(large, n);
  };
  report({ editing: await longestBlock(twoEdits) });
  await compare(filesOf('compat-data'));
  const updates = [];
  for (let n = 0; n < LARGE_ROUNDS; n++) {
    await sleep(n === 0 ? 5000 : 3000);
    updates.push(await longestBlock((startOver) => typeAndWait(large, n, startOver)));
  }
  report({ updating: updates });
  await vscode.commands.executeCommand('structuralDiff.closeAll');
  if ((await vscode.commands.getCommands()).includes('structuralDiff.reviewChanges')) await measureFolders();
};
