// Between the extension and the worker.

import type { Fitting, Position, Rules, Side, Suggestion } from '../core';
import type { FileTally, Markers, PlaceInfo, Range, ReadFailure, Ref, RulesAt, Summary, TreeEntry } from './results';
import type { ViewOptions, ViewRequests } from './rows';

export type Outcome = { summary: Summary; markers: Record<Side, Markers> } | { failure: ReadFailure };

export interface ResultRequests extends ViewRequests {
  /** Without a place or a list, the top level. */
  treeChildren(params: Pick<TreeEntry, 'group' | 'list'> & { ref?: Ref; byCause?: boolean }): TreeEntry[];
  /** The entries from the top of the tree down to a place. */
  treePath(params: { ref: Ref; byCause?: boolean }): TreeEntry[];
  inspect(params: { ref: Ref }): PlaceInfo;
  differenceAt(params: { side: Side; position: Position }): PlaceInfo | undefined;
  neighbour(params: { side: Side; position: Position; direction: 1 | -1 }): PlaceInfo | undefined;
  /** The source text; with a limit, laid out for reading and cut to it. */
  value(params: { ref: Ref; side: Side; limit?: number }): string;
  suggest(params: { ref: Ref; suggestion: Suggestion }): Rules | undefined;
  /** The rule that would read both sides of a difference as the same. */
  fitting(params: { ref: Ref }): Fitting | undefined;
  /** Once `checkNoise` is done: the rules that hide one cause, or without one all the noise. */
  noiseRules(params: { cause?: string }): Rules | undefined;
  /** The rules that make order matter in one of the summary's arrays, and in the others at its path. */
  orderRules(params: { ref: Ref }): Rules;
  rulesAround(params: { ref: Ref }): RulesAt[];
  /**
   * With `view`, only what its filters and search show is taken, and `left` counts the rest. A `cause` narrows it further.
   * With `missingMembers`, all the members that only the left side has are taken instead.
   */
  take(params: { ref: Ref; target: Side; view?: ViewOptions; cause?: string; missingMembers?: boolean }): {
    edits: { range: Range; text: string }[];
    taken: number;
    left: number;
  };
  report(params: { format: 'patch' | 'markdown'; names: Record<Side, string> }): string;
}

/** How many characters a text takes from the start and the end of the side's last one. The upload goes between them. */
export interface KeptEnds {
  start: number;
  end: number;
}

export interface PairRequests {
  /** One piece of a text, or of a file's bytes. Another request then names the whole by its id. */
  upload(params: { id: number; piece: string | Uint8Array }): void;
  /** With both text and bytes, the text counts, provided that the bytes are validly encoded. */
  read(params: { side: Side; name: string; upload: number; kept?: KeptEnds; isAbsent?: boolean }): { values: number };
  /** Compares the sides as last read. After a failure the last result still answers. */
  compare(params: { rules: Rules }): Outcome;
  /** The same, but no result is kept. The markers are those of the right file. */
  count(params: {
    rules: Rules;
    withMarkers: boolean;
  }): { tally: FileTally; markers?: Markers } | { failure: ReadFailure };
  /** The same, as a text of at most `room` characters that leads with the summary. */
  brief(params: { rules: Rules; room: number }): { text: string } | { failure: ReadFailure };
  /** Whether a text is the one that the result was made from. */
  isCompared(params: { side: Side; upload: number }): boolean;
}

export interface LocalFile {
  name: string;
  path?: string;
}

export interface Requests extends PairRequests, ResultRequests {
  /** `count` for pairs of files that the worker reads itself. A side without a path is absent. Undefined where that fails. */
  countFiles(params: {
    pairs: { sides: Record<Side, LocalFile>; rules: Rules }[];
    withMarkers: boolean;
  }): (ReturnType<PairRequests['count']> | undefined)[];
  release(params: object): void;
}

export type Method = keyof Requests;
export type Params<M extends Method> = Parameters<Requests[M]>[0];
export type Result<M extends Method> = ReturnType<Requests[M]>;

export interface Request {
  id: number;
  comparisonId: string;
  method: Method;
  params: unknown;
}

/** `outdated`: the request was about a result that has been replaced. */
export type Reply = { id: number; result: unknown } | { id: number; error: string; outdated: boolean };

/** The exit status of a worker's process whose heap was full. */
export const OUT_OF_MEMORY_STATUS = 3;

export class OutdatedError extends Error {
  constructor() {
    super('The comparison has changed in the meantime. Try again.');
  }
}
