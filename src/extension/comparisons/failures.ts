// Why there is no result, in the user's terms.

import type * as vscode from 'vscode';
import type { Side } from '../../core';
import type { ReadFailure } from '../../protocol/results';
import { UserError } from '../messages';
import { describePosition, toLocation } from '../positions';
import { hasFileSystem, nameOf } from '../uris';

const ENCODING_ADVICE = ' Name its encoding in the files.encoding setting, or use Reopen with Encoding.';

export const OUT_OF_MEMORY =
  'The comparison ran out of memory. The command line may have room for it: it is not held to 4 GB.';

/** `uri` opens the side that failed, if anything does. */
export function describeFailure(
  { side, code, message, position, isConflict }: ReadFailure,
  labels: Record<Side, string>,
  uri: vscode.Uri | undefined,
): UserError {
  const location = uri && toLocation(uri, position);
  if (isConflict && uri && hasFileSystem(uri)) return conflictIn(uri, location);
  const advice = code === 'encoding' && position ? ENCODING_ADVICE : '';
  return new UserError(`${describePosition(labels[side], position)}: ${message}${advice}`, location);
}

export function conflictIn(file: vscode.Uri, location?: vscode.Location): UserError {
  return new UserError(
    `${nameOf(file)} has merge conflicts. The versions behind them can be compared in pairs.`,
    location,
    file,
  );
}
