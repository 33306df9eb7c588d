// The side-by-side view, as the worker lays it out and the webview draws it.

import type { DifferenceKind, Side } from '../core';
import type { CauseRequests } from './causes';
import type { Action, Ref } from './results';

/** Everything that decides the rows. The webview owns it, so it outlives results, workers and reloads. */
export interface ViewOptions {
  hiddenKinds: DifferenceKind[];
  query: string;
  /** The key of the one cause whose differences are shown. */
  cause?: string;
  showHidden: boolean;
  inline: boolean;
  /** By row key: containers and strings that the user opened or closed. */
  folds: Record<string, boolean>;
  /** By row key: runs of children, or of a string's lines, that the user revealed, as [from, to). */
  revealed: Record<string, [number, number][]>;
}

/** Rows are indented two characters a level, up to this depth. */
export const DEEPEST_INDENT = 12;

export type Mark = DifferenceKind | 'renamed' | 'hidden';

/** So that colour is never the only sign. */
export const GLYPHS: Record<Mark, string> = {
  added: '+',
  removed: '−',
  changed: '~',
  type: '≠',
  moved: '↕',
  renamed: '→',
  hidden: '≈',
};

export interface Layout {
  version: string;
  rowCount: number;
  /** Of the highest line number. */
  lineDigits: number;
  /** The differences that pass the filters. */
  matching: number;
  /** The marks in each of some equal stretches of the rows. */
  ruler: Mark[][];
}

export interface Token {
  type: 'key' | 'string' | 'number' | 'keyword' | 'punctuation';
  text: string;
  /** Part of what changed within a value. */
  marked?: boolean;
}

export interface Cell {
  /** In the file. The rows of an opened string have none. */
  line?: number;
  /** The number of a line within an opened string, padded to the width of the highest. */
  textLine?: string;
  /** For an element, its index on this side. */
  index?: number;
  tokens: Token[];
}

export interface Row {
  key: string;
  ref: Ref;
  depth: number;
  /** A gap stands for what is not shown, a closer ends an open container, and text is a row of an opened string. */
  type: 'value' | 'closer' | 'gap' | 'text';
  left?: Cell;
  right?: Cell;
  mark?: Mark;
  /** For the first row of a difference, its number among those that pass the filters, from 1. */
  ordinal?: number;
  open?: boolean;
  /** Said after the value: its identity, a delta, a move, the rule that hid it. For a gap, its text. */
  note?: string;
  /** For screen readers. */
  label: string;
  /** A value does not fit, so the details are worth showing. */
  isCut?: boolean;
  gap?: { parentKey: string; from: number; to: number };
  /** Its container, as an index into the page's crumbs; -1 for the root. */
  crumb: number;
  actions: Action[];
}

export interface Crumb {
  label: string;
  row: number;
  parent: number;
}

export interface Page {
  rows: Row[];
  crumbs: Crumb[];
}

export interface Details {
  path: string;
  values: Partial<Record<Side, Token[]>>;
}

/** The requests that the webview makes of the worker, through the extension. */
export interface ViewRequests extends CauseRequests {
  /** `columns` is how many characters fit on one side, which decides where an opened string wraps. */
  layout(params: { options: ViewOptions; columns?: number }): Layout;
  /** The row of each key, or -1 where it is not shown. */
  locate(params: { keys: string[] }): number[];
  page(params: { from: number; count: number; columns: number }): Page;
  /** The row of the next or previous difference, wrapping round; -1 if there is none. */
  step(params: { from: number; direction: 1 | -1 }): number;
  /** The keys of the containers around a place, and then its own. */
  keysTo(params: { ref: Ref }): string[];
  /** Whether a place is no difference only because of a rule. */
  isHidden(params: { ref: Ref }): boolean;
  details(params: { ref: Ref }): Details;
}
