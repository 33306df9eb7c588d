// `matchBy`: what identifies an element. Identities follow the other rules, but take no tolerance and keep their values.

import { nodeAt } from '../../parse/node-at';
import { Kind, NONE } from '../../parse/node-table';
import type { Scope } from '../../rules/scope';
import type { Operand } from '../reading/operand';

/** Numbers the identities of both operands alike. */
export class Identities {
  private readonly numbers = new Map<string, number>();
  private readonly byArray = new Map<Operand, Map<number, number[]>>();

  /** For each element, the number of its identity, or NONE if it lacks any part of it. */
  ofElements(operand: Operand, array: number, scope: Scope): number[] {
    const known = this.byArray.get(operand) ?? this.byArray.set(operand, new Map()).get(operand)!;
    let identities = known.get(array);
    if (!identities) {
      identities = operand.document
        .children(array)
        .map((element) => this.numberOf(identityParts(operand, element, scope)));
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
    const node = nodeAt(operand.document, element, path);
    if (node === NONE) return undefined;
    let scope = arrayScope.element(0);
    for (const step of path) scope = typeof step === 'string' ? scope.member(step) : scope.element(step);
    const isAbsent =
      scope.nullEqualsMissing && operand.document.kind[node] === Kind.Null && typeof path.at(-1) === 'string';
    return isAbsent ? undefined : canonical(operand, node, scope);
  });
}

function canonical(operand: Operand, node: number, scope: Scope): string {
  const kind: Kind = operand.document.kind[node];
  if (kind === Kind.Object) return `{${canonicalMembers(operand, node, scope).sort().join()}}`;
  if (kind === Kind.Array) return `[${canonicalElements(operand, node, scope).join()}]`;
  return operand.scalars.meaningOf(node, scope).canonical;
}

function canonicalMembers(operand: Operand, object: number, scope: Scope): string[] {
  const texts: string[] = [];
  for (const member of operand.document.children(object)) {
    const memberScope = operand.memberScope(member, scope);
    if (!operand.counts(member, memberScope)) continue;
    texts.push(`${JSON.stringify(operand.document.name(member))}:${canonical(operand, member, memberScope)}`);
  }
  return texts;
}

function canonicalElements(operand: Operand, array: number, scope: Scope): string[] {
  const texts: string[] = [];
  for (const [index, element] of operand.document.children(array).entries()) {
    if (!scope.element(index).ignored) texts.push(canonical(operand, element, scope.element(index)));
  }
  if (scope.arrays === 'set') return [...new Set(texts)].sort();
  return scope.arrays === 'unordered' ? texts.sort() : texts;
}
