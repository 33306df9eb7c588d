// Pairs that would be the only choice, and that still read better as one element removed and another added.

import { mix } from '../../../parse/hash';
import { Kind } from '../../../parse/node-table';
import type { Operand } from '../../reading/operand';
import { matchEqual } from '../../search/unordered';
import { doubleOf } from '../../values/scalars';
import { ArrayPair } from '../../verdict/array-pair';
import { MOST_OF_THE_TEXT, textLikeness } from './text-likeness';

const FEWEST_IN_LARGE = 10;
const MOST_LOOKED_AT = 256;
/** Less than this is what any two records of one kind share. */
const LEAST_IN_COMMON = 0.2;
const NEAR_BY_SIZE = 0.01;

/** [[0, 0], [1, 2]] → [[0, 0], [3, 4]] is one point removed and one added, not four numbers. */
export function areUnrelatedTuples(arrays: ArrayPair, i: number, j: number): boolean {
  const { equality, lefts, rights, elementScope } = arrays;
  const mode = elementScope.arrays;
  if (Math.min(lefts.length, rights.length) < 2 || mode === 'ordered' || mode === 'positional') return false;
  if (!isTuple(equality.left, lefts[i]) || !isTuple(equality.right, rights[j])) return false;
  return matchEqual(new ArrayPair(equality, lefts[i], rights[j], elementScope)).size === 0;
}

function isTuple({ document }: Operand, node: number): boolean {
  const elements = document.kind[node] === Kind.Array ? document.children(node) : [];
  return elements.length > 1 && !elements.some((element) => document.isContainer(element));
}

/** A scalar, with the hash of the keys that lead to it, and of those with its value. */
interface Scalar {
  node: number;
  path: number;
  print: number;
}

/** Whether two records are large, and share little but the node `identity` and what a third record has too. */
export function shareOnlyTheirIdentity(arrays: ArrayPair, i: number, j: number, identity: number): boolean {
  const { equality, lefts, rights, elementScope } = arrays;
  const { left, right } = equality;
  const ours = scalarsOf(left, lefts[i]).filter(({ node }) => node !== identity);
  const theirs = ours.length < FEWEST_IN_LARGE ? [] : scalarsOf(right, rights[j]);
  if (theirs.length <= FEWEST_IN_LARGE) return false;
  const third = lefts.length > 1 ? scalarsOf(left, lefts[(i + 1) % lefts.length]) : [];
  const [shared, usual] = [theirs, third].map((scalars) => new Set(scalars.map(({ print }) => print)));
  if (ours.some(({ print }) => shared.has(print) && !usual.has(print))) return false;
  const byPath = new Map(theirs.map(({ path }) => [path, [] as number[]]));
  for (const { node, path } of theirs) byPath.get(path)!.push(node);
  const common = ours.filter(({ node, path, print }) => {
    const other = byPath.get(path)?.shift();
    if (shared.has(print) || other === undefined) return shared.has(print);
    return left.scalars.equals(node, right.scalars, other, elementScope) || areNear(left, node, right, other);
  });
  return common.length < LEAST_IN_COMMON * ours.length;
}

/** The first scalars, the outer ones before those deeper down. */
function scalarsOf(operand: Operand, top: number): Scalar[] {
  const { kind, next, key, hash } = operand.document;
  const scalars: Scalar[] = [];
  const containers = [{ node: top, path: 0 }];
  for (let at = 0; at < containers.length && scalars.length < MOST_LOOKED_AT; at++) {
    const parent = containers[at];
    for (let node = parent.node + 1, seen = 0; node < next[parent.node] && seen++ < MOST_LOOKED_AT; node = next[node]) {
      if (!operand.counts(node)) continue;
      const path = mix(parent.path, kind[parent.node] === Kind.Object ? operand.keys.hashes[key[node]] : 0);
      if (kind[node] < Kind.Array) scalars.push({ node, path, print: mix(path, hash[node]) });
      else containers.push({ node, path });
    }
  }
  return scalars;
}

function areNear({ document: left }: Operand, a: number, { document: right }: Operand, b: number): boolean {
  if (left.kind[a] !== right.kind[b]) return false;
  if (left.kind[a] === Kind.String) return textLikeness(left.string(a), right.string(b)) > MOST_OF_THE_TEXT;
  return (
    left.kind[a] === Kind.Number &&
    Math.abs(doubleOf(left, a) - doubleOf(right, b)) <= NEAR_BY_SIZE * Math.abs(doubleOf(left, a))
  );
}
