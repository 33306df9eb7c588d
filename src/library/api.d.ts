import type { Rules } from '../core';

/** Rules as a caller may hold them, also `as const`. */
export type ReadonlyRules = Frozen<Rules>;
type Frozen<T> = { readonly [Key in keyof T]: Frozen<T[Key]> };

export interface Options {
  /** Adds `groups` and `reordered` to the result, and `group` to each difference that is in one. */
  summary?: boolean;
  /** Adds `patch` to the result. */
  patch?: boolean;
}

/** Both count from 1. Columns are in UTF-16 units. */
export interface Position {
  line: number;
  column: number;
}

export interface Value extends Position {
  /** RFC 6901, into this side. */
  pointer: string;
  /** Within embedded JSON, this goes on from the string that `pointer` ends at. */
  inner?: string;
  /** The value's source. */
  text: string;
}

export interface Difference {
  kind: 'added' | 'removed' | 'changed' | 'type' | 'moved';
  /** For people, such as `users[id=42].age`. */
  path: string;
  left?: Value;
  right?: Value;
  /** An index into `groups`. */
  group?: number;
}

/** Differences with one cause. */
export interface Group {
  kind: 'repeat' | 'replace' | 'rename' | 'renumbered' | 'field' | 'drift' | 'time' | 'generated' | 'form';
  title: string;
  count: number;
  /** For noise: rules that hide this group and nothing else. */
  rules?: Rules;
}

export interface Notice extends Partial<Position> {
  code: string;
  message: string;
  side?: 'left' | 'right';
}

/** RFC 6902. In `value`, an integer that a double would change is a BigInt. */
export type PatchOperation =
  | { op: 'add' | 'replace'; path: string; value: unknown }
  | { op: 'remove'; path: string }
  | { op: 'move'; path: string; from: string };

/** What the command line prints with `--format json`. */
export interface Result {
  version: 1;
  equal: boolean;
  differences: Difference[];
  /** How much the rules excused. */
  hidden: { order: number; ignore: number; tolerance: number; other: number };
  notices: Notice[];
  groups?: Group[];
  /** The arrays that differ in order only, with rules that make their order matter. */
  reordered?: { path: string; count: number; rules: Rules }[];
  patch?: PatchOperation[];
}

export type ErrorCode =
  'syntax' | 'empty' | 'encoding' | 'binary' | 'too-large' | 'too-deep' | 'cycle' | 'not-json' | 'rules' | 'argument';

/** Input or rules that cannot be used. */
export declare class StructuralDiffError extends Error {
  readonly code: ErrorCode;
  readonly side?: 'left' | 'right';
  /** Where the fault is in a text. */
  readonly position?: Position;
  /** The keys and indexes that lead to the fault in a value, or in the rules. */
  readonly path?: (string | number)[];
}

/** Compares JSON, JSONC or JSON Lines. Bytes are UTF-8 or UTF-16. Left is the old or expected side. */
export declare function compareText(
  left: string | Uint8Array | ArrayBuffer,
  right: string | Uint8Array | ArrayBuffer,
  rules?: ReadonlyRules,
  options?: Options,
): Result;

/** Compares values as `JSON.stringify` writes them. A BigInt is an exact number. */
export declare function compare(left: unknown, right: unknown, rules?: ReadonlyRules, options?: Options): Result;

/** Throws an `AssertionError` with a report, unless the values are equal. `expected` is the left side. */
export declare function assertJsonEqual(actual: unknown, expected: unknown, rules?: ReadonlyRules): void;

// Keeps what is not marked for export private.
export {};
