// One comparison's webview: sends it the state, and passes its requests on to the worker.

import { randomUUID } from 'node:crypto';
import * as vscode from 'vscode';
import { SIDES, type Side } from '../../core';
import type { FromWebview, Target, ToWebview, ViewState } from '../../protocol/webview-messages';
import { OutdatedError, type Params } from '../../protocol/worker-messages';
import type { Comparisons } from '../comparisons/comparisons';
import type { LiveComparison } from '../comparisons/live-comparison';
import { Owner } from '../disposables';
import { reveal } from '../editor/reveal';
import { messageOf, showStatus } from '../messages';
import { toLocation } from '../positions';
import { describeRules } from '../rules/rule-lines';
import { HeadStart } from './head-start';
import { Lasting } from './lasting';

/** Only work that lasts is worth showing. */
const BUSY_PATIENCE_MS = 400;

export class Panel extends Owner {
  /** Messages to a page that is not live are dropped. It is not kept alive behind other tabs. */
  private isReady = false;
  private unsentSelection: ToWebview | undefined;
  /** What a view that is waiting for its first result will ask for. */
  private awaitedLayout: Params<'layout'> | undefined;
  private readonly headStart = new HeadStart();
  private readonly busy = new Lasting(BUSY_PATIENCE_MS, () => this.sendState());
  private sentState: string | undefined;

  constructor(
    readonly panel: vscode.WebviewPanel,
    readonly comparison: LiveComparison,
    private readonly comparisons: Comparisons,
    extensionUri: vscode.Uri,
  ) {
    super();
    const { webview } = panel;
    const dist = vscode.Uri.joinPath(extensionUri, 'dist');
    const icon = (theme: string): vscode.Uri => vscode.Uri.joinPath(extensionUri, 'media', `tab-${theme}.svg`);
    panel.iconPath = { light: icon('light'), dark: icon('dark') };
    webview.options = { enableScripts: true, localResourceRoots: [dist] };
    webview.html = pageHtml(webview, dist);
    this.busy.set(comparison.isBusy);
    this.own(
      webview.onDidReceiveMessage((message: FromWebview) => this.receive(message)),
      panel.onDidChangeViewState(() => {
        this.isReady &&= panel.visible;
        if (!panel.visible) this.headStart.end(this.version);
      }),
      this.busy,
      { dispose: () => this.headStart.end(this.version) },
      comparison.onDidChange(() => {
        this.layOutAhead();
        this.busy.set(comparison.isBusy);
        this.sendState();
      }),
      comparisons.selection.event(({ comparison: selectedIn, ref, cause, origin }) => {
        if (selectedIn !== comparison || origin === 'view') return;
        if (this.isReady) this.post({ type: 'select', ref, cause });
        else this.unsentSelection = { type: 'select', ref, cause };
      }),
    );
  }

  post(message: ToWebview): void {
    if (!this.isDisposed) void this.panel.webview.postMessage(message);
  }

  /** Resolves once the view has the rows of the current result; at once if it is not showing. */
  async afterRows(): Promise<void> {
    if (this.version !== undefined && this.panel.visible) await this.headStart.after(this.version);
  }

  private get version(): string | undefined {
    return this.comparison.result?.summary.version;
  }

  /** The view hears of a result only after the window has drawn the diagnostics and the tree. The worker need not wait. */
  private layOutAhead(): void {
    if (!this.awaitedLayout || !this.comparison.result) return;
    this.comparison.request('layout', this.awaitedLayout).catch(() => undefined);
    this.awaitedLayout = undefined;
  }

  private sendState(): void {
    const { comparison } = this;
    const { id, labels, sources, result, problem, inSet } = comparison;
    const side = (name: Side): ViewState['sides'][Side] => ({
      label: labels[name],
      detail: sources[name].file ? vscode.workspace.asRelativePath(sources[name].file) : labels[name],
      editable: comparison.canEdit(name),
    });
    if (this.panel.title !== comparison.title) this.panel.title = comparison.title;
    const state: ViewState = {
      comparisonId: id,
      isBaseline: comparison.isBaseline,
      canSwap: !comparison.isBaseline && (!inSet || SIDES.every((name) => sources[name].spec.type === 'file')),
      member: inSet && { path: inSet.path, startsAtEnd: inSet.startsAtEnd },
      sides: { left: side('left'), right: side('right') },
      busy: this.busy.hasLasted,
      summary: result?.summary,
      problem: problem && {
        message: problem.message,
        hasLocation: problem.location !== undefined,
        isConflict: problem.conflictedFile !== undefined,
      },
      limitation: comparison.remark,
      rules: describeRules(comparison.layers, comparison.ownRules),
      canUndoRules: comparison.history.last?.of === 'rules',
    };
    const text = JSON.stringify(state);
    // Drawing the same again would take a core from the comparison that has just begun.
    if (text !== this.sentState || !comparison.isBusy) this.post({ type: 'state', state });
    this.sentState = text;
  }

  private receive(message: FromWebview): unknown {
    const { comparison } = this;
    switch (message.type) {
      case 'ready':
        this.isReady = true;
        this.sentState = undefined;
        this.awaitedLayout = comparison.result ? undefined : message.layout;
        this.sendState();
        if (this.unsentSelection) this.post(this.unsentSelection);
        return (this.unsentSelection = undefined);
      case 'request':
        if (message.method === 'layout') comparison.viewOptions = (message.params as Params<'layout'>).options;
        // The view asks for the summary when its rows no longer depend on the worker.
        if (message.method === 'causes') this.headStart.end(this.version);
        return comparison.request(message.method, message.params as never).then(
          (result) => this.post({ type: 'reply', reply: { id: message.id, result } }),
          (error: unknown) =>
            this.post({
              type: 'reply',
              reply: { id: message.id, error: messageOf(error), outdated: error instanceof OutdatedError },
            }),
        );
      case 'selected':
        return this.comparisons.selection.fire({ comparison, ref: message.ref, origin: 'view' });
      case 'command':
        return vscode.commands.executeCommand(`structuralDiff.${message.command}`, {
          comparisonId: comparison.id,
          ref: message.ref,
          cause: message.cause,
        } satisfies Target);
      case 'open':
        if (comparison.isAbsent(message.side)) return showStatus(comparison.remark ?? '');
        return reveal(toLocation(comparison.sources[message.side].uri, message.position));
      case 'openProblem':
        return comparison.problem?.location && reveal(comparison.problem.location);
      case 'compareVersions':
        return vscode.commands.executeCommand('structuralDiff.compareConflict', comparison.problem?.conflictedFile);
      case 'leaveFile':
        return vscode.commands.executeCommand(
          'structuralDiff.leaveFile',
          { comparisonId: comparison.id },
          message.direction,
        );
      case 'removeRule':
        return comparison.changeOwnRules(comparison.ownRules.toSpliced(message.index, 1));
    }
  }
}

function pageHtml(webview: vscode.Webview, dist: vscode.Uri): string {
  const nonce = randomUUID();
  const asset = (name: string): string => webview.asWebviewUri(vscode.Uri.joinPath(dist, name)).toString();
  return `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="UTF-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src ${webview.cspSource}; font-src ${webview.cspSource}; script-src 'nonce-${nonce}'">
<title>Structural Diff</title>
<link rel="stylesheet" href="${asset('webview.css')}">
</head>
<body data-vscode-context='{"preventDefaultContextMenuItems": true}'><script nonce="${nonce}" src="${asset('webview.js')}"></script></body>
</html>`;
}
