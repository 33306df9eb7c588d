import type { JsonDocument } from './document';
import { Kind, SHADOWED } from './node-table';

/** A node as JavaScript holds it. Numbers become doubles. */
export function toValue(document: JsonDocument, node: number): unknown {
  const { next, key } = document;
  switch (document.kind[node]) {
    case Kind.Array:
      return document.children(node).map((child) => toValue(document, child));
    case Kind.Object: {
      const object: Record<string, unknown> = {};
      for (let member = node + 1; member < next[node]; member = next[member]) {
        if (key[member] === SHADOWED) continue;
        const name = document.name(member);
        const value = toValue(document, member);
        if (name === '__proto__') Object.defineProperty(object, name, { value, enumerable: true });
        else object[name] = value;
      }
      return object;
    }
    case Kind.Number:
      return Number(document.source(node));
    case Kind.String:
      return document.string(node);
    default:
      return JSON.parse(document.source(node));
  }
}
