// The language model tool. It only reads, and outside the workspace only what the user has agreed to.

import * as vscode from 'vscode';
import { excerpt, printable } from '../../core';
import { codeSpan, toUserError, UserError } from '../messages';
import type { RulesFiles } from '../rules/rules-files';
import { isInsideWorkspace } from '../sources/file-source';
import type { WorkerClient } from '../workers/worker-client';
import { answer, labelsOf } from './answer';
import { requestFrom, type ToolRequest } from './input';

const TOOL_NAME = 'structuralDiff_compare';
const LONGEST_ERROR = 1000;
const QUESTION = 'These are outside the workspace, or behind a link. What differs in them would go to the model.\n';

export function registerCompareTool(rulesFiles: RulesFiles, newWorker: () => WorkerClient): vscode.Disposable {
  /** The files that the last question about them named. VS Code invokes the tool only after a yes. */
  const askedAbout = new Set<string>();

  const prepareInvocation = async ({ input }: { input: unknown }): Promise<vscode.PreparedToolInvocation> => {
    let request: ToolRequest;
    try {
      request = requestFrom(input);
    } catch {
      // The invocation tells the model what is wrong.
      return {};
    }
    const outside = await outsideOf(request);
    for (const file of [request.left, request.right]) askedAbout.delete(file.toString());
    for (const file of outside) askedAbout.add(file.toString());
    const { left, right } = labelsOf(request);
    const list = outside.map((file) => printable(file.scheme === 'file' ? file.fsPath : file.toString(true)));
    const question = new vscode.MarkdownString(QUESTION).appendCodeblock(list.join('\n'), 'plaintext');
    return {
      invocationMessage: new vscode.MarkdownString(`Comparing ${codeSpan(left)} with ${codeSpan(right)}`),
      confirmationMessages:
        outside.length > 0 ? { title: 'Read files outside the workspace?', message: question } : undefined,
    };
  };

  const invoke: vscode.LanguageModelTool<unknown>['invoke'] = async ({ input, tokenizationOptions: tokens }, token) => {
    const worker = newWorker();
    // The engine never yields, so ending its worker is how it is cancelled.
    const listener = token.onCancellationRequested(() => worker.dispose());
    try {
      const request = requestFrom(input);
      const unasked = (await outsideOf(request)).find((file) => !askedAbout.has(file.toString()));
      if (unasked) throw new UserError(`${unasked.fsPath} is outside the workspace, and the user was not asked.`);
      const fits = async (text: string): Promise<boolean> =>
        !tokens || (await tokens.countTokens(text, token)) <= tokens.tokenBudget;
      const text = await answer(request, rulesFiles, worker, fits);
      return new vscode.LanguageModelToolResult([new vscode.LanguageModelTextPart(text)]);
    } catch (error) {
      if (token.isCancellationRequested) throw new vscode.CancellationError();
      throw new UserError(excerpt(toUserError(error).message, 0, LONGEST_ERROR));
    } finally {
      listener.dispose();
      worker.dispose();
    }
  };

  return vscode.lm.registerTool(TOOL_NAME, { prepareInvocation, invoke });
}

async function outsideOf({ left, right }: ToolRequest): Promise<vscode.Uri[]> {
  const outside: vscode.Uri[] = [];
  for (const file of left.toString() === right.toString() ? [right] : [left, right]) {
    if (!(await isInsideWorkspace(file))) outside.push(file);
  }
  return outside;
}
