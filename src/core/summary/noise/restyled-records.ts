// Thousands of records in which nothing changed but the style of the keys. One pass over their rows shows that,
// where facing them member by member would take longer than the comparison did.

import type { Comparison } from '../../compare/comparison';
import type { Place, Side } from '../../compare/place';
import { HashChains } from '../../compare/search/candidates/hash-chains';
import { sameText } from '../../compare/values/scalars';
import { mix } from '../../parse/hash';
import { Kind, NONE, SHADOWED } from '../../parse/node-table';
import { areSame } from '../collections';
import type { Facings } from '../facing';
import type { KeyChange } from '../group';
import type { Halves } from '../halves';
import type { LooseReader } from './loose-reader';

export class RestyledRecords {
  /** By left key id: the right key that it last faced, and whether that is it or its new style. */
  private readonly known: ({ key: number; change: KeyChange | 'same' | 'other' } | undefined)[] = [];

  constructor(
    private readonly comparison: Comparison,
    private readonly readers: Record<Side, LooseReader>,
  ) {}

  /** Faces those that it can, and returns the others. */
  face(halves: Halves, facings: Facings): Halves {
    const { removed, added } = halves;
    if (!removed[0].scope.plain) return halves;
    const hashes = new Int32Array(added.length);
    for (let at = 0; at < added.length; at++) hashes[at] = this.hash('right', added[at].right);
    const chains = new HashChains(hashes);
    let last: KeyChange[] = [];
    for (const place of removed) {
      const partner = chains.take(this.hash('left', place.left));
      const changes = partner === NONE ? undefined : this.changesBetween(place.left, added[partner].right);
      if (!changes?.length) continue;
      // Most records have the keys of the one before, and can share its list.
      if (!areSame(changes, last)) last = changes;
      facings.faceRestyled(place, added[partner], last);
    }
    const isOpen = (place: Place): boolean => !facings.has(place);
    return { removed: removed.filter(isOpen), added: added.filter(isOpen) };
  }

  /** Of the scalars in their order. */
  private hash(side: Side, top: number): number {
    const { kind, next, hash } = this.comparison[side];
    let sum = 0;
    for (let node = top; node < next[top]; node++) if (kind[node] < Kind.Array) sum = mix(sum, hash[node]);
    return sum;
  }

  /** Undefined if anything else differs, be it only the order. */
  private changesBetween(a: number, b: number): KeyChange[] | undefined {
    const { left, right } = this.comparison;
    const changes: KeyChange[] = [];
    for (let i = a, j = b; i < left.next[a]; i++, j++) {
      if (left.kind[i] !== right.kind[j] || left.next[i] - i !== right.next[j] - j) return undefined;
      if (left.kind[i] < Kind.Array && !sameText(left, i, right, j)) return undefined;
      for (let member = i + 1; left.kind[i] === Kind.Object && member < left.next[i]; member = left.next[member]) {
        const change = this.changeOf(member, member - i + j);
        if (change === 'other') return undefined;
        if (change !== 'same') changes.push(change);
      }
    }
    return changes;
  }

  private changeOf(a: number, b: number): KeyChange | 'same' | 'other' {
    const { left, right } = this.comparison;
    if (left.key[a] === SHADOWED || right.key[b] === SHADOWED) return 'other';
    const known = this.known[left.key[a]];
    if (known?.key === right.key[b]) return known.change;
    const [from, to] = [left.name(a), right.name(b)];
    // A key that the other document has too could be in the same object, and would then be the partner.
    const isNewStyle =
      right.keys.find(from) < 0 &&
      left.keys.find(to) < 0 &&
      this.readers.left.foldedKey(a) === this.readers.right.foldedKey(b);
    const change = from === to ? 'same' : isNewStyle ? { from, to } : 'other';
    this.known[left.key[a]] = { key: right.key[b], change };
    return change;
  }
}
