// Why there is no result, in the user's terms.

import type * as vscode from 'vscode';
import type { Side } from '../../core';
import type { ReadFailure } from '../../protocol/results';
import { UserError } from '../messages';
import { describePosition, toLocation } from '../positions';

const ENCODING_ADVICE = ' Name its encoding in the files.encoding setting, or use Reopen with Encoding.';

export const OUT_OF_MEMORY =
  'The comparison ran out of memory. The command line may have room for it: it is not held to 4 GB.';

export function describeFailure(
  { side, code, message, position }: ReadFailure,
  sources: Record<Side, { uri: vscode.Uri }>,
  labels: Record<Side, string>,
): UserError {
  const advice = code === 'encoding' && position ? ENCODING_ADVICE : '';
  return new UserError(
    `${describePosition(labels[side], position)}: ${message}${advice}`,
    toLocation(sources[side].uri, position),
  );
}
