import type { Position } from '../core';

/** A fault in the arguments or the input, whose message is all that the user needs. */
export class Trouble extends Error {
  static at(file: string, position: Position | undefined, message: string): Trouble {
    return new Trouble(`${file}${position ? `:${position.line}:${position.column}` : ''}: ${message}`);
  }
}
