// From what the caller passed to a comparison, or else to our own error.

import { Comparison, InputError, readDocument, SIDES, type JsonDocument, type Rules, type Side } from '../core';
import { StructuralDiffError } from './error';
import { stringify } from './values';

export function compareDocuments(
  inputs: Record<Side, unknown>,
  read: (input: unknown) => JsonDocument,
  rules: Rules,
  names: Record<Side, string>,
): Comparison {
  const on = (side: Side, error: unknown): unknown => {
    if (!(error instanceof InputError || error instanceof StructuralDiffError)) return error;
    // A value has no lines that its owner would know.
    const position = read === textDocument ? error.position : undefined;
    const where = position ? `, at line ${position.line}, column ${position.column}` : '';
    const path = error instanceof StructuralDiffError ? error.path : undefined;
    const cause = error.message.replace(/^The file's/, 'Its').replace(/^The file/, 'It');
    const message = `In the ${names[side]} ${read === textDocument ? 'text' : 'value'}${where}: ${cause}`;
    return new StructuralDiffError(error.code, message, { side, position, path });
  };
  const [left, right] = SIDES.map((side) => {
    try {
      return read(inputs[side]);
    } catch (error) {
      throw on(side, error);
    }
  });
  try {
    return new Comparison(left, right, rules);
  } catch (error) {
    throw error instanceof InputError && error.side ? on(error.side, error) : error;
  }
}

export function textDocument(input: unknown): JsonDocument {
  if (typeof input === 'string') return readDocument(input);
  // `instanceof` fails for what another realm made, as under Jest.
  if (ArrayBuffer.isView(input)) return readDocument(new Uint8Array(input.buffer, input.byteOffset, input.byteLength));
  if (Object.prototype.toString.call(input) === '[object ArrayBuffer]') {
    return readDocument(new Uint8Array(input as ArrayBuffer));
  }
  throw new StructuralDiffError('argument', 'It is neither a string nor bytes. For values, call compare.');
}

export function valueDocument(input: unknown): JsonDocument {
  return readDocument(stringify(input));
}

/** The engine recurses with the documents, on whatever stack the caller has left. */
export function withinStack<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    // V8 and Safari throw a RangeError, and Firefox an InternalError.
    const { name, message } = Object(error) as Error;
    if (/^(Range|Internal)Error$/.test(name) && /call stack|too much recursion/.test(message)) {
      throw new StructuralDiffError('too-deep', 'The documents are nested deeper than the call stack allows.');
    }
    if (name === 'RangeError' && /^Invalid (string|array) length/.test(message)) {
      throw new StructuralDiffError('too-large', 'The documents, or their differences, are too large to hold.');
    }
    throw error;
  }
}
