// RFC 6902. Operations inside a container come before those that reorder it, so left pointers stay valid.

import type { Comparison } from '../compare/comparison';
import type { Place } from '../compare/place';
import { compactJson } from '../edit/format';
import { occupies, planChildren, replacesValue } from '../edit/plan';
import { Kind } from '../parse/node-table';
import { cannotBePatchedInside } from './patched-whole';
import type { Write } from './json';
import { pointerOf, pointerToken } from './paths';

export function writePatch(comparison: Comparison, write: Write): void {
  let opened = false;
  patchPlace(comparison, comparison.root, (op, path, more = '') => {
    write(`${opened ? ',' : '['}\n  {"op":"${op}","path":${JSON.stringify(path)}${more}}`);
    opened = true;
  });
  write(opened ? '\n]\n' : '[]\n');
}

type Emit = (op: 'add' | 'remove' | 'replace' | 'move', path: string, more?: string) => void;

function patchPlace(comparison: Comparison, place: Place, emit: Emit): void {
  const { left, right } = comparison;
  const valueOf = (node: number): string => `,"value":${compactJson(right, node)}`;
  if (!place.parent && place.kind === 'added') return emit('add', '', valueOf(place.right));
  if (!place.parent && place.kind === 'removed') return emit('remove', '');
  if (replacesValue(place) || (place.changed && cannotBePatchedInside(comparison, place))) {
    return emit('replace', pointerOf(comparison, place, 'left'), valueOf(place.right));
  }
  if (!place.changed) return;
  for (const child of place.changed) patchPlace(comparison, child, emit);

  const { alignment, removed, inserted, moves } = planChildren(comparison, place, place.changed, 'left');
  if (removed.length + inserted.length + moves.length === 0) return;
  const base = pointerOf(comparison, place, 'left');
  if (left.kind[place.left] === Kind.Object) {
    for (const slot of removed) emit('remove', `${base}/${pointerToken(left.name(alignment.leftNode(slot)))}`);
    for (const node of inserted.map((slot) => alignment.rightNode(slot))) {
      emit('add', `${base}/${pointerToken(right.name(node))}`, valueOf(node));
    }
    return;
  }
  const filled = new FilledSlots(alignment.slots.map((_, slot) => occupies(alignment, slot, 'left')));
  for (const slot of removed.reverse()) emit('remove', `${base}/${filled.empty(slot)}`);
  for (const { from, to } of moves) {
    const source = `,"from":${JSON.stringify(`${base}/${filled.empty(from)}`)}`;
    emit('move', `${base}/${filled.fill(to)}`, source);
  }
  for (const slot of inserted) emit('add', `${base}/${filled.fill(slot)}`, valueOf(alignment.rightNode(slot)));
}

/** An element's index is the number of filled slots before its own. A Fenwick tree keeps that count as slots change. */
class FilledSlots {
  private readonly tree: Int32Array;

  constructor(filled: boolean[]) {
    this.tree = new Int32Array(filled.length + 1);
    filled.forEach((isFilled, slot) => isFilled && this.change(slot, 1));
  }

  /** Both return the index of the slot's element. */
  fill(slot: number): number {
    return this.change(slot, 1);
  }

  empty(slot: number): number {
    return this.change(slot, -1);
  }

  private change(slot: number, by: number): number {
    for (let at = slot + 1; at < this.tree.length; at += at & -at) this.tree[at] += by;
    let before = 0;
    for (let at = slot; at > 0; at -= at & -at) before += this.tree[at];
    return before;
  }
}
