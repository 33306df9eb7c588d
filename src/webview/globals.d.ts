declare module '*.css';

declare function acquireVsCodeApi<State>(): {
  postMessage(message: unknown): void;
  getState(): State | undefined;
  setState(state: State): void;
};

/** The types of the core lead the compiler to files that use it. The webview itself does not. */
declare function require(path: string): unknown;
