import { InputError } from '../../parse/input-error';
import { readDocument } from '../../parse/reader';
import { holdsJson } from '../../text/formatted-json';
import { isSame } from '../values';

/** Whether two strings hold the same strict JSON object or array. */
export function holdSameJson(a: string, b: string): boolean {
  if (!holdsJson(a) || !holdsJson(b)) return false;
  try {
    // Our reader keeps every digit of a number.
    const [mine, theirs] = [readDocument(a), readDocument(b)];
    return isSame(mine, mine.root, theirs, theirs.root);
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}
