// A document in which some strings stand for the JSON that they hold. Such a string, a host, keeps its row and its
// span, but is a container. The rows beneath it point into its content, which is appended to `text`.

import { JsonDocument } from './document';
import { EscapeIndex } from './escapes';
import { hashText } from './hash';
import { KeyTable } from './keys';
import { LineIndex, type Position } from './lines';
import { NodeTable, NONE, SHADOWED } from './node-table';
import { countBelow } from './sorted';

const MOST_KEPT_INDEXES = 64;

/** The hosts' nodes, and where in `text` their contents start, which is in rising order. */
interface Hosts {
  nodes: number[];
  starts: number[];
}

export class ExpandedDocument extends JsonDocument {
  private hosts!: Hosts;
  private unexpanded!: JsonDocument;
  private readonly escapes = new Map<number, EscapeIndex>();
  private writtenLines: LineIndex | undefined = undefined;

  /** `contents` holds one record for each of `hosts.nodes`, and `hosts.starts` are offsets into it. */
  static of(outer: JsonDocument, contents: JsonDocument, hosts: Hosts): ExpandedDocument {
    const { table, keys, duplicates, rowOf } = splice(outer, contents, hosts.nodes);
    const { firstNonFinite } = outer.oddities;
    const oddities = { ...outer.oddities, duplicates, firstNonFinite: rowOf[firstNonFinite] ?? NONE };
    const document = new ExpandedDocument(`${outer.text}\n${contents.text}`, table, keys, outer.isJsonLines, oddities);
    const earlier = outer instanceof ExpandedDocument ? outer : undefined;
    document.unexpanded = outer.original;
    document.hosts = {
      nodes: (earlier?.hosts.nodes ?? []).concat(hosts.nodes).map((node) => rowOf[node]),
      starts: (earlier?.hosts.starts ?? []).concat(hosts.starts.map((start) => start + outer.text.length + 1)),
    };
    return document;
  }

  override get original(): JsonDocument {
    return this.unexpanded;
  }

  override get lines(): LineIndex {
    return (this.writtenLines ??= new WrittenLines(this));
  }

  override writtenOffset(offset: number): number {
    for (let host = this.hostAt(offset); host !== NONE; host = this.hostAt(offset)) {
      offset = this.escapesOf(host).sourceOffset(offset - this.hosts.starts[host]);
    }
    return offset;
  }

  override offsetBeforeKey(member: number): number {
    const host = this.hostAt(this.start[member]);
    let previous = member - 1;
    if (this.hosts.nodes[host] === previous) return this.hosts.starts[host];
    // The row before may lie inside a host that ends there.
    for (let its; (its = this.hostAt(this.start[previous])) !== host;) previous = this.hosts.nodes[its];
    return previous === member - 1 ? super.offsetBeforeKey(member) : this.end[previous];
  }

  /** The number of the host whose content holds an offset, or NONE. */
  private hostAt(offset: number): number {
    return countBelow(this.hosts.starts, offset + 1) - 1;
  }

  private escapesOf(host: number): EscapeIndex {
    if (!this.escapes.has(host)) {
      if (this.escapes.size === MOST_KEPT_INDEXES) this.escapes.clear();
      const node = this.hosts.nodes[host];
      this.escapes.set(host, new EscapeIndex(this.text, this.start[node], this.end[node]));
    }
    return this.escapes.get(host)!;
  }
}

/** Gives whatever is inside a host its position in the file. */
class WrittenLines extends LineIndex {
  constructor(private readonly document: JsonDocument) {
    super(document.original.text);
  }

  override lineOf(offset: number): number {
    return super.lineOf(this.document.writtenOffset(offset));
  }

  override positionOf(offset: number): Position {
    return super.positionOf(this.document.writtenOffset(offset));
  }
}

interface Spliced {
  table: NodeTable;
  keys: KeyTable;
  duplicates: Map<number, number>;
  /** By node of the outer document. */
  rowOf: Int32Array;
}

/** A host and those above it keep their hashes, which still hold for equal texts. No more is asked of them. */
function splice(outer: JsonDocument, contents: JsonDocument, hosts: number[]): Spliced {
  const table = new NodeTable(outer.nodeCount + contents.nodeCount - 1 - hosts.length);
  const keys = new KeyTable();
  const idOf = (name: string): number => (keys.find(name) >= 0 ? keys.find(name) : keys.add(name, hashText(name), 0));
  outer.keys.names.forEach(idOf);
  const innerKeys = contents.keys.names.map(idOf);
  const duplicates = new Map<number, number>();
  const rowOf = new Int32Array(outer.nodeCount + 1);
  const copy = (from: JsonDocument, node: number, shift: number, keyIds?: number[]): number => {
    const row = table.count++;
    const key = from.key[node];
    table.kind[row] = from.kind[node];
    table.start[row] = from.start[node] + shift;
    table.end[row] = from.end[node] + shift;
    table.hash[row] = from.hash[node];
    table.key[row] = keyIds?.[key] ?? key;
    if (key === SHADOWED) duplicates.set(row, idOf(from.name(node)));
    return row;
  };
  for (let node = 0, host = 0, record = 1; node < outer.nodeCount; node++) {
    const row = (rowOf[node] = copy(outer, node, 0));
    if (node !== hosts[host]) continue;
    table.kind[row] = contents.kind[record];
    for (let inner = record + 1; inner < contents.next[record]; inner++) {
      table.next[copy(contents, inner, outer.text.length + 1, innerKeys)] = contents.next[inner] - record + row;
    }
    record = contents.next[record];
    host++;
  }
  rowOf[outer.nodeCount] = table.count;
  for (let node = 0; node < outer.nodeCount; node++) table.next[rowOf[node]] = rowOf[outer.next[node]];
  table.depth = outer.depth + contents.depth;
  return { table, keys, duplicates, rowOf };
}
