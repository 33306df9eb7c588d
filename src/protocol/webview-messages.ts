// Between the extension and the webview.

import type { Position, Side } from '../core';
import type { Ref, Summary } from './results';
import type { ViewRequests } from './rows';
import type { Reply } from './worker-messages';

export interface RuleLine {
  text: string;
  origin: string;
  /** For a rule of this comparison alone, its place in their list. */
  removable?: number;
}

export interface ViewState {
  comparisonId: string;
  isBaseline: boolean;
  canSwap: boolean;
  /** Which file of its set the tab shows now, and whether the user came to it backwards. */
  member?: { path: string; startsAtEnd?: boolean };
  sides: Record<Side, { label: string; detail: string; editable: boolean }>;
  busy: boolean;
  summary?: Summary;
  /** With a summary, that result is stale. */
  problem?: { message: string; hasLocation: boolean; isConflict: boolean };
  /** That a side is absent, or why diagnostics or edits are off. */
  limitation?: string;
  rules: RuleLine[];
  /** The last thing done from the comparison changed its rules. */
  canUndoRules: boolean;
}

export type ToWebview =
  | { type: 'state'; state: ViewState }
  | { type: 'reply'; reply: Reply }
  | { type: 'select'; ref: Ref; cause?: string }
  | { type: 'restart' }
  | { type: 'step'; direction: 1 | -1; wraps?: true };

export type ViewCommand =
  | 'swapSides'
  | 'addRule'
  | 'hideCause'
  | 'hideAllNoise'
  | 'orderMattersAtPath'
  | 'saveRules'
  | 'refresh'
  | 'undo'
  | 'redo'
  | 'goToLeft'
  | 'goToRight'
  | 'copyLeftValue'
  | 'copyRightValue'
  | 'takeFromLeft'
  | 'takeFromRight';

export type FromWebview =
  /** With what it will ask for once there is a result. */
  | { type: 'ready'; layout: Parameters<ViewRequests['layout']>[0] }
  | { type: 'request'; id: number; method: keyof ViewRequests; params: unknown }
  | { type: 'selected'; ref: Ref }
  | { type: 'command'; command: ViewCommand; ref?: Ref; cause?: string }
  | { type: 'open'; side: Side; position?: Position }
  | { type: 'openProblem' }
  | { type: 'compareVersions' }
  | { type: 'leaveFile'; direction: 1 | -1 }
  | { type: 'removeRule'; index: number };

/** What a command gets from a menu of the webview or the tree, or from a quick fix. */
export interface Target {
  comparisonId: string;
  ref?: Ref;
  /** The key of a line of the summary, if the command is for that. */
  cause?: string;
  /** The side that was clicked, if any. */
  side?: Side;
}
