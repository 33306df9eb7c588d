import { readDocument } from '../../parse/reader';
import { isSame } from '../values';

const OPENS_JSON = /^\s*[[{]/;

/** Whether two strings hold the same strict JSON object or array. */
export function holdSameJson(a: string, b: string): boolean {
  if (!OPENS_JSON.test(a) || !OPENS_JSON.test(b)) return false;
  try {
    // Our reader also takes comments and the like, but keeps every digit of a number.
    JSON.parse(a);
    JSON.parse(b);
    const [mine, theirs] = [readDocument(a), readDocument(b)];
    return isSame(mine, mine.root, theirs, theirs.root);
  } catch {
    return false;
  }
}
