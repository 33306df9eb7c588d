import type { JsonDocument } from './document';
import { Kind, NONE } from './node-table';

/** The node at `path` below `node`, or NONE. */
export function nodeAt(document: JsonDocument, node: number, path: (string | number)[]): number {
  for (const step of path) {
    if (typeof step === 'string') node = document.member(node, document.keys.find(step));
    else node = document.kind[node] === Kind.Array ? (document.children(node)[step] ?? NONE) : NONE;
    if (node === NONE) break;
  }
  return node;
}
