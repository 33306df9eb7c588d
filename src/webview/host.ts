// The way to the extension, and to what VS Code keeps for this tab.

import type { ViewOptions, ViewRequests } from '../protocol/rows';
import type { FromWebview, ToWebview } from '../protocol/webview-messages';
import { OutdatedError } from '../protocol/worker-messages';

/** The rows at the top of the view and the selected one, by key, to find them again in another layout. */
export interface Bookmark {
  keys: string[];
  top: number;
  selectedKey?: string;
  selected: number;
}

/** It outlives a reload, so a field may be added but never change its meaning. */
export interface Memory {
  comparisonId?: string;
  /** The path of the set's file that the folds and the bookmark belong to. */
  member?: string;
  options?: Partial<ViewOptions>;
  /** The user's choice; without one, the width decides. */
  inline?: boolean;
  bookmark?: Bookmark;
  isSummaryFolded?: boolean;
}

const api = acquireVsCodeApi<Memory>();
const waiting = new Map<number, { resolve(result: never): void; reject(error: Error): void }>();
let nextId = 0;

export const memory: Memory = api.getState() ?? {};

export function remember(changes: Memory): void {
  api.setState(Object.assign(memory, changes));
}

export function send(message: FromWebview): void {
  api.postMessage(message);
}

export function request<M extends keyof ViewRequests>(
  method: M,
  params: Parameters<ViewRequests[M]>[0],
): Promise<ReturnType<ViewRequests[M]>> {
  return new Promise((resolve, reject) => {
    waiting.set(nextId, { resolve, reject });
    send({ type: 'request', id: nextId++, method, params });
  });
}

export function listen(receive: (message: Exclude<ToWebview, { type: 'reply' }>) => void): void {
  window.addEventListener('message', ({ data }: MessageEvent<ToWebview>) => {
    if (data.type !== 'reply') return receive(data);
    const { reply } = data;
    const caller = waiting.get(reply.id);
    waiting.delete(reply.id);
    if ('error' in reply) caller?.reject(reply.outdated ? new OutdatedError() : new Error(reply.error));
    else caller?.resolve(reply.result as never);
  });
  // A question about a replaced result needs no answer: the new result is on its way.
  window.addEventListener(
    'unhandledrejection',
    (event) => event.reason instanceof OutdatedError && event.preventDefault(),
  );
}
