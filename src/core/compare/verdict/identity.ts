// `matchBy`: what identifies an element. Identities follow the other rules, but take no tolerance and keep their values.

import { Kind, NONE } from '../../parse/node-table';
import type { Scope } from '../../rules/scope';
import type { Operand } from '../reading/operand';

/** Numbers the identities of both operands alike. */
export class Identities {
  private readonly numbers = new Map<string, number>();
  private readonly byArray = new Map<Operand, Map<number, number[]>>();

  /** For each element that counts, the number of its identity, or NONE if it lacks any part of it. */
  ofElements(operand: Operand, array: number, scope: Scope): number[] {
    const known = this.byArray.get(operand) ?? this.byArray.set(operand, new Map()).get(operand)!;
    let identities = known.get(array);
    if (!identities) {
      identities = operand.children(array).map((element) => this.numberOf(identityParts(operand, element, scope)));
      known.set(array, identities);
    }
    return identities;
  }

  private numberOf(parts: (string | undefined)[]): number {
    if (parts.includes(undefined)) return NONE;
    const text = parts.length === 1 ? parts[0]! : parts.join();
    let number = this.numbers.get(text);
    if (number === undefined) this.numbers.set(text, (number = this.numbers.size));
    return number;
  }
}

/** A canonical text for each member that `matchBy` names, or undefined where the element lacks it. */
export function identityParts(operand: Operand, element: number, arrayScope: Scope): (string | undefined)[] {
  return arrayScope.matchBy.map((path) => {
    const node = operand.nodeAt(element, path);
    if (node === NONE || operand.omissions?.isAbsent(node)) return undefined;
    let scope = arrayScope.element(0);
    for (const step of path) scope = typeof step === 'string' ? scope.member(step) : scope.element(step);
    return canonical(operand, node, scope);
  });
}

function canonical(operand: Operand, node: number, scope: Scope): string {
  const kind: Kind = operand.document.kind[node];
  if (kind === Kind.Object) return `{${canonicalMembers(operand, node, scope).sort().join()}}`;
  if (kind === Kind.Array) return `[${canonicalElements(operand, node, scope).join()}]`;
  return operand.scalars.meaningOf(node, scope).canonical;
}

function partsOf({ document, omissions }: Operand, container: number): number[] {
  return document.children(container).filter((child) => omissions?.identifies(child) ?? true);
}

function canonicalMembers(operand: Operand, object: number, scope: Scope): string[] {
  const { shared, spellings, colliding } = operand.keys;
  const members = partsOf(operand, object);
  const keys = members.map((member) => operand.document.key[member]);
  const collides = (key: number): boolean =>
    colliding.has(shared[key]) && keys.some((other) => other !== key && shared[other] === shared[key]);
  return members.map((member, at) => {
    const key = collides(keys[at]) ? `=${spellings[keys[at]]}` : shared[keys[at]];
    return `${key}:${canonical(operand, member, operand.memberScope(member, scope))}`;
  });
}

function canonicalElements(operand: Operand, array: number, scope: Scope): string[] {
  const texts = partsOf(operand, array).map((element, rank) => canonical(operand, element, scope.counted(rank)));
  if (scope.arrays === 'set') return [...new Set(texts)].sort();
  return scope.arrays === 'unordered' ? texts.sort() : texts;
}
