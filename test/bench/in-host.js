// Runs inside the extension host: how soon diagnostics follow typing, and how long the host is ever blocked.
const { monitorEventLoopDelay } = require('node:perf_hooks');
const { setTimeout: sleep } = require('node:timers/promises');
const vscode = require('vscode');

/** As in src/extension/comparisons/live-comparison.ts. */
const TYPING_PAUSE_MS = 200;
const EDITS = 11;

const filesOf = (name) =>
  ['left.json', 'right.json'].map((file) => vscode.Uri.joinPath(vscode.workspace.workspaceFolders[0].uri, name, file));
const report = (what, result) => console.log(`| ${what} | ${result} |`);

/** Types a new first member, and returns the time from the end of the typing pause to its diagnostic. */
async function typeAndWait(document, n) {
  const edit = new vscode.WorkspaceEdit();
  edit.insert(document.uri, document.positionAt(document.lineAt(0).text.indexOf('{') + 1), `"typed${n}":1,`);
  let typedAt;
  const typing = vscode.workspace.onDidChangeTextDocument(() => (typedAt = performance.now()));
  let listener;
  const fresh = new Promise((resolve) => {
    const isFresh = () =>
      vscode.languages.getDiagnostics(document.uri).some(({ message }) => message.includes(`typed${n}:`));
    listener = vscode.languages.onDidChangeDiagnostics(() => isFresh() && resolve(performance.now()));
  });
  await vscode.workspace.applyEdit(edit);
  const freshAt = await fresh;
  vscode.Disposable.from(typing, listener).dispose();
  return freshAt - typedAt - TYPING_PAUSE_MS;
}

async function longestBlock(work) {
  const delays = monitorEventLoopDelay({ resolution: 1 });
  delays.enable();
  await work();
  delays.disable();
  return `${(delays.max / 1e6).toFixed(0)} ms`;
}

/** As plain text, so that the JSON language server does not share the two measurements' cores and thread. */
async function openAsText(uri) {
  return vscode.languages.setTextDocumentLanguage(await vscode.workspace.openTextDocument(uri), 'plaintext');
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
  report(
    'From the typing pause to fresh diagnostics, movies (1.3 MB)',
    `${times[EDITS >> 1].toFixed(0)} ms (slowest ${times.at(-1).toFixed(0)} ms)`,
  );
  await vscode.commands.executeCommand('structuralDiff.closeAll');

  report(
    'Longest block of the extension host, comparing compat-data (20 MB)',
    await longestBlock(() => compare(filesOf('compat-data'))),
  );
  const large = await openAsText(filesOf('compat-data')[1]);
  await typeAndWait(large, 0);
  await sleep(5000);
  report('The same, after typing in it', await longestBlock(() => typeAndWait(large, 1)));
};
