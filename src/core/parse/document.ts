import { Char } from './chars';
import { KeyTable } from './keys';
import { LineIndex } from './lines';
import { Kind, NodeTable, NONE, SHADOWED } from './node-table';

/** What the reader met that the user may want to know. */
export interface Oddities {
  /** Overridden members, each with its key id. */
  duplicates: Map<number, number>;
  firstNonFinite: number;
  /** An offset. */
  firstOddSpace: number;
  fenced: boolean;
  /** One value that is read as a list, to face JSON Lines. */
  singleRecord: boolean;
}

export function noOddities(): Oddities {
  return { duplicates: new Map(), firstNonFinite: NONE, firstOddSpace: NONE, fenced: false, singleRecord: false };
}

/** Stands for a file that is not there, so that all of the other side is added or removed. */
export function absentDocument(): JsonDocument {
  return new JsonDocument('', new NodeTable(0), new KeyTable(), false, noOddities());
}

/** A text that was read whole, with its table of nodes. */
export class JsonDocument {
  readonly kind: Uint8Array;
  readonly start: Int32Array;
  readonly end: Int32Array;
  readonly next: Int32Array;
  readonly key: Int32Array;
  readonly hash: Int32Array;
  readonly nodeCount: number;
  readonly depth: number;
  /** Row 0 is the array that holds the top-level values. Only JSON Lines uses it. */
  readonly root: number;
  private lineIndex: LineIndex | undefined = undefined;

  constructor(
    readonly text: string,
    private readonly table: NodeTable,
    readonly keys: KeyTable,
    readonly isJsonLines: boolean,
    readonly oddities: Oddities,
    /** The text as bytes, if it is all ASCII and they were kept. They are quicker to compare. */
    readonly ascii?: DataView,
  ) {
    ({ kind: this.kind, start: this.start, end: this.end, next: this.next, key: this.key, hash: this.hash } = table);
    this.nodeCount = table.count;
    this.depth = table.depth;
    this.root = table.count === 0 ? NONE : isJsonLines ? 0 : 1;
  }

  get isAbsent(): boolean {
    return this.root === NONE;
  }

  get lines(): LineIndex {
    return (this.lineIndex ??= new LineIndex(this.text));
  }

  /** The document as it was read, whose `text` is the file's. An ExpandedDocument has more. */
  get original(): JsonDocument {
    return this;
  }

  /** The same nodes, for editing the file: `text` ends where the file does. */
  withFileText(): JsonDocument {
    return this.original === this ? this : (Object.create(this, { text: { value: this.original.text } }) as this);
  }

  /** Where an offset lies in the file. It differs only for what is inside embedded JSON. */
  writtenOffset(offset: number): number {
    return offset;
  }

  /** An offset after which the first string is a member's key. */
  offsetBeforeKey(member: number): number {
    const previous = member - 1;
    const isFirst = this.kind[previous] === Kind.Object && this.next[previous] > member;
    return isFirst ? this.start[previous] + 1 : this.end[previous];
  }

  /** Whether a node is a string that stands for the container it holds. */
  isEmbedded(node: number): boolean {
    return node > 0 && this.isContainer(node) && this.text.charCodeAt(this.start[node]) === Char.Quote;
  }

  asRecordList(): JsonDocument {
    return new JsonDocument(
      this.text,
      this.table,
      this.keys,
      true,
      { ...this.oddities, singleRecord: true },
      this.ascii,
    );
  }

  isContainer(node: number): boolean {
    return this.kind[node] >= Kind.Array;
  }

  /** Whether this is the bracketless array of a JSON Lines document. */
  isRecordList(node: number): boolean {
    return node === 0;
  }

  /** The elements of an array, or the members of an object that are not overridden, from the child `first` on. */
  children(node: number, first = node + 1): number[] {
    const { next, key } = this;
    const stop = next[node];
    // Counting first is cheaper than growing the list.
    const children = new Array<number>(this.countFrom(first, stop));
    for (let child = first, at = 0; child < stop; child = next[child]) {
      if (key[child] !== SHADOWED) children[at++] = child;
    }
    return children;
  }

  private countFrom(first: number, stop: number): number {
    const { next, key } = this;
    let count = 0;
    for (let child = first; child < stop; child = next[child]) if (key[child] !== SHADOWED) count++;
    return count;
  }

  member(object: number, keyId: number): number {
    if (this.kind[object] !== Kind.Object) return NONE;
    for (let child = object + 1, stop = this.next[object]; child < stop; child = this.next[child]) {
      if (this.key[child] === keyId) return child;
    }
    return NONE;
  }

  name(member: number): string {
    const key = this.key[member];
    return this.keys.names[key === SHADOWED ? this.oddities.duplicates.get(member)! : key];
  }

  source(node: number): string {
    return this.text.slice(this.start[node], this.end[node]);
  }

  /** The unescaped content of a string. */
  string(node: number): string {
    const raw = this.text.slice(this.start[node] + 1, this.end[node] - 1);
    return raw.includes('\\') ? (JSON.parse(this.source(node)) as string) : raw;
  }

  /** False for NaN, Infinity and -Infinity, whatever a double would make of the other numbers. */
  isFiniteNumber(node: number): boolean {
    return this.text.charCodeAt(this.end[node] - 1) <= Char.Nine;
  }
}
