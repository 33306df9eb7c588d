// Wires the parts together. Nothing here reads a file or starts a worker until a comparison or baseline needs it.

import type * as vscode from 'vscode';
import { registerCommands } from './commands/register';
import { Baselines } from './comparisons/baselines';
import { Comparisons } from './comparisons/comparisons';
import { followMoves } from './comparisons/moves';
import { SavedComparisons } from './comparisons/saved';
import { BaselineProblems } from './editor/baseline-problems';
import { Diagnostics } from './editor/diagnostics';
import { registerHover } from './editor/hover';
import { registerQuickFixes } from './editor/quick-fixes';
import { followEditorSelection } from './editor/selection';
import { StatusBar } from './editor/status-bar';
import { RulesDiagnostics } from './rules/rules-diagnostics';
import { RulesFiles } from './rules/rules-files';
import { SavedSets } from './sets/saved-sets';
import { Sets } from './sets/sets';
import { Sources } from './sources/sources';
import { registerCompareTool } from './tool/compare-tool';
import { Panels } from './views/panels';
import { DifferenceTree } from './views/tree';
import { HeapBudget } from './workers/heap-budget';
import { WorkerClient } from './workers/worker-client';

export function activate(context: vscode.ExtensionContext): void {
  const rulesFiles = new RulesFiles();
  const sources = new Sources();
  const heap = new HeapBudget();
  const newWorker = (): WorkerClient => new WorkerClient(context.asAbsolutePath('dist/worker.js'), heap);
  const comparisons = new Comparisons(sources, rulesFiles, newWorker);
  const sets = new Sets(comparisons, rulesFiles, newWorker);
  const savedSets = new SavedSets(context.workspaceState, sets);
  const saved = new SavedComparisons(context.workspaceState, comparisons);
  const panels = new Panels(context.extensionUri, comparisons);
  const tree = new DifferenceTree(comparisons, sets, panels, context.globalState);
  const baselines = new Baselines(comparisons, rulesFiles);
  const diagnostics = new Diagnostics(comparisons);
  context.subscriptions.push(
    // These go first, so that shutting down is not taken for closing the comparisons.
    saved,
    savedSets,
    panels,
    baselines,
    diagnostics,
    new BaselineProblems(sets, comparisons),
    new RulesDiagnostics(rulesFiles),
    new StatusBar(comparisons, panels),
    registerHover(comparisons),
    registerQuickFixes(comparisons),
    followEditorSelection(comparisons),
    followMoves(comparisons),
    registerCompareTool(rulesFiles, newWorker),
    registerCommands({ comparisons, sets, panels, tree, diagnostics, rulesFiles, storage: context.workspaceState }),
    tree,
    sets,
    comparisons,
    sources,
    rulesFiles,
  );
  savedSets.restore();
  saved.restore((title) => panels.hasDormantTab(title));
}
