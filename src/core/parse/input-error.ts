import type { Position } from './lines';
import type { Side } from './side';

export type InputErrorCode = 'syntax' | 'empty' | 'encoding' | 'binary' | 'too-large' | 'too-deep';

/** Why a document cannot be compared. The message does not name the file: the caller knows it. */
export class InputError extends Error {
  constructor(
    readonly code: InputErrorCode,
    message: string,
    readonly position?: Position,
    /** Set if the fault shows only under the rules, so that it is the comparison that throws it. */
    readonly side?: Side,
  ) {
    super(message);
  }
}
