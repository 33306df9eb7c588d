import { GitError, type Position } from '../core';

export interface Location {
  file: string;
  position?: Position;
}

/** A fault in the arguments or the input, whose message is all that the user needs. */
export class Trouble extends Error {
  constructor(
    message: string,
    readonly location?: Location,
  ) {
    super(message);
  }

  static at(file: string, position: Position | undefined, message: string): Trouble {
    return new Trouble(`${file}${position ? `:${position.line}:${position.column}` : ''}: ${message}`, {
      file,
      position,
    });
  }
}

export function outOfMemory(): Trouble {
  return new Trouble('There is not enough memory to compare these documents.');
}

/** What V8 throws when a buffer, string, array or map cannot grow. */
const EXHAUSTED = /allocat|Invalid (string|array|typed array) length|maximum size exceeded/;

export function asTrouble(error: unknown): Trouble {
  if (error instanceof Trouble) return error;
  if (error instanceof GitError) return new Trouble(error.message);
  if (error instanceof RangeError && EXHAUSTED.test(error.message)) return outOfMemory();
  return new Trouble(`Internal error: ${String(error)}`);
}
